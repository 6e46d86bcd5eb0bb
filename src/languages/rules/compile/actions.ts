// The right-hand side of a rule.
import { suggestion } from '../../suggestion'
import type { Span } from '../../text'
import type { Facet, Template } from '../model'
import { COST } from '../runtime/costs'
import { type Action, type Evaluation, Fault } from '../runtime/evaluation'
import { Fact } from '../runtime/fact'
import type { Cell } from '../runtime/journal'
import { ALL, asTime } from '../runtime/lags'
import { Lookup } from '../runtime/lookup'
import { joinLinks } from '../runtime/trace'
import { printed, type Value } from '../runtime/value'
import type { Clause, FactPattern, Operand, SlotPart } from '../syntax'
import { DOUBLE, STANDARD_TYPES, shapedFor, type ValueType } from '../types'
import { compilePlace } from './addresses'
import { compileEffect } from './effects'
import { compileSlots } from './patterns'
import type { Scope } from './scope'
import { expecting, findSlot } from './term'

const NOTHING: Action = () => undefined

export function compileAction(clause: Clause, scope: Scope): Action {
  switch (clause.kind) {
    case 'assert':
      return compileAssertion(clause, scope)
    case 'retract':
      return compileRetraction(clause, scope)
    case 'retract held':
      return compileHeldRetraction(clause, scope)
    case 'sample':
    case 'write':
      return compileOutput(clause.kind, clause.pattern, scope)
    default:
      return compileEffect(clause, scope)
  }
}

type Getter = (evaluation: Evaluation) => Value

/** The value that a slot is given. */
function valueFor({ operator, slot, value }: SlotPart, type: ValueType, scope: Scope): Getter | undefined {
  if (operator || value.kind === 'wildcard' || value.kind === 'slot') {
    scope.error(
      operator ?? value,
      `Here the slot ${slot.text} is given a value, and not compared with one. Write (${slot.text} value).`,
    )
    return undefined
  }
  const get = expecting(scope.term(value), type, `The slot ${slot.text} holds`, scope, true)
  return (evaluation) => shapedFor(type, get(evaluation))
}

function checkOnce(parts: readonly SlotPart[], scope: Scope): void {
  const seen = new Set<string>()
  for (const { slot } of parts) {
    if (seen.size === seen.add(slot.text).size)
      scope.error(slot, `The slot ${slot.text} is given a value twice. Remove one.`)
  }
}

/** The values of a new fact, by slot. A slot that is not named stays empty. */
export function compileValues(
  { address, slots }: Pick<FactPattern, 'address' | 'slots'>,
  template: Template,
  scope: Scope,
): (Getter | undefined)[] {
  if (template.source === 'engine')
    scope.error(
      address,
      `Footfall keeps ${template.name} itself, so it cannot be asserted. For a new agent, use create.`,
    )
  checkOnce(slots, scope)
  const getters: (Getter | undefined)[] = template.slots.map(() => undefined)
  for (const part of slots) {
    const slot = findSlot(template, part.slot, scope)
    if (slot === undefined) continue
    if (slot >= 0) getters[slot] = valueFor(part, template.slots[slot].type, scope)
    else
      scope.error(
        part.slot,
        `Every fact gets its ${part.slot.text} by itself. Remove this, or use a slot of another name.`,
      )
  }
  return getters
}

/** When something is to be done, and by how many ticks that is put off if the text tells. */
function compileDeferment(
  given: Operand | undefined,
  scope: Scope,
): { deferment: number | undefined; timeOf(evaluation: Evaluation): number } {
  if (!given) return { deferment: 0, timeOf: ({ run }) => run.clock.now }
  const term = scope.term(given)
  const get = expecting<number>(term, DOUBLE, 'deferredBy takes', scope)
  if (typeof term.value === 'number' && term.value < 0)
    scope.error(given, 'Nothing can be put off into the past. Write a number from 0 up.')
  return {
    deferment: typeof term.value === 'number' ? asTime(term.value) : undefined,
    timeOf(evaluation): number {
      const ticks = get(evaluation)
      if (ticks >= 0 && ticks < Infinity) return asTime(evaluation.run.clock.now + ticks)
      throw new Fault(given, `deferredBy is ${ticks}. It takes a number of ticks from 0 up.`)
    },
  }
}

type Change = Clause & { kind: 'assert' | 'retract' }

function compileAssertion({ pattern, isPermanent, deferment: given }: Change, scope: Scope): Action {
  const { deferment, timeOf } = compileDeferment(given, scope)
  const place = compilePlace(pattern, scope)
  if (!place) return NOTHING
  const { template } = place
  const { instance } = pattern.address
  const getters = compileValues(pattern, template, scope)
  scope.rule.writings.push({ template, manner: 'assert', deferment })
  return (evaluation) => {
    const { run, agent: owner, origin } = evaluation
    const values = run.budget.afford(
      getters.map((get) => get?.(evaluation) ?? null),
      pattern,
    )
    const claim = {
      template,
      values,
      isPermanent,
      owner,
      links: joinLinks(origin.links, template.links),
      cause: origin.cause,
    }
    const time = timeOf(evaluation)
    let isDelivered = false
    for (const base of place.bases(evaluation)) {
      run.budget.spend(COST.fact)
      run.assert(claim, base, time)
      isDelivered = true
    }
    // Whoever a variable names may simply have left by now.
    if (!isDelivered && instance?.kind === 'constant') {
      run.warn(
        evaluation,
        instance,
        `there is no ${place.home.name} called ${instance.value}, so nothing was asserted.`,
      )
    }
  }
}

function retractAt(time: number, find: (now: number) => readonly Fact[], { run }: Evaluation): void {
  run.budget.spend(COST.fact)
  if (time > run.clock.now) run.agenda.add(time, { kind: 'retract', find })
  else for (const fact of find(time)) run.retract(fact)
}

function checkRetractable(template: Template | undefined, at: Span, scope: Scope): void {
  if (template?.name === '$TIME$' || template?.name === '$SELF$')
    scope.error(at, `${template.name} cannot be retracted. To remove an agent, use kill.`)
  if (template?.name === '$AGENT$') scope.rule.traits.add('kills')
}

/** A retraction that is put off takes whatever matches when its time comes. */
function compileRetraction({ pattern, deferment: given }: Change, scope: Scope): Action {
  const { deferment, timeOf } = compileDeferment(given, scope)
  const place = compilePlace(pattern, scope)
  const { tests } = compileSlots(pattern.slots, place?.template, scope, false)
  if (!place) return NOTHING
  const { template } = place
  checkRetractable(template, pattern.address, scope)
  scope.rule.writings.push({ template, manner: 'retract', deferment })
  return (evaluation) => {
    const lookup = new Lookup({ template, lag: ALL, tests }, evaluation)
    const bases = [...place.bases(evaluation)]
    retractAt(timeOf(evaluation), (now) => bases.flatMap((base) => lookup.find(base, now)), evaluation)
    evaluation.run.budget.spend(lookup.tried + bases.length)
  }
}

function compileHeldRetraction({ fact, deferment: given }: Clause & { kind: 'retract held' }, scope: Scope): Action {
  const { deferment, timeOf } = compileDeferment(given, scope)
  const term = scope.use(fact)
  const isList = term.type.of?.kind === 'fact'
  const get = isList ? term.get : expecting(term, STANDARD_TYPES.get('Fact') as ValueType, 'retract takes', scope)
  const known = (term.type.of ?? term.type).template
  checkRetractable(known, fact, scope)
  // A fact out of a slot may be of any template.
  const templates = known ? [known] : scope.declarations.templates.filter(({ source }) => !source)
  for (const template of templates) scope.rule.writings.push({ template, manner: 'retract', deferment })
  return (evaluation) => {
    const facts = [get(evaluation)].flat().filter((one) => one instanceof Fact)
    retractAt(timeOf(evaluation), () => facts, evaluation)
  }
}

function compileOutput(kind: 'sample' | 'write', { address, slots }: FactPattern, scope: Scope): Action {
  const { text: output } = address.name
  const outputs = scope.declarations.writers.filter(({ facets }) => facets)
  const writers = outputs.filter(({ name }) => name === output)
  if (writers.length === 0) {
    const { advice, fix } = suggestion(
      address.name,
      outputs.map(({ name }) => name),
    )
    scope.error(
      address.name,
      `There is no output called ${output}.${advice || ` Declare it, as in (defoutput csv "${output}" (value:Double)).`}`,
      fix,
    )
    return NOTHING
  }
  const facets = writers.flatMap((writer) => writer.facets as Facet[])
  checkOnce(slots, scope)
  const columns = slots.flatMap((part) => {
    const facet = facets.find(({ name }) => name === part.slot.text)
    const get = facet && valueFor(part, facet.type, scope)
    if (facet) return get ? { facet: facet.name, get } : []
    const { advice, fix } = suggestion(
      part.slot,
      facets.map(({ name }) => name),
    )
    scope.error(
      part.slot,
      `The output ${output} has no column called ${part.slot.text}.${advice || ' Add it to the defoutput.'}`,
      fix,
    )
    return []
  })
  const flushes = kind === 'write' && slots.length === 0
  const isCumulated = writers.some(({ options }) => options.includes('cumulated'))
  if (kind === 'sample') scope.rule.samples.add(output)
  if (flushes) scope.rule.writes.add(output)
  scope.rule.traits.add('writes')
  return (evaluation) => {
    const { run, agent, origin } = evaluation
    const cells = columns.map(({ facet, get }): Cell => {
      const value = get(evaluation)
      return { facet, value: typeof value === 'number' ? value : value === null ? '' : printed(value), origin }
    })
    run.budget.spend(COST.entry * (1 + cells.length))
    if (kind === 'sample') run.samples.add({ output, agent: isCumulated ? undefined : agent, cells })
    else
      for (const row of flushes
        ? run.samples.take(output, origin)
        : [{ ...origin, kind: 'row' as const, output, cells }])
        run.journal.add(row)
  }
}
