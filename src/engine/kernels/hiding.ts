import { SKIN } from '../layout'
import { FAR } from './block'
import { anchorX, anchorY } from './grid'
import {
  all,
  atMost,
  below,
  both,
  cross,
  dot,
  either,
  Lanes,
  least,
  Mask,
  minus,
  most,
  negated,
  pick,
  plus,
  root,
  times,
} from './lanes'
import { numberOf } from './records'
import { wallCounts, wallLists } from './run'
import { metresBetween, ticksOf } from './ticks'

/** From one anchor, in ticks, to four others. It is in memory, or V8 would work it out again for every wall. */
@unmanaged
class SightLines {
  x: v128
  y: v128
  dx: Lanes
  dy: Lanes
  shift: Lanes
}

const lines = changetype<SightLines>(memory.data(offsetof<SightLines>(), 16))

/**
 * Which of four people the walls in someone's list hide from them, however all may move before the crowd is next
 * sorted. Those who are only just round the end of a wall are thus in view already.
 */
export function stayHidden(i: i32, four: usize): Mask {
  lines.x = i32x4.splat(ticksOf(anchorX[i]))
  lines.y = i32x4.splat(ticksOf(anchorY[i]))
  lines.dx = offsetsIn(anchorX, i, four)
  lines.dy = offsetsIn(anchorY, i, four)
  // The line between two people can shift by half the skin, so the lines that far to each side must be cut too.
  lines.shift = times(root(dot(lines.dx, lines.dy, lines.dx, lines.dy)), all(SKIN / 2))
  let isCut = all(0)
  let isLeftCut = all(0)
  let isRightCut = all(0)
  for (let wall = wallLists[i], end = wall + (wallCounts[i] << 4); wall < end; wall += 16) {
    const dx = lines.dx
    const dy = lines.dy
    const shift = lines.shift
    const fromX = metresBetween(v128.load_splat<i32>(wall), lines.x)
    const fromY = metresBetween(v128.load_splat<i32>(wall, 4), lines.y)
    const alongX = v128.load_splat<f32>(wall, 8)
    const alongY = v128.load_splat<f32>(wall, 12)
    const ownSide = cross(alongX, alongY, fromX, fromY)
    const isBeyond = below(times(ownSide, plus(ownSide, cross(alongX, alongY, dx, dy))), all(0))
    const startSide = cross(fromX, fromY, dx, dy)
    const endSide = cross(minus(fromX, alongX), minus(fromY, alongY), dx, dy)
    const low = pick(isBeyond, least(startSide, endSide), all(FAR))
    const high = most(startSide, endSide)
    isCut = either(isCut, both(atMost(low, all(0)), atMost(all(0), high)))
    isLeftCut = either(isLeftCut, both(atMost(low, shift), atMost(shift, high)))
    isRightCut = either(isRightCut, both(atMost(low, negated(shift)), atMost(negated(shift), high)))
  }
  return both(isCut, both(isLeftCut, isRightCut))
}

function offsetsIn(array: StaticArray<f64>, i: i32, four: usize): Lanes {
  return f32x4(
    f32(array[numberOf(load<u32>(four))] - array[i]),
    f32(array[numberOf(load<u32>(four, 4))] - array[i]),
    f32(array[numberOf(load<u32>(four, 8))] - array[i]),
    f32(array[numberOf(load<u32>(four, 12))] - array[i]),
  )
}
