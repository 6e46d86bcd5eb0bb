// What can follow a value and a full stop in an expression, and the conversions between texts and numbers.
import { compare, isEqual, itemsOf, printed, type Value } from '../runtime/value'
import { BOOLEAN, DOUBLE, INTEGER, listOf, OBJECT, STRING, type ValueType } from '../types'

export interface Method {
  /** The value before the full stop first. */
  readonly takes: readonly ValueType[]
  readonly gives: ValueType
  /** Gives nothing if it cannot be done with these values. */
  apply(...values: never[]): Value | undefined
}

const LIST = listOf()

function items(list: Value): readonly Value[] {
  return itemsOf(list) ?? []
}

function part(text: string, from: number, to: number = text.length): string | undefined {
  return from >= 0 && from <= to && to <= text.length ? text.slice(from, to) : undefined
}

/** Longer than any text that a rule may make, and short enough to make. */
const LONGEST = 8_000_000

function replaced(text: string, old: string, fresh: string): string | undefined {
  const parts = old === '' ? ['', ...text, ''] : text.split(old)
  return parts.length * fresh.length > LONGEST ? undefined : parts.join(fresh)
}

/** The separator is taken literally, but for a backslash before a sign. Empty parts at the end are dropped, as in Java. */
function split(text: string, separator: string): string[] {
  const parts = text.split(separator.replace(/\\(\W)/g, '$1'))
  while (parts.length > 1 && parts.at(-1) === '') parts.pop()
  return parts
}

function parsed(text: string, isWhole: boolean): number | undefined {
  return (isWhole ? /^[-+]?\d+$/ : /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i).test(text.trim())
    ? Number(text)
    : undefined
}

const TABLE: readonly (readonly [string, readonly ValueType[], ValueType, Method['apply']])[] = [
  ['length', [STRING], INTEGER, (text: string) => text.length],
  ['isEmpty', [STRING], BOOLEAN, (text: string) => text === ''],
  ['charAt', [STRING, INTEGER], STRING, (text: string, at: number) => part(text, at, at + 1)],
  ['substring', [STRING, INTEGER], STRING, part],
  ['substring', [STRING, INTEGER, INTEGER], STRING, part],
  ['indexOf', [STRING, STRING], INTEGER, (text: string, sought: string) => text.indexOf(sought)],
  [
    'indexOf',
    [STRING, STRING, INTEGER],
    INTEGER,
    (text: string, sought: string, from: number) => text.indexOf(sought, from),
  ],
  ['lastIndexOf', [STRING, STRING], INTEGER, (text: string, sought: string) => text.lastIndexOf(sought)],
  ['contains', [STRING, STRING], BOOLEAN, (text: string, sought: string) => text.includes(sought)],
  ['startsWith', [STRING, STRING], BOOLEAN, (text: string, sought: string) => text.startsWith(sought)],
  ['endsWith', [STRING, STRING], BOOLEAN, (text: string, sought: string) => text.endsWith(sought)],
  ['equalsIgnoreCase', [STRING, STRING], BOOLEAN, (a: string, b: string) => a.toLowerCase() === b.toLowerCase()],
  ['toUpperCase', [STRING], STRING, (text: string) => text.toUpperCase()],
  ['toLowerCase', [STRING], STRING, (text: string) => text.toLowerCase()],
  ['trim', [STRING], STRING, (text: string) => text.trim()],
  ['concat', [STRING, STRING], STRING, (text: string, more: string) => text + more],
  ['replace', [STRING, STRING, STRING], STRING, replaced],
  ['split', [STRING, STRING], listOf(STRING), split],
  [
    'repeat',
    [STRING, INTEGER],
    STRING,
    (text: string, n: number) => (n < 0 || n * text.length > LONGEST ? undefined : text.repeat(n)),
  ],
  ['size', [LIST], INTEGER, (list: Value) => items(list).length],
  ['isEmpty', [LIST], BOOLEAN, (list: Value) => items(list).length === 0],
  ['get', [LIST, INTEGER], OBJECT, (list: Value, at: number) => items(list)[at]],
  [
    'contains',
    [LIST, OBJECT],
    BOOLEAN,
    (list: Value, sought: Value) => items(list).some((item) => isEqual(item, sought)),
  ],
  [
    'indexOf',
    [LIST, OBJECT],
    INTEGER,
    (list: Value, sought: Value) => items(list).findIndex((item) => isEqual(item, sought)),
  ],
  ['intValue', [DOUBLE], INTEGER, (x: number) => Math.trunc(x)],
  ['doubleValue', [DOUBLE], DOUBLE, (x: number) => x],
  ['equals', [OBJECT, OBJECT], BOOLEAN, isEqual],
  [
    'compareTo',
    [OBJECT, OBJECT],
    INTEGER,
    (a: Value, b: Value) => (Number.isNaN(compare(a, b)) ? undefined : compare(a, b)),
  ],
  ['toString', [OBJECT], STRING, (value: Value) => printed(value)],
  ['String.valueOf', [OBJECT], STRING, (value: Value) => printed(value)],
  ['Integer.parseInt', [STRING], INTEGER, (text: string) => parsed(text, true)],
  ['Double.parseDouble', [STRING], DOUBLE, (text: string) => parsed(text, false)],
]

export const METHOD_NAMES: readonly string[] = [...new Set(TABLE.map(([name]) => name))]

/** All methods of one name, which differ in what they take. */
export function methodsCalled(name: string): Method[] {
  return TABLE.flatMap(([own, takes, gives, apply]) => (own === name ? { takes, gives, apply } : []))
}
