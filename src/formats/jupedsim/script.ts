// Journeys, waits, pre-movement and zones, written as a behavior that a researcher can read and change.
import { roundTo } from '../../geometry/vector'
import { listed } from '../../scenario/suggestion'
import { PLAN_SCRIPT_HEADING } from '../importer'
import { bandsOf, type Delay } from './pre-movement'
import type { Journey, Place } from './venue'

/** The people of the spawn areas and sources that give them this type. */
export interface Cohort<What> {
  readonly type: string
  readonly what: What
  readonly people: number
}

/** Some declarations, and the names that they need declared. */
interface Passage {
  readonly text: string
  readonly types?: readonly string[]
  readonly states?: readonly string[]
}

/** a, b, … z, aa: a type's name may hold no digits. */
export function lettersFor(index: number): string {
  return (index >= 26 ? lettersFor(Math.floor(index / 26) - 1) : '') + String.fromCharCode(97 + (index % 26))
}

function action(type: string, condition: string, response: string, duration?: string): string {
  const lines = [`Condition: ${condition}`, `Response: ${response}`, ...(duration ? [`Duration: ${duration}`] : [])]
  return `Action (${type}):\n${lines.map((line) => `  ${line}\n`).join('')}.`
}

/** The ends of a range are written with decimals, or only whole seconds would be drawn. */
function seconds(low: number, high: number): string {
  return low === high ? `${roundTo(low, 3)} seconds` : `random ${low.toFixed(2)} to ${high.toFixed(2)} seconds`
}

/** Shares a type out among others. The one at `rest` takes whoever is left, so that rounding leaves nobody over. */
function sharing(from: string, types: readonly string[], percents: readonly number[], rest: number): string {
  const selector = (k: number, amount: string): string =>
    `Selector: Type: ${types[k]}  From: ${from}  Select: ${amount} .`
  const shares = percents.flatMap((percent, k) => (k === rest ? [] : selector(k, `${roundTo(percent, 2)}%`)))
  return [...shares, selector(rest, 'Everyone')].join('\n')
}

/** A normal spread of waits becomes an even one with the same mean and, where that fits, the same deviation. */
function waitAt({
  waiting_time: mean,
  waiting_time_distribution: law,
  waiting_time_std: std,
}: Place): string | undefined {
  if (!mean) return undefined
  const reach = law === 'gaussian' ? Math.min(mean, Math.sqrt(3) * (std ?? 0)) : 0
  return seconds(mean - reach, mean + reach)
}

function journeyPassage(type: string, { checkpoints, exit }: Journey): Passage {
  const stages = [...checkpoints.map(({ name }) => name), exit?.name ?? 'exit']
  // A place may come twice in a journey, and each visit needs a state of its own.
  const states = stages.map((name, k) => `#to_${name}${stages.indexOf(name) < k ? `_stage${k + 1}` : ''}`)
  const onTo = (k: number): string => `set goal to @${stages[k]}, set state to ${states[k]}`
  const isNew = states.map((state) => `state is not ${state}`).join('\n    and ')
  const arrivals = checkpoints.map((place, k) => {
    const wait = waitAt(place)
    const response = wait ? `set velocity to {0},\n    ${onTo(k + 1)}` : onTo(k + 1)
    const comment = `// At ${place.name} they ${wait ? 'wait, and then ' : ''}go on to ${stages[k + 1]}.`
    // People stop a little short of their goal, which may be just outside the place.
    const hasArrived = `state is ${states[k]} and (in @${place.name} or position is end goal)`
    return `${comment}\n${action(type, hasArrived, response, wait)}`
  })
  const opening = `// The journey of ${type}: ${stages.join(', then ')}.\n// Whoever has just appeared sets off.`
  return { states, text: [`${opening}\n${action(type, isNew, onTo(0))}`, ...arrivals].join('\n\n') }
}

function journeyPassages({ type, what: journeys }: Cohort<readonly Journey[]>): Passage[] {
  if (journeys.length === 1) return [{ types: [type], ...journeyPassage(type, journeys[0]) }]
  const types = journeys.map((_, k) => `${type}_${lettersFor(k)}`)
  const weights = journeys.map(({ weight }) => weight)
  const total = weights.reduce((sum, weight) => sum + weight, 0)
  const percents = weights.map((weight) => (100 * weight) / total)
  const selectors = sharing(type, types, percents, weights.lastIndexOf(Math.max(...weights)))
  return [
    {
      types: [type, ...types],
      text: `// The people of ${type} split up between ${listed(types, 'and')}.\n${selectors}`,
    },
    ...journeys.map((journey, k) => journeyPassage(types[k], journey)),
  ]
}

function delayPassage({ type, what: delay, people }: Cohort<Delay>): Passage {
  const bands = bandsOf(delay, people)
  const types = bands.length > 1 ? bands.map((_, k) => `${type}_${lettersFor(k)}`) : [type]
  const waits = bands.map(({ low, high }, k) =>
    action(types[k], '0 seconds after !Start', 'set velocity to {0}', seconds(low, high)),
  )
  const comment = `// Pre-movement: ${type} stand still at first, by a ${delay.law} law with a = ${delay.a} and b = ${delay.b}.`
  const percents = bands.map(({ percent }) => percent)
  const lines =
    bands.length > 1
      ? [
          '// The ranges run between its 1st, 25th, 50th, 75th, 90th and 99th percentiles.',
          sharing(type, types, percents, 2),
        ]
      : delay.law === 'uniform'
        ? []
        : ['// They are few, so all draw from the middle half of it.']
  return { types: [type, ...types], text: [comment, ...lines, ...waits].join('\n') }
}

function zonePassage({ name, speed_factor: factor }: Place): Passage[] {
  if (typeof factor !== 'number' || factor === 1) return []
  const comment = `// Everyone walks ${factor < 1 ? 'slower' : 'faster'} in ${name}.`
  return [{ text: `${comment}\n${action('pedestrian', `in @${name}`, `scale velocity by ${roundTo(factor, 4)}`)}` }]
}

/** The behavior and its types; nothing if everyone just walks to an exit. */
export function writeScript(
  travellers: readonly Cohort<readonly Journey[]>[],
  latecomers: readonly Cohort<Delay>[],
  places: readonly Place[],
): { text: string; types: string[] } | undefined {
  const passages = [
    ...travellers.flatMap(journeyPassages),
    ...latecomers.map(delayPassage),
    ...places.flatMap(zonePassage),
  ]
  if (passages.length === 0) return undefined
  const types = [...new Set([...passages.flatMap((passage) => passage.types ?? []), 'walker'])]
  const states = [...new Set(passages.flatMap((passage) => passage.states ?? []))]
  const opening = [
    PLAN_SCRIPT_HEADING,
    '// It holds what JuPedSim has people do. The places that it names are areas of the plan.',
    '',
    `Types: ${types.join(', ')} .`,
    ...(states.length > 0 ? [`States: ${states.join(', ')} .`] : []),
    '',
    ...(types.length > 1 ? ['// Spawn areas and sources give their people a type. Anyone else is a walker.'] : []),
    'Selector: Type: walker  Select: Everyone .',
  ]
  return { types, text: `${[opening.join('\n'), ...passages.map(({ text }) => text)].join('\n\n')}\n` }
}
