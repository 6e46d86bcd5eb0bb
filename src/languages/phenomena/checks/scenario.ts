// A file among the others of its scenario, and against the plan.
import { CONTACT_DISTANCE } from '../../../scenario/measures'
import { nameKey } from '../../../scenario/names'
import { type Report, replaceWith } from '../../diagnostic'
import type { NameKind } from '../../names'
import type { Surroundings } from '../../service'
import { suggestion } from '../../suggestion'
import { namesAround } from '../../surroundings'
import { quoted } from '../logic/values'
import { distanceFacts } from '../near-distance'
import { occurrencesIn } from '../plan/variables'
import type { Program } from '../program'
import { ticksIn } from '../recognition/network'
import { crowdArguments, isName } from '../roles'
import { signalsOf, watchOnlyFacts } from '../switches'
import { atomOf, partsOf, usesIn, variablesIn } from '../syntax'
import { NEAR_DISTANCE, type Role, TICKS_PER_SECOND, WATCH_ONLY } from '../vocabulary'

export type SharedKind = Role & NameKind

const ADVICE: Record<SharedKind, string> = {
  location: 'Draw it on the plan.',
  state: 'Add it to the States of a behavior.',
  type: 'Add it to the Types of a behavior.',
  event: 'Declare it in a behavior.',
}

/** Locations, states, types and events must exist, and pedestrians are numbers. */
export function checkCrowdArguments(program: Program, surroundings: Surroundings, report: Report): void {
  const names = namesAround(surroundings, 'start')
  const keys = new Map(Object.entries(names).map(([kind, all]) => [kind, new Set(all.map(nameKey))]))
  const lonely = lonelyVariables(program)
  for (const { term, role } of crowdArguments(program)) {
    if (term.is === 'variable') {
      if (!lonely.has(term) || !keys.get(role)?.has(nameKey(term.name))) continue
      const name = quoted(term.name.toLowerCase())
      const message = `With its capital, ${term.name} is a variable, which stands for any ${role}. For that one, write ${name}.`
      report.warning(term.at, message, { fix: replaceWith(term.at, name) })
    } else if (!isName(role)) {
      const what = role === 'person' ? 'Pedestrians go by their numbers' : 'A speed is a number'
      if (term.is !== 'number') report.error(term.at, `${what}. Write a number, or a variable with a capital.`)
    } else {
      const name = atomOf(term)
      if (name !== undefined && keys.get(role)?.has(nameKey(name))) continue
      const known = name !== undefined && report.maySuggest() ? names[role] : []
      const { advice, fix } = suggestion({ ...term.at, text: name ?? '' }, known, quoted)
      report.error(term.at, `There is no ${role} called ${name ?? 'this'}.${advice || ` ${ADVICE[role]}`}`, {
        fix,
        missingLocation: role === 'location' ? name : undefined,
      })
    }
  }
}

/** Those that occur only once in their definition. */
function lonelyVariables({ definitions }: Program): Set<unknown> {
  return new Set(
    definitions.flatMap(({ head, body }) => {
      const first = new Map<string, unknown>()
      for (const variable of [...variablesIn([head]), ...occurrencesIn(body)]) {
        first.set(variable.name, first.has(variable.name) ? undefined : variable)
      }
      return [...first.values()]
    }),
  )
}

/** In a run, nothing feeds an input that the crowd does not have. */
export function checkInputsAreFed({ inputs, definitions, scope }: Program, report: Report): void {
  const used = new Set(definitions.flatMap(({ body }) => usesIn(body)).map(({ name }) => name))
  for (const { head } of inputs.filter((input) => used.has(input.head.name) && !scope.meaningOf(input.head)?.crowd)) {
    const message = `A crowd has no input called ${head.name}, so it never occurs in a run. Define it from those that it has, such as enters and stopped.`
    report.warning(head.nameAt, message)
  }
}

/** A run is looked at every 0.1 s, so some lengths and gaps never come about. */
export function checkAmounts({ definitions }: Program, report: Report): void {
  for (const part of definitions.flatMap(({ body }) => partsOf(body))) {
    if (part.is !== 'filter' && part.is !== 'iteration') continue
    const ticks = ticksIn(part.amount, TICKS_PER_SECOND)
    const test = part.is === 'filter' ? part.test : part.gap
    const isExact = test === 'equal' || test === '='
    if (isExact ? !Number.isInteger(ticks) : (test === 'less' || test === '<') && ticks <= 1) {
      const advice = isExact ? 'Use a whole number of tenths.' : 'Use 0.2 or more.'
      report.warning(part.amount.at, `This can never hold, since the crowd is looked at every 0.1 s. ${advice}`)
    }
  }
}

export function checkNearDistance(program: Program, report: Report): void {
  const { min, max } = CONTACT_DISTANCE
  const [first, ...others] = distanceFacts(program)
  const metres = first?.head.args[0]
  if (first && (first.body || metres.is !== 'number' || metres.value < min || metres.value > max)) {
    report.error(
      metres.at,
      `Give ${NEAR_DISTANCE} a number of metres from ${min} to ${max}, as in ${NEAR_DISTANCE}(2).`,
    )
  }
  for (const { head } of others) {
    report.error(head.at, `A file has only one ${NEAR_DISTANCE}. Remove this one.`, { related: first.head.at })
  }
}

export function checkWatchOnly(program: Program, report: Report): void {
  const names = new Set<string | undefined>(signalsOf(program).map(({ head }) => head.name))
  for (const { head, body } of watchOnlyFacts(program)) {
    if (!body && names.has(atomOf(head.args[0]))) continue
    report.error(head.args[0].at, `Give ${WATCH_ONLY} the name of a phenomenon of this file that has no arguments.`)
  }
}
