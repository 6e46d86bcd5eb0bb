// Recognition without a crowd: a stream of inputs in, and the intervals of every phenomenon out.
import { counted, InputError } from '../../scenario/input-error'
import { closest } from '../../scenario/suggestion'
import { childrenOf } from '../tree'
import { syntaxErrorIn } from './checks/syntax-errors'
import { instantiate, itemsOf, type Value, written } from './logic/values'
import type { Program } from './program'
import { Misreading, readTerm } from './read-terms'
import type { Reading } from './recognition/network'
import { type Interval, Recogniser } from './recognition/recogniser'
import { type Compound, EMPTY_LIST, type Kind, type Term, variablesIn } from './syntax'
import { parseOnce, statementsOf } from './tree'
import { A_KIND } from './vocabulary'

export interface StreamEntry {
  readonly name: string
  readonly args: readonly Value[]
  readonly interval: Interval
}

export interface Stream {
  readonly entries: readonly StreamEntry[]
  /** What is wrong with each bad line. They count from 1. */
  readonly faults: readonly { readonly line: number; readonly message: string }[]
  /** The names that the definitions do not know, each with its first line. Their lines are passed over. */
  readonly unknown: readonly { readonly line: number; readonly message: string }[]
}

const FORMS: Record<Kind, readonly [name: string, model: string]> = {
  event: ['input_event_instant', 'input_event_instant(cough(p1),7)'],
  state: ['input_state_interval', 'input_state_interval(masked(p1),[3,6])'],
  dynamic: ['input_dynamic_phenomenon_interval', 'input_dynamic_phenomenon_interval(trip(p1),[3,6])'],
}

/** A file that is no stream at all would otherwise give one for every line. */
const MOST_FAULTS = 20
const LONGEST_LINE = 10_000

export function readStream(text: string, { scope }: Program): Stream {
  const [entries, faults]: [StreamEntry[], Stream['faults'][number][]] = [[], []]
  const unknown = new Map<string, Stream['unknown'][number]>()
  for (const [index, typed] of text.split('\n').entries()) {
    try {
      for (const term of termsOn(typed)) {
        const { kind, phenomenon, interval } = readEntry(term)
        const { name, args } = phenomenon
        const meaning = scope.meaningOf(phenomenon)
        const fits = meaning?.kind === kind && meaning.arity === args.length
        if (!meaning || (!meaning.head && !fits)) {
          const message = `${name} is not declared as an input, so its lines are passed over.`
          if (!unknown.has(name)) unknown.set(name, { line: index + 1, message })
        } else if (meaning.definition)
          throw new InputError(`${name} is defined, so it cannot be an input too. Rename one.`)
        else if (meaning.kind !== kind) {
          throw new InputError(`${name} is declared as ${A_KIND[meaning.kind]}. Write ${FORMS[meaning.kind][0]}.`)
        } else if (!fits)
          throw new InputError(`${name} takes ${counted(meaning.arity, 'argument')}, not ${args.length}.`)
        else entries.push({ name, args: args.map((arg) => instantiate(arg, new Map())), interval })
      }
    } catch (error) {
      if (!(error instanceof InputError || error instanceof Misreading)) throw error
      if (faults.push({ line: index + 1, message: error.message }) === MOST_FAULTS) break
    }
  }
  return { entries, faults, unknown: [...unknown.values()] }
}

/** The last full stop of a line is optional. */
function termsOn(line: string): Term[] {
  if (line.length > LONGEST_LINE)
    throw new InputError('This line is longer than 10,000 characters. Give each input a line.')
  const endsWell = /\.\s*$/.test(line)
  const attempts = [endsWell ? line : `${line}\n.`, endsWell ? `${line}\n.` : line]
  const [likely, other] = attempts.map((text) => () => ({ text, statements: statementsOf(parseOnce(text)) }))
  // After a comment, or on an empty line, how the line ends says nothing about its full stop.
  const first = likely()
  const second = first.statements.every(({ isSound }) => isSound) ? first : other()
  const { text, statements } = second.statements.every(({ isSound }) => isSound) ? second : first
  return statements.map((statement) => {
    if (!statement.isSound) throw new InputError(syntaxErrorIn(statement, text).message)
    const [node] = statement.nodes
    const parts = childrenOf(node)
    if (node.name !== 'Clause' || parts.length !== 2) throw new InputError(`Write an input like ${FORMS.event[1]}.`)
    return readTerm(parts[0], text)
  })
}

function readEntry(term: Term): { kind: Kind; phenomenon: Compound; interval: Interval } {
  const { name = '', args = [] } = term.is === 'compound' ? term : {}
  const [kind, [, model]] = Object.entries(FORMS).find(([, form]) => form[0] === name) ?? unknownForm(name)
  const [phenomenon, when] = args
  if (args.length !== 2 || phenomenon.is !== 'compound' || phenomenon.isOperator) {
    throw new InputError(`Write it like ${model}.`)
  }
  const [variable] = variablesIn(args)
  if (variable) {
    throw new InputError(`${variable.name.split(' ')[0]} is a variable. Start a name with a small letter, or quote it.`)
  }
  const time = instantiate(when, new Map())
  const { items, rest } = kind === 'event' ? { items: [time, time], rest: EMPTY_LIST } : itemsOf(time)
  if (items.length !== 2 || rest !== EMPTY_LIST) throw new InputError(`Give a start and an end, like ${model}.`)
  const [start, end] = [tickOf(items[0]), kind !== 'event' && items[1] === 'inf' ? Infinity : tickOf(items[1])]
  if (end < start) throw new InputError(`This interval ends at ${end}, before it starts at ${start}. Swap the two.`)
  return { kind: kind as Kind, phenomenon, interval: [start, end] }
}

function unknownForm(name: string): never {
  const names = Object.values(FORMS).map(([form]) => form)
  const meant = closest(name, names)
  throw new InputError(`A line starts with ${meant ?? `${names[0]}, ${names[1]} or ${names[2]}`}.`)
}

function tickOf(value: Value): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < 2 ** 52) return value
  throw new InputError(`A time is a whole number from 0 on, and ${written(value)} is not.`)
}

/** For each phenomenon with its arguments, in order of name: instants, or intervals with null for an open end. */
export type Answers = Map<string, number[] | [number, number | null][]>

/** Feeds the entries in order of time, an instant at a time. The stream ends at the latest time that it names. */
export function recogniseStream(program: Program, entries: readonly StreamEntry[], reading?: Reading): Recogniser {
  const recogniser = new Recogniser(program, reading)
  const sorted = entries.toSorted((a, b) => a.interval[0] - b.interval[0])
  let last = 0
  for (const [k, { name, args, interval }] of sorted.entries()) {
    const [start, end] = interval
    recogniser.add(name, args, interval)
    last = Math.max(last, end < Infinity ? end : start)
    if (sorted[k + 1]?.interval[0] !== start) recogniser.advance(start)
  }
  recogniser.advance(last)
  return recogniser
}

export function answersOf({ definitions }: Program, recogniser: Recogniser): Answers {
  const answers = definitions.flatMap((definition) =>
    [...recogniser.rowsOf(definition)]
      .filter(({ times }) => times.length > 0)
      .map((row): [string, number[] | [number, number | null][]] => {
        const { name } = definition.head
        const intervals = recogniser.intervalsOf(definition, row)
        return [
          written(row.values.length > 0 ? { name, args: row.values } : name),
          definition.kind === 'event'
            ? intervals.map(([tick]) => tick)
            : intervals.map(([start, end]): [number, number | null] => [start, end < Infinity ? end : null]),
        ]
      }),
  )
  return new Map(answers.sort(([a], [b]) => (a < b ? -1 : 1)))
}
