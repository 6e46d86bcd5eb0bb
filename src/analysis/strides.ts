// Measures see motion only as strides, so simulated and recorded people go through the very same code.
import type { Bounds } from '../geometry/vector'
import type { WallIndex } from '../geometry/wall-index'
import { type CountingLine, STOPPED } from '../scenario/measures'

/** What is being measured, and where. */
export interface Survey {
  readonly people: number
  /** Everyone first, and then each type. */
  readonly groups: readonly string[]
  /** For each person, the groups that they are in. */
  readonly memberships: readonly (readonly number[])[]
  readonly places: readonly Place[]
  readonly lines: readonly CountingLine[]
  readonly walls: WallIndex
  readonly bounds: Bounds
  /** None if contacts are not counted. */
  readonly contactDistance: number | undefined
}

export interface Place {
  readonly name: string
  readonly area: number
  contains(x: number, y: number): boolean
}

/**
 * How everyone moved from one sample to the next, in a straight line each. Stride k, of `count`, is that of `who[k]`.
 * It is shorter than the whole interval for someone who came or left during it.
 */
export class Strides {
  /** The interval, in seconds. */
  from = 0
  to = 0
  count = 0
  readonly who: Int32Array
  readonly fromX: Float64Array
  readonly fromY: Float64Array
  readonly toX: Float64Array
  readonly toY: Float64Array
  readonly start: Float64Array
  readonly seconds: Float64Array
  readonly metres: Float64Array
  /** 1 if they left at its end. */
  readonly isLast: Uint8Array
  private readonly lastX: Float64Array
  private readonly lastY: Float64Array
  private readonly lastTime: Float64Array

  constructor(people: number) {
    const numbers = (): Float64Array => new Float64Array(people)
    this.who = new Int32Array(people)
    this.fromX = numbers()
    this.fromY = numbers()
    this.toX = numbers()
    this.toY = numbers()
    this.start = numbers()
    this.seconds = numbers()
    this.metres = numbers()
    this.isLast = new Uint8Array(people)
    this.lastX = numbers()
    this.lastY = numbers()
    this.lastTime = numbers().fill(Number.NaN)
  }

  /** Starts on the interval that ends at a time. */
  open(time: number): void {
    this.from = this.to
    this.to = time
    this.count = 0
  }

  hasBegun(person: number): boolean {
    return !Number.isNaN(this.lastTime[person])
  }

  /** Says when and where someone appeared. */
  begin(person: number, time: number, x: number, y: number): void {
    this.lastTime[person] = time
    this.lastX[person] = x
    this.lastY[person] = y
  }

  /** Adds the stride that brought someone to a place. */
  add(person: number, time: number, x: number, y: number, isLast: boolean): void {
    const k = this.count++
    const dx = x - this.lastX[person]
    const dy = y - this.lastY[person]
    this.who[k] = person
    this.fromX[k] = this.lastX[person]
    this.fromY[k] = this.lastY[person]
    this.toX[k] = x
    this.toY[k] = y
    this.start[k] = this.lastTime[person]
    this.seconds[k] = time - this.lastTime[person]
    this.metres[k] = Math.sqrt(dx * dx + dy * dy)
    this.isLast[k] = isLast ? 1 : 0
    this.begin(person, time, x, y)
  }

  isStopped(k: number): boolean {
    return this.metres[k] < STOPPED * this.seconds[k]
  }
}

/** One number that sums up a run, for one group. */
export interface Figure {
  /** Its column in tables, such as `meanTime` or `flow:door`. */
  readonly key: string
  readonly label: string
  readonly unit: string
  /** NaN where there is nothing to take it from. */
  readonly value: number
}
