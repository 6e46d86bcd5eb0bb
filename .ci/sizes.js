// A Vite plugin that prints how much script a visit fetches, and when.
import { gzipSync } from 'node:zlib'
import { RUN_WORKER, reachedFrom } from './workers.js'

/** The most that may be fetched before the crowd moves, in bytes after gzip. */
export const FIRST_SCREEN_BUDGET = 400_000

const LATER = {
  'The editor, once the crowd moves': 'src/app/editor/Editor.tsx',
  'Placement, when used': 'src/languages/placement/index.ts',
  'Cards, when used': 'src/languages/cards/index.ts',
  'Rules, when used': 'src/languages/rules/index.ts',
  'Phenomena, when used': 'src/languages/phenomena/index.ts',
}

/** Of the four other languages, only the entry that lists each may be on the first screen. */
const LOADED_ON_USE =
  /src\/(languages\/(placement|cards|rules|phenomena)\/(?!entry\.ts)|app\/(placement|cards|rules|phenomena)\/)/

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`

export function sizes() {
  return {
    name: 'sizes',
    apply: 'build',
    writeBundle(_, bundle) {
      const scripts = Object.values(bundle).filter(({ fileName }) => fileName.endsWith('.js'))
      const sizeOf = new Map(scripts.map(({ fileName, code, source }) => [fileName, gzipSync(code ?? source).length]))
      const total = (files) => [...files].reduce((sum, file) => sum + (sizeOf.get(file) ?? 0), 0)
      const filesFor = (module) => {
        const chunk = scripts.find(({ moduleIds }) => moduleIds?.some((id) => id.endsWith(`/${module}`)))
        return [...reachedFrom([chunk.fileName], (file) => bundle[file]?.imports ?? [])]
      }
      const [page, worker] = ['src/app/main.tsx', RUN_WORKER].map(filesFor)
      const first = new Set([...page, ...worker])
      const later = (module) => filesFor(module).filter((file) => !first.has(file))
      const rows = [
        ['The page', page.filter((file) => !worker.includes(file))],
        ['The worker', worker.filter((file) => !page.includes(file))],
        ['Shared by both', page.filter((file) => worker.includes(file))],
        [`Before the crowd moves (at most ${FIRST_SCREEN_BUDGET / 1000} KB)`, first],
        ...Object.entries(LATER).map(([label, module]) => [label, later(module)]),
        ['All, as kept for use offline', sizeOf.keys()],
      ]
      const lines = rows.map(([label, files]) => `  ${label.padEnd(42)}${kilobytes(total(files)).padStart(10)}`)
      console.log(['Script, after gzip:', ...lines].join('\n'))
      const early = [...first].flatMap((file) => bundle[file].moduleIds).filter((id) => LOADED_ON_USE.test(id))
      if (early.length > 0) this.error(`The first screen imports what should be loaded on demand: ${early.join(', ')}`)
      if (total(first) > FIRST_SCREEN_BUDGET) this.warn('The first screen is too large. Load some of it on demand.')
    },
  }
}
