// A Vite plugin for the licences that Vite's own list misses: those of code that a library has built into itself.
import { readFileSync } from 'node:fs'

const textOf = (path) => readFileSync(new URL(`../node_modules/${path}`, import.meta.url), 'utf8')

export function innerNotices() {
  return {
    name: 'inner-notices',
    apply: 'build',
    generateBundle() {
      const sections = {
        'Within monaco-editor': textOf('monaco-editor/ThirdPartyNotices.txt'),
        'Within polygon-clipping: robust-predicates': textOf('robust-predicates/LICENSE'),
        'Within polygon-clipping: splaytree': textOf('splaytree/Readme.md')
          .split(/^#+ License/m)
          .at(-1),
      }
      const source = Object.entries(sections)
        .map(([title, text]) => `# ${title}\n\n${text.trim()}\n`)
        .join('\n')
      this.emitFile({ type: 'asset', fileName: 'third-party-notices.txt', source })
    },
  }
}
