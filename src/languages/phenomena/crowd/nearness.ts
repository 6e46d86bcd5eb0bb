import type { Lookout, PersonTest } from './lookout'

/** Told of each pair that has come near, or is no longer. */
type PairChange = (centre: number, other: number, isNear: boolean) => void

const END = -1

/**
 * Follows who is within a distance of some people, the centres, with no wall between.
 *
 * Each tick the others are chained into the slots of a hash table by their squares of the floor, which are as wide as
 * the distance. `heads[slot]` is the first of a chain, and `next[i]` the one after i.
 */
export class Nearness {
  private readonly lookout: Lookout
  private readonly distance: number
  private readonly isCentre: PersonTest | undefined
  private readonly isOther: PersonTest | undefined
  private readonly heads: Int32Array
  private readonly next: Int32Array
  /** For each centre, who was near at the last tick. */
  private readonly company: (number[] | undefined)[]
  /** `marks[j]` is `mark` if j was near the centre in hand, and `mark + 1` once j is found to be still. */
  private readonly marks: Float64Array
  private mark = 0

  constructor(lookout: Lookout, distance: number, isCentre?: PersonTest, isOther?: PersonTest) {
    const { size } = lookout.world.crowd
    this.lookout = lookout
    this.distance = distance
    this.isCentre = isCentre
    this.isOther = isOther
    this.heads = new Int32Array(1 << (32 - Math.clz32(size + 15)))
    this.next = new Int32Array(size)
    this.company = Array.from({ length: size }, () => undefined)
    this.marks = new Float64Array(size)
  }

  /** Gives how many pairs it looked at. */
  update(tell: PairChange): number {
    const { heads, next, distance, isCentre, isOther, company } = this
    const { x, y, inside, insideCount } = this.lookout.world.crowd
    heads.fill(END)
    for (let k = 0; k < insideCount; k++) {
      const i = inside[k]
      if (isOther && !isOther(i)) continue
      const slot = this.slotOf(Math.floor(x[i] / distance), Math.floor(y[i] / distance))
      next[i] = heads[slot]
      heads[slot] = i
    }
    let work = 0
    for (let k = 0; k < insideCount; k++) {
      const i = inside[k]
      if (!isCentre || isCentre(i)) work += this.lookAround(i, tell)
      else if (company[i]) this.disband(i, tell)
    }
    for (const i of this.lookout.departed) this.disband(i, tell)
    return work
  }

  private slotOf(column: number, row: number): number {
    return (Math.imul(row, 7919) + column) & (this.heads.length - 1)
  }

  private lookAround(i: number, tell: PairChange): number {
    const { heads, next, marks, distance } = this
    const { crowd, walls } = this.lookout.world
    const { x, y } = crowd
    const company = this.company[i] ?? []
    this.company[i] = company
    this.mark += 2
    const { mark } = this
    for (const j of company) marks[j] = mark
    const column = Math.floor(x[i] / distance)
    const row = Math.floor(y[i] / distance)
    let work = 0
    for (let square = 0; square < 9; square++) {
      const slot = this.slotOf(column - 1 + (square % 3), row - 1 + Math.floor(square / 3))
      for (let j = heads[slot]; j !== END; j = next[j], work++) {
        const dx = x[j] - x[i]
        const dy = y[j] - y[i]
        if (dx * dx + dy * dy > distance * distance || j === i || marks[j] > mark) continue
        // Asked in one order, so that both get the same answer at the very end of a wall.
        const a = Math.min(i, j)
        const b = Math.max(i, j)
        if (!walls.isClear(x[a], y[a], x[b], y[b], 0)) continue
        if (marks[j] < mark) {
          company.push(j)
          tell(i, j, true)
        }
        marks[j] = mark + 1
      }
    }
    let kept = 0
    for (const j of company) {
      if (marks[j] > mark) company[kept++] = j
      else tell(i, j, false)
    }
    if (kept < company.length) company.length = kept
    return work
  }

  private disband(i: number, tell: PairChange): void {
    for (const j of this.company[i] ?? []) tell(i, j, false)
    this.company[i] = undefined
  }
}
