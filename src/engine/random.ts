import { cosDegrees, log } from '../geometry/portable-math'
import { clamp } from '../geometry/vector'

/** Scrambles 32 bits so that neighbouring inputs give unrelated outputs. */
export function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad)
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97)
  return bits ^ (bits >>> 15)
}

function hashText(text: string, start: number): number {
  let hash = scramble(start)
  for (let index = 0; index < text.length; index++) hash = scramble(hash + text.charCodeAt(index) + 0x9e3779b9)
  return hash
}

/**
 * Random values for one purpose. It has no state: a value depends only on the seed, the purpose, the pedestrian and
 * the number of the draw, so no draw can disturb another.
 */
export class RandomStream {
  private readonly key: number
  private readonly secondKey: number

  constructor(seed: number, purpose: string) {
    this.key = hashText(purpose, seed)
    this.secondKey = hashText(purpose, ~seed)
  }

  /** Evenly spread over [0, 1). */
  uniform(pedestrian: number, draw = 0): number {
    const personal = scramble(this.key + Math.imul(pedestrian, 0x9e3779b9))
    return (scramble((personal ^ this.secondKey) + Math.imul(draw, 0x85ebca6b)) >>> 0) / 0x100000000
  }

  /** Normally distributed, with mean 0 and standard deviation 1. */
  normal(pedestrian: number, draw = 0): number {
    const radius = Math.sqrt(-2 * log(1 - this.uniform(pedestrian, 2 * draw)))
    return radius * cosDegrees(360 * this.uniform(pedestrian, 2 * draw + 1))
  }

  /** Normally distributed, but within three standard deviations of the mean and no less than a tenth of it. */
  positive(pedestrian: number, mean: number, spread: number): number {
    return spread === 0 ? mean : Math.max(mean / 10, mean + spread * clamp(this.normal(pedestrian), -3, 3))
  }
}

/** The random streams of a run. */
export class Randomness {
  private readonly seed: number
  private readonly uses = new Map<string, number>()

  constructor(seed: number) {
    this.seed = seed
  }

  /** A new stream. Asking twice for one purpose gives two independent streams. */
  stream(purpose: string): RandomStream {
    const use = this.uses.get(purpose) ?? 0
    this.uses.set(purpose, use + 1)
    return new RandomStream(this.seed, `${use} ${purpose}`)
  }
}
