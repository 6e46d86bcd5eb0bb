// Names and numbers as they are said.
import type { Amount, Coordinate, Name } from '../syntax'
import { EVERYONE, START } from '../vocabulary'

export function spoken({ text }: Name): string {
  return text.replaceAll('_', ' ').trim()
}

/** "the aisle", but "gate2". */
export function thing(name: Name): string {
  return /\d$/.test(name.text) ? spoken(name) : `the ${spoken(name)}`
}

export function eventName(name: Name): string {
  return name.key === START ? 'the run' : thing(name)
}

/** A parameter is read as its present value, or by its name if it has none. */
export function number({ low, high, isRange, parameters }: Amount, times = 1): string {
  const end = (value: number, index: number): string =>
    Number.isNaN(value) ? `$${parameters?.[index]?.text}` : String(Number((value * times).toPrecision(12)))
  return isRange ? `${end(low, 0)} to ${end(high, 1)}` : end(low, 0)
}

export function isExactly(amount: Amount | undefined, value: number): boolean {
  return (amount?.low ?? 0) === value && (amount?.high ?? 0) === value
}

export function timeUnit({ scale }: Pick<Amount, 'scale'>): string {
  return scale === 60 ? 'minute' : 'second'
}

export function time(amount: Amount): string {
  return `${number(amount)} ${timeUnit(amount)}${isExactly(amount, 1) ? '' : 's'}`
}

export function point({ parts: [x, y] }: Coordinate): string {
  return `(${number(x)}, ${y ? number(y) : 0})`
}

/** "people", or "people of type steward". */
export function people(type: Name | undefined, noun = 'people'): string {
  return !type || type.key === EVERYONE ? noun : `${noun} of type ${type.text}`
}

export function headcount(amount: Amount, type?: Name): string {
  return `${number(amount)} ${people(type, isExactly(amount, 1) ? 'person' : 'people')}`
}

export function asSentence(words: string): string {
  return `${words[0].toUpperCase()}${words.slice(1)}.`
}
