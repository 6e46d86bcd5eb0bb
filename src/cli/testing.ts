// Runs the built command, as users do.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const BIN = fileURLToPath(new URL('../../dist/cli/footfall.js', import.meta.url))

/** A scratch folder with some files in it, in which the command can be run. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'footfall-'))
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    )
  }
  const read = (name) => readFileSync(join(folder, name), 'utf8')
  return {
    folder,
    read,
    bytes: (name) => readFileSync(join(folder, name)),
    list: (name) => readdirSync(join(folder, name)).sort(),
    summary: (out = 'out') => JSON.parse(read(`${out}/summary.json`)),
    footfall: (...words) => spawnSync(process.execPath, [BIN, ...words], { cwd: folder, encoding: 'utf8' }),
    remove: () => rmSync(folder, { recursive: true }),
  }
}
