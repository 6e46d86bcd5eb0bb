export function assemblyScript(): import('vite').Plugin
