import { WallIndex } from '../geometry/wall-index'
import { Group } from './group'
import { Kernel } from './kernel'
import { Location } from './location'
import { Randomness, RandomStream } from './random'
import { Atlas } from './routing/atlas'
import { CornerGraph } from './routing/graph'
import { Route } from './routing/route'

/** These stay the same once a run is set up, or change only as caches that never alter an answer. */
const UNCHANGING = [Kernel, WallIndex, CornerGraph, Atlas, Route, Location, Group, Randomness, RandomStream]

/** A rough size for a field or an element that is not in a typed array. */
const BYTES_PER_VALUE = 16

/** State that is cheaper to save by its own means than by being copied. A snapshot looks no further into it. */
export abstract class SelfSaving {
  abstract save(): { readonly bytes: number; restore(): void }
}

/**
 * The state of a run at one moment, which can be put back in place.
 *
 * It copies whatever can be reached from a root through fields, arrays, maps and sets, so a new part of the engine is
 * covered without being listed. State kept in a closure cannot be reached: a script lists such objects as its `memory`.
 */
export class Snapshot {
  /** About how much memory it holds. */
  readonly bytes: number = 0
  private readonly restorers: (() => void)[] = []

  /** The objects in `unchanging` are passed over, with all that they hold. */
  constructor(root: object, unchanging: readonly object[]) {
    const seen = new Set<unknown>(unchanging)
    const pending: unknown[] = [root]
    while (pending.length > 0) {
      const next = pending.pop()
      const object = ArrayBuffer.isView(next) ? next.buffer : next
      if (typeof object !== 'object' || object === null || seen.has(object)) continue
      seen.add(object)
      if (object instanceof ArrayBuffer) {
        for (const bytes of Kernel.owning(object)?.kept ?? [new Uint8Array(object)]) {
          const copy = bytes.slice()
          this.restorers.push(() => bytes.set(copy))
          this.bytes += copy.length
        }
      } else if (object instanceof SelfSaving) {
        const { bytes, restore } = object.save()
        this.restorers.push(restore)
        this.bytes += bytes
      } else if (!UNCHANGING.some((kind) => object instanceof kind)) {
        const held = this.keep(object)
        for (const value of held) if (typeof value === 'object') pending.push(value)
        this.bytes += BYTES_PER_VALUE * (held.length + 4)
      }
    }
  }

  restore(): void {
    for (const restore of this.restorers) restore()
  }

  /** Notes how to put back an object's own contents, and gives them. */
  private keep(object: object): readonly unknown[] {
    if (Array.isArray(object)) {
      const elements = [...object]
      this.restorers.push(() => {
        object.length = elements.length
        for (let index = 0; index < elements.length; index++) object[index] = elements[index]
      })
      return elements
    }
    if (object instanceof Map || object instanceof Set) {
      const entries = [...object.entries()]
      this.restorers.push(() => {
        object.clear()
        for (const [key, value] of entries) object instanceof Map ? object.set(key, value) : object.add(value)
      })
      return entries.map(([, value]) => value)
    }
    const fields = { ...object }
    if (!Object.isFrozen(object)) this.restorers.push(() => Object.assign(object, fields))
    return Object.values(fields)
  }
}
