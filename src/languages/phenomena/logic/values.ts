// What variables stand for: numbers, names, and structures of these.
import { EMPTY_LIST, LIST, type Term } from '../syntax'

export interface Structure {
  readonly name: string
  readonly args: readonly Value[]
}

/** A variable while a condition is being tried. */
export class Cell {
  value: Value | undefined
}

export type Value = number | string | Structure | Cell

/** A term with its variables looked up, and with a new cell for each that is not there yet. */
export function instantiate(term: Term, variables: Map<string, Value>): Value {
  if (term.is === 'number') return term.value
  if (term.is === 'compound') {
    const { name, args } = term
    return args.length === 0 ? name : { name, args: args.map((arg) => instantiate(arg, variables)) }
  }
  const value = variables.get(term.name) ?? new Cell()
  variables.set(term.name, value)
  return value
}

/** What a cell stands for, or the last cell in its chain if that is still nothing. */
export function follow(value: Value): Value {
  let end = value
  while (end instanceof Cell && end.value !== undefined) end = end.value
  return end
}

export function isStructure(value: Value): value is Structure {
  return typeof value === 'object' && !(value instanceof Cell)
}

export function listOf(items: readonly Value[]): Value {
  return items.reduceRight<Value>((rest, item) => ({ name: LIST, args: [item, rest] }), EMPTY_LIST)
}

/** The items of a list, and what follows the last: `EMPTY_LIST`, unless it is no proper list. */
export function itemsOf(list: Value): { items: Value[]; rest: Value } {
  const items: Value[] = []
  let rest = follow(list)
  for (; isStructure(rest) && rest.name === LIST; rest = follow(rest.args[1])) items.push(rest.args[0])
  return { items, rest }
}

/** A name as it has to be typed. */
export function quoted(name: string): string {
  return /^[\p{Ll}\p{Lo}][\p{L}\p{M}\p{N}_]*$/u.test(name) ? name : `'${name.replace(/['\\]/g, '\\$&')}'`
}

/** As it would be typed, without spaces. Different values are never written alike. */
export function written(given: Value): string {
  const value = follow(given)
  if (typeof value === 'number') return String(value)
  if (typeof value === 'string') return value === EMPTY_LIST ? value : quoted(value)
  if (value instanceof Cell) return '_'
  if (value.name !== LIST) return `${quoted(value.name)}(${value.args.map(written).join(',')})`
  const { items, rest } = itemsOf(value)
  return `[${items.map(written).join(',')}${rest === EMPTY_LIST ? '' : `|${written(rest)}`}]`
}

export type Key = number | string

/** What to look up some values by. Pairs of pedestrians are the commonest, and need no text. */
export function keyOf(values: readonly Value[]): Key {
  const [first, second] = values
  if (values.length === 1 && typeof first === 'number') return first
  if (values.length === 2 && isSmall(first) && isSmall(second)) return first * SMALL + second
  // A name has no line break in it, so it is never taken for one of the other keys.
  if (values.length === 1 && typeof first === 'string') return first
  return values.map((value) => (typeof value === 'string' ? value : `\n${written(value)}`)).join('\n,')
}

const SMALL = 2 ** 18

function isSmall(value: Value): value is number {
  return typeof value === 'number' && (value & (SMALL - 1)) === value
}

/** Fits a term to a value without cells. The variables that it meets for the first time are added to `variables`. */
function match(term: Term, value: Value, variables: Map<string, Value>): boolean {
  if (term.is === 'number') return term.value === value
  if (term.is === 'compound') {
    if (!isStructure(value)) return term.args.length === 0 && term.name === value
    return term.name === value.name && matchAll(term.args, value.args, variables)
  }
  const known = variables.get(term.name)
  if (known === undefined) variables.set(term.name, value)
  return known === undefined || known === value || (isStructure(known) && written(known) === written(value))
}

export function matchAll(terms: readonly Term[], values: readonly Value[], variables: Map<string, Value>): boolean {
  if (terms.length !== values.length) return false
  for (let k = 0; k < terms.length; k++) if (!match(terms[k], values[k], variables)) return false
  return true
}
