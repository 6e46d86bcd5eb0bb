import type { Crowd } from './crowd'
import type { Kernel } from './kernel'
import type { Location } from './location'
import type { Sieve } from './sieve'

/** Has the kernels go through lists of people. Each list is copied into their memory and back, which costs little. */
export class QuickSieves {
  /** What the last search found for each who asked. */
  readonly finds: Int32Array
  private readonly roles: Uint8Array
  private readonly list: Int32Array
  private readonly kernel: Kernel
  private readonly crowd: Crowd

  constructor(kernel: Kernel, crowd: Crowd) {
    const { capacity } = kernel
    this.kernel = kernel
    this.crowd = crowd
    this.list = kernel.scratch('sieved', Int32Array, capacity)
    this.roles = kernel.scratch('roles', Uint8Array, capacity)
    this.finds = kernel.scratch('finds', Int32Array, capacity).subarray(0, crowd.size)
    kernel.scratch('candidates', Int32Array, capacity)
    kernel.scratch('lures', Int32Array, 2 * capacity)
    kernel.scratch('candidateAt', Int32Array, capacity)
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
  keepNear({ bounds: { minX, minY, maxX, maxY } }: Location, people: Int32Array, count: number): number {
    return this.copyOut(people, this.kernel.passes.keepInBounds(this.copyIn(people, count), minX, minY, maxX, maxY))
  }

  /** Keeps those whose entry in `finds` is someone. */
  keepFinders(people: Int32Array, count: number): number {
    return this.copyOut(people, this.kernel.passes.keepFinders(this.copyIn(people, count)))
  }

  clearRoles(): void {
    this.roles.fill(0)
  }

  /** Gives people a role in the next search. */
  cast(people: Int32Array, count: number, role: number): void {
    this.kernel.passes.cast(this.copyIn(people, count), role)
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
