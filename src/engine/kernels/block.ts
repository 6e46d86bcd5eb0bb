// The four pedestrians in hand, and the people in their view. All of it is scratch.
//
// The view is a table. Each row holds one other person for each lane, or in some lanes nobody: such a lane is far
// away, in no direction, and has no mask set, so that most formulas pass over it by themselves.
import { SQUEEZE } from '../body'
import { ROW_BYTES } from '../layout'
import { all, Lanes, least, Mask, minus, over, plus, root, squared, times } from './lanes'
import { Fields, numberOf } from './records'
import { usualRadius } from './run'

@unmanaged
export class Block {
  who: v128
  /** From `PLACE`. */
  x: v128
  y: v128
  badge: v128
  remaining: Lanes
  /** From `MOTION`. The way is the course that the route gives. */
  walkedX: Lanes
  walkedY: Lanes
  wayX: Lanes
  wayY: Lanes
  /** From `TRAITS`. */
  freeSpeed: Lanes
  sightAhead: Lanes
  sightBehind: Lanes
  looksAgainAt: v128
  /** From `GAIT`. The velocity is worked on in place. */
  vx: Lanes
  vy: Lanes
  proposedVx: Lanes
  proposedVy: Lanes
  /** Their `Lists`. */
  people: v128
  peopleCount: v128
  wallsAt: v128
  wallsCount: v128

  radius: Lanes
  /** The unit vector along which they wish to go, once the rules of right of way have turned it. */
  courseX: Lanes
  courseY: Lanes
  /** The narrowest gap to another body; negative if they overlap. */
  leastGap: Lanes
  /** The crowding by those who go first: each counts from 1 at contact to 0 at `CROWD_REACH`. */
  ahead: Lanes
  seesAnyone: Mask
  seesStopped: Mask
  /** Someone in view walks to another destination. */
  seesStrangers: Mask
  /** The address after the last row of the view. */
  viewEnd: usize
}

export const block = changetype<Block>(memory.data(offsetof<Block>(), 16))

/** Four fields of the block, as a place to gather records into. */
export function fieldsAt(offset: usize): Fields {
  return changetype<Fields>(changetype<usize>(block) + offset)
}

/** The address of one lane of a field of the block. */
export function laneAt(offset: usize, lane: i32): usize {
  return changetype<usize>(block) + offset + (lane << 2)
}

export function pedestrianIn(lane: i32): i32 {
  return numberOf(load<u32>(laneAt(0, lane)))
}

/** Turns the courses to the left, by the angles that have these tangents. */
export function turnCourse(tangent: Lanes): void {
  const cosine = over(all(1), root(plus(all(1), squared(tangent))))
  const x = block.courseX
  const y = block.courseY
  block.courseX = times(minus(x, times(tangent, y)), cosine)
  block.courseY = times(plus(y, times(tangent, x)), cosine)
}

/** The distance of nobody, in metres. */
export const FAR: f64 = 1000

@unmanaged
export class Row {
  who: v128
  /** The unit vector toward them. */
  towardX: Lanes
  towardY: Lanes
  /** Between the centres. */
  distance: Lanes
  /** The distance at which the two touch: the sum of their radii, unless the other stands sideways to let one in. */
  contact: Lanes
  goesFirst: Mask
  hasStopped: Mask
  badge: v128

  get address(): usize {
    return changetype<usize>(this)
  }

  get next(): Row {
    return changetype<Row>(changetype<usize>(this) + ROW_BYTES)
  }

  get isInView(): bool {
    return changetype<usize>(this) < block.viewEnd
  }
}

export declare const firstRow: Row

/** The distance that each keeps from walls. */
export function clearances(): Lanes {
  return times(all(SQUEEZE), least(block.radius, all(usualRadius)))
}
