import { atan2 } from '../../../geometry/portable-math'
import { length, type Point } from '../../../geometry/vector'

/** A position or a displacement in space, in metres, with z pointing up from the floor. */
export class Vector {
  static readonly ZERO: Vector = new Vector(0, 0, 0)
  static readonly UP: Vector = new Vector(0, 0, 1)

  readonly x: number
  readonly y: number
  readonly z: number

  constructor(x: number, y: number, z = 0) {
    this.x = x
    this.y = y
    this.z = z
  }

  plus({ x, y, z }: Vector): Vector {
    return new Vector(this.x + x, this.y + y, this.z + z)
  }

  minus({ x, y, z }: Vector): Vector {
    return new Vector(this.x - x, this.y - y, this.z - z)
  }

  times(factor: number): Vector {
    return new Vector(this.x * factor, this.y * factor, this.z * factor)
  }

  /** Each coordinate times its counterpart. */
  stretched({ x, y, z }: Vector): Vector {
    return new Vector(this.x * x, this.y * y, this.z * z)
  }

  dot({ x, y, z }: Vector): number {
    return this.x * x + this.y * y + this.z * z
  }

  cross({ x, y, z }: Vector): Vector {
    return new Vector(this.y * z - this.z * y, this.z * x - this.x * z, this.x * y - this.y * x)
  }

  get size(): number {
    return Math.sqrt(this.dot(this))
  }

  /** The heading that it points along: 0 for +y, growing anticlockwise. */
  get azimuth(): number {
    return atan2(-this.x, this.y)
  }

  /** The angle by which it rises. */
  get altitude(): number {
    return atan2(this.z, length(this.x, this.y))
  }

  get onPlan(): Point {
    return [this.x, this.y]
  }

  get coordinates(): [number, number, number] {
    return [this.x, this.y, this.z]
  }
}
