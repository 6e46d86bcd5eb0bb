import { type Report, replaceWith } from '../../diagnostic'
import type { Amount, ParameterDeclaration } from '../syntax'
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
  speed: { noun: 'A speed', measures: 'speed', min: 0 },
  density: { noun: 'A density', min: 0 },
  happy: { noun: 'A mood', min: -1, max: 1 },
  excited: { noun: 'A mood', min: -1, max: 1 },
  parameter: { noun: 'A parameter' },
  factor: { noun: 'A factor' },
  percent: { noun: 'A percentage', measures: 'percent', min: 0, max: 100 },
  exactly: { noun: 'A number of people', min: 0, whole: true },
} as const satisfies Record<string, Role>

const UNIT_ADVICE: Record<Quantity, string> = {
  time: 'is in seconds or minutes',
  length: 'is in metres',
  angle: 'is in degrees',
  percent: 'ends in %',
  speed: 'is in m/s',
}

const LARGEST = 1e9

/** A number suits its place, and a range runs from low to high. */
export function checkAmount(amount: Amount | undefined, role: Role, text: string, report: Report): void {
  if (!amount || Number.isNaN(amount.low + amount.high)) return
  const { low, high, unit, digitsAt } = amount
  const { noun, measures, min = -LARGEST, max = LARGEST } = role
  if (role === ROLES.factor && unit?.measures === 'percent' && !amount.isRange && !amount.parameters) {
    const factor = String(Number((low / 100).toFixed(10)))
    report.error(unit.at, `A factor has no unit. For ${low}% of the speed, write ${factor}.`, {
      fix: replaceWith(amount.at, factor),
    })
  } else if (unit && unit.measures !== measures) {
    const advice = measures ? `${UNIT_ADVICE[measures]}. Change or remove` : 'has no unit. Remove'
    report.error(unit.at, `${noun} ${advice} "${text.slice(unit.at.from, unit.at.to)}".`)
  } else if (Math.min(low, high) < min) {
    report.error(digitsAt, `${noun} cannot be ${min === 0 ? 'negative' : 'so small'}. Use ${min} or more.`)
  } else if (Math.max(low, high) > max) report.error(digitsAt, `${noun} cannot be so large. Use ${max} or less.`)
  else if (low > high) {
    const [first, second] = [high, low].map((end) =>
      amount.whole || !Number.isInteger(end) ? String(end) : end.toFixed(1),
    )
    const turned = `${first} to ${second}`
    report.error(
      digitsAt,
      `This range runs backwards. Put the smaller number first: ${turned}.`,
      amount.parameters ? {} : { fix: replaceWith(digitsAt, turned) },
    )
  } else if (role.whole && !(amount.isRange ? amount.whole : Number.isInteger(low))) {
    report.error(digitsAt, `${noun} is a whole number. For a share of the group, add %.`)
  } else if (amount.random && !amount.isRange) {
    report.error(amount.at, '"random" needs a range to draw from, as in "random 5-10".')
  }
}

/** A parameter is one plain number, between its Min and its Max. */
export function checkParameter({ name, value, min, max }: ParameterDeclaration, text: string, report: Report): void {
  if (name?.text.includes('-')) {
    report.error(name.at, 'The name of a parameter has no hyphen, which would read as a range.', {
      fix: replaceWith(name.at, name.text.replaceAll('-', '_')),
    })
  }
  const amounts = [value, min, max].filter((amount) => amount !== undefined)
  const unplain = amounts.find(({ isRange, random, parameters }) => isRange || random || parameters)
  if (unplain)
    report.error(
      unplain.at,
      'A parameter is one plain number. Ranges can be made where it is used, as in "$low to $high".',
    )
  else if (min && max && min.low > max.low) report.error(max.at, `Max is below Min. Make it ${min.low} or more.`)
  else
    for (const amount of amounts)
      checkAmount(
        amount,
        { ...ROLES.parameter, ...(amount === value && { min: min?.low, max: max?.low }) },
        text,
        report,
      )
}
