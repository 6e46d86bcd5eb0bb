import { Fault } from '../fault'
import type { Places } from '../sampling/places'
import type { Trials } from '../sampling/trials'
import type { Draw } from '../space/region'
import { type Kind, toNumber, type Value } from '../values'

export interface Context {
  readonly draw: Draw
  readonly trials: Trials
  readonly places: Places
}

export interface BuiltIn {
  /** The names of what it takes. One with a ? may be left out, and one with … stands for any number. */
  readonly takes: readonly string[]
  /** None if it depends on what it is given. */
  readonly gives: Kind | undefined
  /** None for those that need no explaining. */
  readonly meaning?: string
  /** What is left out is undefined. */
  call(values: readonly Value[], context: Context): Value
}

export function define(
  takes: string,
  gives: Kind | undefined,
  meaning: string | undefined,
  call: BuiltIn['call'],
): BuiltIn {
  return { takes: takes.split(' ').filter(Boolean), gives, meaning, call }
}

export function positive(value: Value, what: string): number {
  if (!(toNumber(value) > 0)) throw new Fault(`The ${what} must be more than 0.`)
  return toNumber(value)
}

export function whole(value: Value): number {
  if (!Number.isInteger(toNumber(value)))
    throw new Fault(`This needs a whole number, not ${value}. Write round(…) round it.`)
  return toNumber(value)
}

export function signatureOf(name: string, { takes }: BuiltIn): string {
  return `${name}(${takes.map((taken) => taken.replace('?', '')).join(', ')})`
}

/** Puts what a function is given in the order in which it takes it, or says what is wrong. */
export function inOrder<T>(
  name: string,
  takes: readonly string[],
  values: readonly T[],
  named: ReadonlyMap<string, T>,
): T[] {
  const complain = (fault: string): never => {
    throw new Fault(`${name} ${fault}. Write ${signatureOf(name, { takes } as BuiltIn)}.`)
  }
  const isOpen = takes[0]?.endsWith('…')
  if (!isOpen && values.length > takes.length) complain('is given too much')
  const all = values.slice()
  for (const [key, value] of named) {
    const index = takes.findIndex((taken) => taken.replace('?', '') === key)
    if (index < 0 || index in all) complain(index < 0 ? `takes nothing called ${key}` : `is given its ${key} twice`)
    all[index] = value
  }
  takes.forEach((taken, index) => {
    if (!(index in all) && !taken.endsWith('?')) complain(`needs its ${taken.replace('…', '')}`)
  })
  return all
}
