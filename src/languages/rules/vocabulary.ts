// The words of the language: how each is written, and what it means. Reading, completion and hovers all use these.
import type { Lag } from './runtime/lags'

export interface Word {
  /** An example, in which `${…}` marks what is to be filled in. */
  readonly form: string
  readonly help: string
}

function words(table: Record<string, readonly [form: string, help: string]>): ReadonlyMap<string, Word> {
  return new Map(
    Object.entries(table).map(([word, [form, help]]) => [word, { form: form.replace(/‹(.*?)›/g, '$${$1}'), help }]),
  )
}

/** A form as users would write it. */
export function exampleOf({ form }: Word): string {
  return `(${form
    .replace(/\$\{(.*?)\}/g, '$1')
    .replace(/\s+/g, ' ')
    .trim()})`
}

export const DEFINITIONS = words({
  defrule: [
    'defrule ‹Pedestrian›::‹name›\n  ‹(condition)›\n  =>\n  ‹(action)›',
    'A rule: when the conditions hold for an agent of the class, it does the actions.',
  ],
  deftemplate: [
    'deftemplate ‹Pedestrian›::‹fact› (‹slot›:‹String›)',
    'A kind of fact that agents of a class can know, with its slots.',
  ],
  insertfact: [
    'insertfact permanent ‹global›::‹fact› (‹slot› ‹value›)',
    'A fact that is there from the start, or from the tick after at.',
  ],
  insertfacts: [
    'insertfacts permanent ‹global›::‹fact›\n  ((‹slot› ‹value›))',
    'Several facts of one kind, each in brackets of its own.',
  ],
  deftype: ['deftype ‹Name› [‹first›, ‹second›]', 'A type for slots, with a list of the values that it allows.'],
  defclass: ['defclass ‹Child› extends ‹Parent›', 'Makes a class inherit the facts and rules of another.'],
  deflog: ['deflog ‹console› "‹journal›"', 'A log, which collects what rules print.'],
  defoutput: ['defoutput ‹csv› "‹results›" (‹column›:‹Double›)', 'A table, which rules fill with sample and write.'],
  execrule: [
    'execrule ‹global›::‹name›\n  ‹(condition)›\n  =>\n  ‹(action)›',
    'A rule that is carried out once: at once in the console, or at the end of tick 0 in a file.',
  ],
})

export const GROUPS = words({
  '+': ['+\n  ‹(defrule …)›', 'An XOR group: in each tick, only the first of its rules to hold fires for an agent.'],
  '*': ['*\n  ‹(defrule …)›', 'An AND group: its rules fire together, and only if all of them hold.'],
})

/** The clauses that hold other clauses or a fact. */
export const COMPOSITES = words({
  not: ['not (‹fact›)', 'Holds if the clause within it does not.'],
  query: ['query (‹fact›)', 'Gives the list of all matching facts. It fails if there is none.'],
  exists: ['exists (‹fact›)', 'Holds once, however many facts match. With ?x <- before it, it gives true or false.'],
  and: ['and ‹(clause)› ‹(clause)›', 'Holds if all the clauses within it do.'],
  or: ['or ‹(clause)› ‹(otherwise)›', 'Takes the first of the clauses within it that holds.'],
  xor: ['xor ‹(clause)› ‹(clause)›', 'Holds if exactly one of the clauses within it does.'],
})

/** The clauses that work out a value from values. */
export const OPERATIONS = words({
  is: ['is ‹value›', 'Gives a value. Without ?x <- before it, it holds if the value is true.'],
  '==': ['== ‹?a› ‹?b›', 'Whether two values are equal.'],
  '!=': ['!= ‹?a› ‹?b›', 'Whether two values differ.'],
  '<': ['< ‹?a› ‹?b›', 'Whether the first value is less than the second.'],
  '<=': ['<= ‹?a› ‹?b›', 'Whether the first value is at most the second.'],
  '>': ['> ‹?a› ‹?b›', 'Whether the first value is greater than the second.'],
  '>=': ['>= ‹?a› ‹?b›', 'Whether the first value is at least the second.'],
  each: ['each ‹?list›', 'Goes on once with each element of a list.'],
  count: ['count ‹?list›', 'How many elements a list has, or how many of some facts have a value in a slot.'],
  sum: ['sum ‹?facts› ‹slot›', 'The sum of a slot over some facts, or of a list of numbers.'],
  avg: ['avg ‹?facts› ‹slot›', 'The mean of a slot over some facts, or of a list of numbers.'],
  min: ['min ‹?facts› ‹slot›', 'The least value of a slot among some facts, or of a list of numbers.'],
  max: ['max ‹?facts› ‹slot›', 'The greatest value of a slot among some facts, or of a list of numbers.'],
  list: ['list ‹?facts› ‹slot›', 'The values of a slot in some facts, as a list.'],
  set: ['set ‹?facts› ‹slot›', 'The different values of a slot in some facts, as a set.'],
  first: ['first ‹?list›', 'The first element of a list.'],
  nth: ['nth ‹?list› ‹0›', 'The element at a place in a list. The first place is 0.'],
  length: ['length ‹?list›', 'How many elements a list has.'],
  member: ['member ‹?list› ‹value›', 'Whether a list has a value.'],
  listCreate: ['listCreate ‹?list› ‹value›', 'A list of these values. Lists among them are joined end to end.'],
  listRemove: ['listRemove ‹?list› ‹value›', 'The list without a value, or without those of another list.'],
  size: ['size ‹?set›', 'How many elements a set has.'],
  contains: ['contains ‹?set› ‹value›', 'Whether a set has a value.'],
  setCreate: [
    'setCreate ‹?set› ‹value›',
    'A set of these values, and of the elements of any lists and sets among them.',
  ],
  setRemove: ['setRemove ‹?set› ‹value›', 'The set without a value, or without those of a list or set.'],
  union: ['union ‹?set› ‹?other›', 'The values that are in either set.'],
  intersect: ['intersect ‹?set› ‹?other›', 'The values that are in both sets.'],
  components: ['components "‹Type›"', 'The list of the values of a deftype.'],
  gensym: ['gensym ‹root›', 'A new name each time: root-000, root-001 and so on.'],
  genuuid: ['genuuid', 'A new UUID each time.'],
})

/** The clauses that may stand on either side of `=>`. */
export const EFFECTS = words({
  call: ['call ‹goTo›(‹"location"›)', 'Acts on the crowd.'],
  print: ['print "‹text›"', 'Writes a line to the log, with the values of any ?variables in it.'],
  create: [
    'create ‹Class› "‹name›"',
    'Adds an agent, whose rules begin in the next tick. A pedestrian appears in a spawn area.',
  ],
  kill: ['kill ‹Class› ‹?name›', 'Removes an agent, and its pedestrian if it has one.'],
  halt: ['halt', 'Pauses the page after this tick, and shows the values of the variables here.'],
})

/** The clauses that may stand only after `=>`. */
export const ACTIONS = words({
  assert: ['assert (‹fact› (‹slot› ‹value›))', 'Adds a fact, which passes with this tick unless it is permanent.'],
  retract: ['retract ‹?fact›', 'Takes back a fact, or all that match a pattern.'],
  sample: ['sample (‹results› (‹column› ‹value›))', 'Notes values for a row of an output, to be written later.'],
  write: [
    'write (‹results› (‹column› ‹value›))',
    'Writes a row to an output. Without values, it writes what was sampled.',
  ],
})

export const LAGS = words({
  last: ['last (‹fact›)', 'Facts of the tick before this one.'],
  latest: ['latest (‹fact›)', 'The matching facts that were asserted most recently.'],
  all: ['all (‹fact›)', 'Facts of all ticks so far.'],
  lag: ['lag ‹2› (‹fact›)', 'Facts of so many ticks ago.'],
  lagBefore: ['lagBefore ‹2› (‹fact›)', 'Facts from more than so many ticks ago.'],
  lagAfter: ['lagAfter ‹2› (‹fact›)', 'Facts from fewer than so many ticks ago.'],
  at: ['at ‹0› (‹fact›)', 'Of the tick with this number.'],
  before: ['before ‹10› (‹fact›)', 'Facts from before the tick with this number.'],
  after: ['after ‹10› (‹fact›)', 'Facts from after the tick with this number.'],
  relAt: ['relAt ‹2› (‹fact›)', 'The same as lag.'],
  relBefore: ['relBefore ‹2› (‹fact›)', 'The same as lagBefore.'],
  relAfter: ['relAfter ‹2› (‹fact›)', 'The same as lagAfter.'],
})

export const LAGS_WITHOUT_TICKS = ['last', 'latest', 'all']

export function lagCalled(word: string, ticks: number): Lag {
  if (word === 'last') return { mode: 'lag', ticks: 1 }
  return { mode: word.replace('relAt', 'lag').replace('rel', 'lag') as Lag['mode'], ticks }
}

export const MODIFIERS = words({
  permanent: ['permanent', 'The fact holds until it is retracted, and not only in the tick of its assertion.'],
  deferredBy: ['deferredBy ‹1›', 'Puts it off by so many ticks.'],
  prio: [
    'prio ‹10›',
    'The priority of a message, or the priorities that a log takes. Messages have 0 unless they say otherwise.',
  ],
  extends: ['extends ‹Parent›', 'Names the classes that this one inherits from.'],
})

export const SLOT_OPERATORS = words({
  '==': ['== ‹slot› ‹value›', 'The slot equals the value, or one in the list.'],
  '!=': ['!= ‹slot› ‹value›', 'The slot differs from the value, or from all in the list.'],
  '<': ['< ‹slot› ‹value›', 'The slot is less than the value, or than all in the list.'],
  '<=': ['<= ‹slot› ‹value›', 'The slot is at most the value, or the lowest in the list.'],
  '>': ['> ‹slot› ‹value›', 'The slot is greater than the value, or than all in the list.'],
  '>=': ['>= ‹slot› ‹value›', 'The slot is at least the value, or the highest in the list.'],
  '<>': ['<> ‹slot› [‹0›, ‹10›]', 'The slot is between the lowest and the highest of the list, and equals neither.'],
  '<=>': [
    '<=> ‹slot› [‹0›, ‹10›]',
    'The slot is between the lowest and the highest of the list, or equals one of them.',
  ],
  '!<>': ['!<> ‹slot› [‹0›, ‹10›]', 'The slot is at most the lowest of the list, or at least its highest.'],
  '!<=>': ['!<=> ‹slot› [‹0›, ‹10›]', 'The slot is less than the lowest of the list, or greater than its highest.'],
})

export const METHODS = words({
  goTo: ['goTo(‹"location"›)', 'Sends the pedestrian to a location or an exit, or to the point (x, y).'],
  stop: ['stop()', 'Holds the pedestrian until the next goTo or setSpeed, or for a number of seconds.'],
  setSpeed: ['setSpeed(‹1.0›)', 'Sets the speed at which the pedestrian walks when free, in m/s.'],
  setState: [
    'setState(‹"state"›)',
    'Puts the pedestrian in a state, which colours them and which other files can read.',
  ],
  startEvent: ['startEvent(‹"event"›)', 'Starts an event, which other files can read.'],
  endEvent: ['endEvent(‹"event"›)', 'Ends an event.'],
  closeLocation: ['closeLocation(‹"location"›)', 'Closes a location to everyone. Routes go round it.'],
  openLocation: ['openLocation(‹"location"›)', 'Opens a location that was closed.'],
})

export type SharedKind = 'location' | 'state' | 'event'

/** The kind of shared name that a method takes. */
export function kindTakenBy(method: string): SharedKind | undefined {
  if (!METHODS.has(method)) return undefined
  return /goTo|Location/.test(method)
    ? 'location'
    : /Event/.test(method)
      ? 'event'
      : /State/.test(method)
        ? 'state'
        : undefined
}

const SHARED_SLOTS = new Map<string, SharedKind>([
  ['inside location', 'location'],
  ['state name', 'state'],
  ['event name', 'event'],
])

/** The kind of shared name that a slot of a sensed fact holds. */
export function kindHeldBy(fact: string, slot: string): SharedKind | undefined {
  return SHARED_SLOTS.get(`${fact} ${slot}`)
}

/** The facts that need no template. */
export const BUILT_IN_FACTS = words({
  $TIME$: [
    'global::$TIME$ (value ‹?t›)',
    'The number of the tick. It is new in every tick, so a rule that reads it is evaluated in each.',
  ],
  $SELF$: ['$SELF$ (name ‹?me›)', 'Who the agent is.'],
  $AGENT$: ['global::$AGENT$ (name ‹?who›)', 'One for each living agent. Retracting it kills the agent.'],
  position: ['position (x ‹?x›) (y ‹?y›)', 'Where the pedestrian is in this tick, in metres.'],
  inside: ['inside (location ‹"location"›)', 'One for each location that the pedestrian is in, in this tick.'],
  near: [
    'near (other ‹?other›) (distance ‹?d›)',
    'One for each other pedestrian who is near and in sight in this tick, nearest first.',
  ],
  state: ['state (name ‹"state"›)', 'The state that the pedestrian is in, in this tick.'],
  event: [
    'global::event (name ‹"event"›) (status ‹starting›)',
    'How an event stands in this tick: starting, occurring, ending or occurred.',
  ],
})

export const WRITER_HELP: ReadonlyMap<string, string> = new Map(
  Object.entries({
    console: 'A tab in the Rules panel, and standard output on the command line.',
    'tab-console': 'The same as console.',
    'styled-console': 'The same as console.',
    default: 'The same as console.',
    explorer: 'A tab in the Rules panel that opens with its lines traced back.',
    text: 'A tab in the Rules panel, and a text file.',
    csv: 'A tab in the Rules panel, and a CSV file.',
    'graph-xml': 'A tab in the Rules panel, and an XML file.',
    cumulated: 'All agents fill the same rows and facets.',
    no_tick: 'Leaves out the tick.',
    no_task: 'Leaves out the number of the task within the tick.',
    no_type: 'Leaves out the class of the agent.',
    no_inst: 'Leaves out the name of the agent.',
    no_rule: 'Leaves out the name of the rule.',
    no_trace: 'Leaves out the @link tags.',
    no_value: 'Leaves out the messages and values themselves.',
    no_sys: 'Leaves out the notices of halts.',
    no_err: 'Leaves out warnings.',
  }),
)
