import { Squares } from '../../../geometry/squares'
import type { Lookout, PersonTest } from './lookout'

/** Told of each pair that has come near, or is no longer. */
type PairChange = (centre: number, other: number, isNear: boolean) => void

/** Follows who is within a distance of some people, the centres, with no wall between. */
export class Nearness {
  private readonly lookout: Lookout
  private readonly distance: number
  private readonly isCentre: PersonTest | undefined
  private readonly isOther: PersonTest | undefined
  private readonly others: Squares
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
    this.others = new Squares(size, distance)
    this.company = Array.from({ length: size }, () => undefined)
    this.marks = new Float64Array(size)
  }

  /** Gives how many pairs it looked at. */
  update(tell: PairChange): number {
    const { others, isCentre, isOther, company } = this
    const { x, y, inside, insideCount } = this.lookout.world.crowd
    others.clear()
    for (let k = 0; k < insideCount; k++) {
      const i = inside[k]
      if (!isOther || isOther(i)) others.add(i, x[i], y[i])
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

  private lookAround(i: number, tell: PairChange): number {
    const { others, marks, distance } = this
    const { crowd, nearWalls } = this.lookout.world
    const { x, y } = crowd
    const company = this.company[i] ?? []
    this.company[i] = company
    this.mark += 2
    const { mark } = this
    for (const j of company) marks[j] = mark
    const work = others.around(x[i], y[i])
    for (let k = 0; k < work; k++) {
      const j = others.found[k]
      const dx = x[j] - x[i]
      const dy = y[j] - y[i]
      if (dx * dx + dy * dy > distance * distance || j === i || marks[j] > mark) continue
      // Asked in one order, so that both get the same answer at the very end of a wall.
      const a = Math.min(i, j)
      const b = Math.max(i, j)
      if (!nearWalls.areInSight(a, b)) continue
      if (marks[j] < mark) {
        company.push(j)
        tell(i, j, true)
      }
      marks[j] = mark + 1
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
