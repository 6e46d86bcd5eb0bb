import { NONE } from '../../../engine/crowd'
import { Search } from '../../../engine/search'
import type { World } from '../../../engine/world'
import type { Deck } from '../deck'
import { literalLast } from '../match/syntax'
import type { Appearances } from './appearances'

/** How far away someone can be and still match a rule. Nobody need look any farther. */
export function farthestOfInterest({ rules }: Deck): number {
  const reaches = rules.flatMap(({ trigger, matches }) => {
    if (trigger && trigger.text !== 'saw pedestrian') return []
    const bounds = matches.map(literalLast).map(({ left, operator, right }) => {
      const isBound = left.kind === 'trigger' && left.name.text === 'distance' && operator[0] === '<'
      return isBound && right.kind === 'literal' ? Number(right.value) : Infinity
    })
    return bounds.reduce((least, bound) => Math.min(least, bound), Infinity)
  })
  // A distance is a rounded root, and may pass a bound that its square would not.
  return 1.001 * Math.max(0, ...reaches)
}

/** Finds, of each kind of person, the nearest who is ahead of someone and not behind a wall. */
export class Sight {
  /** Of the person whom `next` last gave. */
  distance = 0
  private readonly world: World
  private readonly appearances: Appearances
  private readonly search: Search
  private viewer = NONE
  /** The first `count` are those who are ahead and not yet dealt with, and the squares of their distances. */
  private readonly people: Int32Array
  private readonly squares: Float64Array
  private count = 0
  /** The kind of the last person given, whose like are passed over. */
  private lastCode = NONE

  constructor(world: World, appearances: Appearances) {
    const { x, y, headingX, headingY, size } = world.crowd
    this.world = world
    this.appearances = appearances
    this.people = new Int32Array(size)
    this.squares = new Float64Array(size)
    // A search that accepts nobody visits everybody within its reach.
    this.search = new Search(world, world.everyone, (i, j) => {
      const dx = x[j] - x[i]
      const dy = y[j] - y[i]
      this.people[this.count] = j
      this.squares[this.count] = dx * dx + dy * dy
      this.count += +(dx * headingX[i] + dy * headingY[i] > 0)
      return false
    })
  }

  look(i: number, reach: number): void {
    this.viewer = i
    this.count = 0
    this.lastCode = NONE
    this.search.nearest(i, reach)
  }

  /** Gives those whom the last look found, the nearest first, and then `NONE`. Of two as near, the lower number is first. */
  next(): number {
    const { people, squares, appearances, viewer } = this
    const { x, y } = this.world.crowd
    for (;;) {
      let kept = 0
      let best = 0
      for (let k = 0; k < this.count; k++) {
        if (this.lastCode !== NONE && appearances.code(people[k]) === this.lastCode) continue
        people[kept] = people[k]
        squares[kept] = squares[k]
        if (squares[kept] < squares[best] || (squares[kept] === squares[best] && people[kept] < people[best]))
          best = kept
        kept++
      }
      if (kept === 0) return NONE
      const other = people[best]
      this.distance = Math.sqrt(squares[best])
      this.count = kept - 1
      people[best] = people[this.count]
      squares[best] = squares[this.count]
      const isSeen = this.world.walls.isClear(x[viewer], y[viewer], x[other], y[other], 0)
      this.lastCode = isSeen ? appearances.code(other) : NONE
      if (isSeen) return other
    }
  }
}
