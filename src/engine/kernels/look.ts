// Fills the view with the people within the model's reach of the pedestrians in hand, and settles who goes first.
import { CROWD_REACH, SIDEWAYS } from '../body'
import { Block, FAR, Row } from './block'
import {
  above,
  all,
  atMost,
  below,
  both,
  dot,
  either,
  firsts,
  fourths,
  greatest,
  least,
  Mask,
  minus,
  most,
  over,
  pick,
  plus,
  positive,
  root,
  seconds,
  some,
  thirds,
  times,
  unless,
} from './lanes'
import { metresBetween } from './pairs'
import { EXIT_BITS, fetch, flagged, gather, gathered, HAS_STOPPED, MOTION, PLACE, radiusIn } from './records'
import { headingX, headingY } from './run'

/** Two people meet head on when the cosine of the angle between their courses is below this. */
export const HEAD_ON: f64 = -0.5
/** They walk the same way when it is above this. */
const SAME_WAY: f64 = 0.9
/** A gap between bodies, in metres. */
const CLOSE_QUARTERS: f64 = 0.1

/** Two people on the very same spot are taken to be this far apart, in metres, which is less than a tick. */
const APART: f64 = 1e-6

/** `lists` has the addresses of the four lists of those in sight, and that of the end of the last. It returns the next free row. */
export function look(block: Block, lists: usize): Row {
  const listA = load<u32>(lists)
  const listB = load<u32>(lists, 4)
  const listC = load<u32>(lists, 8)
  const listD = load<u32>(lists, 12)
  let left = i32x4.sub(v128.load(lists, 4), v128.load(lists))
  // Those who walk to a point have no exit, and share their destination with nobody.
  const ownExit = both(block.badge, i32x4.splat(EXIT_BITS))
  block.errand = either(ownExit, i32x4.eq(ownExit, i32x4.splat(0)))
  let leastGap = all(FAR)
  let ahead = all(0)
  let row = block.firstRow
  block.seesStopped = all(0)
  block.seesOncoming = all(0)
  for (let n = 0, end = greatest(left); n < end; n += 4) {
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
    const dx = metresBetween(block.x, firsts(a, b, c, d))
    const dy = metresBetween(block.y, seconds(a, b, c, d))
    const badge = thirds(a, b, c, d)
    const remaining = fourths(a, b, c, d)
    const isSeen = i32x4.gt_s(left, i32x4.splat(0))
    left = i32x4.sub(left, i32x4.splat(4))
    const square = most(dot(dx, dy, dx, dy), all(APART * APART))
    const distance = root(most(square, unless(all(FAR * FAR), isSeen)))
    const perMetre = both(isSeen, over(all(1), distance))
    const contact = plus(block.radius, radiusIn(badge))
    const gap = minus(distance, contact)
    row.towardX = times(dx, perMetre)
    row.towardY = times(dy, perMetre)
    row.distance = distance
    row.contact = contact
    row.badge = badge
    row.hasStopped = all(0)
    let goesFirst = both(isSeen, below(remaining, block.remaining))
    const differs = unless(isSeen, i32x4.eq(both(badge, i32x4.splat(EXIT_BITS | HAS_STOPPED)), block.errand))
    const isLevel = both(isSeen, f32x4.eq(remaining, block.remaining))
    const coincides = atMost(distance, all(1.1 * APART))
    if (some(either(differs, either(isLevel, coincides)))) {
      const isLower = i32x4.lt_s(row.who, block.who)
      row.towardY = pick(coincides, pick(isLower, all(-1), all(1)), row.towardY)
      goesFirst = rankOthers(block, row, differs, either(goesFirst, both(isLevel, isLower)))
    }
    row.goesFirst = goesFirst
    leastGap = least(leastGap, gap)
    ahead = plus(ahead, both(goesFirst, positive(minus(all(CROWD_REACH), gap))))
    row = row.next
  }
  block.viewEnd = row.address
  block.leastGap = leastGap
  block.ahead = times(ahead, all(1 / CROWD_REACH))
  return row
}

/** Settles the rank of those who have stopped or walk to another destination, and returns who goes first. */
function rankOthers(block: Block, row: Row, differs: Mask, byDistance: Mask): Mask {
  const hasStopped = both(differs, flagged(row.badge, HAS_STOPPED))
  const isStranger = unless(differs, hasStopped)
  let goesFirst = unless(byDistance, hasStopped)
  if (some(isStranger)) goesFirst = pick(isStranger, rankStrangers(block, row, isStranger, byDistance), goesFirst)
  if (some(hasStopped))
    row.contact = times(row.contact, pick(both(hasStopped, areLetIn(block, row)), all(SIDEWAYS), all(1)))
  row.hasStopped = hasStopped
  block.seesStopped = either(block.seesStopped, hasStopped)
  return goesFirst
}

/**
 * Distances to different destinations say nothing about who is in front, so of two strangers the one goes first who
 * is ahead, or nearer to where their paths cross. That order can run in a circle, and the distances cannot: they
 * decide a meeting head on, and a crossing at close quarters.
 */
function rankStrangers(block: Block, row: Row, isStranger: Mask, byDistance: Mask): Mask {
  gather(MOTION, row.address)
  const alike = dot(block.wayX, block.wayY, gathered.third, gathered.fourth)
  block.seesOncoming = either(block.seesOncoming, both(isStranger, below(alike, all(HEAD_ON))))
  const isClose = below(minus(row.distance, row.contact), all(CLOSE_QUARTERS))
  const lead = dot(row.towardX, row.towardY, plus(block.wayX, gathered.third), plus(block.wayY, gathered.fourth))
  const isOpen = either(below(alike, pick(isClose, all(SAME_WAY), all(HEAD_ON))), f32x4.eq(lead, all(0)))
  return pick(isOpen, byDistance, above(lead, all(0)))
}

/** Someone who has stopped turns sideways for those who join their way in front of them, but not to be overtaken. */
function areLetIn(block: Block, row: Row): Mask {
  const x = fetch(headingX, row.address)
  const y = fetch(headingY, row.address)
  const isInFront = below(dot(row.towardX, row.towardY, x, y), all(0))
  return both(isInFront, below(dot(block.wayX, block.wayY, x, y), all(SAME_WAY)))
}
