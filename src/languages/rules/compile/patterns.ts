// The clauses that look facts up: retrieval and query.
import { nameKey } from '../../../scenario/names'
import type { Reading, Template } from '../model'
import { COST } from '../runtime/costs'
import type { Evaluation, Step } from '../runtime/evaluation'
import { type Fact, OWNER } from '../runtime/fact'
import { Lookup, type Pattern, type SlotTest } from '../runtime/lookup'
import { itemsOf, printed, type Value } from '../runtime/value'
import type { FactPattern, SlotPart, VariableUse } from '../syntax'
import { factOf, inWords, isCollection, listOf, OBJECT, overlaps, STRING } from '../types'
import { kindHeldBy } from '../vocabulary'
import { compilePlace, type Place } from './addresses'
import { type Comparer, slotTestFor } from './comparisons'
import type { Scope } from './scope'
import { findSlot, type Term, typeOfSlot } from './term'

/** A clause, waiting for those that follow it. */
export type Condition = (next: Step) => Step

export const NEVER: Condition = () => () => false

interface Slots {
  readonly tests: SlotTest[]
  /** Those of the tests that need no variable. */
  readonly fixed: ((fact: Fact) => boolean)[]
  readonly tested: number[]
  readonly takes: [register: number, slot: number][]
}

function addTest(slots: Slots, slot: number, passes: (fact: Fact) => boolean): void {
  slots.tests.push({ slot, isEquality: false, operand: () => null, passes })
  slots.fixed.push(passes)
}

/** With `binds`, a variable without a value takes that of its slot. Otherwise it is an error. */
export function compileSlots(
  parts: readonly SlotPart[],
  template: Template | undefined,
  scope: Scope,
  binds: boolean,
): Slots {
  const slots: Slots = { tests: [], fixed: [], tested: [], takes: [] }
  const taken = new Map<string, { use: VariableUse; slot: number | undefined }>()
  for (const { operator: given, slot: name, value } of parts) {
    const operator = given?.text ?? '=='
    const slot = template && findSlot(template, name, scope)
    const twin = value.kind === 'variable' && value.path.length === 0 ? taken.get(value.name.text) : undefined
    if (binds && operator === '==' && !twin && scope.isFree(value)) {
      taken.set(value.name.text, { use: value, slot })
      continue
    }
    if (!template || slot === undefined) continue
    const type = typeOfSlot(template, slot)
    const comparer = slotTestFor(operator, isCollection(type))
    slots.tested.push(slot)
    if (value.kind === 'wildcard') {
      if (operator !== '==' && operator !== '!=')
        scope.error(value, `* stands for any value, so only == and != can take it. For the text *, write "*".`)
      addTest(slots, slot, (fact) => (fact.slot(slot) === null) === (operator === '!='))
    } else if (value.kind === 'slot' || twin) {
      const other = value.kind === 'slot' ? findSlot(template, value, scope) : twin?.slot
      if (other === undefined) continue
      const otherType = typeOfSlot(template, other)
      if (!overlaps(type, otherType) && !overlaps(listOf(type), otherType)) {
        scope.error(value, `This compares ${inWords(type)} with ${inWords(otherType)}, which can never be alike.`)
      }
      slots.tested.push(other)
      addTest(slots, slot, (fact) => comparer.passes(fact.slot(slot), comparer.prepare(fact.slot(other))))
    } else {
      const shared = template.source === 'crowd' ? kindHeldBy(template.name, name.text) : undefined
      const term = shared ? scope.sharedTerm(value, shared, false) : scope.term(value)
      checkCompared(term, operator, template, slot, name.text, scope)
      addComparison(slots, term, operator, comparer, template, slot)
    }
  }
  for (const { use, slot } of taken.values()) {
    const isKnown = template && slot !== undefined
    const register = scope.bind(use, isKnown ? typeOfSlot(template, slot) : OBJECT)
    if (isKnown) slots.takes.push([register, slot])
  }
  return slots
}

function checkCompared(
  term: Term,
  operator: string,
  template: Template,
  slot: number,
  name: string,
  scope: Scope,
): void {
  const declared = typeOfSlot(template, slot)
  // A whole number may well be less than 2.5, and a choice less than any text.
  const isOrder = operator !== '==' && operator !== '!='
  const type = !isOrder
    ? declared
    : declared.choices
      ? OBJECT
      : declared.kind === 'whole'
        ? { ...declared, kind: 'number' as const }
        : declared
  const needs = `The slot ${name} holds`
  if (isCollection(type) || !isCollection(term.type)) scope.checkFits(term, type, needs)
  else for (const item of term.items ?? [{ ...term, type: term.type.of ?? OBJECT }]) scope.checkFits(item, type, needs)
  if (/^!?<>$/.test(operator) && !isCollection(term.type) && term.type.kind !== 'any') {
    scope.warning(
      term.at,
      `With a single value, ${operator} is ${operator === '<>' ? 'never' : 'always'} true. Give it two ends, as in [0, 10]. For "differs from", write !=.`,
    )
  }
}

function addComparison(
  slots: Slots,
  term: Term,
  operator: string,
  { prepare, passes }: Comparer,
  template: Template,
  slot: number,
): void {
  const isEquality = operator === '=='
  const named = template.source === 'engine' ? template.slots[slot]?.name : undefined
  if (named === 'agent_type' && (isEquality || operator === '!=')) {
    // An agent is also of the classes that its own inherits from.
    const keys = (evaluation: Evaluation): Value =>
      [itemsOf(term.get(evaluation)) ?? term.get(evaluation)].flat().map((name) => nameKey(printed(name)))
    const isOf = (fact: Fact, wanted: Value): boolean =>
      fact.owner.classes.some(({ name }) => (wanted as string[]).includes(nameKey(name))) === isEquality
    slots.tests.push({ slot, isEquality: false, operand: keys, passes: isOf })
    return
  }
  const asName = (evaluation: Evaluation): Value => {
    const value = term.get(evaluation)
    return typeof value === 'string' ? (evaluation.run.population.find(value)?.name ?? value) : value
  }
  const get = slot === OWNER ? asName : term.get
  const isFixed = term.value !== undefined && slot !== OWNER
  const fixed = prepare(term.value ?? null)
  slots.tests.push({
    slot,
    isEquality,
    operand: isFixed ? () => fixed : (evaluation) => prepare(get(evaluation)),
    passes: (fact, operand) => passes(fact.slot(slot), operand),
  })
  if (isFixed) slots.fixed.push((fact) => passes(fact.slot(slot), fixed))
}

/** Finds what matches in all fact bases of a place. Facts up to the number `seen` are left out. */
export type Finder = (evaluation: Evaluation, seen: number, most: number) => Fact[]

function finderOf(pattern: Pattern, place: Place): Finder {
  const { template, home, reach } = place
  return (evaluation, seen, most) => {
    const { run } = evaluation
    const lookup = new Lookup(pattern, evaluation)
    const { now } = run.clock
    let found: Fact[] = []
    if (reach === 'own') lookup.find(evaluation.agent, now, seen, most, found)
    else if (reach !== 'class' || !template.isSurveyed) {
      for (const base of place.bases(evaluation)) lookup.find(base, now, seen, most, found)
    } else if (home === template.home) lookup.find(run.survey, now, seen, most, found)
    else found = lookup.find(run.survey, now, seen).filter(({ base }) => base.is(home))
    run.budget.spend(COST.search + lookup.tried)
    return found
  }
}

function compileLookup(
  given: FactPattern,
  scope: Scope,
  isQuery: boolean,
): { find: Finder; reading: Reading; takes: Slots['takes']; who?: number } | undefined {
  const { instance } = given.address
  const who = !isQuery && instance && scope.isFree(instance) ? instance : undefined
  const place = compilePlace(given, scope, who !== undefined)
  const { tests, fixed, tested, takes } = compileSlots(given.slots, place?.template, scope, !isQuery)
  const register = who && scope.bind(who, STRING)
  if (!place) return undefined
  const { template } = place
  const { lag } = given
  const reading: Reading = {
    rule: scope.rule,
    template,
    lag,
    manner: scope.manner === 'not' ? 'not' : isQuery ? 'query' : scope.manner === 'exists' ? 'exists' : 'retrieve',
    isPlain: scope.manner === 'retrieve' && !isQuery && lag.mode !== 'latest',
    isLocal: place.reach === 'own',
    isSurvey: place.reach === 'class',
    lastTick: lastTickOf(given),
    tested,
    concerns: (fact) => (place.reach === 'own' || fact.base.is(place.home)) && fixed.every((passes) => passes(fact)),
  }
  scope.rule.readings.push(reading)
  return { find: finderOf({ template, lag, tests }, place), reading, takes, who: register }
}

function lastTickOf({ slots }: FactPattern): number {
  const bounds = slots.flatMap(({ operator, slot, value }) => {
    if (slot.text !== 'value' || /^[>!]/.test(operator?.text ?? '')) return []
    const ticks = (value.kind === 'list' ? value.items : [value]).map((item) =>
      item.kind === 'constant' ? Number(item.value) : Infinity,
    )
    return ticks.reduce((a, b) => Math.max(a, b), -Infinity)
  })
  return bounds.reduce((a, b) => Math.min(a, b), Infinity)
}

/** `wantsOne` is for a retrieval of which only the existence counts. */
export function compileRetrieval(
  pattern: FactPattern,
  result: VariableUse | undefined,
  scope: Scope,
  wantsOne = false,
): Condition {
  const lookup = compileLookup(pattern, scope, false)
  const whole = result && scope.bind(result, lookup ? factOf(lookup.reading.template) : OBJECT)
  if (!lookup) return NEVER
  const { find, reading, takes, who } = lookup
  const { readings } = scope.rule
  return (next) => (evaluation) => {
    const { values, trail, seen } = evaluation
    // If all the facts so far are old, the last retrieval must bring the new one.
    const mustBeNew = evaluation.fresh === 0 && reading === readings[readings.length - 1]
    for (const fact of find(evaluation, mustBeNew ? seen : 0, wantsOne ? 1 : Infinity)) {
      for (const [register, slot] of takes) values[register] = fact.slot(slot)
      if (whole !== undefined) values[whole] = fact
      if (who !== undefined) values[who] = fact.base.name
      const isFresh = Number(fact.id > seen)
      trail.push(fact)
      evaluation.fresh += isFresh
      const isOver = next(evaluation)
      evaluation.fresh -= isFresh
      trail.pop()
      if (isOver) return true
    }
    return false
  }
}

export function compileQuery(pattern: FactPattern, result: VariableUse | undefined, scope: Scope): Condition {
  const lookup = compileLookup(pattern, scope, true)
  const register = result && scope.bind(result, listOf(lookup && factOf(lookup.reading.template)))
  if (!lookup) return NEVER
  return (next) => (evaluation) => {
    const facts = lookup.find(evaluation, 0, Infinity)
    if (facts.length === 0) return false
    if (register !== undefined) evaluation.values[register] = facts
    return branch(evaluation, facts, next)
  }
}

/** Goes on with one more choice on the trail. */
export function branch(evaluation: Evaluation, choice: readonly Fact[] | number, next: Step): boolean {
  evaluation.trail.push(choice)
  const isOver = next(evaluation)
  evaluation.trail.pop()
  return isOver
}
