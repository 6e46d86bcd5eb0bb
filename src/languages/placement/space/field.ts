import type { Orientation } from './orientation'
import type { Vector } from './vector'

/** An orientation at every position. */
export class Field {
  readonly at: (position: Vector) => Orientation
  private readonly leastSteps: number
  private readonly longestStep: number

  constructor(at: (position: Vector) => Orientation, leastSteps = 4, longestStep = 5) {
    this.at = at
    this.leastSteps = leastSteps
    this.longestStep = longestStep
  }

  /** Where one gets to by going the way that it points, in equal straight steps. */
  follow(start: Vector, distance: number): Vector {
    const steps = Math.max(this.leastSteps, Math.ceil(Math.abs(distance) / this.longestStep))
    let position = start
    for (let step = 0; step < steps; step++) position = position.plus(this.at(position).ahead.times(distance / steps))
    return position
  }
}
