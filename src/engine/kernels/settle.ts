// The last pass of a step: it hashes all positions, and sees whether the lists of people still hold.
import { INSIDE, SKIN } from '../layout'
import { frame, listedX, listedY, pairs } from './grid'
import { both, either, some } from './lanes'
import { areCoded, lengthsSquared, pairOf, twice } from './pairs'
import { presence, x, y } from './run'

/** Four words that sum up every bit of every position. */
export declare const digest: usize

/** Returns whether anyone has used up their half of the skin. */
export function settle(): bool {
  let sum = i32x4.splat(0)
  let hasStrayed = i32x4.splat(0)
  for (let k = 0, end = frame.pairCount; k < end; k++) {
    const i = pairs[k]
    const px = pairOf(x, i)
    const py = pairOf(y, i)
    const isInside = areCoded(presence, i, INSIDE)
    const moved = lengthsSquared(f64x2.sub(px, pairOf(listedX, i)), f64x2.sub(py, pairOf(listedY, i)))
    hasStrayed = either(hasStrayed, both(isInside, f64x2.gt(moved, twice((SKIN * SKIN) / 4))))
    const salt = i32x4.splat((i + 1) * 0x2545f491)
    sum = i32x4.add(sum, both(isInside, stirred(i32x4.add(stirred(v128.xor(px, salt)), py))))
  }
  v128.store(digest, sum)
  return some(hasStrayed)
}

function stirred(words: v128): v128 {
  const spread = i32x4.mul(words, i32x4.splat(0x61c88647))
  return v128.xor(spread, i64x2.shr_u(spread, 19))
}
