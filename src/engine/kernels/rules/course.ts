// The rules of right of way that come before the model: they turn the course, or take the model's place.
//
// Sets of lanes are the low four bits of a number here, and `lanes &= lanes - 1` takes the first out.
import { UNHINDERED } from '../../body'
import { Block, FAR } from '../block'
import { above, all, atMost, below, both, dot, either, Mask, pick, some, times, unless } from '../lanes'
import { flagged, HAS_STOPPED, IS_STEERED, MAY_SWING } from '../records'
import { noticeSteps } from '../run'
import { areBlocked, goRound } from './detours'
import { INSISTING, insists } from './insistence'
import { keepRight } from './oncoming'
import { walkerIn } from './one'
import { retreats } from './standoffs'
import { CROWDED, swingWide } from './wide-turns'

export function chooseCourse(block: Block, step: i32): void {
  const swings = both(above(block.ahead, all(CROWDED)), flagged(block.badge, MAY_SWING))
  const isHindered = below(
    dot(block.walkedX, block.walkedY, block.wayX, block.wayY),
    times(all(UNHINDERED), block.freeSpeed),
  )
  const isFirst = both(below(block.leastGap, all(FAR / 2)), atMost(block.ahead, all(0)))
  block.urgency = all(0)
  block.overrides = all(0)
  if (some(either(either(swings, both(isFirst, isHindered)), either(block.seesOncoming, block.seesStopped)))) {
    applyRules(block, step, swings, isHindered, isFirst)
  }
}

/** @noinline */
function applyRules(block: Block, step: i32, swings: Mask, isHindered: Mask, isFirst: Mask): void {
  for (let lanes = i32x4.bitmask(swings); lanes; lanes &= lanes - 1) swingWide(walkerIn(block, ctz(lanes)))
  const insisting = findInsisting(block, both(isFirst, isHindered), step)
  if (some(block.seesOncoming)) keepRight(block, unless(block.seesOncoming, maskOf(insisting)))

  let retreating = 0
  if (some(block.seesStopped)) {
    for (let lanes = i32x4.bitmask(both(block.seesStopped, isHindered)); lanes; lanes &= lanes - 1) {
      if (retreats(walkerIn(block, ctz(lanes)), step)) retreating |= lanes & -lanes
    }
    for (let lanes = i32x4.bitmask(areBlocked(block)) & ~retreating; lanes; lanes &= lanes - 1) {
      goRound(walkerIn(block, ctz(lanes)), step)
    }
  }

  if (!(insisting | retreating)) return
  const speed = times(block.freeSpeed, pick(maskOf(retreating), all(1), all(INSISTING)))
  block.overrides = maskOf(insisting | retreating)
  block.ownVx = times(speed, block.courseX)
  block.ownVy = times(speed, block.courseY)
}

function findInsisting(block: Block, isHeldUpFirst: Mask, step: i32): i32 {
  const isLeftAlone = unless(isHeldUpFirst, either(flagged(block.badge, IS_STEERED), flagged(block.badge, HAS_STOPPED)))
  let insisting = 0
  for (let lanes = i32x4.bitmask(isLeftAlone); lanes; lanes &= lanes - 1) {
    const walker = walkerIn(block, ctz(lanes))
    const hasWaited = step > 0 && walker.looksAgainAt === step
    if (insists(walker.number, step, step - (hasWaited ? noticeSteps : 1))) insisting |= lanes & -lanes
  }
  return insisting
}

function maskOf(lanes: i32): Mask {
  return i32x4.eq(v128.and(i32x4.splat(lanes), i32x4(1, 2, 4, 8)), i32x4(1, 2, 4, 8))
}
