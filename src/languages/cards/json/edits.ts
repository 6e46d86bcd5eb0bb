// Changes to a JSON text that touch only the entries concerned, and keep its layout.
import { lineStart, type Span, type TextEdit } from '../../text'
import { entriesOf, type JsonArray, type JsonObject, memberOf } from './value'

type Container = JsonObject | JsonArray

const INDENT = '  '

/** A value on one line, spaced as the rest of a tidy file is. */
export function written(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(written).join(', ')}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  return `{${pairsOf(value).join(', ')}}`
}

function pairsOf(object: object): string[] {
  return Object.entries(object).flatMap(([key, item]) => (item === undefined ? [] : pair(key, item)))
}

function pair(key: string, value: unknown): string {
  return `${JSON.stringify(key)}: ${written(value)}`
}

/** An object with a line for each member. */
export function writtenTall(object: object): string {
  return `{\n${INDENT}${pairsOf(object).join(`,\n${INDENT}`)}\n}`
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? ''
}

/** Puts an entry at a place in a container, by default the last. It gets a line of its own if the others have theirs. */
export function insert(text: string, container: Container, entry: string, place = Infinity): TextEdit[] {
  const entries = entriesOf(container)
  const outer = indentAt(text, container.from)
  const lines = (indent: string): string => entry.replaceAll('\n', `\n${indent}`)
  if (entries.length === 0) {
    const isTall = entry.includes('\n') || text.slice(container.from, container.to).includes('\n')
    const from = container.from + 1
    const isBlank = /^[\s,]*$/.test(text.slice(from, container.to - 1))
    const written = isTall ? `\n${outer}${INDENT}${lines(outer + INDENT)}${isBlank ? `\n${outer}` : ''}` : entry
    return [{ from, to: isBlank ? container.to - 1 : from, insert: written }]
  }
  const neighbour = entries[Math.min(place, entries.length - 1)]
  const indent = indentAt(text, neighbour.from)
  const gap = lineStart(text, neighbour.from) > container.from ? `\n${indent}` : ' '
  if (place < entries.length) return [{ from: neighbour.from, to: neighbour.from, insert: `${lines(indent)},${gap}` }]
  return [{ from: neighbour.to, to: neighbour.to, insert: `,${gap}${lines(indent)}` }]
}

/** The comments round an entry stay. */
export function remove(text: string, container: Container, entry: Span): TextEdit[] {
  const entries = entriesOf(container)
  const place = entries.findIndex(({ from }) => from === entry.from)
  const [previous, next] = [entries[place - 1], entries[place + 1]]
  const start = previous?.to ?? container.from + 1
  const [before, after] = [text.slice(start, entry.from), text.slice(entry.to, next?.from ?? container.to - 1)]
  const comma = /^\s*,/.exec(after)?.[0].length ?? 0
  if (next) return [{ from: entry.from, to: entry.to + (/^[\s,]*/.exec(after)?.[0].length ?? 0), insert: '' }]
  if (before.includes('/')) return [{ from: entry.from, to: entry.to + comma, insert: '' }]
  const isAlone = !previous && !after.includes('/')
  return [{ from: start, to: isAlone ? container.to - 1 : entry.to, insert: '' }]
}

/** Gives a member a value, or removes it for `undefined`. A new member goes where `order` has its key. */
export function setMember(
  text: string,
  object: JsonObject,
  key: string,
  value: unknown,
  order: readonly string[] = [],
): TextEdit[] {
  const member = memberOf(object, key)
  if (value === undefined) return member ? remove(text, object, member) : []
  if (member?.value) return [{ from: member.value.from, to: member.value.to, insert: written(value) }]
  const later = object.members.findIndex((other) => order.indexOf(other.key.value) > order.indexOf(key))
  return insert(text, object, pair(key, value), later < 0 ? Infinity : later)
}

/** Moves an item of a list to another place, with the lines of comment just above it. */
export function move(text: string, { items }: JsonArray, from: number, to: number): TextEdit[] {
  const spans = items.map((item) => withComments(text, item))
  const order = spans.toSpliced(from, 1).toSpliced(to, 0, spans[from])
  return spans.flatMap((span, k) =>
    span === order[k] ? [] : { ...span, insert: text.slice(order[k].from, order[k].to) },
  )
}

function withComments(text: string, { from, to }: Span): Span {
  let start = from
  for (let line = lineStart(text, start); line > 0 && text.slice(line, start).trim() === ''; ) {
    const above = lineStart(text, line - 1)
    const comment = /^[ \t]*(?=\/\/)/.exec(text.slice(above, line))
    if (!comment) break
    line = above
    start = above + comment[0].length
  }
  return { from: start, to }
}
