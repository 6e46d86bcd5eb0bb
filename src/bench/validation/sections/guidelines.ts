import * as cases from '../guidelines'
import { type Finding, overSeeds, type Row, type Section, spreadOf } from '../row'
import { mean } from '../trial'

/** A jam is a density, in persons/m², at which measured crowds have less than a third of their free speed. */
export const JAM = 2.5

/** A row that passes only if every seed does. */
function everySeed(
  [name, target, unit]: [string, string, string],
  values: readonly number[],
  decimals: number,
  test: (value: number) => boolean,
): Row {
  const result = `${mean(values).toFixed(decimals)}${unit}`
  return { name, target, result, spread: spreadOf(values, decimals), passes: values.every(test) }
}

/** The same, for a case that gives several figures a seed. */
function series(
  [name, target, unit]: [string, string, string],
  runs: readonly number[][],
  test: (figures: number[]) => boolean,
): Row {
  const columns = runs[0].map((_, k) => runs.map((figures) => figures[k]))
  const ranges = columns.map((values) => spreadOf(values, 1).split(',')[0])
  const result = `${columns.map((values) => mean(values).toFixed(1)).join(', ')}${unit}`
  return { name, target, result, spread: `${ranges.join(', ')}; ${runs.length} seeds`, passes: runs.every(test) }
}

export function isRising(times: readonly number[]): boolean {
  return times.every((time, k) => time < Infinity && (k === 0 || time > times[k - 1]))
}

export const guidelines: Section = {
  title: 'RiMEA and IMO cases',
  method: `Each is run at its stated population, and passes only if it does so in every seed. The plans are in
\`src/bench/validation/guidelines.ts\`.`,
  *run(): Iterable<Finding> {
    yield everySeed(
      ['RiMEA 1: 40 m at 1.33 m/s', '26–34 s', ' s'],
      overSeeds(3, cases.corridorTime),
      1,
      (time) => time >= 26 && time <= 34,
    )
    yield everySeed(
      ['RiMEA 5: 10 people, delays of 10–100 s', 'Each starts within 0.1 s', ' s off at most'],
      overSeeds(5, cases.startError),
      2,
      (error) => error <= 0.1,
    )
    yield everySeed(
      ['RiMEA 6: 20 people round a corner', 'No step crosses a wall', ' crossings'],
      overSeeds(10, cases.cornerCrossings),
      0,
      (count) => count === 0,
    )
    yield everySeed(
      ['RiMEA 7: 50 people, a spread of speeds', 'Each walks their own, within 1%', '% off at most'],
      overSeeds(10, (s) => 100 * cases.speedError(s)),
      2,
      (error) => error <= 1,
    )
    yield everySeed(
      ['RiMEA 9: 1,000 people, two exits against four', 'Time ratio 1.6–2.4', ''],
      overSeeds(3, (s) => cases.hallTime(s, 2) / cases.hallTime(s, 4)),
      2,
      (ratio) => ratio >= 1.6 && ratio <= 2.4,
    )
    yield everySeed(
      ['RiMEA 10: 23 people, assigned exits', 'All take their own', ' do'],
      overSeeds(10, cases.assignedExitsTaken),
      0,
      (count) => count === 23,
    )
    yield everySeed(
      ['RiMEA 11: 1,000 people, two exits', 'Most take the nearer; some divert', ' divert'],
      overSeeds(3, cases.fartherExitTaken),
      0,
      (count) => count > 0 && count < 500,
    )
    yield series(
      ['RiMEA 12: 150 people, two gaps in a row', `Over ${JAM} persons/m² at the first only`, ' persons/m²'],
      overSeeds(5, cases.peakDensities),
      ([first, second]) => first > JAM && second < JAM,
    )
    yield series(
      ['RiMEA 15: 500 people; short, cornered, long', "The corner's time lies between", ' s'],
      overSeeds(3, cases.cornerTimes),
      isRising,
    )
    yield series(
      ['IMO 8: 100 people against 0, 10, 50, 100', 'Slower each time; all arrive', ' s'],
      overSeeds(10, (s) => [0, 10, 50, 100].map((against) => cases.counterflowTime(s, against))),
      isRising,
    )
  },
}
