// What every model's velocity is subject to at close quarters: giving way, and keeping out of other bodies.

import { CONTACT_TIME, SIDEWAYS } from '../../body'
import { CALM, ROW_BYTES } from '../../layout'
import { Block, Row } from '../block'
import {
  above,
  all,
  below,
  both,
  clamped,
  dot,
  either,
  Lanes,
  least,
  Mask,
  minus,
  most,
  negated,
  oneIfSome,
  over,
  pick,
  plus,
  positive,
  root,
  some,
  squared,
  times,
} from '../lanes'
import { dt, model } from '../run'
import { notePlights } from '../sight'
import { findSides } from '../walls'

/** Sliding along several bodies at once is only approximate. It may take this much more, and then all motion stops. */
const SLACK: f64 = 0.06
/** Pressed by more than this fraction of contact, people begin to give up their own way, and at last to back off. */
const PRESSED: f64 = 0.2
/** They back off at this fraction of their free speed. */
const BACKING: f64 = 0.5

/** Applies the rules of contact to the velocities. It leaves in the view only the rows that matter for them. */
export function mindContact(block: Block): void {
  const isClose = mayTouch(block)
  notePlights(block, isClose)
  if (some(isClose)) makeWay(block)
}

/** @noinline */
function makeWay(block: Block): void {
  const overlaps = below(block.leastGap, all(0))
  // Giving way leaves a speed of at most the free one, and keeping apart only lowers it.
  block.touchable = times(most(block.freeSpeed, root(dot(block.vx, block.vy, block.vx, block.vy))), all(CONTACT_TIME))
  keepTouchable(block)
  if (some(overlaps)) giveWay(block, overlaps)
  if (model === CALM) findSides(block)
  keepApart(block, mayTouch(block))
}

/** Whether a velocity could bring someone into contact with anyone. */
function mayTouch(block: Block): Mask {
  const free = times(block.leastGap, all(1 / CONTACT_TIME))
  return either(f32x4.le(free, all(0)), below(squared(free), dot(block.vx, block.vy, block.vx, block.vy)))
}

function keepTouchable(block: Block): void {
  let kept = block.firstRow
  for (let row = block.firstRow; block.has(row); row = row.next) {
    const isClose = below(minus(row.distance, row.contact), block.touchable)
    kept.towardX = row.towardX
    kept.towardY = row.towardY
    kept.distance = row.distance
    kept.contact = row.contact
    kept.goesFirst = row.goesFirst
    kept.hasStopped = row.hasStopped
    kept = changetype<Row>(kept.address + oneIfSome(isClose) * ROW_BYTES)
  }
  block.viewEnd = kept.address
}

/** Adds a step away from everyone who goes first and presses on someone. It passes down a queue from body to body. */
function giveWay(block: Block, applies: Mask): void {
  let deepest = all(0)
  for (let row = block.firstRow; block.has(row); row = row.next) {
    deepest = most(deepest, both(row.goesFirst, minus(all(1), over(row.distance, row.contact))))
  }
  // Pressing on would only wedge both of them.
  const relenting = clamped(times(minus(deepest, all(PRESSED)), all(1 / (1 - SIDEWAYS - PRESSED))), 0, 1)
  const backing = times(times(relenting, all(BACKING)), block.freeSpeed)
  let x = minus(times(block.vx, minus(all(1), relenting)), times(backing, block.wayX))
  let y = minus(times(block.vy, minus(all(1), relenting)), times(backing, block.wayY))
  for (let row = block.firstRow; block.has(row); row = row.next) {
    const overlap = minus(row.contact, row.distance)
    const wanted = plus(times(overlap, all(1 / CONTACT_TIME)), dot(x, y, row.towardX, row.towardY))
    const lacking = both(both(row.goesFirst, above(overlap, all(0))), positive(wanted))
    x = minus(x, times(lacking, row.towardX))
    y = minus(y, times(lacking, row.towardY))
  }
  const excess = most(all(1), over(root(dot(x, y, x, y)), block.freeSpeed))
  block.vx = pick(applies, over(x, excess), block.vx)
  block.vy = pick(applies, over(y, excess), block.vy)
}

/** The speed at which someone may be approached. Whoever has stopped is solid; others turn sideways. */
function allowedToward(row: Row, slack: f64): Lanes {
  const closeness = pick(row.hasStopped, all(1 - slack), all(SIDEWAYS - slack))
  return times(positive(minus(row.distance, times(closeness, row.contact))), all(1 / CONTACT_TIME))
}

/** Turns a velocity along the bodies and walls that it would run into, and shortens it if that is not enough. */
function keepApart(block: Block, applies: Mask): void {
  let x = block.vx
  let y = block.vy
  for (let pass = 0; pass < 2; pass++) {
    for (let row = block.firstRow; block.has(row); row = row.next) {
      const excess = positive(minus(dot(x, y, row.towardX, row.towardY), allowedToward(row, 0)))
      x = minus(x, times(excess, row.towardX))
      y = minus(y, times(excess, row.towardY))
    }
    // The move would slide along a wall in any case. Doing so here shows whom that slide would run into.
    for (let index = 0; index < 2 && block.hasWalls; index++) {
      const side = block.side(index)
      const allowed = times(positive(minus(side.distance, block.clearance)), all(1 / dt))
      const excess = positive(minus(negated(dot(x, y, side.awayX, side.awayY)), allowed))
      x = plus(x, times(excess, side.awayX))
      y = plus(y, times(excess, side.awayY))
    }
  }
  let scale = all(1)
  for (let row = block.firstRow; block.has(row); row = row.next) {
    const approach = dot(x, y, row.towardX, row.towardY)
    // Less than this is what rounding leaves of a velocity that runs along the other.
    scale = least(scale, pick(above(approach, all(1e-6)), over(allowedToward(row, SLACK), approach), all(1)))
  }
  block.vx = pick(applies, times(x, scale), block.vx)
  block.vy = pick(applies, times(y, scale), block.vy)
}
