// A Vite plugin that writes the service worker, with the list of the files that it keeps.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { transformWithOxc } from 'vite'

const SOURCE = 'src/app/offline/service-worker.ts'

export function serviceWorker() {
  let config
  return {
    name: 'service-worker',
    apply: 'build',
    configResolved(resolved) {
      config = resolved
    },
    async writeBundle({ dir }) {
      const files = readdirSync(dir, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map(({ parentPath, name }) => relative(dir, join(parentPath, name)).replaceAll(sep, '/'))
        .filter((file) => file !== 'service-worker.js' && !file.endsWith('.map'))
        .sort()
      // A browser installs a new version only if the worker's own text has changed.
      const hash = createHash('sha256')
      for (const file of files) hash.update(readFileSync(join(dir, file)))
      const { code } = await transformWithOxc(readFileSync(join(config.root, SOURCE), 'utf8'), SOURCE)
      const head = `// Build ${hash.digest('hex').slice(0, 16)}\nconst FILES = ${JSON.stringify(files)};\n`
      writeFileSync(join(dir, 'service-worker.js'), head + code)
    },
  }
}
