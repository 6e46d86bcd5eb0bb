import type { Occurrence } from '../../worker/lanes'
import { clock } from '../panels/clock'

export function seconds(value: number): string {
  if (Number.isNaN(value)) return '–'
  return `${value.toLocaleString('en-US', { maximumFractionDigits: value < 1000 ? 1 : 0 })} s`
}

/** Such as "0:12.3 to 0:15.0, 2.7 s". */
export function timesOf({ start, end }: Occurrence): string {
  if (end === Infinity) return `since ${clock(start, 1)}`
  return end === start ? `at ${clock(start, 1)}` : `${clock(start, 1)} to ${clock(end, 1)}, ${seconds(end - start)}`
}
