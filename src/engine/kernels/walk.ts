// The third part of the step: the model's velocities, under the rules of right of way that all models share.
import { BATCH, BLOCK_BYTES, CALM, MOTION, PLACE, ROUND, SPEED, TRAITS } from '../layout'
import { Block, firstBlock, rows } from './block'
import { highPair, lowPair, setPairs } from './columns'
import { fours, frame, members } from './grid'
import {
  above,
  all,
  atMost,
  below,
  both,
  dot,
  firsts,
  fourths,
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
import { proposeBySpeed } from './models/speed'
import { gaits, gather, gatherField, gatherFrom, proposedX, proposedY, radiusIn, recordIn } from './records'
import { mindContact } from './rules/contact'
import { chooseCourse } from './rules/course'
import { stepAside } from './rules/oncoming'
import { model, noted, noticeSteps, wantedVx, wantedVy } from './run'
import { fieldOfLookers, LOOKER_BYTES, Looker, lookers, lookRound } from './sight'
import { findSides } from './walls'

/** Someone who is below this fraction of their free speed, and not speeding up, waits. */
const WAITING: f64 = 0.03

/** Fills in `wantedVx` and `wantedVy` for everyone inside. */
export function walk(step: i32): void {
  // In the order of the grid, so that those of one round are neighbours, and find each other's lines in the cache.
  const first = changetype<usize>(noted)
  let last = first
  for (let at = changetype<usize>(members), end = at + (frame.memberCount << 2); at < end; at += 4) {
    const who = load<u32>(at)
    store<u32>(last, who)
    // Either being halted or not yet being due makes it negative.
    last += (~(load<i32>(who, PLACE + 8) | (step - load<i32>(who, TRAITS + 12))) >>> 31) << 2
  }
  for (let at = first; at < last; ) {
    const next = lookRound(at, min(last, at + 4 * ROUND))
    const blocks = i32(next - at + 15) >> 4
    for (let k = 0; k < blocks; k += BATCH / 4) decide(lookers + 4 * LOOKER_BYTES * k, min(BATCH / 4, blocks - k), step)
    at = next
  }

  for (let k = 0, end = frame.fourCount; k < end; k++) {
    const i = fours[k]
    const x = proposedX(i)
    const y = proposedY(i)
    setPairs(wantedVx, i, lowPair(x), highPair(x))
    setPairs(wantedVy, i, lowPair(y), highPair(y))
  }
}

/** Takes some blocks of lookers through the stages of the walk. @noinline */
function decide(batch: usize, blocks: i32, step: i32): void {
  const end = firstBlock.address + blocks * BLOCK_BYTES
  takeUp(batch, end)
  lookAll(batch, end)
  for (let block = firstBlock; block.address < end; block = block.next) chooseCourse(block, step)
  if (model === SPEED) proposeBySpeed(end)
  else if (model === CALM) for (let block = firstBlock; block.address < end; block = block.next) proposeCalmly(block)
  else for (let block = firstBlock; block.address < end; block = block.next) proposeByForces(block)
  for (let block = firstBlock; block.address < end; block = block.next) conclude(block, step)
}

/** @noinline */
function takeUp(batch: usize, end: usize): void {
  for (let block = firstBlock, four = batch; block.address < end; block = block.next, four += 4 * LOOKER_BYTES) {
    block.who = fieldOfLookers(four, offsetof<Looker>('who'))
    gather(PLACE, block.address, block.fieldsAt(offsetof<Block>('x')))
    gather(MOTION, block.address, block.fieldsAt(offsetof<Block>('walkedX')))
    gatherFrom(gaits, block.address, block.fieldsAt(offsetof<Block>('vx')))
    block.freeSpeed = gatherField(TRAITS, block.address)
    block.radius = radiusIn(block.badge)
    block.courseX = block.wayX
    block.courseY = block.wayY
  }
}

/** @noinline */
function lookAll(batch: usize, end: usize): void {
  let row = rows
  for (let block = firstBlock, four = batch; block.address < end; block = block.next, four += 4 * LOOKER_BYTES) {
    // Walls do not repel under this model, so they are looked at only if it comes to contact.
    if (model !== CALM) findSides(block)
    block.firstRow = row
    row = look(block, four)
  }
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
  v128.store(recordIn(gaits, block.address, 0), firsts(modelVx, modelVy, x, y))
  v128.store(recordIn(gaits, block.address, 1), seconds(modelVx, modelVy, x, y))
  v128.store(recordIn(gaits, block.address, 2), thirds(modelVx, modelVy, x, y))
  v128.store(recordIn(gaits, block.address, 3), fourths(modelVx, modelVy, x, y))
  const before = dot(block.proposedVx, block.proposedVy, block.proposedVx, block.proposedVy)
  const waits = both(below(before, squared(times(all(WAITING), block.freeSpeed))), atMost(dot(x, y, x, y), before))
  for (let lanes = i32x4.bitmask(waits); lanes; lanes &= lanes - 1) {
    store<i32>(block.whoIn(ctz(lanes)), step + noticeSteps, TRAITS + 12)
  }
}
