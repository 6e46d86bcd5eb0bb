// The rules that remember something about a pedestrian are seldom called for, and take one lane at a time.

import { RESOLVE_BYTES, ROW_BYTES, TRAITS } from '../../layout'
import { Block, Row } from '../block'
import { numberOf } from '../records'

/** What those rules remember of one pedestrian. All of it starts at zero, so steps and rounds are held with an offset. */
@unmanaged
export class Resolve {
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
  /** The sign of a turn. */
  sideOfDetour: i8
  isStuck: bool
}

export declare const resolves: usize

export function resolveOf(pedestrian: i32): Resolve {
  return changetype<Resolve>(resolves + pedestrian * RESOLVE_BYTES)
}

/** One lane of a block. */
@unmanaged
export class Walker {
  get number(): i32 {
    return numberOf(load<u32>(changetype<usize>(this)))
  }

  get x(): i32 {
    return load<i32>(changetype<usize>(this), offsetof<Block>('x'))
  }

  get y(): i32 {
    return load<i32>(changetype<usize>(this), offsetof<Block>('y'))
  }

  get courseX(): f32 {
    return load<f32>(changetype<usize>(this), offsetof<Block>('courseX'))
  }

  get courseY(): f32 {
    return load<f32>(changetype<usize>(this), offsetof<Block>('courseY'))
  }

  get ahead(): f32 {
    return load<f32>(changetype<usize>(this), offsetof<Block>('ahead'))
  }

  get looksAgainAt(): i32 {
    return load<i32>(load<u32>(changetype<usize>(this)), TRAITS + 12)
  }

  get block(): Block {
    return changetype<Block>(changetype<usize>(this) & ~15)
  }

  get firstSeen(): Seen {
    return changetype<Seen>(this.block.firstRow.address + (changetype<usize>(this) & 15))
  }

  has(seen: Seen): bool {
    return changetype<usize>(seen) < this.block.viewEnd
  }

  steer(x: f32, y: f32): void {
    store<f32>(changetype<usize>(this), x, offsetof<Block>('courseX'))
    store<f32>(changetype<usize>(this), y, offsetof<Block>('courseY'))
  }
}

export function walkerIn(block: Block, lane: i32): Walker {
  return changetype<Walker>(block.address + (lane << 2))
}

/** One lane of a row of the view. */
@unmanaged
export class Seen {
  get next(): Seen {
    return changetype<Seen>(changetype<usize>(this) + ROW_BYTES)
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
