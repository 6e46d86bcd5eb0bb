import { length } from '../geometry/vector'
import type { Crowd } from './crowd'

/** Lets people onto the floor at their time. Someone who arrives later waits until their place is free. */
export class Arrivals {
  private readonly crowd: Crowd
  /** Those whose time has not come, the latest first. */
  private readonly expected: number[]
  private readonly waiting: number[] = []

  constructor(crowd: Crowd) {
    this.crowd = crowd
    this.expected = Array.from({ length: crowd.size }, (_, i) => i)
    this.expected.sort((a, b) => crowd.startStep[b] - crowd.startStep[a] || b - a)
  }

  admit(step: number): void {
    const { crowd, expected, waiting } = this
    while (expected.length > 0 && crowd.startStep[expected[expected.length - 1]] <= step) {
      waiting.push(expected.pop() as number)
    }
    let kept = 0
    for (const i of waiting) {
      if (step === 0 || this.hasRoom(i)) crowd.admit(i, step)
      else waiting[kept++] = i
    }
    waiting.length = kept
  }

  private hasRoom(i: number): boolean {
    const { x, y, radius, inside, insideCount } = this.crowd
    for (let k = insideCount - 1; k >= 0; k--) {
      const j = inside[k]
      if (length(x[j] - x[i], y[j] - y[i]) < radius[i] + radius[j]) return false
    }
    return true
  }
}
