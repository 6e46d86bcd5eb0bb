// The third part of the step: the model's velocities, under the rules of right of way that all models share.
import { BATCH, CALM, NONE, SPEED } from '../layout'
import { Block, block, fieldsAt, laneAt, pedestrianIn } from './block'
import { frame, members, pairs } from './grid'
import {
  above,
  all,
  atMost,
  below,
  both,
  dot,
  firsts,
  fourths,
  highHalves,
  Mask,
  magnitude,
  pick,
  seconds,
  some,
  squared,
  thirds,
  times,
  unless,
} from './lanes'
import { look } from './look'
import { proposeCalmly } from './models/calm'
import { proposeByForces } from './models/social-force'
import { proposeBySpeed } from './models/speed'
import { setPair } from './pairs'
import { sift } from './people-lists'
import {
  flagged,
  GAIT,
  gather,
  gatherFrom,
  HAS_STOPPED,
  IS_HALTED,
  IS_STEERED,
  lineOf,
  lists,
  listsOf,
  MOTION,
  PLACE,
  proposalsOf,
  radiusIn,
  TRAITS,
} from './records'
import { mindContact } from './rules/contact'
import { goRound } from './rules/detours'
import { INSISTING, insists } from './rules/insistence'
import { keepRight, stepAside } from './rules/oncoming'
import { walkerIn } from './rules/one'
import { retreats } from './rules/standoffs'
import { CROWDED, swingWide } from './rules/wide-turns'
import { listWalls, model, nobody, noted, wantedVx, wantedVy } from './run'
import { findSides, makeRoomForWalls } from './walls'

/** Someone who is below this fraction of their free speed, and not speeding up, waits. */
const WAITING: f64 = 0.03
/** Someone above this fraction of their free speed has nothing to insist on. */
const BRISK: f64 = 0.9

/** Those who wait look about them only once in so many steps. */
export declare const noticeSteps: i32
/** Room for the lists of those in sight of one batch. */
export declare const sifted: usize

/** Where each of those lists starts, and where the last ends. */
const siftedStarts = memory.data(4 * (BATCH + 1), 16)

/** Fills in `wantedVx` and `wantedVy` for everyone inside. */
export function walk(step: i32): void {
  // In the order of the grid, so that the four of a block are neighbours, with much the same around them.
  const first = changetype<usize>(noted)
  let last = first
  for (let k = 0, end = frame.memberCount; k < end; k++) {
    const who = members[k]
    store<u32>(last, who)
    last += (i32((load<i32>(who, PLACE + 8) & IS_HALTED) === 0) & i32(step >= load<i32>(who, TRAITS + 12))) << 2
  }
  v128.store(last, i32x4.splat(i32(lineOf(nobody))))
  last = (last + 15) & ~15

  for (let batch = first; batch < last; batch += 4 * BATCH) {
    const bytes = min<usize>(4 * BATCH, last - batch)
    let end = sifted
    for (let at: usize = 0; at < bytes; at += 4) {
      store<u32>(siftedStarts + at, end)
      end = sift(load<u32>(batch + at), end)
    }
    store<u32>(siftedStarts + bytes, end)
    for (let at: usize = 0; at < bytes; at += 16) {
      takeUp(batch + at)
      findSides()
      look(siftedStarts + at)
      decide(step)
    }
  }

  for (let k = 0, end = frame.pairCount; k < end; k++) {
    const i = pairs[k]
    const proposed = proposalsOf(i)
    setPair(wantedVx, i, f64x2.promote_low_f32x4(proposed))
    setPair(wantedVy, i, f64x2.promote_low_f32x4(highHalves(proposed, proposed)))
  }
}

function takeUp(four: usize): void {
  block.who = v128.load(four)
  gatherFrom(lists, four, fieldsAt(offsetof<Block>('people')))
  if (i32x4.bitmask(block.wallsCount)) {
    makeRoomForWalls()
    for (let lane = 0; lane < 4; lane++)
      if (listsOf(pedestrianIn(lane)).wallCount === NONE) listWalls(pedestrianIn(lane))
    gatherFrom(lists, four, fieldsAt(offsetof<Block>('people')))
  }
  gather(PLACE, four, fieldsAt(offsetof<Block>('x')))
  gather(MOTION, four, fieldsAt(offsetof<Block>('walkedX')))
  gather(TRAITS, four, fieldsAt(offsetof<Block>('freeSpeed')))
  gather(GAIT, four, fieldsAt(offsetof<Block>('vx')))
  block.radius = radiusIn(block.badge)
  block.courseX = block.wayX
  block.courseY = block.wayY
}

/** Sets of lanes are the low four bits of a number here, and `lanes &= lanes - 1` takes the first out. */
function decide(step: i32): void {
  for (let lanes = i32x4.bitmask(above(block.ahead, all(CROWDED))); lanes; lanes &= lanes - 1)
    swingWide(walkerIn(ctz(lanes)))
  const insisting = findInsisting(step)
  const meetsStrangers = insisting ? unless(block.seesStrangers, maskOf(insisting)) : block.seesStrangers
  const urgency = some(meetsStrangers) ? keepRight(meetsStrangers) : all(0)
  let retreating = 0
  for (let lanes = i32x4.bitmask(block.seesStopped); lanes; lanes &= lanes - 1) {
    if (retreats(walkerIn(ctz(lanes)), step)) retreating |= lanes & -lanes
    else goRound(walkerIn(ctz(lanes)), step)
  }

  const courseX = block.courseX
  const courseY = block.courseY
  if (model === SPEED) proposeBySpeed()
  else if (model === CALM) proposeCalmly()
  else proposeByForces()
  if (insisting | retreating) {
    const speed = times(block.freeSpeed, pick(maskOf(retreating), all(1), all(INSISTING)))
    block.vx = pick(maskOf(insisting | retreating), times(speed, courseX), block.vx)
    block.vy = pick(maskOf(insisting | retreating), times(speed, courseY), block.vy)
  }
  // A velocity that died away for ever would end among the tiny numbers that processors are slow with.
  const modelVx = both(above(magnitude(block.vx), all(1e-9)), block.vx)
  const modelVy = both(above(magnitude(block.vy), all(1e-9)), block.vy)
  if (some(meetsStrangers)) stepAside(urgency)
  mindContact()
  putDown(modelVx, modelVy, step)
}

function findInsisting(step: i32): i32 {
  const isFirst = both(block.seesAnyone, atMost(block.ahead, all(0)))
  const isHindered = below(
    dot(block.walkedX, block.walkedY, block.wayX, block.wayY),
    times(all(BRISK), block.freeSpeed),
  )
  const isLeftAlone = unless(both(isFirst, isHindered), flagged(block.badge, IS_STEERED | HAS_STOPPED))
  let insisting = 0
  for (let lanes = i32x4.bitmask(isLeftAlone); lanes; lanes &= lanes - 1) {
    const hasWaited = step > 0 && load<i32>(laneAt(offsetof<Block>('looksAgainAt'), ctz(lanes))) === step
    if (insists(pedestrianIn(ctz(lanes)), step, step - (hasWaited ? noticeSteps : 1))) insisting |= lanes & -lanes
  }
  return insisting
}

function maskOf(lanes: i32): Mask {
  return i32x4.eq(v128.and(i32x4.splat(lanes), i32x4(1, 2, 4, 8)), i32x4(1, 2, 4, 8))
}

function putDown(modelVx: v128, modelVy: v128, step: i32): void {
  const x = block.vx
  const y = block.vy
  const who = laneAt(0, 0)
  v128.store(GAIT + load<u32>(who), firsts(modelVx, modelVy, x, y))
  v128.store(GAIT + load<u32>(who, 4), seconds(modelVx, modelVy, x, y))
  v128.store(GAIT + load<u32>(who, 8), thirds(modelVx, modelVy, x, y))
  v128.store(GAIT + load<u32>(who, 12), fourths(modelVx, modelVy, x, y))
  const before = dot(block.proposedVx, block.proposedVy, block.proposedVx, block.proposedVy)
  const waits = both(below(before, squared(times(all(WAITING), block.freeSpeed))), atMost(dot(x, y, x, y), before))
  for (let lanes = i32x4.bitmask(waits); lanes; lanes &= lanes - 1) {
    store<i32>(load<u32>(laneAt(0, ctz(lanes))), step + noticeSteps, TRAITS + 12)
  }
}
