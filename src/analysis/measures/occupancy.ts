import { sum } from 'd3-array'
import type { Chart, Series } from '../charts/chart'
import type { Figure, Strides, Survey } from '../strides'
import type { Measure } from './measure'

/** A series starts with a value for each second. Past this many, neighbours are merged. */
const MOST_PERIODS = 1000

/** The state of a location over one period, on average. */
export interface Occupation {
  /** The middle of the period. */
  readonly time: number
  readonly count: number
  readonly density: number
  /** NaN if nobody was there. */
  readonly speed: number
}

/** What one group did in one location, period by period. */
interface Tally {
  seconds: number[]
  metres: number[]
  present: number
  peak: number
}

/**
 * Count, density and speed in each location, by Edie's definitions: density is the time that people spent there over
 * area and duration, and speed is the distance that they walked there over that time.
 */
export class Occupancy implements Measure {
  private readonly survey: Survey
  /** By place, and then by group. */
  private readonly tallies: Tally[][]
  private period = 1
  /** How much of each period has been observed. */
  private lengths: number[] = []

  constructor(survey: Survey) {
    this.survey = survey
    this.tallies = survey.places.map(() => survey.groups.map(() => ({ seconds: [], metres: [], present: 0, peak: 0 })))
  }

  observe(strides: Strides): void {
    const { places, memberships } = this.survey
    while (strides.from / this.period >= MOST_PERIODS) this.coarsen()
    const slot = Math.floor((strides.from + strides.to) / 2 / this.period)
    this.lengths[slot] = (this.lengths[slot] ?? 0) + strides.to - strides.from
    places.forEach((place, index) => {
      const tallies = this.tallies[index]
      for (const tally of tallies) tally.present = 0
      for (let k = 0; k < strides.count; k++) {
        if (!place.contains((strides.fromX[k] + strides.toX[k]) / 2, (strides.fromY[k] + strides.toY[k]) / 2)) continue
        for (const group of memberships[strides.who[k]]) {
          const tally = tallies[group]
          tally.seconds[slot] = (tally.seconds[slot] ?? 0) + strides.seconds[k]
          tally.metres[slot] = (tally.metres[slot] ?? 0) + strides.metres[k]
          tally.peak = Math.max(tally.peak, ++tally.present)
        }
      }
    })
  }

  seriesOf(place: number, group: number): Occupation[] {
    const { seconds, metres } = this.tallies[place][group]
    return this.lengths.flatMap((length, slot) => {
      const count = (seconds[slot] ?? 0) / length
      const time = slot * this.period + length / 2
      return length > 0
        ? { time, count, density: count / this.survey.places[place].area, speed: metres[slot] / seconds[slot] }
        : []
    })
  }

  figures(group: number): Figure[] {
    return this.survey.places.flatMap(({ name, area }, place) => {
      const { seconds, metres, peak } = this.tallies[place][group]
      const count = sum(seconds) / sum(this.lengths)
      return [
        { key: `peakCount:${name}`, label: `Most people in @${name}`, unit: '', value: peak },
        { key: `meanDensity:${name}`, label: `Mean density in @${name}`, unit: '/m²', value: count / area },
        { key: `meanSpeed:${name}`, label: `Mean speed in @${name}`, unit: 'm/s', value: sum(metres) / sum(seconds) },
      ]
    })
  }

  /** Speed is plotted against the density of everyone, since that is what slows a group down. */
  charts(group: number): Chart[] {
    const { places } = this.survey
    if (places.length === 0) return []
    const own = places.map((_, place) => this.seriesOf(place, group))
    const all = places.map((_, place) => this.seriesOf(place, 0))
    const series = (
      shape: Series['shape'],
      point: (now: Occupation, everyone: Occupation) => readonly [number, number],
    ): Series[] =>
      places.map(({ name }, place) => ({
        name: `@${name}`,
        colour: place + 1,
        shape,
        points: own[place].map((now, slot) => point(now, all[place][slot])),
      }))
    return [
      {
        title: 'People in each location',
        x: 'time, s',
        y: 'people',
        series: series('line', ({ time, count }) => [time, count]),
      },
      {
        title: 'Density',
        x: 'time, s',
        y: 'people/m²',
        series: series('line', ({ time, density }) => [time, density]),
      },
      { title: 'Speed', x: 'time, s', y: 'm/s', series: series('line', ({ time, speed }) => [time, speed]) },
      {
        title: 'Speed against density',
        x: 'people/m²',
        y: 'm/s',
        series: series('dots', ({ speed }, { density }) => [density, speed]),
      },
    ]
  }

  private coarsen(): void {
    const paired = (values: number[]): number[] =>
      Array.from({ length: Math.ceil(values.length / 2) }, (_, k) => (values[2 * k] ?? 0) + (values[2 * k + 1] ?? 0))
    this.period *= 2
    this.lengths = paired(this.lengths)
    for (const tally of this.tallies.flat()) {
      tally.seconds = paired(tally.seconds)
      tally.metres = paired(tally.metres)
    }
  }
}
