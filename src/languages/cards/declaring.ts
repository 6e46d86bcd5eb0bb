// The edits that add a trigger, a property or a task to a file's lists.
import type { TextEdit } from '../text'
import { type Deck, KEYS } from './deck'
import { insert, remove, written, writtenTall } from './json/edits'
import { type JsonObject, memberOf } from './json/value'

export type List = 'properties' | 'triggers' | 'tasks' | 'rules'

/** Adds an entry to a list, and the list to the file if need be. */
export function addTo(text: string, deck: JsonObject, list: List, value: string | object): TextEdit[] {
  const entry = typeof value === 'string' ? written(value) : writtenTall(value)
  const member = memberOf(deck, list)
  if (member?.value?.kind === 'array') return insert(text, member.value, entry)
  const whole = typeof value === 'string' ? `[${entry}]` : `[\n  ${entry.replaceAll('\n', '\n  ')}\n]`
  if (member?.value) return [{ from: member.value.from, to: member.value.to, insert: whole }]
  const later: readonly string[] = KEYS.deck.slice(KEYS.deck.indexOf(list))
  const place = deck.members.findIndex(({ key }) => later.includes(key.value))
  return insert(text, deck, `"${list}": ${whole}`, place < 0 ? Infinity : place)
}

export function removeFrom(text: string, { node }: Deck, list: List, offset: number): TextEdit[] {
  const array = memberOf(node, list)?.value
  const item = array?.kind === 'array' && array.items.find(({ from, to }) => from <= offset && offset < to)
  return item ? remove(text, array, item) : []
}
