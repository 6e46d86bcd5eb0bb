import { lezer } from '@lezer/generator/rollup'
import react from '@vitejs/plugin-react'
import type { Plugin } from 'vite'
import { defineConfig, type ViteUserConfig } from 'vitest/config'
import { assemblyScript } from './.ci/assemblyscript.js'
import { innerNotices } from './.ci/notices.js'
import { serviceWorker } from './.ci/offline.js'
import { sizes } from './.ci/sizes.js'
import { workersInOneGraph } from './.ci/workers.js'

/** Monaco writes style elements, hence the inline styles. Nothing may come from another host or be evaluated. */
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ')

/** A static host sends no headers of ours, so the policy travels in the page. */
function contentSecurityPolicy(): Plugin {
  const attrs = { 'http-equiv': 'Content-Security-Policy', content: POLICY }
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: () => [{ tag: 'meta', attrs, injectTo: 'head-prepend' }],
  }
}

/** By default constants are bundled as variables, which keeps JavaScript engines from folding them into hot loops. */
const KEEP_CONSTANTS = { topLevelVar: false }

/** sql.js names these for when it runs in Node. A browser never asks for them. */
const FOR_NODE = ['node:fs', 'node:crypto']

/** PixiJS registers sprite sheets, filters and its own handling of input, none of which the page uses. */
function withoutPixiExtras(): Plugin {
  return {
    name: 'without-pixi-extras',
    load: { filter: { id: /pixi\.js\/lib\/(spritesheet\/init|.*\/(browser|webworker)All)\.mjs$/ }, handler: () => '' },
  }
}

/** The licences of the libraries in a bundle are written beside it. */
const LICENCES = { fileName: 'third-party-licences.md' }

const site: ViteUserConfig = {
  base: './',
  plugins: [
    lezer(),
    assemblyScript(),
    react(),
    contentSecurityPolicy(),
    withoutPixiExtras(),
    workersInOneGraph(),
    innerNotices(),
    serviceWorker(),
    sizes(),
  ],
  worker: { format: 'es', plugins: () => [lezer(), assemblyScript()] },
  build: {
    outDir: 'dist/site',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    license: LICENCES,
    rolldownOptions: { external: FOR_NODE, output: KEEP_CONSTANTS },
  },
  test: {
    testTimeout: 120_000,
    maxWorkers: '100%',
    // Only the page keeps state in its modules. Other tests share theirs, which saves loading them for every file.
    projects: [
      { extends: true, test: { name: 'page', include: ['src/app/**/*.test.ts'] } },
      { extends: true, test: { name: 'core', include: ['src/**/*.test.ts'], exclude: ['src/app/**'], isolate: false } },
    ],
  },
}

/** A program for Node and the entry of its worker threads, with its libraries inside but for those named. */
function program(folder: string, name: string, external: string[] = [], entries = {}): ViteUserConfig {
  return {
    plugins: [lezer(), assemblyScript()],
    publicDir: false,
    ssr: { noExternal: true, external },
    build: {
      ssr: true,
      reportCompressedSize: false,
      outDir: `dist/${folder}`,
      target: 'node20',
      license: LICENCES,
      rolldownOptions: {
        input: { [name]: `src/${folder}/main.ts`, 'sweep-thread': 'src/cli/sweep-thread.ts', ...entries },
        // All lie in one folder, so that any of them finds the threads' entry and the page from its own address.
        output: {
          ...KEEP_CONSTANTS,
          entryFileNames: '[name].js',
          chunkFileNames: '[name]-[hash].js',
          banner: '#!/usr/bin/env node',
        },
      },
    },
  }
}

const benchInBrowser: ViteUserConfig = {
  plugins: [lezer(), assemblyScript()],
  publicDir: false,
  logLevel: 'error',
  build: {
    outDir: 'dist/bench/browser',
    lib: { entry: { speed: 'src/bench/speed/browser.ts' }, formats: ['es'] },
    rolldownOptions: { output: KEEP_CONSTANTS },
  },
}

export default defineConfig(({ mode }) => {
  if (mode === 'cli') return program('cli', 'footfall', [], { api: 'src/cli/api.ts' })
  if (mode === 'bench') {
    const entries = { 'limit-trial': 'src/bench/limits/trial.ts' }
    return program('bench', 'bench', ['recast-navigation', '@playwright/test'], entries)
  }
  if (mode === 'fuzz') return program('bench/fuzz', 'fuzz')
  if (mode === 'bench-browser') return benchInBrowser
  if (mode === 'validate') return program('bench/validation', 'validate')
  return site
})
