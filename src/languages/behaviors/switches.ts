// An action is switched off by turning it into a comment, so that a replayed run shows what was left out.
import { RandomStream } from '../../engine/random'
import type { DeclaredAction } from '../service'
import { lineEnd, type Span, type TextEdit } from '../text'
import { fileOf } from './reading'
import { type Atom, essenceOf } from './syntax'

const ID_DIGITS = 6

export function actions(text: string): DeclaredAction[] {
  return [...actionsOfPeople(text), ...responsesOfEvents(text)]
}

/** Actions that say the same are one: their draws are told apart only by their order, so neither can go alone. */
function actionsOfPeople(text: string): DeclaredAction[] {
  const found = new Map<string, DeclaredAction>()
  for (const action of fileOf(text).actions) {
    const hash = Math.floor(new RandomStream(0, essenceOf(action)).uniform(0) * 16 ** ID_DIGITS)
    const id = `${action.type?.key ?? ''}-${hash.toString(16).padStart(ID_DIGITS, '0')}`
    const label = `${action.type?.text ?? 'Action'}: ${firstOf(action.atoms, text)}`
    const twin = found.get(id)
    found.set(id, { id, label, at: twin?.at ?? action.at, off: [...(twin?.off ?? []), asComment(text, action.at)] })
  }
  return [...found.values()]
}

/** Only the response goes: the event still starts and ends, for those who read it. */
function responsesOfEvents(text: string): DeclaredAction[] {
  return fileOf(text).events.flatMap(({ name, atoms, at, responseAt }) => {
    if (!name || !responseAt) return []
    const label = `!${name.text}: ${firstOf(atoms, text)}`
    return { id: `${name.key}-response`, label, at, off: [asComment(text, responseAt)] }
  })
}

function firstOf([first]: readonly Atom[], text: string): string {
  return first ? text.slice(first.at.from, first.at.to).replace(/\s+/g, ' ') : 'nothing'
}

function asComment(text: string, { from, to }: Span): TextEdit {
  const isLastOnLine = text.slice(to, lineEnd(text, to)).trim() === ''
  return { from, to, insert: `// ${text.slice(from, to).replaceAll('\n', '\n// ')}${isLastOnLine ? '' : '\n'}` }
}
