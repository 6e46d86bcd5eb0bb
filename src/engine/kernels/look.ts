// Fills the view with the people in sight of the pedestrians in hand. Whoever has less far to go goes first, unless
// `rank.ts` says otherwise.

import { PLACE } from '../layout'
import { Block, FAR, Row } from './block'
import {
  all,
  below,
  both,
  dot,
  either,
  firsts,
  fourths,
  greatest,
  least,
  minus,
  most,
  over,
  pick,
  plus,
  root,
  seconds,
  some,
  thirds,
  times,
  unless,
} from './lanes'
import { areAlike, breakTies, crowding, rankAnew } from './rank'
import { EXIT_BITS, radiusIn } from './records'
import { fieldOfLookers, LOOKER_BYTES, Looker } from './sight'
import { inMetres, ticksBetween } from './ticks'

/** Two people on the very same spot are taken to be this many ticks apart. */
const APART: f64 = 0.5

/** `four` is the address of the block's lookers. It returns the next free row. */
export function look(block: Block, four: usize): Row {
  const listA = listOf(four)
  const listB = listOf(four + LOOKER_BYTES)
  const listC = listOf(four + 2 * LOOKER_BYTES)
  const listD = listOf(four + 3 * LOOKER_BYTES)
  let left = fieldOfLookers(four, offsetof<Looker>('bytes'))
  // Those who walk to a point have no exit, and share their destination with nobody.
  const ownExit = both(block.badge, i32x4.splat(EXIT_BITS))
  block.errand = either(ownExit, i32x4.eq(ownExit, i32x4.splat(0)))
  let leastGap = all(FAR)
  let ahead = all(0)
  let seesUnlike = all(0)
  let hasTies = all(0)
  let row = block.firstRow
  for (let n = 0, end = greatest(left); n < end; n += 4, row = row.next) {
    const whoA = load<u32>(listA + n)
    const whoB = load<u32>(listB + n)
    const whoC = load<u32>(listC + n)
    const whoD = load<u32>(listD + n)
    store<u32>(row.address, whoA)
    store<u32>(row.address, whoB, 4)
    store<u32>(row.address, whoC, 8)
    store<u32>(row.address, whoD, 12)
    const a = v128.load(whoA, PLACE)
    const b = v128.load(whoB, PLACE)
    const c = v128.load(whoC, PLACE)
    const d = v128.load(whoD, PLACE)
    const dx = ticksBetween(block.x, firsts(a, b, c, d))
    const dy = ticksBetween(block.y, seconds(a, b, c, d))
    const badge = thirds(a, b, c, d)
    const remaining = fourths(a, b, c, d)
    const isSeen = i32x4.gt_s(left, i32x4.splat(0))
    left = i32x4.sub(left, i32x4.splat(4))
    const goesFirst = both(isSeen, below(remaining, block.remaining))
    seesUnlike = either(seesUnlike, unless(isSeen, areAlike(block, badge)))
    hasTies = either(hasTies, both(isSeen, f32x4.eq(remaining, block.remaining)))
    row.badge = badge
    row.goesFirst = goesFirst
    row.hasStopped = all(0)
    const ticks = root(plus(dot(dx, dy, dx, dy), all(APART * APART)))
    const perTick = both(isSeen, over(all(1), ticks))
    row.towardX = times(dx, perTick)
    row.towardY = times(dy, perTick)
    const distance = most(inMetres(ticks), unless(all(FAR), isSeen))
    row.distance = distance
    const contact = plus(block.radius, radiusIn(badge))
    row.contact = contact
    leastGap = least(leastGap, minus(distance, contact))
    ahead = plus(ahead, crowding(goesFirst, minus(distance, contact)))
  }
  block.viewEnd = row.address
  block.leastGap = leastGap
  block.ahead = ahead
  block.seesUnlike = seesUnlike
  block.seesStopped = all(0)
  block.seesOncoming = all(0)
  if (some(below(plus(leastGap, block.radius), all(0)))) partCoinciding(block)
  if (some(hasTies)) breakTies(block)
  if (some(either(hasTies, seesUnlike))) rankAnew(block)
  return row
}

function listOf(looker: usize): usize {
  return changetype<Looker>(looker).start
}

/** Of two on the very same spot, the one with the lower number is taken to be to the south. @noinline */
function partCoinciding(block: Block): void {
  for (let row = block.firstRow; block.has(row); row = row.next) {
    const coincides = below(row.distance, inMetres(all(1.1 * APART)))
    row.towardY = pick(coincides, pick(i32x4.lt_s(row.who, block.who), all(-1), all(1)), row.towardY)
  }
}
