// The third part of the step: the model's velocities, under the rules of right of way that all models share.
import { BATCH, CALM, SPEED } from '../layout'
import { Block, firstBlock, rows } from './block'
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
  magnitude,
  pick,
  seconds,
  some,
  squared,
  thirds,
  times,
} from './lanes'
import { look } from './look'
import { proposeCalmly } from './models/calm'
import { proposeByForces } from './models/social-force'
import { paceBySpeed, steerBySpeed } from './models/speed'
import { setPair } from './pairs'
import { sift } from './people-lists'
import { GAIT, gather, IS_HALTED, lineOf, MOTION, PLACE, proposalsOf, radiusIn, TRAITS } from './records'
import { mindContact } from './rules/contact'
import { chooseCourse } from './rules/course'
import { stepAside } from './rules/oncoming'
import { model, nobody, noted, noticeSteps, wantedVx, wantedVy } from './run'
import { findSides } from './walls'

/** Someone who is below this fraction of their free speed, and not speeding up, waits. */
const WAITING: f64 = 0.03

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
  for (let batch = first; batch < last; batch += 4 * BATCH) decide(batch, min<usize>(4 * BATCH, last - batch), step)

  for (let k = 0, end = frame.pairCount; k < end; k++) {
    const i = pairs[k]
    const proposed = proposalsOf(i)
    setPair(wantedVx, i, f64x2.promote_low_f32x4(proposed))
    setPair(wantedVy, i, f64x2.promote_low_f32x4(highHalves(proposed, proposed)))
  }
}

/** Takes those who are named in some bytes through the stages of the walk. */
function decide(batch: usize, bytes: usize, step: i32): void {
  let listEnd = sifted
  for (let at: usize = 0; at < bytes; at += 4) {
    store<u32>(siftedStarts + at, listEnd)
    listEnd = sift(load<u32>(batch + at), listEnd)
  }
  store<u32>(siftedStarts + bytes, listEnd)

  let after = firstBlock
  for (let at: usize = 0; at < bytes; at += 16, after = after.next) takeUp(after, batch + at)
  const end = after.address
  let row = rows
  for (let block = firstBlock, lists = siftedStarts; block.address < end; block = block.next, lists += 16) {
    // Walls do not repel under this model, so they are looked at only if it comes to contact.
    if (model !== CALM) findSides(block)
    block.firstRow = row
    row = look(block, lists)
  }
  for (let block = firstBlock; block.address < end; block = block.next) chooseCourse(block, step)
  if (model === SPEED) {
    for (let block = firstBlock; block.address < end; block = block.next) steerBySpeed(block)
    for (let block = firstBlock; block.address < end; block = block.next) paceBySpeed(block)
  } else if (model === CALM) for (let block = firstBlock; block.address < end; block = block.next) proposeCalmly(block)
  else for (let block = firstBlock; block.address < end; block = block.next) proposeByForces(block)
  for (let block = firstBlock; block.address < end; block = block.next) conclude(block, step)
}

function takeUp(block: Block, four: usize): void {
  block.who = v128.load(four)
  gather(PLACE, four, block.fieldsAt(offsetof<Block>('x')))
  gather(MOTION, four, block.fieldsAt(offsetof<Block>('walkedX')))
  gather(TRAITS, four, block.fieldsAt(offsetof<Block>('freeSpeed')))
  gather(GAIT, four, block.fieldsAt(offsetof<Block>('vx')))
  block.radius = radiusIn(block.badge)
  block.courseX = block.wayX
  block.courseY = block.wayY
}

/** Applies the rules that follow the model, and puts the velocities away. */
function conclude(block: Block, step: i32): void {
  if (some(block.overrides)) {
    block.vx = pick(block.overrides, block.ownVx, block.vx)
    block.vy = pick(block.overrides, block.ownVy, block.vy)
  }
  // A velocity that died away for ever would end among the tiny numbers that processors are slow with.
  const modelVx = both(above(magnitude(block.vx), all(1e-9)), block.vx)
  const modelVy = both(above(magnitude(block.vy), all(1e-9)), block.vy)
  if (v128.any_true(block.urgency)) stepAside(block)
  mindContact(block)

  const x = block.vx
  const y = block.vy
  v128.store(block.whoIn(0), firsts(modelVx, modelVy, x, y), GAIT)
  v128.store(block.whoIn(1), seconds(modelVx, modelVy, x, y), GAIT)
  v128.store(block.whoIn(2), thirds(modelVx, modelVy, x, y), GAIT)
  v128.store(block.whoIn(3), fourths(modelVx, modelVy, x, y), GAIT)
  const before = dot(block.proposedVx, block.proposedVy, block.proposedVx, block.proposedVy)
  const waits = both(below(before, squared(times(all(WAITING), block.freeSpeed))), atMost(dot(x, y, x, y), before))
  for (let lanes = i32x4.bitmask(waits); lanes; lanes &= lanes - 1) {
    store<i32>(block.whoIn(ctz(lanes)), step + noticeSteps, TRAITS + 12)
  }
}
