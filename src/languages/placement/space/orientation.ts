import { atan2, cosDegrees, sinDegrees } from '../../../geometry/portable-math'
import { length } from '../../../geometry/vector'
import { Vector } from './vector'

function toDegrees(radians: number): number {
  return (radians / Math.PI) * 180
}

export function toRadians(degrees: number): number {
  return (degrees / 180) * Math.PI
}

export function sin(radians: number): number {
  return sinDegrees(toDegrees(radians))
}

export function cos(radians: number): number {
  return cosDegrees(toDegrees(radians))
}

/** The same angle, above -π and up to π. */
export function wrapped(radians: number): number {
  return radians - 2 * Math.PI * Math.ceil((radians - Math.PI) / (2 * Math.PI))
}

/** A rotation, kept as the directions in which it leaves the three axes. */
export class Orientation {
  static readonly LEVEL: Orientation = new Orientation(new Vector(1, 0), new Vector(0, 1), Vector.UP)

  readonly right: Vector
  readonly ahead: Vector
  readonly up: Vector

  constructor(right: Vector, ahead: Vector, up: Vector) {
    this.right = right
    this.ahead = ahead
    this.up = up
  }

  /** Turns about z, then about the new x, then about the new y. */
  static of(yaw: number, pitch = 0, roll = 0): Orientation {
    if (yaw === 0 && pitch === 0 && roll === 0) return Orientation.LEVEL
    const [sy, cy] = [sin(yaw), cos(yaw)]
    if (pitch === 0 && roll === 0) return new Orientation(new Vector(cy, sy), new Vector(-sy, cy), Vector.UP)
    const [sp, cp, sr, cr] = [sin(pitch), cos(pitch), sin(roll), cos(roll)]
    return new Orientation(
      new Vector(cy * cr - sy * sp * sr, sy * cr + cy * sp * sr, -cp * sr),
      new Vector(-sy * cp, cy * cp, sp),
      new Vector(cy * sr + sy * sp * cr, sy * sr - cy * sp * cr, cp * cr),
    )
  }

  /** Looking along a direction, without roll. */
  static along(direction: Vector): Orientation {
    return Orientation.of(direction.azimuth, direction.altitude)
  }

  /** The least tilt that makes a unit vector, which must not point straight down, the way up. */
  static tiltedTo(up: Vector): Orientation {
    const { x, y, z } = up
    const k = 1 / (1 + z)
    return new Orientation(new Vector(1 - x * x * k, -x * y * k, -x), new Vector(-x * y * k, 1 - y * y * k, -y), up)
  }

  /** Turns a vector that is given along its own axes into one along the plan's. */
  apply({ x, y, z }: Vector): Vector {
    const { right, ahead, up } = this
    return new Vector(
      right.x * x + ahead.x * y + up.x * z,
      right.y * x + ahead.y * y + up.y * z,
      right.z * x + ahead.z * y + up.z * z,
    )
  }

  /** The reverse of `apply`. */
  undo(vector: Vector): Vector {
    return new Vector(vector.dot(this.right), vector.dot(this.ahead), vector.dot(this.up))
  }

  /** This rotation, and then another about the axes that this one leaves. */
  followedBy(local: Orientation): Orientation {
    if (local === Orientation.LEVEL) return this
    return new Orientation(this.apply(local.right), this.apply(local.ahead), this.apply(local.up))
  }

  /** What it must be followed by to become another. */
  turnTo({ right, ahead, up }: Orientation): Orientation {
    return new Orientation(this.undo(right), this.undo(ahead), this.undo(up))
  }

  /** Looking straight up or down, yaw and roll are one and the same turn, which counts as yaw. */
  private get isVertical(): boolean {
    return length(this.ahead.x, this.ahead.y) < 1e-9
  }

  get yaw(): number {
    return this.isVertical ? atan2(this.right.y, this.right.x) : this.ahead.azimuth
  }

  get angles(): [yaw: number, pitch: number, roll: number] {
    return [this.yaw, this.ahead.altitude, this.isVertical ? 0 : atan2(-this.right.z, this.up.z)]
  }
}
