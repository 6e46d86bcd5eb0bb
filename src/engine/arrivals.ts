import type { Point } from '../geometry/vector'
import { type Crowd, Presence } from './crowd'
import type { Entrant } from './roster'

/** How many other places someone from a source tries in one step. */
const TRIES = 4

/** People who come one after another. */
interface Line {
  /** The first is last. */
  readonly people: number[]
  readonly places: readonly Point[]
}

/** Lets people onto the floor at their time, or as soon after as there is room for them. */
export class Arrivals {
  private readonly crowd: Crowd
  private readonly onMoved: (pedestrian: number) => void
  /** The lines whose time has not come, the latest first. */
  private readonly expected: Line[]
  private open: Line[] = []
  /** How many tries have failed, which picks the next place to try. */
  private misses = 0

  constructor(crowd: Crowd, entrants: readonly Entrant[], onMoved: (pedestrian: number) => void) {
    const lines = new Map<unknown, Line>()
    for (let i = 0; i < entrants.length; i++) {
      const { otherPlaces, spareFor } = entrants[i]
      if (spareFor) continue
      if (crowd.startStep[i] === 0 && !otherPlaces) {
        crowd.admit(i, 0)
        continue
      }
      const line = lines.get(otherPlaces ?? i) ?? { people: [], places: otherPlaces ?? [] }
      line.people.push(i)
      lines.set(otherPlaces ?? i, line)
    }
    for (const { people } of lines.values()) people.reverse()
    this.crowd = crowd
    this.onMoved = onMoved
    this.expected = [...lines.values()].sort((a, b) => this.dueAt(a) - this.dueAt(b)).reverse()
  }

  /** Adds someone who is due now. */
  expect(pedestrian: number, places: readonly Point[]): void {
    this.open.push({ people: [pedestrian], places })
  }

  admit(step: number): void {
    const { expected } = this
    while (expected.length > 0 && this.dueAt(expected[expected.length - 1]) <= step)
      this.open.push(expected.pop() as Line)
    let isAnyDone = false
    for (const line of this.open) {
      while (this.dueAt(line) <= step) {
        const isRemoved = this.crowd.presence[line.people[line.people.length - 1]] === Presence.removed
        if (!isRemoved && !this.findRoom(line)) break
        const i = line.people.pop() as number
        if (!isRemoved) this.crowd.admit(i, step)
      }
      isAnyDone ||= line.people.length === 0
    }
    if (isAnyDone) this.open = this.open.filter(({ people }) => people.length > 0)
  }

  /** Whether anyone's time is still to come. Those who only lack room do not count. */
  isPending(step: number): boolean {
    if (this.expected.length > 0) return true
    for (const line of this.open) if (this.dueAt(line) > step) return true
    return false
  }

  private dueAt({ people }: Line): number {
    return people.length > 0 ? this.crowd.startStep[people[people.length - 1]] : Infinity
  }

  /** Whether the first of a line has room, if need be after moving them to another of its places. */
  private findRoom({ people, places }: Line): boolean {
    const { x, y, startX, startY } = this.crowd
    const i = people[people.length - 1]
    if (this.hasRoom(i, x[i], y[i])) return true
    for (let attempt = 0; attempt < Math.min(TRIES, places.length); attempt++) {
      const place = places[this.misses++ % places.length]
      if (!this.hasRoom(i, place[0], place[1])) continue
      x[i] = startX[i] = place[0]
      y[i] = startY[i] = place[1]
      this.onMoved(i)
      return true
    }
    return false
  }

  private hasRoom(i: number, px: number, py: number): boolean {
    const { x, y, radius, inside, insideCount } = this.crowd
    for (let k = insideCount - 1; k >= 0; k--) {
      const j = inside[k]
      const contact = radius[i] + radius[j]
      if ((x[j] - px) * (x[j] - px) + (y[j] - py) * (y[j] - py) < contact * contact) return false
    }
    return true
  }
}
