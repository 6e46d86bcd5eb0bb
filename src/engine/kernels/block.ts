// A block is four pedestrians in hand, with the people in their view. The walk takes a batch of blocks through each of
// its stages in turn, so that the processor can work on one block while it waits for the results of another. All of
// it is scratch.
//
// The view is a table. Each row holds one other person for each lane, or in some lanes nobody: such a lane is far
// away, in no direction, and has no mask set, so that most formulas pass over it by themselves.
import { SQUEEZE } from '../body'
import { BLOCK_BYTES, ROW_BYTES } from '../layout'
import { all, Lanes, least, Mask, minus, over, plus, root, squared, times } from './lanes'
import { Fields, numberOf } from './records'
import { usualRadius } from './run'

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
    return changetype<Row>(this.address + ROW_BYTES)
  }
}

/** A wall beside each. In lanes without one it is far away, in no direction. */
@unmanaged
export class Side {
  awayX: Lanes
  awayY: Lanes
  distance: Lanes
}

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
  /** From `gaits`. The velocity is worked on in place. */
  vx: Lanes
  vy: Lanes
  proposedVx: Lanes
  proposedVy: Lanes

  radius: Lanes
  /** The bits of the badge of someone who walks to the same destination. */
  errand: v128
  /** The unit vector along which they wish to go, once the rules of right of way have turned it. */
  courseX: Lanes
  courseY: Lanes
  /** The narrowest gap to another body; negative if they overlap. */
  leastGap: Lanes
  /** The crowding by those who go first: the sum of how far within `CROWD_REACH` each is. */
  ahead: Lanes
  /** Someone in view has stopped, or walks to another destination. */
  seesUnlike: Mask
  seesStopped: Mask
  /** Someone in view comes the other way, to another destination. */
  seesOncoming: Mask
  /** For the speed model, the tangent of the turn to the left that they are urged to. */
  urge: Lanes
  /** The widest gap that they could close within `CONTACT_TIME`. */
  touchable: Lanes
  /** How urgent it is to step aside. */
  urgency: Lanes
  /** For those who do not follow the model just now, the velocity that they take instead. */
  overrides: Mask
  ownVx: Lanes
  ownVy: Lanes

  firstRow: Row
  /** The address after the last row. */
  viewEnd: usize
  /** Only then are the sides filled in. */
  hasWalls: bool

  get address(): usize {
    return changetype<usize>(this)
  }

  get next(): Block {
    return changetype<Block>(this.address + BLOCK_BYTES)
  }

  /** The distance that each keeps from walls. */
  get clearance(): Lanes {
    return times(all(SQUEEZE), least(this.radius, all(usualRadius)))
  }

  has(row: Row): bool {
    return row.address < this.viewEnd
  }

  /**
   * The nearest wall, and the nearest on another side. Heeding all segments would make a wall push harder for being
   * drawn in more pieces. They lie at the end of the block's bytes.
   */
  side(index: i32): Side {
    return changetype<Side>(this.address + BLOCK_BYTES - (index + 1) * offsetof<Side>())
  }

  /** Four fields, as a place to gather records into. */
  fieldsAt(offset: usize): Fields {
    return changetype<Fields>(this.address + offset)
  }

  whoIn(lane: i32): usize {
    return load<u32>(this.address + (lane << 2))
  }

  numberIn(lane: i32): i32 {
    return numberOf(this.whoIn(lane))
  }

  /** Turns the courses to the left, by the angles that have these tangents. */
  turn(tangent: Lanes): void {
    const cosine = over(all(1), root(plus(all(1), squared(tangent))))
    const x = this.courseX
    const y = this.courseY
    this.courseX = times(minus(x, times(tangent, y)), cosine)
    this.courseY = times(plus(y, times(tangent, x)), cosine)
  }
}

export declare const firstBlock: Block
/** Room for the views of one batch. */
export declare const rows: Row
