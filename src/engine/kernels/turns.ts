// Whose turn it is to look for a straighter way. The look itself is the engine's.
import { OPEN } from '../layout'
import { Floats } from './columns'
import { inside, noted, room, stopX, stopY, x, y } from './run'

/** Where each last looked from. */
export declare const lookX: Floats
export declare const lookY: Floats
/** Everyone has one turn in so many steps. */
export declare const lookPeriod: i32

/** A large crowd does not fit in the cache, so there some who are neighbours in the arrays look in the same step. */
const LARGE_CROWD = 2000
const LOOKING_TOGETHER = 8
/** There is nothing new to see until someone has moved this far, in metres; or less, if they are all but at their stop. */
const NEW_SIGHT: f64 = 0.02
const NEW_SIGHT_AT_STOP: f64 = 0.005
/** In the open it takes this share of the way to their stop, or so many metres. */
const NEW_BEARING: f64 = 0.05
const FAR_ENOUGH: f64 = 1

/** Adds someone to the first so many who are noted, and returns how many they then are. */
export function noteLook(i: i32, count: i32): i32 {
  lookX[i] = x[i]
  lookY[i] = y[i]
  noted[count] = i
  return count + 1
}

/** With barriers about, the room that someone has does not show that they are in the open. */
export function hasNewSight(i: i32, hasBarriers: bool): bool {
  const moved = abs(x[i] - lookX[i]) + abs(y[i] - lookY[i])
  const away = abs(x[i] - stopX[i]) + abs(y[i] - stopY[i])
  if (moved < NEW_SIGHT) return moved >= NEW_SIGHT_AT_STOP && moved >= away / 2
  return hasBarriers || room[i] <= f32(OPEN) || moved >= FAR_ENOUGH || moved >= NEW_BEARING * away
}

/** Adds those whose turn it is to the first so many who are noted, and returns how many they then are. */
export function noteTurns(notedCount: i32, step: i32, insideCount: i32, hasBarriers: bool): i32 {
  let count = notedCount
  const together = insideCount > LARGE_CROWD ? LOOKING_TOGETHER : 1
  // Two who always looked in the same step could turn each other back for ever, so turns shift from round to round.
  const shift = (step / lookPeriod) % lookPeriod
  for (let band = 0, turn = step % lookPeriod; band < insideCount; band += lookPeriod * together) {
    const first = band + turn * together
    for (let k = first, end = min(insideCount, first + together); k < end; k++) {
      if (hasNewSight(inside[k], hasBarriers)) count = noteLook(inside[k], count)
    }
    turn += turn + shift < lookPeriod ? shift : shift - lookPeriod
  }
  return count
}
