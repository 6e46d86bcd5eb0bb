import { NONE } from './crowd'

/**
 * Something that starts and ends during a run, perhaps many times.
 *
 * It answers as of the step at which it was last brought up to date. An event that another reads before its own turn
 * is therefore seen one step late, and never missed.
 */
export class RunEvent {
  readonly name: string
  /** The steps at which it started. */
  readonly starts: number[] = []
  /** The steps at which it ended: one fewer than `starts` while it is occurring. */
  readonly ends: number[] = []
  /** Another script acts on it, so a crowd that stands still may be waiting for it. */
  isAwaited = false
  private readonly startSet = new Set<number>()
  private step = NONE

  constructor(name: string) {
    this.name = name
  }

  advanceTo(step: number): void {
    this.step = step
  }

  start(): void {
    this.starts.push(this.step)
    this.startSet.add(this.step)
  }

  end(): void {
    this.ends.push(this.step)
  }

  get occurring(): boolean {
    return this.starts.length > this.ends.length
  }

  get occurred(): boolean {
    return this.starts.length > 0
  }

  get starting(): boolean {
    return this.starts.at(-1) === this.step
  }

  get ending(): boolean {
    return this.ends.at(-1) === this.step
  }

  /** Whether it started exactly this many steps ago. */
  startedAgo(steps: number): boolean {
    return this.startSet.has(this.step - steps)
  }
}
