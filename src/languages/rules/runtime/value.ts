import { Fact } from './fact'

/** What a slot or a variable holds. Null is an empty slot. Values never change. */
export type Value = null | number | string | boolean | Fact | readonly Value[] | ValueSet

/** A list without repeats, whose order does not count in a comparison. */
export class ValueSet {
  readonly items: readonly Value[]
  private readonly keys = new Set<string>()

  constructor(values: readonly Value[]) {
    this.items = values.filter((value) => this.keys.size < this.keys.add(keyOf(value)).size)
  }

  has(value: Value): boolean {
    return this.keys.has(keyOf(value))
  }
}

/** The elements of a list or a set; none for any other value. */
export function itemsOf(value: Value): readonly Value[] | undefined {
  if (typeof value !== 'object') return undefined
  return Array.isArray(value) ? value : value instanceof ValueSet ? value.items : undefined
}

/** A text that two values share exactly if they are equal. */
export function keyOf(value: Value): string {
  if (typeof value === 'string') return `${value.length}"${value}`
  if (typeof value !== 'object' || value === null) return String(value)
  if (value instanceof Fact) return `#${value.id}`
  return value instanceof ValueSet ? `{${value.items.map(keyOf).sort()}}` : `[${value.map(keyOf)}]`
}

export function isEqual(one: Value, other: Value): boolean {
  if (one === other) return true
  const mine = itemsOf(one)
  const theirs = mine && itemsOf(other)
  if (!mine || !theirs) return false
  if (one instanceof ValueSet || other instanceof ValueSet) {
    return keyOf(new ValueSet(mine)) === keyOf(new ValueSet(theirs))
  }
  return mine.length === theirs.length && mine.every((item, index) => isEqual(item, theirs[index]))
}

/** Below zero if the first comes first. Not a number for values that have no order, so that every comparison fails. */
export function compare(one: Value, other: Value): number {
  if (typeof one !== typeof other || typeof one === 'object' || other === null) return Number.NaN
  return one < other ? -1 : one > other ? 1 : one === other ? 0 : Number.NaN
}

/** How many values a value is made of, counting no further than a little past `most`. */
export function weightOf(value: Value, most: number, depth = 0): number {
  const items = itemsOf(value)
  if (!items) return typeof value === 'string' ? 1 + (value.length >> 4) : 1
  if (depth > 100) return Infinity
  let weight = 1
  for (let k = 0; k < items.length && weight <= most; k++) weight += weightOf(items[k], most - weight, depth + 1)
  return weight
}

/** Facts may hold facts without end, so only this many levels are written out. */
const DEEPEST = 2

/** A value as `print` writes it. */
export function printed(value: Value, depth = 0): string {
  if (typeof value !== 'object' || value === null) return String(value)
  if (!(value instanceof Fact))
    return `[${itemsOf(value)
      ?.map((item) => printed(item, depth))
      .join(', ')}]`
  if (depth >= DEEPEST) return `(${value.template.name} …)`
  const slots = value.template.slots.flatMap(({ name }, slot) =>
    value.values[slot] === null ? [] : ` (${name} ${written(value.values[slot], depth + 1)})`,
  )
  return `(${value.template.name}${slots.join('')})`
}

/** A value as it would be written in a rule, with quotes round text. */
function written(value: Value, depth = 0): string {
  const items = itemsOf(value)
  if (items) return `[${items.map((item) => written(item, depth)).join(', ')}]`
  return typeof value === 'string' ? JSON.stringify(value) : printed(value, depth)
}

/** As `written`, but short enough for a message. */
export function brief(value: Value, most = 60): string {
  const items = itemsOf(value)
  const text = written(items ? items.slice(0, most) : value)
  return text.length > most ? `${text.slice(0, most)}…` : text
}
