import type { Plugin } from 'vite'

export function sizes(): Plugin
