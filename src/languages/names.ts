// The names that all languages share.
import type { Span } from './text'

export type NameKind = 'type' | 'state' | 'location' | 'event' | 'parameter' | 'task'

export const SIGNS: Record<NameKind, string> = {
  type: '',
  state: '#',
  location: '@',
  event: '!',
  parameter: '$',
  task: '',
}

/** A name where it stands in a text. The span and the name leave out its sign. */
export interface Mention extends Span {
  readonly kind: NameKind
  readonly name: string
  readonly declares: boolean
}

/** The cursor may be on the sign, or just after the name. */
export function mentionAt(mentions: readonly Mention[], offset: number): Mention | undefined {
  return mentions.find(({ kind, from, to }) => from - SIGNS[kind].length <= offset && offset <= to)
}
