// The last pass of a step: it hashes all positions, and sees whether the lists of people still hold.
import { INSIDE, SKIN } from '../layout'
import { areCoded, Floats, highOf, lowerWords, lowOf, offsetsOf, upperWords } from './columns'
import { anchorX, anchorY, fours, frame } from './grid'
import { above, all, both, dot, most, some } from './lanes'
import { presence, x, y } from './run'

/** Four words that sum up every bit of every position. */
export declare const digest: usize

/** Returns whether anyone is more than half the skin from their anchor. */
export function settle(): bool {
  let sum = i32x4.splat(0)
  let farthest = all(0)
  for (let k = 0, end = frame.fourCount; k < end; k++) {
    const i = fours[k]
    const isInside = areCoded(presence, i, INSIDE)
    const dx = offsetsOf(x, anchorX, i)
    const dy = offsetsOf(y, anchorY, i)
    farthest = most(farthest, both(isInside, dot(dx, dy, dx, dy)))
    sum = i32x4.add(sum, both(isInside, stirredIn(stirredIn(i32x4.splat((i + 1) * 0x2545f491), x, i), y, i)))
  }
  v128.store(digest, sum)
  frame.age++
  return some(above(farthest, all((SKIN * SKIN) / 4)))
}

function stirredIn(hash: v128, array: Floats, i: i32): v128 {
  const low = lowOf(array, i)
  const high = highOf(array, i)
  const spread = scattered(i32x4.add(scattered(v128.xor(hash, upperWords(low, high))), lowerWords(low, high)))
  return v128.xor(spread, i32x4.shr_u(spread, 15))
}

function scattered(words: v128): v128 {
  return i32x4.mul(words, i32x4.splat(0x61c88647))
}
