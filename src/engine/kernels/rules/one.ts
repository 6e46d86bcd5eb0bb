// The rules that remember something about a pedestrian are seldom called for, and take one lane at a time.

import { RESOLVE_BYTES, ROW_BYTES } from '../../layout'
import { Block, block, firstRow, laneAt, pedestrianIn, Row } from '../block'
import { numberOf } from '../records'

/** What those rules remember of one pedestrian. All of it starts at zero, so steps and rounds are held with an offset. */
@unmanaged
export class Resolve {
  /** The corner that they last made for in a crowd. */
  cornerX: f64
  cornerY: f64
  /** The room outside it, and the direction in which that lies. */
  room: f32
  outX: f32
  outY: f32
  /** The step since which they have been first without headway, the last such step, and how far they had to go. */
  firstSince: i32
  lastFirst: i32
  remainingWhenFirst: f32
  /** The last step in which someone stood in the way, and that until which both sides count as closed. */
  blockedAt: i32
  closedUntil: i32
  /** The last round in which they saw someone who had stopped, how far they then had to go, and that of their retreat. */
  round: i32
  remainingInRound: f32
  retreatsIn: i32
  /** Sides are the sign of a turn. */
  sideOfBend: i8
  sideOfDetour: i8
  isStuck: bool
  knowsCorner: bool
}

export declare const resolves: usize

export function resolveOf(pedestrian: i32): Resolve {
  return changetype<Resolve>(resolves + pedestrian * RESOLVE_BYTES)
}

/** One lane of the block. */
@unmanaged
export class Walker {
  get lane(): i32 {
    return changetype<i32>(this) - 1
  }

  get number(): i32 {
    return pedestrianIn(this.lane)
  }

  get courseX(): f32 {
    return load<f32>(laneAt(offsetof<Block>('courseX'), this.lane))
  }

  get courseY(): f32 {
    return load<f32>(laneAt(offsetof<Block>('courseY'), this.lane))
  }

  get ahead(): f32 {
    return load<f32>(laneAt(offsetof<Block>('ahead'), this.lane))
  }

  get firstSeen(): Seen {
    return changetype<Seen>(firstRow.address + (this.lane << 2))
  }

  steer(x: f32, y: f32): void {
    store<f32>(laneAt(offsetof<Block>('courseX'), this.lane), x)
    store<f32>(laneAt(offsetof<Block>('courseY'), this.lane), y)
  }
}

export function walkerIn(lane: i32): Walker {
  return changetype<Walker>(lane + 1)
}

/** One lane of a row of the view. */
@unmanaged
export class Seen {
  get next(): Seen {
    return changetype<Seen>(changetype<usize>(this) + ROW_BYTES)
  }

  get isInView(): bool {
    return changetype<usize>(this) < block.viewEnd
  }

  get number(): i32 {
    return numberOf(load<u32>(changetype<usize>(this)))
  }

  get towardX(): f32 {
    return load<f32>(changetype<usize>(this), offsetof<Row>('towardX'))
  }

  get towardY(): f32 {
    return load<f32>(changetype<usize>(this), offsetof<Row>('towardY'))
  }

  get distance(): f32 {
    return load<f32>(changetype<usize>(this), offsetof<Row>('distance'))
  }

  get contact(): f32 {
    return load<f32>(changetype<usize>(this), offsetof<Row>('contact'))
  }

  get goesFirst(): bool {
    return load<i32>(changetype<usize>(this), offsetof<Row>('goesFirst')) !== 0
  }

  get hasStopped(): bool {
    return load<i32>(changetype<usize>(this), offsetof<Row>('hasStopped')) !== 0
  }
}

export function lengthOf(x: f32, y: f32): f32 {
  return sqrt(x * x + y * y)
}
