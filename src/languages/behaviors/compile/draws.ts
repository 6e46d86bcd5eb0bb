import type { Randomness, RandomStream } from '../../../engine/random'
import { type Amount, type Coordinate, essenceOf } from '../syntax'

/** A number for each pedestrian, in seconds, metres or degrees. */
export type Quantity = (pedestrian: number) => number

/**
 * The random values of one declaration. They are keyed by what the declaration says, not by where it stands, so that
 * adding, moving or respelling others leaves them alone.
 */
export class Draws {
  /** The ranges that have been compiled, for explanations. */
  readonly ranges: { readonly amount: Amount; readonly value: Quantity }[] = []
  private readonly randomness: Randomness
  private readonly purpose: string

  constructor(randomness: Randomness, declaration: unknown) {
    this.randomness = randomness
    this.purpose = essenceOf(declaration)
  }

  stream(): RandomStream {
    return this.randomness.stream(this.purpose)
  }

  each(amount: Amount | undefined): Quantity {
    if (!amount?.isRange) {
      const value = amount ? amount.low * amount.scale : 0
      return () => value
    }
    const { low, high, whole, scale } = amount
    const stream = this.stream()
    const draw: Quantity = whole
      ? (pedestrian) => scale * (low + Math.floor(stream.uniform(pedestrian) * (high - low + 1)))
      : (pedestrian) => scale * (low + stream.uniform(pedestrian) * (high - low))
    const shared = draw(0)
    const value = amount.random ? draw : (): number => shared
    this.ranges.push({ amount, value })
    return value
  }

  /** Whether any range after the first so many is drawn for each pedestrian. */
  differSince(count: number): boolean {
    return this.ranges.slice(count).some(({ amount }) => amount.random)
  }

  /** For a number that belongs to no pedestrian: even a `random` one is drawn just once. */
  once(amount: Amount | undefined): number {
    return this.each(amount)(0)
  }

  coordinate(coordinate: Coordinate | undefined): readonly [x: Quantity, y: Quantity] {
    return [this.each(coordinate?.parts[0]), this.each(coordinate?.parts[1])]
  }
}
