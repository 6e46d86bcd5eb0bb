// How people avoid those who come the other way. All prefer the right, so that two streams form lanes.

import { MOTION } from '../../layout'
import { Block } from '../block'
import { lowerWords, Singles, upperWords } from '../columns'
import {
  above,
  all,
  atMost,
  below,
  both,
  cross,
  dot,
  least,
  Mask,
  minus,
  most,
  negated,
  over,
  plus,
  positive,
  times,
  unless,
} from '../lanes'
import { HEAD_ON } from '../rank'
import { fetchWords, gatherPairs } from '../records'

/** For each pedestrian, the widest gap to a body straight ahead that they see. */
export declare const reach: Singles

/** Someone oncoming is heeded from this far to the right to this far to the left, as fractions of contact. */
const RIGHTMOST: f64 = 1
const LEFTMOST: f64 = 1.5
/** Within this gap, in metres, people also step aside, at up to this fraction of their free speed. */
const CLOSE: f64 = 0.3
const SIDESTEP: f64 = 0.4

/**
 * Turns the course to the right, by up to 45°. It finds the urgency of stepping aside too: from 0, if nobody close
 * comes toward someone, to 1, if they are about to touch. @noinline
 */
export function keepRight(block: Block, applies: Mask): void {
  const ex = block.wayX
  const ey = block.wayY
  const perReach = over(all(1), fetchWords(reach, block.address))
  let far = all(0)
  let close = all(0)
  for (let row = block.firstRow; block.has(row); row = row.next) {
    const low = gatherPairs(MOTION + 8, row.address)
    const high = gatherPairs(MOTION + 8, row.address + 8)
    const isOncoming = unless(
      below(dot(ex, ey, lowerWords(low, high), upperWords(low, high)), all(HEAD_ON)),
      row.hasStopped,
    )
    const left = over(times(cross(ex, ey, row.towardX, row.towardY), row.distance), row.contact)
    const isInTheWay = both(above(dot(ex, ey, row.towardX, row.towardY), all(0)), atMost(all(-RIGHTMOST), left))
    const share = both(both(isOncoming, isInTheWay), positive(least(all(1), minus(all(LEFTMOST), left))))
    const gap = positive(minus(row.distance, row.contact))
    far = most(far, times(share, minus(all(1), times(gap, perReach))))
    close = most(close, times(share, minus(all(1), times(gap, all(1 / CLOSE)))))
  }
  block.turn(negated(both(applies, far)))
  block.urgency = both(applies, close)
}

/** Makes sure of a step to the right at close quarters, even if the model has someone stand and wait. @noinline */
export function stepAside(block: Block): void {
  const urgency = block.urgency
  const wanted = times(times(all(SIDESTEP), block.freeSpeed), urgency)
  const lacking = both(
    above(urgency, all(0)),
    positive(minus(wanted, cross(block.vx, block.vy, block.wayX, block.wayY))),
  )
  block.vx = plus(block.vx, times(lacking, block.wayY))
  block.vy = minus(block.vy, times(lacking, block.wayX))
}
