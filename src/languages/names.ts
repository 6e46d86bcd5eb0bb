// The names that all languages share.
import type { Span } from './text'

export type NameKind = 'type' | 'state' | 'location' | 'event' | 'parameter' | 'task'

/** An `own` name belongs to one language alone, such as a variable. Its case counts. */
export type MentionKind = NameKind | 'own'

export const SIGNS: Record<MentionKind, string> = {
  type: '',
  state: '#',
  location: '@',
  event: '!',
  parameter: '$',
  task: '',
  own: '',
}

/** A name where it stands in a text. The span and the name leave out its sign. */
export interface Mention extends Span {
  readonly kind: MentionKind
  readonly name: string
  /** Own names are the same only within a family, such as the variables of one rule. It starts with the language's id. */
  readonly family?: string
  readonly declares: boolean
  /** This use brings the name into being, unless something declares it. */
  readonly implies?: boolean
}

/** The cursor may be on the sign, or just after the name. */
export function mentionAt(mentions: readonly Mention[], offset: number): Mention | undefined {
  return mentions.find(({ kind, from, to }) => from - SIGNS[kind].length <= offset && offset <= to)
}
