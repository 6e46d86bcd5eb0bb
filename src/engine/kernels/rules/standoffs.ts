// Breaks the standoff in which a script has someone wait for a person whose way they block. The script's word stands,
// so it is the other who steps back, out of the first one's sight.

import { HELD } from '../../layout'
import { FAR } from '../block'
import { courseX, courseY, drive, headingX, headingY, remaining } from '../run'
import { isShutIn } from './detours'
import { lengthOf, resolveOf, Seen, Walker } from './one'

/** Time runs in rounds of so many steps, the same for all: it may take several people to step back at once. */
export declare const roundSteps: i32
/** Whoever got less than this much nearer to their destination in one round, in metres, steps back for half the next. */
const HEADWAY: f64 = 0.1

/** Whether it is time for someone to step back. If so, steers them that way. @noinline */
export function retreats(walker: Walker, step: i32): bool {
  const i = walker.number
  const resolve = resolveOf(i)
  const round = step / roundSteps + 1
  if (round !== resolve.round) {
    resolve.isStuck = round > 1 && round === resolve.round + 1 && remaining[i] > resolve.remainingInRound - HEADWAY
    resolve.round = round
    if (resolve.isStuck && isShutIn(i, step)) resolve.retreatsIn = round
    resolve.remainingInRound = remaining[i]
  }
  if (!resolve.isStuck || 2 * (step % roundSteps) > roundSteps || drive[i] === HELD) return false
  // Those who are stuck beside someone who is shut in step back with them.
  for (let seen = walker.firstSeen; walker.has(seen); seen = seen.next) {
    const other = resolveOf(seen.number)
    // One who has set off already may be farther from their destination by now.
    const wasFirst = seen.goesFirst || (seen.distance < FAR && other.remainingInRound < resolve.remainingInRound)
    if (wasFirst && other.retreatsIn === round) resolve.retreatsIn = round
  }
  const other = resolve.retreatsIn === round ? nearestFacing(walker) : null
  if (!other) return false
  const x = -other.towardX - 0.9 * headingX[other.number]
  const y = -other.towardY - 0.9 * headingY[other.number]
  walker.steer(x / lengthOf(x, y), y / lengthOf(x, y))
  return true
}

/** The nearest in view who is held, is ahead of someone, and has that one in front of them. */
function nearestFacing(walker: Walker): Seen | null {
  const i = walker.number
  let nearest: Seen | null = null
  for (let seen = walker.firstSeen; walker.has(seen); seen = seen.next) {
    const j = seen.number
    if (!seen.hasStopped || drive[j] !== HELD || (nearest && seen.distance >= nearest.distance)) continue
    const isAhead = courseX[i] * seen.towardX + courseY[i] * seen.towardY > 0
    if (isAhead && headingX[j] * seen.towardX + headingY[j] * seen.towardY < 0) nearest = seen
  }
  return nearest
}
