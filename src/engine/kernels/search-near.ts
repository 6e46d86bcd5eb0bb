// Searches that reach little farther than people see. They narrow down in single precision, and decide in double.
import { ASKS, IS_SOUGHT, MOST_PEOPLE, NONE, PLACE, SIGHT, SKIN, TICKS_PER_METRE, TRAITS, UNSURE } from '../layout'
import { frame } from './grid'
import { collect, listPeople } from './people-lists'
import { foresight } from './post'
import { lineOf, numberOf } from './records'
import { courseX, courseY, headingX, headingY, noted, room, x, y } from './run'
import { finds, roles } from './search'
import { sift, sifted } from './sight'

/** More than the error of a distance that is taken from ticks, in metres. */
const DOUBT: f64 = 1e-4

@unmanaged
class Terms {
  reach: f64
  side: f64
  anyWillDo: bool
  /** So many, who have found someone, are in `noted`. */
  notedCount: i32
}

export const terms = changetype<Terms>(memory.data(offsetof<Terms>(), 8))

function squareBetween(i: i32, j: i32): f64 {
  return (x[j] - x[i]) * (x[j] - x[i]) + (y[j] - y[i]) * (y[j] - y[i])
}

/** Makes someone the find of another, if they meet the terms and are the nearest so far. Returns whether it did. */
function offer(i: i32, j: i32): bool {
  const square = squareBetween(i, j)
  if (square > terms.reach * terms.reach) return false
  if (terms.side !== 0 && terms.side * ((x[j] - x[i]) * headingX[i] + (y[j] - y[i]) * headingY[i]) <= 0) return false
  const before = finds[i]
  if (before === NONE) noted[terms.notedCount++] = i
  else if (square > squareBetween(i, before) || (square === squareBetween(i, before) && j > before)) return false
  finds[i] = j
  return true
}

/** Offers someone to all who ask, for a reach within one cell. It returns false if they may be too many. */
export function offerAround(j: i32): bool {
  const range = f32((terms.reach + SKIN / 2 + DOUBT) * TICKS_PER_METRE)
  const end = collect(lineOf(j), x[j], y[j], range, sifted)
  if (end > sifted + 4 * MOST_PEOPLE) return false
  for (let at = sifted; at < end; at += 4) {
    const i = numberOf(load<u32>(at))
    if (roles[i] & ASKS) offer(i, j)
  }
  return true
}

/** Returns whether that settles it. */
export function searchOwnList(i: i32): bool {
  const who = lineOf(i)
  if (!load<u32>(who, SIGHT + 12)) listPeople(who)
  if (frame.hasCutLists) return false
  const covered = coveredBy(i)
  const wanted = f32((terms.reach + DOUBT) * TICKS_PER_METRE)
  const isCovered = wanted < covered
  const range = isCovered ? wanted : covered
  const end = sift(who, v128.load_splat<i64>(who, PLACE), f32x4.splat(range * range), sifted)
  finds[i] = NONE
  for (let at = sifted; at < end; at += 4) {
    const j = numberOf(load<u32>(at))
    if (roles[j] & IS_SOUGHT && offer(i, j) && terms.anyWillDo) return true
  }
  if (isCovered) return true
  if (finds[i] === NONE) return false
  if ((sqrt(squareBetween(i, finds[i])) + DOUBT) * TICKS_PER_METRE < covered) return true
  terms.notedCount--
  return false
}

/** How far, in ticks, someone's list surely has everyone on the side that is searched. Their sight is a disc ahead. */
function coveredBy(i: i32): f32 {
  const sightSquared = load<f32>(lineOf(i), TRAITS + 4)
  if (terms.side > 0 && headingX[i] === courseX[i] && headingY[i] === courseY[i])
    return sqrt(sightSquared - foresight[i] * foresight[i])
  return sqrt(sightSquared) - foresight[i]
}

/** Of those who have found someone, it keeps noted those for whom a wall may be in between, and returns how many. */
export function noteDoubts(): i32 {
  let count = 0
  for (let k = 0; k < terms.notedCount; k++) {
    const i = noted[k]
    const j = finds[i]
    // No wall is within someone's room, so the two may cover the line between them.
    const open = f64(room[i] + room[j])
    if (open > 0 && squareBetween(i, j) < open * open) continue
    finds[i] = UNSURE - 1 - j
    noted[count++] = i
  }
  return count
}
