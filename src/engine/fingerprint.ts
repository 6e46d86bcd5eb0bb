import type { Crowd } from './crowd'
import { scramble } from './random'

/** A running hash of every bit of every position at every step. */
export class Fingerprint {
  private low = 0x243f6a88
  private high = 0x13198a2e
  private readonly crowd: Crowd
  private readonly xBits: Int32Array
  private readonly yBits: Int32Array

  constructor(crowd: Crowd) {
    this.crowd = crowd
    this.xBits = new Int32Array(crowd.x.buffer)
    this.yBits = new Int32Array(crowd.y.buffer)
  }

  /** Takes in the positions of those who are inside now. */
  update(): void {
    const { xBits, yBits } = this
    const { inside, insideCount } = this.crowd
    let { low, high } = this
    for (let k = 0; k < insideCount; k++) {
      const i = 2 * inside[k]
      low = Math.imul(low ^ xBits[i], 0x9e3779b1) + yBits[i + 1]
      high = Math.imul(high ^ yBits[i], 0x85ebca6b) + xBits[i + 1]
      low = (low << 13) | (low >>> 19)
      high = ((high << 17) | (high >>> 15)) ^ i
    }
    this.low = scramble(low + high)
    this.high = scramble(high + insideCount)
  }

  /** Twelve hexadecimal digits. */
  toString(): string {
    return [this.low, this.high].map((bits) => (bits >>> 8).toString(16).padStart(6, '0')).join('')
  }
}
