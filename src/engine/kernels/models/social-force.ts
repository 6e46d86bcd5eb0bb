// The social force model. ../../oracle/social-force.ts says the same plainly.
import { MOTION } from '../../layout'
import { Block } from '../block'
import {
  above,
  all,
  below,
  both,
  cross,
  dot,
  each,
  exponential,
  Lanes,
  least,
  Mask,
  minus,
  most,
  negated,
  over,
  plus,
  positive,
  root,
  squared,
  times,
  unless,
} from '../lanes'
import { gather, gathered } from '../records'
import { dt } from '../run'
import { weightOf } from './minding'

export declare const reactionTime: f64
/** One over the range of repulsion. */
export declare const forceGrowth: f32
/** These three are divided by the mass. */
export declare const force: f32
export declare const stiffness: f32
export declare const friction: f32

/** Forces drive nobody faster than this many times their free speed. */
const TOP_SPEED: f64 = 1.3

/** The acceleration, and the rate at which it falls as the velocity rises. */
@unmanaged
class Sum {
  x: Lanes
  y: Lanes
  xx: Lanes
  xy: Lanes
  yy: Lanes
}

const sum = changetype<Sum>(memory.data(offsetof<Sum>(), 16))

/** @noinline */
export function proposeByForces(block: Block): void {
  const rate = all(1 / reactionTime)
  sum.x = times(minus(times(block.freeSpeed, block.courseX), block.vx), rate)
  sum.y = times(minus(times(block.freeSpeed, block.courseY), block.vy), rate)
  sum.xx = rate
  sum.xy = all(0)
  sum.yy = rate
  for (let row = block.firstRow; block.has(row); row = row.next) {
    gather(MOTION, row.address)
    const isOncoming = below(dot(block.courseX, block.courseY, gathered.third, gathered.fourth), all(0))
    const overlap = minus(row.contact, row.distance)
    const holdsBack = unless(row.goesFirst, isOncoming)
    addForce(
      block,
      negated(row.towardX),
      negated(row.towardY),
      overlap,
      gathered.first,
      gathered.second,
      weightOf(row),
      holdsBack,
    )
  }
  for (let index = 0; index < 2 && block.hasWalls; index++) {
    const side = block.side(index)
    // A wall stronger than the urge to walk would throw people clear of every narrow door.
    const weight = least(all(1), times(block.freeSpeed, all(1 / reactionTime / force)))
    addForce(
      block,
      side.awayX,
      side.awayY,
      least(all(0), minus(block.radius, side.distance)),
      all(0),
      all(0),
      weight,
      all(0),
    )
  }

  // An implicit step: bodies are so stiff that an explicit one would blow up at the usual time steps.
  const xx = plus(all(1), times(all(dt), sum.xx))
  const xy = times(all(dt), sum.xy)
  const yy = plus(all(1), times(all(dt), sum.yy))
  // The determinant is at least 1, but for rounding.
  const scale = over(all(dt), most(all(1), minus(times(xx, yy), squared(xy))))
  const x = plus(block.vx, times(scale, minus(times(yy, sum.x), times(xy, sum.y))))
  const y = plus(block.vy, times(scale, minus(times(xx, sum.y), times(xy, sum.x))))
  const excess = most(all(1), over(root(dot(x, y, x, y)), times(all(TOP_SPEED), block.freeSpeed)))
  block.vx = over(x, excess)
  block.vy = over(y, excess)
}

/** Adds the force of a body or a wall. Unless it `holdsBack`, it only steers and urges on, without friction. */
function addForce(
  block: Block,
  awayX: Lanes,
  awayY: Lanes,
  overlap: Lanes,
  vx: Lanes,
  vy: Lanes,
  weight: Lanes,
  holdsBack: Mask,
): void {
  const backward = unless(least(all(0), dot(awayX, awayY, block.wayX, block.wayY)), holdsBack)
  const x = minus(awayX, times(backward, block.wayX))
  const y = minus(awayY, times(backward, block.wayY))
  const repulsion = times(each(force), exponential(least(all(6), times(overlap, each(forceGrowth)))))
  const pressed = positive(overlap)
  const slope = plus(times(repulsion, each(forceGrowth)), both(above(overlap, all(0)), each(stiffness)))
  const spring = times(times(weight, all(dt)), slope)
  const slipX = minus(block.vx, vx)
  const slipY = minus(block.vy, vy)
  const still = times(weight, plus(repulsion, times(each(stiffness), pressed)))
  const push = positive(minus(still, times(spring, dot(slipX, slipY, x, y))))
  const drag = both(holdsBack, times(each(friction), pressed))
  const rub = times(drag, cross(slipX, slipY, x, y))
  sum.x = plus(sum.x, minus(times(push, x), times(rub, y)))
  sum.y = plus(sum.y, plus(times(push, y), times(rub, x)))
  sum.xx = plus(sum.xx, plus(times(spring, squared(x)), times(drag, squared(y))))
  sum.xy = plus(sum.xy, times(minus(spring, drag), times(x, y)))
  sum.yy = plus(sum.yy, plus(times(spring, squared(y)), times(drag, squared(x))))
}
