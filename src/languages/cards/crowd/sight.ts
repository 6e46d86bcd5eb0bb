import { PeopleAround } from '../../../engine/people-around'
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
  /** After a look: whom it found and the squares of their distances, the nearest first. */
  readonly people: number[] = []
  readonly squares: number[] = []
  private readonly codes: number[] = []
  private readonly world: World
  private readonly appearances: Appearances
  private readonly around: PeopleAround

  constructor(world: World, appearances: Appearances) {
    this.world = world
    this.appearances = appearances
    this.around = new PeopleAround(world)
  }

  /** Gives how many it found. */
  look(viewer: number, reach: number): number {
    const { people, squares, codes, around, appearances } = this
    const { crowd, nearWalls } = this.world
    const { x, y } = crowd
    let count = 0
    for (let k = 0, candidates = around.ahead(viewer, reach); k < candidates; k++) {
      const other = around.people[k]
      const dx = x[other] - x[viewer]
      const dy = y[other] - y[viewer]
      const square = dx * dx + dy * dy
      const code = appearances.code(other)
      let place = 0
      while (place < count && codes[place] !== code) place++
      if (place < count && !this.precedes(square, other, place)) continue
      if (!nearWalls.areInSight(viewer, other)) continue
      if (place === count) count++
      for (; place > 0 && this.precedes(square, other, place - 1); place--) {
        people[place] = people[place - 1]
        squares[place] = squares[place - 1]
        codes[place] = codes[place - 1]
      }
      people[place] = other
      squares[place] = square
      codes[place] = code
    }
    return count
  }

  /** Of two as near, the lower number comes first. */
  private precedes(square: number, other: number, place: number): boolean {
    return square < this.squares[place] || (square === this.squares[place] && other < this.people[place])
  }
}
