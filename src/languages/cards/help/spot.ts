// What stands at a place in a file.
import { KEYS, type Rule, type Task } from '../deck'
import type { Json, JsonObject, JsonString } from '../json/value'
import { readingOf } from '../read'

export interface Spot {
  /** The keys that lead here, joined by dots, with `[]` for each list: "rules[].match[]". */
  readonly path: string
  /** The object, if this is the place of one of its keys. `path` then leads to the object. */
  readonly keyOf: JsonObject | undefined
  /** The key or the plain value that is here, if one is. */
  readonly word: Json | undefined
  readonly rule: Rule | undefined
  /** The task that is declared here, or that the rule here starts. */
  readonly task: Task | undefined
}

export const KEYS_AT: ReadonlyMap<string, readonly string[]> = new Map<string, readonly string[]>([
  ['', KEYS.deck],
  ['tasks[]', KEYS.task],
  ['rules[]', KEYS.rule],
])

/** None outside the file's braces, or in a comment. */
export function spotAt(text: string, offset: number): Spot | undefined {
  const { root, deck, tree } = readingOf(text)
  const isOpen = (string: JsonString): boolean => string.to - string.from < 2 || !/["”]/.test(text[string.to - 1])
  const holds = (json: Json | undefined): boolean => {
    if (!json) return false
    if (json.kind === 'object' || json.kind === 'array') return json.from < offset && offset < json.to
    const isQuoted = json.kind === 'string' && /["“]/.test(text[json.from])
    return isQuoted
      ? json.from < offset && (offset < json.to || (offset === json.to && isOpen(json)))
      : json.from <= offset && offset <= json.to
  }
  const { name, to } = tree.resolveInner(offset, -1)
  if (!root || !holds(root) || name === 'LineComment' || (name === 'BlockComment' && offset < to)) return undefined
  const rule = deck?.rules.find(({ node }) => holds(node))
  const task = deck?.tasks.find(({ node, name }) => (rule ? name.text === rule.task?.text : holds(node)))

  const within = (json: Json, path: string): Spot | undefined => {
    const spot = { path, keyOf: undefined, word: undefined, rule, task }
    if (json.kind === 'array') {
      const item = json.items.find((candidate) => holds(candidate))
      return item ? within(item, `${path}[]`) : { ...spot, path: `${path}[]` }
    }
    if (json.kind !== 'object') return { ...spot, word: json }
    const member = json.members.findLast(({ from }) => from <= offset)
    if (!member || holds(member.key)) return { ...spot, keyOf: json, word: member?.key }
    const inner = path ? `${path}.${member.key.value}` : member.key.value
    if (member.value && holds(member.value)) return within(member.value, inner)
    const between = text.slice(Math.min(member.key.to, offset), offset)
    if (/^\s*:\s*$/.test(between)) return { ...spot, path: inner }
    return offset > member.to || offset === member.from ? { ...spot, keyOf: json } : undefined
  }
  return within(root, '')
}
