// Finds the nearest of some people for many others at once, in whichever of three ways is quickest.
import { ASKS, IS_SOUGHT, NONE, SKIN } from '../layout'
import { Bytes, Ints } from './columns'
import { cellsPerMetre, frame } from './grid'
import { nobody } from './run'
import { searchCells } from './search-far'
import { noteDoubts, offerAround, searchOwnList, terms } from './search-near'

export declare const sought: Ints
/** For each pedestrian, whether they ask and whether they are sought. */
export declare const roles: Bytes
/** The answer for each who asks. */
export declare const finds: Ints

/** From one sought in so many people, those who ask look through their lists. With fewer, the sought look around. */
const MANY = 4

/**
 * `side` is 1 for those in front, -1 for those behind and 0 for all. The answer is someone's number, `NONE`, `UNSURE`,
 * or below that, `UNSURE` - 1 - the number of someone whom a wall may hide. It notes those two kinds for the
 * engine to settle, and returns how many they are.
 */
export function search(asking: Ints, askers: i32, soughtCount: i32, reach: f64, side: i32, anyWillDo: bool): i32 {
  terms.reach = reach
  terms.side = side
  terms.anyWillDo = anyWillDo
  terms.notedCount = 0
  memory.fill(changetype<usize>(roles), 0, nobody)
  const isShort = (reach + SKIN / 2 + 0.001) * cellsPerMetre < 1
  if (isShort && soughtCount * MANY <= askers && searchFromSought(asking, askers, soughtCount)) return noteDoubts()

  terms.notedCount = 0
  for (let k = 0; k < soughtCount; k++) roles[sought[k]] = u8(IS_SOUGHT)
  const usesLists = soughtCount * MANY > frame.memberCount
  let left = 0
  for (let k = 0; k < askers; k++) {
    const i = asking[k]
    if (usesLists && searchOwnList(i)) continue
    roles[i] |= u8(ASKS)
    left++
  }
  const doubts = noteDoubts()
  return left > 0 ? searchCells(reach, side, anyWillDo, doubts) : doubts
}

/** It gives up, and returns false, if anyone has more around them than a list holds. @noinline */
function searchFromSought(asking: Ints, askers: i32, soughtCount: i32): bool {
  for (let k = 0; k < askers; k++) {
    const i = asking[k]
    roles[i] = u8(ASKS)
    finds[i] = NONE
  }
  for (let k = 0; k < soughtCount; k++) if (!offerAround(sought[k])) return false
  return true
}
