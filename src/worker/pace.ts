/** A figure is given anew once stepping has taken this many more real seconds. */
const WINDOW = 0.05

/** Says how many times faster than real time a run has lately been worked out. */
export class Pace {
  private factor: number | undefined
  private time = 0
  private spent = 0

  /** Both are in seconds, and both go back when the run does. */
  at(time: number, spent: number): number | undefined {
    const hasNews = spent >= this.spent + (this.factor === undefined ? WINDOW / 10 : WINDOW) && time > this.time
    if (hasNews) this.factor = (time - this.time) / (spent - this.spent)
    if (hasNews || time < this.time) [this.time, this.spent] = [time, spent]
    return this.factor
  }
}
