// The words of the language, and what a crowd tells it.
import { CONNECTIVES, type Gap, type Kind } from './syntax'

export const GAPS = new Map<string, Gap>([
  ['<@', '<'],
  ['@<', '<'],
  ['>=@', '>='],
  ['@>=', '>='],
  ['=@', '='],
  ['@=', '='],
])

/** The operators between two operands that are words. */
export const OPERATOR_WORDS: readonly string[] = [...CONNECTIVES.filter((word) => word !== '~>'), 'aand']

/** These cannot be the name of a phenomenon. */
export const RESERVED: readonly string[] = ['start', 'end', 'filter', 'tnot', 'input_phenomenon']

export const A_KIND: Record<Kind, string> = { event: 'an event', state: 'a state', dynamic: 'a dynamic phenomenon' }

/** What an argument of a crowd's input stands for. An exit is a location by its name. */
export type Role = 'person' | 'number' | 'location' | 'state' | 'type' | 'event'

export interface CrowdInput {
  readonly kind: Kind
  /** As the manual calls them. */
  readonly variables: readonly string[]
  readonly roles: readonly Role[]
  /** In English, with `$1` for the first argument. */
  readonly phrase: string
  readonly help: string
}

function input(kind: Kind, roles: Record<string, Role>, phrase: string, help: string): CrowdInput {
  return { kind, variables: Object.keys(roles), roles: Object.values(roles), phrase, help }
}

export const CROWD_INPUTS = new Map<string, CrowdInput>([
  ['enters', input('event', { P: 'person', L: 'location' }, '$1 enters $2', 'P walks into the location L.')],
  [
    'leaves',
    input('event', { P: 'person', L: 'location' }, '$1 leaves $2', 'P walks out of the location L, or exits from it.'),
  ],
  ['exits', input('event', { P: 'person', E: 'location' }, '$1 gets out by $2', 'P gets out by the exit E.')],
  ['speed', input('event', { P: 'person', S: 'number' }, '$1 walks at the speed $2', 'Every 0.1 s: P walks at S m/s.')],
  ['inside', input('state', { P: 'person', L: 'location' }, '$1 is inside $2', 'P is inside the location L.')],
  [
    'near',
    input(
      'state',
      { P: 'person', Q: 'person' },
      '$1 is near $2',
      'P and Q are within 1.5 m, with no wall between. Set another distance with near_distance(2).',
    ),
  ],
  ['stopped', input('state', { P: 'person' }, '$1 stands still', 'P is slower than 0.1 m/s.')],
  ['has_state', input('state', { P: 'person', S: 'state' }, '$1 is $2', 'A behavior has put P in the state S.')],
  ['occurring', input('state', { E: 'event' }, '$1 is occurring', 'The event E of any file is going on.')],
])

/** In a scenario. */
export const TICKS_PER_SECOND = 10

/** The fact that says how near is near. */
export const NEAR_DISTANCE = 'near_distance'

/** The fact that keeps the event of a phenomenon from occurring. */
export const WATCH_ONLY = 'watch_only'

/** What conditions can ask besides comparisons and what the file defines, by signature. */
export const BUILT_IN_TESTS = new Map<string, string>([
  ['type/2', 'type(P, T): the pedestrian P has the type T.'],
  ['member/2', 'member(X, List): X is one of the list, such as [gate, cafe].'],
  ['memberchk/2', 'memberchk(X, List): like member, but takes the first that fits.'],
  ['length/2', 'length(List, N): the list has N items.'],
  ['between/3', 'between(Low, High, N): N is a whole number from Low to High.'],
  ['number/1', 'number(X): X is a number.'],
  ['atom/1', 'atom(X): X is a name.'],
  ['not/1', 'not(Test): the test fails.'],
  ['true/0', 'Always holds.'],
  ['fail/0', 'Never holds.'],
  ['false/0', 'Never holds.'],
  ['!/0', "Prolog's cut: keeps to the choices made so far in this clause."],
])
