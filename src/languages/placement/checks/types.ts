// What can be told about a value from the text alone.
import type { Creation, Name } from '../syntax'
import type { ThingClass } from '../thing'
import type { Kind } from '../values'

export interface Type {
  /** None if only sampling can tell. */
  readonly kind?: Kind | undefined
  /** A class itself, or that of a thing. */
  readonly class?: ThingClass | undefined
  /** The `new` that made a thing. */
  readonly creation?: Creation | undefined
  /** That of a list's items. */
  readonly item?: Type | undefined
  /** All that a text can be, where each is written. None if it is worked out. */
  readonly texts?: readonly Name[] | undefined
  /** The name of a built-in function. */
  readonly builtIn?: string
}

export const UNKNOWN: Type = {}

const MOST_TEXTS = 500

/** What is known of a value that is any one of several. */
export function anyOf(types: readonly Type[]): Type {
  const [first = UNKNOWN] = types
  if (types.every((type) => type === first)) return first
  const common = <Key extends keyof Type>(key: Key): Type[Key] =>
    types.every((type) => type[key] === first[key]) ? first[key] : undefined
  const isSpelt = types.every(({ kind, texts }) => texts || kind === 'none')
  const texts = isSpelt ? [...new Set(types.flatMap((type) => type.texts ?? []))].slice(0, MOST_TEXTS) : undefined
  return { kind: common('kind'), class: common('class'), texts }
}
