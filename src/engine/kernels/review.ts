// What scripts make of the proposed velocities.

import { HELD, INSIDE, OWN, STEERED } from '../layout'
import {
  areCoded,
  areEqual,
  areSet,
  bytesOf,
  codesOf,
  highOf,
  highPair,
  lowOf,
  lowPair,
  setCodes,
  setPairs,
  singlesOf,
} from './columns'
import { fours, frame } from './grid'
import { all, atMost, both, dot, pick, times, unless } from './lanes'
import { halt, proposedX, proposedY } from './records'
import { drive, jumpX, presence, wantedVx, wantedVy } from './run'
import { given } from './sieves'

/** A script that leaves less than this fraction of someone's speed has stopped them. */
const STOPPED: f64 = 0.05

/** Notes who is steered or held. */
export function review(): void {
  for (let k = 0, end = frame.fourCount; k < end; k++) {
    const i = fours[k]
    const px = proposedX(i)
    const py = proposedY(i)
    const jumps = areSet(jumpX, i)
    const isSame = both(
      areEqual(wantedVx, i, lowPair(px), highPair(px)),
      areEqual(wantedVy, i, lowPair(py), highPair(py)),
    )
    if (i32x4.bitmask(unless(isSame, jumps)) === 15 && !bytesOf(drive, i)) continue
    const wantedX = singlesOf(wantedVx, i)
    const wantedY = singlesOf(wantedVy, i)
    const proposed = dot(px, py, px, py)
    const wanted = dot(wantedX, wantedY, wantedX, wantedY)
    const isLeft = atMost(times(all(STOPPED * STOPPED), proposed), wanted)
    const changed = pick(isLeft, i32x4.splat(STEERED), i32x4.splat(HELD))
    const codes = pick(jumps, i32x4.splat(HELD), pick(isSame, i32x4.splat(OWN), changed))
    const stands = f32x4.eq(wanted, all(0))
    // Whether someone who would not have moved anyway is still held cannot be told, so nothing changes.
    const isOpen = unless(both(stands, f32x4.eq(proposed, all(0))), jumps)
    const counts = unless(areCoded(presence, i, INSIDE), isOpen)
    setCodes(drive, i, pick(counts, codes, codesOf(drive, i)))
    halt(i, both(counts, stands))
  }
}

/** Multiplies everyone's wanted velocity by what is given for them. */
export function scale(): void {
  for (let k = 0, end = frame.fourCount; k < end; k++) {
    const i = fours[k]
    const low = lowOf(given, i)
    const high = highOf(given, i)
    setPairs(wantedVx, i, f64x2.mul(lowOf(wantedVx, i), low), f64x2.mul(highOf(wantedVx, i), high))
    setPairs(wantedVy, i, f64x2.mul(lowOf(wantedVy, i), low), f64x2.mul(highOf(wantedVy, i), high))
  }
}
