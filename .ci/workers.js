// A Vite plugin that builds the page and its workers as one graph. Vite would give each worker a copy of all that it
// imports, so that a first visit would fetch Behaviors twice.
import { dirname, resolve } from 'node:path'
import { normalizePath } from 'vite'

const WORKER = /(?<=new Worker\(\s*)new URL\('([^']+\.ts)', import\.meta\.url\)/g

/** The entry of the worker that runs the scenario on screen. */
export const RUN_WORKER = 'src/worker/main.ts'

/** All that is imported from some starting points without waiting for an `import()`, and those points themselves. */
export function reachedFrom(starts, importsOf) {
  const reached = new Set(starts)
  for (const each of reached) for (const next of importsOf(each)) reached.add(next)
  return reached
}

export function workersInOneGraph() {
  const entries = new Set()
  let [root, inPage, inWorker, inAnyWorker] = ['', new Set(), new Set(), new Set()]
  return {
    name: 'workers-in-one-graph',
    apply: 'build',
    enforce: 'pre',
    config: () => ({
      build: {
        // Preloading needs a document, which a worker lacks. Style sheets are loaded all the same.
        modulePreload: {
          polyfill: false,
          resolveDependencies: (_, files, { hostType }) => (hostType === 'html' ? files : []),
        },
        rolldownOptions: {
          output: {
            // A few large files compress better, and arrive sooner, than many small ones.
            codeSplitting: {
              groups: [
                { name: 'core', priority: 4, test: (id) => inWorker.has(id) && inPage.has(id) },
                { name: 'engine', priority: 3, test: (id) => inWorker.has(id) },
                // No worker may be led to a file that touches the document.
                { name: 'formats', priority: 2, test: (id) => inPage.has(id) && inAnyWorker.has(id) },
                { name: 'page', priority: 1, test: (id) => inPage.has(id), tags: ['$initial'] },
              ],
            },
          },
        },
      },
    }),
    configResolved(config) {
      root = config.root
    },
    transform: {
      filter: { id: { exclude: /node_modules/ }, code: 'new Worker(' },
      handler(code, id) {
        const urlOf = (_, path) => {
          const entry = normalizePath(resolve(dirname(id), path))
          entries.add(entry)
          return `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'chunk', id: entry })}`
        }
        return { code: code.replace(WORKER, urlOf), map: null }
      },
    },
    buildEnd(error) {
      if (error) return
      const importsOf = (id) => this.getModuleInfo(id)?.importedIds ?? []
      inPage = reachedFrom(importsOf(`${root}/index.html`), importsOf)
      inWorker = reachedFrom(importsOf(`${root}/${RUN_WORKER}`), importsOf)
      inAnyWorker = reachedFrom(entries, (id) => [
        ...importsOf(id),
        ...(this.getModuleInfo(id)?.dynamicallyImportedIds ?? []),
      ])
    },
  }
}
