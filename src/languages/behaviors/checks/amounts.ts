import { type Report, replaceWith } from '../../diagnostic'
import type { Amount, Coordinate } from '../syntax'
import type { Quantity } from '../vocabulary'

/** What a number stands for in its place. */
export interface Role {
  /** How a message names it. */
  readonly noun: string
  readonly measures?: Quantity
  readonly min?: number
  readonly max?: number
  readonly whole?: boolean
}

export const ROLES = {
  time: { noun: 'A time', measures: 'time', min: 0 },
  distance: { noun: 'A distance', measures: 'length', min: 0 },
  coordinate: { noun: 'A coordinate', measures: 'length' },
  angle: { noun: 'A rotation', measures: 'angle' },
  factor: { noun: 'A factor' },
  percent: { noun: 'A percentage', measures: 'percent', min: 0, max: 100 },
  exactly: { noun: 'A number of people', min: 0, whole: true },
} as const satisfies Record<string, Role>

const UNIT_ADVICE: Record<Quantity, string> = {
  time: 'is in seconds or minutes',
  length: 'is in metres',
  angle: 'is in degrees',
  percent: 'ends in %',
}

const LARGEST = 1e9

/** A number suits its place, and a range runs from low to high. */
export function checkAmount(amount: Amount | undefined, role: Role, text: string, report: Report): void {
  if (!amount) return
  const { low, high, unit, digitsAt } = amount
  const { noun, measures, min = -LARGEST, max = LARGEST } = role
  if (unit && unit.measures !== measures) {
    const advice = measures ? `${UNIT_ADVICE[measures]}. Change or remove` : 'has no unit. Remove'
    report.error(unit.at, `${noun} ${advice} "${text.slice(unit.at.from, unit.at.to)}".`)
  } else if (Math.min(low, high) < min) {
    report.error(digitsAt, `${noun} cannot be ${min === 0 ? 'negative' : 'so far below zero'}. Use ${min} or more.`)
  } else if (Math.max(low, high) > max) report.error(digitsAt, `${noun} cannot be so large. Use ${max} or less.`)
  else if (low > high) {
    const [first, second] = [high, low].map((end) =>
      amount.whole || !Number.isInteger(end) ? String(end) : end.toFixed(1),
    )
    const turned = `${first} to ${second}`
    report.error(digitsAt, `This range runs backwards. Put the smaller number first: ${turned}.`, {
      fix: replaceWith(digitsAt, turned),
    })
  } else if (role.whole && !(amount.isRange ? amount.whole : Number.isInteger(low))) {
    report.error(digitsAt, `${noun} is a whole number. For a share of the group, add %.`)
  } else if (amount.random && !amount.isRange) {
    report.error(amount.at, '"random" needs a range to draw from, as in "random 5-10".')
  }
}

/** A coordinate is an x, and perhaps a y and a z. */
export function checkCoordinate(coordinate: Coordinate | undefined, text: string, report: Report): void {
  for (const part of coordinate?.parts ?? []) checkAmount(part, ROLES.coordinate, text, report)
  const extra = coordinate?.parts[3]
  if (extra) report.error(extra.at, 'A coordinate has three numbers at most: {x, y, z}. Write decimals with a point.')
}
