import type { Plugin } from 'vite'

export function workersInOneGraph(): Plugin
