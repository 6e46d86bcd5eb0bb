// The lines that an experiment can leave out, to see what difference their things make.
import type { DeclaredAction } from '../service'
import { lineStart, type TextEdit } from '../text'
import { analysisOf, expressionsOf } from './checks/analysis'
import { assignedIn } from './checks/scope'
import { fileOf } from './read'
import { allIn, type Statement } from './syntax'

/** Beyond this many, a list of them is of no use. */
const MOST = 200

/** Exits and locations stay, so that both arms can be measured; and so does whatever another line needs. */
export function actions(text: string): DeclaredAction[] {
  const { made, uses } = analysisOf(text)
  return fileOf(text)
    .statements.slice(0, MOST)
    .flatMap((statement) => {
      const creations = expressionsOf(statement).flatMap((whole) =>
        [...allIn(whole)].filter((part) => part.is === 'new'),
      )
      const objects = creations.filter((creation) => made.get(creation)?.class.kind === 'object')
      const parts = objects.map((creation) => made.get(creation)?.class.part)
      if (statement.is === 'class' || statement.is === 'param' || objects.length === 0) return []
      if (parts.includes('exit') || parts.includes('location')) return []
      const own = new Set(assignedIn([statement]).map((name) => name.text))
      const later = uses.filter((use) => use.from >= statement.to && own.has(use.text))
      if (own.has('ego') || later.some((use) => !isAssignedAnew(text, use.text, statement))) return []
      const [{ variable, className, key }] = objects
      const id = variable?.text ?? className.text + (Number(key.split(' ').at(-1)) + 1)
      const { from, to } = statement
      return {
        id: key.endsWith(' 0') || !variable ? id : key.replaceAll(' ', '-'),
        label: `Placing ${variable?.text ?? `each ${className.text}`}`,
        at: { from, to },
        off: offEdits(text, statement),
      }
    })
}

/** Whether the next thing that happens to a name is that a loop takes it over, as happens to `i`. */
function isAssignedAnew(text: string, name: string, { to }: Statement): boolean {
  const { uses, mentions } = analysisOf(text)
  const first = uses.find((use) => use.from >= to && use.text === name)
  return mentions.some(({ from, declares }) => declares && from === first?.from)
}

/** Under `if False`, a line keeps its names and types, and every other line keeps its draws. */
function offEdits(text: string, { from, to }: Statement): TextEdit[] {
  const margin = text.slice(lineStart(text, from), from)
  return [{ from, to, insert: `if False:\n${margin}\t${text.slice(from, to).replaceAll('\n', '\n\t')}` }]
}
