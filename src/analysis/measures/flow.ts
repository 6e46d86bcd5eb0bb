import { type Chart, thinned } from '../charts/chart'
import type { Figure, Strides, Survey } from '../strides'
import type { Measure } from './measure'

export interface Crossing {
  readonly person: number
  readonly time: number
  /** 1 toward the left of the line, as seen along it from its first point; -1 toward the right. */
  readonly direction: 1 | -1
}

/** Who crosses each counting line, and when. Only someone's first crossing counts, so swaying on the line does not. */
export class Flow implements Measure {
  /** For each line, by person. */
  private readonly firsts: Map<number, Crossing>[]
  private readonly survey: Survey

  constructor(survey: Survey) {
    this.survey = survey
    this.firsts = survey.lines.map(() => new Map())
  }

  observe(strides: Strides): void {
    const { who, fromX, fromY, toX, toY } = strides
    this.survey.lines.forEach(({ from: [ax, ay], to: [bx, by] }, line) => {
      for (let k = 0; k < strides.count; k++) {
        const before = (bx - ax) * (fromY[k] - ay) - (by - ay) * (fromX[k] - ax)
        const after = (bx - ax) * (toY[k] - ay) - (by - ay) * (toX[k] - ax)
        // Being exactly on the line counts as one of its sides, so that nobody slips through by stepping on it.
        if (before > 0 === after > 0 || this.firsts[line].has(who[k])) continue
        const part = before / (before - after)
        const along =
          (fromX[k] + part * (toX[k] - fromX[k]) - ax) * (bx - ax) +
          (fromY[k] + part * (toY[k] - fromY[k]) - ay) * (by - ay)
        if (along < 0 || along > (bx - ax) * (bx - ax) + (by - ay) * (by - ay)) continue
        this.firsts[line].set(who[k], {
          person: who[k],
          time: strides.start[k] + part * strides.seconds[k],
          direction: after > 0 ? 1 : -1,
        })
      }
    })
  }

  /** In order of time. */
  crossingsOf(line: number, group: number): Crossing[] {
    return [...this.firsts[line].values()]
      .filter(({ person }) => this.survey.memberships[person].includes(group))
      .sort((a, b) => a.time - b.time)
  }

  /** The flow is one over the mean time between one crossing and the next. */
  figures(group: number): Figure[] {
    return this.survey.lines.flatMap(({ name }, line) => {
      const times = this.crossingsOf(line, group).map(({ time }) => time)
      const span = times[times.length - 1] - times[0]
      return [
        { key: `crossings:${name}`, label: `People across ${name}`, unit: '', value: times.length },
        {
          key: `flow:${name}`,
          label: `Flow across ${name}`,
          unit: '/s',
          value: span > 0 ? (times.length - 1) / span : Number.NaN,
        },
      ]
    })
  }

  charts(group: number): Chart[] {
    const series = this.survey.lines.map(({ name }, line): Chart['series'][number] => ({
      name,
      colour: line + 1,
      shape: 'steps',
      points: [[0, 0], ...thinned(this.crossingsOf(line, group).map(({ time }, k) => [time, k + 1] as const))],
    }))
    return series.length > 0 ? [{ title: 'People across each line', x: 'time, s', y: 'people', series }] : []
  }
}
