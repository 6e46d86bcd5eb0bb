// Notices when someone has the right of way over everyone ahead and still gets nowhere, as when those who wait beside
// a narrow door keep turning them away from it. They then walk straight on, and the others give way.
import { dt, freeSpeed, remaining } from '../run'
import { resolveOf } from './one'

/** Someone insists after this many seconds without headway, and goes on doing so for this many. */
const PATIENCE: f64 = 2
const SPELL: f64 = 1.5
/** Headway is what someone walks freely in this many seconds. */
const HEADWAY: f64 = 0.2
/** A way that has grown by this many metres is another way. */
const NEW_WAY: f64 = 1

/** Someone who insists walks at this fraction of their free speed. */
export const INSISTING: f64 = 0.6

/**
 * Whether someone insists who is first, among others, and left alone by scripts. It is asked only then, so it is told
 * the step of their last look, to know whether they were first in that one too.
 */
export function insists(i: i32, step: i32, lastLook: i32): bool {
  const resolve = resolveOf(i)
  const waited = resolve.lastFirst === lastLook + 2 ? (step - resolve.firstSince) * dt : Infinity
  resolve.lastFirst = step + 2
  if (waited >= PATIENCE && waited < PATIENCE + SPELL) return true
  const gained = resolve.remainingWhenFirst - remaining[i]
  if (waited >= PATIENCE || gained > HEADWAY * freeSpeed[i] || gained < -NEW_WAY) {
    resolve.firstSince = step
    resolve.remainingWhenFirst = remaining[i]
  }
  return false
}
