import type { Plugin } from 'vite'

export function innerNotices(): Plugin
