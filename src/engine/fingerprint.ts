import type { Kernel } from './kernel'
import { scramble } from './random'

/** A running hash of every bit of every position at every step. */
export class Fingerprint {
  private low = 0x243f6a88
  private high = 0x13198a2e
  private readonly digest: Int32Array

  constructor(kernel: Kernel) {
    this.digest = kernel.scratch('digest', Int32Array, 4)
  }

  /** Takes in the positions that the kernels have just summed up. */
  update(): void {
    const { digest } = this
    this.low = scramble(scramble(this.low + digest[0]) + digest[3] + this.high)
    this.high = scramble(scramble(this.high + digest[1]) + digest[2] + this.low)
  }

  /** Twelve hexadecimal digits. */
  toString(): string {
    return [this.low, this.high].map((bits) => (bits >>> 8).toString(16).padStart(6, '0')).join('')
  }
}
