// An action is switched off by turning it into a comment, so that a replayed run shows what was left out.
import { RandomStream } from '../../engine/random'
import type { DeclaredAction } from '../service'
import { lineEnd, type Span, type TextEdit } from '../text'
import { fileOf } from './reading'
import { essenceOf } from './syntax'

const ID_DIGITS = 6

/** Actions that say the same are one: their draws are told apart only by their order, so neither can go alone. */
export function actions(text: string): DeclaredAction[] {
  const found = new Map<string, DeclaredAction>()
  for (const action of fileOf(text).actions) {
    const hash = Math.floor(new RandomStream(0, essenceOf(action)).uniform(0) * 16 ** ID_DIGITS)
    const id = `${action.type?.key ?? ''}-${hash.toString(16).padStart(ID_DIGITS, '0')}`
    const [first] = action.atoms
    const response = first ? text.slice(first.at.from, first.at.to).replace(/\s+/g, ' ') : 'nothing'
    const label = `${action.type?.text ?? 'Action'}: ${response}`
    const twin = found.get(id)
    found.set(id, { id, label, at: twin?.at ?? action.at, off: [...(twin?.off ?? []), asComment(text, action.at)] })
  }
  return [...found.values()]
}

function asComment(text: string, { from, to }: Span): TextEdit {
  const isLastOnLine = text.slice(to, lineEnd(text, to)).trim() === ''
  return { from, to, insert: `// ${text.slice(from, to).replaceAll('\n', '\n// ')}${isLastOnLine ? '' : '\n'}` }
}
