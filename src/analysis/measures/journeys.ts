import { mean } from 'd3-array'
import { type Chart, histogram, thinned } from '../charts/chart'
import type { Figure, Strides, Survey } from '../strides'
import type { Measure } from './measure'

/** For each person: how long they were there, how far they walked, how long they stood, and when they left. */
export class Journeys implements Measure {
  /** NaN until they have come. */
  readonly seconds: Float64Array
  readonly metres: Float64Array
  readonly stoppedSeconds: Float64Array
  /** NaN until they have left. */
  readonly leftAt: Float64Array
  private readonly survey: Survey
  private now = 0

  constructor(survey: Survey) {
    this.survey = survey
    this.seconds = new Float64Array(survey.people).fill(Number.NaN)
    this.metres = new Float64Array(survey.people)
    this.stoppedSeconds = new Float64Array(survey.people)
    this.leftAt = new Float64Array(survey.people).fill(Number.NaN)
  }

  observe(strides: Strides): void {
    this.now = strides.to
    for (let k = 0; k < strides.count; k++) {
      const i = strides.who[k]
      this.seconds[i] = (this.seconds[i] || 0) + strides.seconds[k]
      this.metres[i] += strides.metres[k]
      if (strides.isStopped(k)) this.stoppedSeconds[i] += strides.seconds[k]
      if (strides.isLast[k]) this.leftAt[i] = strides.start[k] + strides.seconds[k]
    }
  }

  /** The means are over all who have come, whether or not they have left. */
  figures(group: number): Figure[] {
    const members = this.membersOf(group)
    const exits = this.exitTimes(group)
    const average = (values: Float64Array): number => mean(this.valuesOf(values, group)) ?? Number.NaN
    const whenOut = (share: number): number => exits[Math.ceil(share * members.length) - 1] ?? Number.NaN
    return [
      { key: 'pedestrians', label: 'People', unit: '', value: members.length },
      { key: 'exited', label: 'Got out', unit: '', value: exits.length },
      { key: 'evacuationTime', label: 'Time until all are out', unit: 's', value: whenOut(1) },
      { key: 'halfOutTime', label: 'Time until half are out', unit: 's', value: whenOut(0.5) },
      { key: 'meanTime', label: 'Mean time inside', unit: 's', value: average(this.seconds) },
      { key: 'meanDistance', label: 'Mean distance walked', unit: 'm', value: average(this.metres) },
      { key: 'meanStopped', label: 'Mean time stopped', unit: 's', value: average(this.stoppedSeconds) },
    ]
  }

  /** For everyone, the evacuation curve also has a line for each type. */
  charts(group: number): Chart[] {
    const { groups } = this.survey
    const curve = (index: number): Chart['series'][number] => {
      const exits = this.exitTimes(index)
      const points = thinned(exits.map((time, k) => [time, k + 1] as const))
      return {
        name: groups[index],
        colour: index,
        shape: 'steps',
        points: [[0, 0], ...points, [this.now, exits.length]],
      }
    }
    const spread = (title: string, x: string, values: Float64Array): Chart =>
      histogram(title, x, 'people', this.valuesOf(values, group), group)
    return [
      {
        title: 'Evacuation',
        x: 'time, s',
        y: 'people out',
        series: group === 0 ? groups.map((_, index) => curve(index)) : [curve(group)],
      },
      spread('Time inside', 'time, s', this.seconds),
      spread('Time stopped', 'time, s', this.stoppedSeconds),
      spread('Distance walked', 'distance, m', this.metres),
    ]
  }

  private membersOf(group: number): number[] {
    return this.survey.memberships.flatMap((groups, i) => (groups.includes(group) ? i : []))
  }

  private valuesOf(values: Float64Array, group: number): number[] {
    return this.membersOf(group).flatMap((i) => (Number.isNaN(this.seconds[i]) ? [] : values[i]))
  }

  private exitTimes(group: number): number[] {
    return this.valuesOf(this.leftAt, group)
      .filter((time) => !Number.isNaN(time))
      .sort((a, b) => a - b)
  }
}
