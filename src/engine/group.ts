/** A named set of pedestrians, such as a type. It keeps those who have left or are still to come. */
export class Group {
  readonly name: string
  /** In the order in which they were added. */
  readonly members: number[] = []
  private readonly flags: Uint8Array

  constructor(name: string, crowdSize: number) {
    this.name = name
    this.flags = new Uint8Array(crowdSize)
  }

  get size(): number {
    return this.members.length
  }

  has(pedestrian: number): boolean {
    return this.flags[pedestrian] === 1
  }

  add(pedestrian: number): void {
    if (this.has(pedestrian)) return
    this.flags[pedestrian] = 1
    this.members.push(pedestrian)
  }
}

/** States that exclude each other: everyone is in one of them or in none. */
export interface StateSet {
  readonly names: readonly string[]
  /** For each pedestrian, an index into `names`, or `NONE`. */
  readonly current: Int32Array
}

/** The names of someone's types, each once. */
export function typesOf(types: readonly Group[], pedestrian: number): string[] {
  return [...new Set(types.filter((type) => type.has(pedestrian)).map((type) => type.name))]
}

/** The names of someone's states, each once. */
export function statesOf(sets: readonly StateSet[], pedestrian: number): string[] {
  return [...new Set(sets.flatMap(({ names, current }) => names[current[pedestrian]] ?? []))]
}
