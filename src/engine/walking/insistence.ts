import { Drive, NONE } from '../crowd'
import type { World } from '../world'
import { view } from './view'

/** Someone insists after this many seconds without headway, and goes on doing so for this many. */
const PATIENCE = 2
const SPELL = 1.5
/** Headway is what someone walks freely in this many seconds. */
const HEADWAY = 0.2
/** A way that has grown by this many metres is another way. */
const NEW_WAY = 1

/**
 * Notices when someone has the right of way over everyone ahead and still gets nowhere, as when those who wait beside
 * a narrow door keep turning them away from it. They then walk straight on, and the others give way.
 */
export class Insistence {
  /** The step since which someone has been first without making headway, or `NONE`; and how far they then had to go. */
  private readonly since: Int32Array
  private readonly remaining: Float64Array

  constructor(size: number) {
    this.since = new Int32Array(size).fill(NONE)
    this.remaining = new Float64Array(size)
  }

  insists({ crowd, step, dt }: World, i: number): boolean {
    const { since } = this
    if (view.ahead > 0 || view.count === 0 || crowd.drive[i] !== Drive.own) {
      since[i] = NONE
      return false
    }
    const waited = since[i] === NONE ? Infinity : (step - since[i]) * dt
    if (waited >= PATIENCE && waited < PATIENCE + SPELL) return true
    const gained = this.remaining[i] - crowd.remaining[i]
    if (waited >= PATIENCE || gained > HEADWAY * crowd.freeSpeed[i] || gained < -NEW_WAY) {
      since[i] = step
      this.remaining[i] = crowd.remaining[i]
    }
    return false
  }
}
