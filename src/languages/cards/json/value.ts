// JSON values that know where they stand in their text.
import type { Span } from '../../text'

export interface JsonString extends Span {
  readonly kind: 'string'
  readonly value: string
  /** Where each character of the value stands, and then where it ends. Only a string with escapes needs them. */
  readonly offsets?: readonly number[]
}

export interface JsonNumber extends Span {
  readonly kind: 'number'
  readonly value: number
}

export interface Member extends Span {
  readonly key: JsonString
  /** None while it is being typed. */
  readonly value: Json | undefined
}

export interface JsonObject extends Span {
  readonly kind: 'object'
  readonly members: readonly Member[]
}

export interface JsonArray extends Span {
  readonly kind: 'array'
  readonly items: readonly Json[]
}

export type Json =
  | JsonObject
  | JsonArray
  | JsonString
  | JsonNumber
  | (Span & { readonly kind: 'boolean'; readonly value: boolean })
  | (Span & { readonly kind: 'null' | 'faulty' })

/** Where a character of a string's value stands in the text. */
export function offsetIn({ from, offsets }: JsonString, index: number): number {
  return offsets?.[index] ?? from + 1 + index
}

/** A string without its quotes. */
export function insideOf(string: JsonString): Span {
  return { from: offsetIn(string, 0), to: offsetIn(string, string.value.length) }
}

export function memberOf(object: JsonObject, key: string): Member | undefined {
  return object.members.find((member) => member.key.value === key)
}

/** The members of an object, or the items of a list. */
export function entriesOf(container: JsonObject | JsonArray): readonly Span[] {
  return container.kind === 'object' ? container.members : container.items
}

/** A value as JavaScript has it. */
export function plain(json: Json | undefined): unknown {
  if (json?.kind === 'object')
    return Object.fromEntries(json.members.map(({ key, value }) => [key.value, plain(value)]))
  if (json?.kind === 'array') return json.items.map(plain)
  return json && 'value' in json ? json.value : null
}
