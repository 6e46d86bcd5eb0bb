/** One engine's run of the hall. */
export interface Measurement {
  readonly setUpSeconds: number
  readonly pedestrianStepsPerSecond: number
  /** The mean distance that people got from their start, which shows that the engine did the work. */
  readonly metresMoved: number
}

export function seconds(work: () => void): number {
  const began = performance.now()
  work()
  return (performance.now() - began) / 1000
}
