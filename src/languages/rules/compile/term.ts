import { suggestion } from '../../suggestion'
import type { Span } from '../../text'
import { labelOf, type Template } from '../model'
import { type Evaluation, Fault } from '../runtime/evaluation'
import { DEFAULT_SLOT_NAMES, Fact, OWNER, slotCalled, TIME_STAMP } from '../runtime/fact'
import { brief, type Value } from '../runtime/value'
import type { Name } from '../syntax'
import { BOOLEAN, DOUBLE, inWords, isOfType, OBJECT, STRING, typeOfValue, type ValueType } from '../types'
import type { Scope } from './scope'

/** Something that has a value as a rule is evaluated. */
export interface Term {
  readonly at: Span
  readonly type: ValueType
  /** Its value, if that is always the same. */
  readonly value?: Value
  /** The elements of a list that is written out. */
  readonly items?: readonly Term[]
  get(evaluation: Evaluation): Value
}

/** Stands for what has an error, and causes no further one. */
export const UNKNOWN: Omit<Term, 'at'> = { type: OBJECT, get: () => null }

export function constant(value: Value, at: Span): Term {
  return { at, type: typeOfValue(value), value, get: () => value }
}

/**
 * The value of a term that must be of a type. What the text shows to be of another is an error now, and the rest is
 * tested in the run. `needs` begins the message: "sqrt takes".
 */
export function expecting<Expected extends Value = Value>(
  term: Term,
  type: ValueType,
  needs: string,
  scope: Scope,
  mayBeEmpty = false,
): (evaluation: Evaluation) => Expected {
  scope.checkFits(term, type, needs)
  const typed = scope.source(term.at).slice(0, 60)
  return (evaluation) => {
    const value = term.get(evaluation)
    if (isOfType(value, type) && (value !== null || mayBeEmpty)) return value as Expected
    const advice = value === null ? 'has no value. Ask for facts that have one, with (slot *)' : `is ${brief(value)}`
    throw new Fault(term.at, `${typed} ${advice}. ${needs[0].toUpperCase()}${needs.slice(1)} ${inWords(type)}.`)
  }
}

export function typeOfSlot({ slots }: Template, slot: number): ValueType {
  return slots[slot]?.type ?? (slot === OWNER ? STRING : slot === TIME_STAMP ? DOUBLE : BOOLEAN)
}

/** The number of a slot, or else a report that there is none. */
export function findSlot(template: Template, name: Name, scope: Scope): number | undefined {
  const slot = slotCalled(template, name.text)
  if (slot !== undefined || scope.declarations.unreadable.has(template) || scope.file.isSwamped) return slot
  const names = template.slots.map((one) => one.name)
  const { advice, fix } = suggestion(name, [...names, ...DEFAULT_SLOT_NAMES])
  const otherwise =
    names.length > 0
      ? ` Its slots are ${names.slice(0, 20).join(', ')}.`
      : ' It has no slots: add one to its deftemplate.'
  scope.error(name, `${labelOf(template)} has no slot called ${name.text}.${advice || otherwise}`, fix)
  return undefined
}

/** Reads a slot from facts whose template may be known only in the run. */
export function slotReader(type: ValueType, name: Name, scope: Scope): { type: ValueType; read(holder: Value): Value } {
  const { template } = type
  const known = template && findSlot(template, name, scope)
  return {
    type: template && known !== undefined ? typeOfSlot(template, known) : OBJECT,
    read(holder): Value {
      const slot = holder instanceof Fact ? (known ?? slotCalled(holder.template, name.text)) : undefined
      if (slot !== undefined) return (holder as Fact).slot(slot)
      throw new Fault(name, `${brief(holder)} has no slot called ${name.text}.`)
    },
  }
}

/** `?fact.slot`. */
export function slotOf(holder: Term, name: Name, scope: Scope): Term {
  const at = { from: holder.at.from, to: name.to }
  if (holder.type.kind !== 'fact' && holder.type.kind !== 'any') {
    const advice = holder.type.of?.kind === 'fact' ? ' Take one fact at a time, with (each …) or (first …).' : ''
    scope.error(at, `${scope.source(holder.at)} is ${inWords(holder.type)}, and only a fact has slots.${advice}`)
    return { ...UNKNOWN, at }
  }
  const { type, read } = slotReader(holder.type, name, scope)
  return { at, type, get: (evaluation) => read(holder.get(evaluation)) }
}
