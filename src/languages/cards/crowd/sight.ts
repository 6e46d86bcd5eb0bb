import { Search } from '../../../engine/search'
import type { World } from '../../../engine/world'
import type { Appearances } from './appearances'

/** Finds, of each kind of person, the nearest who is ahead of someone and not behind a wall. */
export class Sight {
  /** After a look: whom it found and the squares of their distances, the nearest first. */
  readonly people: number[] = []
  readonly squares: number[] = []
  private readonly codes: number[] = []
  private count = 0
  private readonly search: Search
  private readonly reach: number

  constructor(world: World, appearances: Appearances, reach: number) {
    const { x, y, headingX, headingY } = world.crowd
    const { people, squares, codes } = this
    this.reach = reach
    // A search that accepts nobody visits everybody within its reach.
    this.search = new Search(world, world.everyone, (i, j) => {
      const dx = x[j] - x[i]
      const dy = y[j] - y[i]
      if (dx * headingX[i] + dy * headingY[i] <= 0) return false
      const square = dx * dx + dy * dy
      const code = appearances.code(j)
      let place = 0
      while (place < this.count && codes[place] !== code) place++
      if (place < this.count && !this.precedes(square, j, place)) return false
      if (!world.walls.isClear(x[i], y[i], x[j], y[j], 0)) return false
      if (place === this.count) this.count++
      for (; place > 0 && this.precedes(square, j, place - 1); place--) {
        people[place] = people[place - 1]
        squares[place] = squares[place - 1]
        codes[place] = codes[place - 1]
      }
      people[place] = j
      squares[place] = square
      codes[place] = code
      return false
    })
  }

  /** Gives how many it found. */
  look(i: number): number {
    this.count = 0
    this.search.nearest(i, this.reach)
    return this.count
  }

  /** Of two as near, the lower number comes first, whatever order the search takes. */
  private precedes(square: number, other: number, place: number): boolean {
    return square < this.squares[place] || (square === this.squares[place] && other < this.people[place])
  }
}
