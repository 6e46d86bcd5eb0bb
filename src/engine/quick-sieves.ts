import type { Crowd } from './crowd'
import type { Kernel } from './kernel'
import type { Location } from './location'
import type { Sieve } from './sieve'

/** Has the kernels go through lists of people. A list that is not in their memory is copied there and back. */
export class QuickSieves {
  /** What the last search found for each who asked. */
  readonly finds: Int32Array
  /** Room in that memory for a list of those who are being asked, and for one of those who are sought. All share them. */
  readonly asked: Int32Array
  readonly sought: Int32Array
  /** For `PeopleAround`. */
  readonly around: Int32Array
  private readonly given: Float64Array
  private readonly list: Int32Array
  private readonly kernel: Kernel
  private readonly crowd: Crowd

  constructor(kernel: Kernel, crowd: Crowd) {
    const { capacity } = kernel
    this.kernel = kernel
    this.crowd = crowd
    this.list = kernel.scratch('sieved', Int32Array, capacity)
    this.asked = kernel.scratch('asked', Int32Array, capacity)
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
    return this.copyOut(
      people,
      this.kernel.passes.keepInBounds(this.copyIn(people, count), count, minX, minY, maxX, maxY),
    )
  }

  /** Keeps those whose entry in `finds` is someone. */
  keepFinders(people: Int32Array, count: number): number {
    return this.copyOut(people, this.kernel.passes.keepFinders(this.copyIn(people, count), count))
  }

  /** Has the kernel search among the first so many of `sought`. It returns how many answers are in doubt, for those in `noted`. */
  search(
    people: Int32Array,
    count: number,
    soughtCount: number,
    within: number,
    side: number,
    anyWillDo: boolean,
  ): number {
    return this.kernel.passes.search(this.copyIn(people, count), count, soughtCount, within, side, +anyWillDo)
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

  /** Returns the address at which the kernels find a list. */
  private copyIn(people: Int32Array, count: number): number {
    if (this.isShared(people)) return people.byteOffset
    this.list.set(people.subarray(0, count))
    return this.list.byteOffset
  }

  private copyOut(people: Int32Array, count: number): number {
    if (!this.isShared(people)) people.set(this.list.subarray(0, count))
    return count
  }

  private isShared(people: Int32Array): boolean {
    return people === this.asked || people === this.sought
  }
}
