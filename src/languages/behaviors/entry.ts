import type { LanguageEntry } from '../entry'
import { behaviors } from '.'
import { declarationsOf } from './read'

/** Enough of a text to hold its first declarations, even after a long opening comment. */
const OPENING = 20_000

function recognises(text: string): boolean {
  const opening = text.slice(0, OPENING)
  const [first] = /^\s*[{[<]/.test(opening) ? [] : declarationsOf(opening)
  return first !== undefined && first.node.getChild(':') !== null && !first.node.prevSibling?.type.isError
}

/** Alone among the languages, this one is always loaded. */
export const behaviorsEntry: LanguageEntry = {
  id: 'behaviors',
  title: 'Behaviors',
  question: 'What do people do?',
  extensions: ['.bhvr'],
  stem: 'behavior',
  recognises,
  load: async () => behaviors,
}
