// The collision-free speed model. ../../oracle/speed.ts says the same plainly.
import { Block, Row } from '../block'
import {
  above,
  all,
  below,
  both,
  clamped,
  cross,
  dot,
  each,
  either,
  exponential,
  firsts,
  least,
  Mask,
  magnitude,
  minus,
  over,
  pick,
  plus,
  positive,
  seconds,
  some,
  squared,
  times,
} from '../lanes'
import { flagged, gatherField, IS_STEERED, MOTION, TRAITS } from '../records'
import { dt, reachBehind } from '../run'
import { weightOf } from './minding'

/** One over the time gap. */
export declare const closingRate: f32
export declare const repulsion: f32
/** Minus one over the range of repulsion, and likewise for walls. */
export declare const repulsionDecay: f32
export declare const wallRepulsion: f32
export declare const wallDecay: f32

/** The tangents of the sharpest turn from the course, and of that with which people pull out to overtake. */
const SHARPEST: f64 = 2
const PULLING_OUT: f64 = 0.3
/** Someone above this fraction of their free speed is not queueing, and may be overtaken. */
const UNHINDERED: f64 = 0.9

export function steerBySpeed(block: Block): void {
  const ex = block.courseX
  const ey = block.courseY
  let left = all(0)
  for (let row = block.firstRow; block.has(row); row = row.next) {
    const gap = minus(row.distance, row.contact)
    const sine = cross(ex, ey, row.towardX, row.towardY)
    const repels = below(gap, each(reachBehind))
    if (some(repels)) {
      const push = times(times(weightOf(row), each(repulsion)), exponential(times(gap, each(repulsionDecay))))
      left = minus(left, both(repels, times(push, sine)))
    }
    const isInLine = below(times(magnitude(sine), row.distance), row.contact)
    const isAhead = both(both(isInLine, row.goesFirst), above(dot(ex, ey, row.towardX, row.towardY), all(0)))
    if (!some(isAhead)) continue
    const pull = pick(above(sine, all(0)), all(-PULLING_OUT), all(PULLING_OUT))
    left = plus(left, both(both(isAhead, areSlower(block, row)), pull))
  }
  if (block.hasWalls) {
    let steepness = all(0)
    for (let index = 0; index < 2; index++) {
      const side = block.side(index)
      const depth = times(minus(side.distance, block.radius), each(wallDecay))
      const sine = cross(ex, ey, side.awayX, side.awayY)
      const push = times(times(each(wallRepulsion), exponential(depth)), sine)
      left = plus(left, push)
      steepness = plus(steepness, times(push, sine))
    }
    // A wall's repulsion changes within one stride. Allowing for that keeps people from trembling beside it.
    left = over(left, plus(all(1), times(times(steepness, block.freeSpeed), all(-dt * wallDecay))))
  }
  block.turn(clamped(left, -SHARPEST, SHARPEST))
}

export function paceBySpeed(block: Block): void {
  const ux = block.courseX
  const uy = block.courseY
  let room = all(Infinity)
  for (let row = block.firstRow; block.has(row); row = row.next) {
    const width = squared(row.contact)
    const spare = minus(width, squared(times(cross(ux, uy, row.towardX, row.towardY), row.distance)))
    const isAhead = both(
      both(above(spare, all(0)), row.goesFirst),
      above(dot(ux, uy, row.towardX, row.towardY), all(0)),
    )
    room = least(room, pick(isAhead, over(times(minus(row.distance, row.contact), width), spare), all(Infinity)))
  }
  const speed = least(block.freeSpeed, times(positive(room), each(closingRate)))
  block.vx = times(speed, ux)
  block.vy = times(speed, uy)
}

/** Whether they are slower than one would like to be, by nature or by a script and not for being in a queue. */
function areSlower(block: Block, row: Row): Mask {
  const a = v128.load(load<u32>(row.address), MOTION)
  const b = v128.load(load<u32>(row.address, 4), MOTION)
  const c = v128.load(load<u32>(row.address, 8), MOTION)
  const d = v128.load(load<u32>(row.address, 12), MOTION)
  const pace = dot(firsts(a, b, c, d), seconds(a, b, c, d), block.wayX, block.wayY)
  const isUnhindered = above(pace, times(all(UNHINDERED), gatherField(TRAITS, row.address)))
  return both(below(pace, times(all(0.999), block.freeSpeed)), either(isUnhindered, flagged(row.badge, IS_STEERED)))
}
