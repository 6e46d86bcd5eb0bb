import binary from './kernels/index.ts?assemblyscript'
import {
  BATCH,
  BLOCK_BYTES,
  COUNTS,
  FIXED_BYTES,
  MOST_PEOPLE,
  MOST_WALLS,
  PLIGHTS,
  ROUND,
  ROW_BYTES,
  SIFTED,
} from './layout'

/** What `kernels/index.ts` exports. */
export interface Passes {
  prepare(): number
  resort(insideCount: number): void
  faceAll(step: number, insideCount: number, hasBarriers: number): number
  face(pedestrian: number): void
  walk(step: number): void
  scale(): void
  review(): void
  gatherAround(pedestrian: number, within: number, onlyAhead: number): number
  search(list: number, askers: number, soughtCount: number, reach: number, side: number, anyWillDo: number): number
  keepFinders(list: number, count: number): number
  keepInBounds(list: number, count: number, minX: number, minY: number, maxX: number, maxY: number): number
  listPast(): number
  move(): void
  settle(): number
}

/** Lists that lie end to end. Its three numbers are addresses: the first free byte, the start and the end. */
export type Pool = Uint32Array

type ArrayKind<T> = { new (buffer: ArrayBuffer, offset: number, length: number): T; readonly BYTES_PER_ELEMENT: number }

/** The memory cannot grow once arrays look into it, so all that a run may need is reserved. Unused pages cost nothing. */
const BYTES_FOR_ALL = 1_400_000
const BYTES_FOR_EACH = 824
const PAGE = 65_536
/** A line of the processor's cache. */
const LINE = 64

const MODEL_FILES = ['speed', 'calm', 'social-force']

const owners = new WeakMap<ArrayBuffer, Kernel>()
let compiled: WebAssembly.Module | undefined

/**
 * The WebAssembly kernels of one run, and the memory that they share with the engine. The parts of the engine take
 * their arrays from it, each under the name by which the kernels import it; then it is started.
 */
export class Kernel {
  readonly buffer: ArrayBuffer
  /** The length of an array with an entry for each pedestrian: kernels take people in fours, and need one nobody. */
  readonly capacity: number
  /** Lists of pedestrians and of numbers that the kernels and the engine hand each other. */
  readonly noted: Int32Array
  readonly answers: Float64Array
  private readonly size: number
  private readonly memory: WebAssembly.Memory
  private readonly imports: WebAssembly.ModuleImports
  private readonly pools: Pool[] = []
  /** State is laid out upward from the start of the memory, and scratch downward from its end. */
  private stateEnd = FIXED_BYTES
  private scratchStart: number
  private exports: Passes | undefined

  /** `wallCount` and `exitCount` are those of the plan. */
  constructor(size: number, wallCount: number, exitCount: number) {
    const pages = Math.ceil((BYTES_FOR_ALL + BYTES_FOR_EACH * size + 32 * (wallCount + exitCount)) / PAGE)
    this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages })
    this.buffer = this.memory.buffer
    this.scratchStart = this.buffer.byteLength
    this.size = size
    owners.set(this.buffer, this)
    const nobody = 4 * Math.ceil(size / 4)
    this.capacity = nobody + 4
    this.imports = { memory: this.memory, nobody }
    this.noted = this.scratch('noted', Int32Array, this.capacity)
    this.answers = this.scratch('answers', Float64Array, 4 * (wallCount + 1))
    this.scratch('firstBlock', Uint8Array, (BLOCK_BYTES * BATCH) / 4)
    this.scratch('rows', Uint8Array, ROW_BYTES * ((MOST_PEOPLE * BATCH) / 4 + 1))
    this.scratch('firstWallRow', Uint8Array, ROW_BYTES * (MOST_WALLS + 1))
    // Lists are read beyond their ends, so every word must name someone.
    this.scratch('sifted', Int32Array, SIFTED + MOST_PEOPLE).fill(FIXED_BYTES)
    this.scratch('lookers', Int32Array, 3 * PLIGHTS * COUNTS * (ROUND + 8))
    for (const name of ['repulsions', 'overtakings']) this.scratch(name, Float64Array, (MOST_PEOPLE * BATCH) / 4 + 1)
    this.state('lines', Uint8Array, LINE * this.capacity)
  }

  /** The kernel whose memory a buffer is, if any. */
  static owning(buffer: ArrayBuffer): Kernel | undefined {
    return owners.get(buffer)
  }

  get passes(): Passes {
    return this.exports as Passes
  }

  /** An array with an entry for each pedestrian. */
  column<T extends { subarray(from: number, to: number): T }>(name: string, kind: ArrayKind<T>): T {
    return this.state(name, kind, this.capacity).subarray(0, this.size)
  }

  /** An array that outlives a step. */
  state<T>(name: string, kind: ArrayKind<T>, length: number): T {
    const address = this.stateEnd
    this.stateEnd += roundedUp(length * kind.BYTES_PER_ELEMENT)
    return this.share(name, kind, address, length)
  }

  /** An array that snapshots leave out. */
  scratch<T>(name: string, kind: ArrayKind<T>, length: number): T {
    this.scratchStart -= roundedUp(length * kind.BYTES_PER_ELEMENT)
    return this.share(name, kind, this.scratchStart, length)
  }

  pool(name: string, bytes: number): Pool {
    const { byteOffset } = this.scratch(`${name}Bytes`, Uint8Array, bytes)
    const pool = this.state(name, Uint32Array, 3)
    pool.set([byteOffset, byteOffset, byteOffset + bytes])
    this.pools.push(pool)
    return pool
  }

  /** Gives the kernels numbers and functions, by the names that they declare. */
  provide(values: WebAssembly.ModuleImports): void {
    Object.assign(this.imports, values)
  }

  /** The settings of the models that are not in use are left at zero. */
  start(): void {
    compiled ??= new WebAssembly.Module(
      Uint8Array.from(binary.match(/../g) ?? [], (digits) => Number.parseInt(digits, 16)),
    )
    const imports: WebAssembly.Imports = {}
    for (const { module, name } of WebAssembly.Module.imports(compiled)) {
      imports[module] = this.imports
      if (MODEL_FILES.includes(module)) this.imports[name] ??= 0
    }
    this.exports = new WebAssembly.Instance(compiled, imports).exports as unknown as Passes
    if (this.exports.prepare() > FIXED_BYTES) throw new Error('The kernels have outgrown FIXED_BYTES.')
  }

  /** The stretches of the memory that a snapshot must copy. */
  get kept(): Uint8Array[] {
    const lists = this.pools.map(([top, start]) => new Uint8Array(this.buffer, start, top - start))
    return [new Uint8Array(this.buffer, FIXED_BYTES, this.stateEnd - FIXED_BYTES), ...lists]
  }

  private share<T>(name: string, kind: ArrayKind<T>, address: number, length: number): T {
    if (this.stateEnd > this.scratchStart) throw new Error(`The kernels' memory has no room for ${name}.`)
    this.imports[name] = address
    return new kind(this.buffer, address, length)
  }
}

/** An odd number of lines, so that arrays of one length do not compete for the same places in the cache. */
function roundedUp(bytes: number): number {
  return (Math.ceil(bytes / LINE) | 1) * LINE
}
