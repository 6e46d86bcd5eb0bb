// The types of slots and variables.
import type { Template } from './model'
import { Fact } from './runtime/fact'
import { itemsOf, type Value, ValueSet } from './runtime/value'

export interface ValueType {
  /** As users write it. */
  readonly name: string
  readonly kind: 'whole' | 'number' | 'text' | 'truth' | 'choice' | 'fact' | 'list' | 'set' | 'any'
  /** The values of a `deftype`. */
  readonly choices?: readonly Value[]
  /** What a list or a set holds. */
  readonly of?: ValueType
  /** Which fact it is, where that is known. */
  readonly template?: Template
}

export const INTEGER: ValueType = { name: 'Integer', kind: 'whole' }
export const DOUBLE: ValueType = { name: 'Double', kind: 'number' }
export const STRING: ValueType = { name: 'String', kind: 'text' }
export const UUID: ValueType = { name: 'UUID', kind: 'text' }
export const BOOLEAN: ValueType = { name: 'Boolean', kind: 'truth' }
export const OBJECT: ValueType = { name: 'Object', kind: 'any' }

const NAMES: Readonly<Record<ValueType['kind'], string>> = {
  whole: 'Integer Long Short Byte int long short byte',
  number: 'Double Float Number double float',
  text: 'String UUID Character CharSequence StringBuilder StringBuffer char',
  truth: 'Boolean boolean',
  choice: '',
  fact: 'Fact IFact',
  list: 'List ArrayList LinkedList Vector Stack Queue Deque ArrayDeque PriorityQueue',
  set: 'Set HashSet LinkedHashSet TreeSet SortedSet NavigableSet',
  // No clause makes a date or a map, so these hold whatever they are given.
  any: 'Object Comparable Iterable Collection Class Enum Date Calendar Locale Currency BitSet Optional Map HashMap LinkedHashMap TreeMap SortedMap Hashtable Properties',
}

export const STANDARD_TYPES: ReadonlyMap<string, ValueType> = new Map(
  Object.entries(NAMES).flatMap(([kind, names]) =>
    (names.match(/\w+/g) ?? []).map((name) => [name, { name, kind: kind as ValueType['kind'] }] as const),
  ),
)

/** Those that are worth suggesting. */
export const USUAL_TYPES = ['String', 'Integer', 'Double', 'Boolean', 'UUID', 'List', 'Set', 'Fact', 'Object']

export function listOf(of: ValueType = OBJECT): ValueType {
  return { name: `${of.name}[]`, kind: 'list', of }
}

export function setOf(of: ValueType = OBJECT): ValueType {
  return { name: 'Set', kind: 'set', of }
}

export function factOf(template: Template): ValueType {
  return { name: 'Fact', kind: 'fact', template }
}

export function isNumeric({ kind, choices }: ValueType): boolean {
  return kind === 'whole' || kind === 'number' || (choices?.every((choice) => typeof choice === 'number') ?? false)
}

export function isCollection({ kind }: ValueType): boolean {
  return kind === 'list' || kind === 'set'
}

export function typeOfValue(value: Value): ValueType {
  if (typeof value === 'number') return Number.isInteger(value) ? INTEGER : DOUBLE
  if (typeof value === 'string') return STRING
  return typeof value === 'boolean' ? BOOLEAN : OBJECT
}

/** The type of something that is of one of these. */
export function common(types: readonly ValueType[]): ValueType {
  const [first = OBJECT] = types
  const isSame = ({ name, template, of }: ValueType): boolean =>
    name === first.name && template === first.template && of?.template === first.of?.template
  if (types.every(isSame)) return first
  if (types.every(isNumeric)) return DOUBLE
  return types.every(({ kind }) => kind === 'text') ? STRING : OBJECT
}

/** Whether some value is of both types. Whether a particular one is, only the run can tell. */
export function overlaps(one: ValueType, other: ValueType): boolean {
  if (one.kind === 'any' || other.kind === 'any') return true
  if (one.choices) return one.choices.some((choice) => isOfType(choice, other))
  if (other.choices) return overlaps(other, one)
  if (isCollection(one)) return isCollection(other) && overlaps(one.of ?? OBJECT, other.of ?? OBJECT)
  return one.kind === other.kind || (isNumeric(one) && isNumeric(other))
}

/** An empty slot is of every type. */
export function isOfType(value: Value, type: ValueType): boolean {
  if (value === null) return true
  switch (type.kind) {
    case 'any':
      return true
    case 'whole':
      return Number.isInteger(value)
    case 'number':
      return typeof value === 'number'
    case 'text':
      return typeof value === 'string'
    case 'truth':
      return typeof value === 'boolean'
    case 'choice':
      return type.choices?.includes(value) ?? false
    case 'fact':
      return value instanceof Fact
    default:
      return itemsOf(value)?.every((item) => isOfType(item, type.of ?? OBJECT)) ?? false
  }
}

/** Lists and sets are written alike, and become whichever a slot holds. */
export function shapedFor(type: ValueType, value: Value): Value {
  if (type.kind === 'set' && Array.isArray(value)) return new ValueSet(value)
  return type.kind === 'list' && value instanceof ValueSet ? value.items : value
}

const WORDS: Readonly<Record<ValueType['kind'], string>> = {
  whole: 'a whole number',
  number: 'a number',
  text: 'text',
  truth: 'true or false',
  choice: '',
  fact: 'a fact',
  list: 'a list',
  set: 'a set',
  any: 'any value',
}

/** For messages: "a whole number", "a Mood (calm, worried)". */
export function inWords(type: ValueType): string {
  if (type.choices) return `a ${type.name} (${type.choices.slice(0, 12).join(', ')})`
  return type.of && type.of.kind !== 'any' ? `${WORDS[type.kind]} of ${type.of.name} values` : WORDS[type.kind]
}
