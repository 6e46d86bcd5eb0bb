// Notes what scripts have made of the proposed velocities.
import { HELD, INSIDE, OWN, STEERED } from '../layout'
import { frame, pairs } from './grid'
import { both, pick, some, unless } from './lanes'
import { areCoded, lengthsSquared, pairOf, twice } from './pairs'
import { halt, proposalsOf } from './records'
import { drive, jumpX, presence, wantedVx, wantedVy } from './run'

/** A script that leaves less than this fraction of someone's speed has stopped them. */
const STOPPED: f64 = 0.05

export function review(): void {
  for (let k = 0, end = frame.pairCount; k < end; k++) {
    const i = pairs[k]
    const proposals = proposalsOf(i)
    const proposedX = f64x2.promote_low_f32x4(proposals)
    const proposedY = f64x2.promote_low_f32x4(v128.shuffle<i64>(proposals, proposals, 1, 3))
    const jumps = f64x2.eq(pairOf(jumpX, i), pairOf(jumpX, i))
    const isSame = both(f64x2.eq(pairOf(wantedVx, i), proposedX), f64x2.eq(pairOf(wantedVy, i), proposedY))
    if (i64x2.bitmask(unless(isSame, jumps)) === 3 && !load<u16>(changetype<usize>(drive) + i)) continue
    const proposed = lengthsSquared(proposedX, proposedY)
    const wanted = lengthsSquared(pairOf(wantedVx, i), pairOf(wantedVy, i))
    const isLeft = f64x2.ge(wanted, f64x2.mul(twice(STOPPED * STOPPED), proposed))
    const changed = pick(isLeft, i32x4.splat(STEERED), i32x4.splat(HELD))
    const codes = pick(jumps, i32x4.splat(HELD), pick(isSame, i32x4.splat(OWN), changed))
    const stands = f64x2.eq(wanted, twice(0))
    // Whether someone who would not have moved anyway is still held cannot be told, so nothing changes.
    const isOpen = unless(both(stands, f64x2.eq(proposed, twice(0))), jumps)
    const counts = unless(areCoded(presence, i, INSIDE), isOpen)
    const before = i64x2(drive[i], drive[i + 1])
    const after = pick(counts, codes, before)
    drive[i] = u8(i32x4.extract_lane(after, 0))
    drive[i + 1] = u8(i32x4.extract_lane(after, 2))
    if (some(both(counts, stands))) halt(i, both(counts, stands))
  }
}
