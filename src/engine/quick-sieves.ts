import type { Crowd } from './crowd'
import type { Kernel } from './kernel'
import type { Location } from './location'
import type { Sieve } from './sieve'

/** Has the kernels go through lists of people. Each list is copied into their memory and back, which costs little. */
export class QuickSieves {
  /** What the last search found for each who asked. */
  readonly finds: Int32Array
  /** For `PeopleAround`. */
  readonly around: Int32Array
  private readonly given: Float64Array
  private readonly sought: Int32Array
  private readonly list: Int32Array
  private readonly kernel: Kernel
  private readonly crowd: Crowd

  constructor(kernel: Kernel, crowd: Crowd) {
    const { capacity } = kernel
    this.kernel = kernel
    this.crowd = crowd
    this.list = kernel.scratch('sieved', Int32Array, capacity)
    this.sought = kernel.scratch('sought', Int32Array, capacity)
    this.finds = kernel.scratch('finds', Int32Array, capacity).subarray(0, crowd.size)
    this.around = kernel.scratch('around', Int32Array, capacity)
    this.given = kernel.scratch('given', Float64Array, capacity)
    kernel.scratch('roles', Uint8Array, capacity)
    for (const name of ['askers', 'candidates', 'candidateAt']) kernel.scratch(name, Int32Array, capacity)
  }

  /** Keeps those who are in a location. */
  within(location: Location): Sieve {
    const { x, y } = this.crowd
    return (people, count) => {
      const near = this.keepNear(location, people, count)
      if (location.isBox) return near
      let kept = 0
      for (let k = 0; k < near; k++) if (location.has(x, y, people[k])) people[kept++] = people[k]
      return kept
    }
  }

  /** Keeps those within the bounds of a location. */
  private keepNear({ bounds: { minX, minY, maxX, maxY } }: Location, people: Int32Array, count: number): number {
    return this.copyOut(people, this.kernel.passes.keepInBounds(this.copyIn(people, count), minX, minY, maxX, maxY))
  }

  /** Keeps those whose entry in `finds` is someone. */
  keepFinders(people: Int32Array, count: number): number {
    return this.copyOut(people, this.kernel.passes.keepFinders(this.copyIn(people, count)))
  }

  /** Has the kernel search for people. It returns how many answers are in doubt, for those in `noted`. */
  search(
    people: Int32Array,
    count: number,
    sought: Int32Array,
    within: number,
    side: number,
    anyWillDo: boolean,
  ): number {
    this.sought.set(sought)
    return this.kernel.passes.search(this.copyIn(people, count), sought.length, within, side, +anyWillDo)
  }

  /** Those inside whose odometer has passed their entry in an array. The list lasts until the next sieve. */
  past(readings: Float64Array): Int32Array {
    this.given.set(readings)
    return this.list.subarray(0, this.kernel.passes.listPast())
  }

  /** Multiplies everyone's wanted velocity by their entry in an array. */
  scaleVelocities(factors: Float64Array): void {
    this.given.set(factors)
    this.kernel.passes.scale()
  }

  private copyIn(people: Int32Array, count: number): number {
    this.list.set(people.subarray(0, count))
    return count
  }

  private copyOut(people: Int32Array, count: number): number {
    people.set(this.list.subarray(0, count))
    return count
  }
}
