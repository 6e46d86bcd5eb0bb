import { RecognitionFault } from '../logic/fault'

/** About what each takes in Node, where it is most. A bucket includes its entry in an index. */
const BYTES = { row: 320, value: 8, bucket: 130, time: 8 }
const MOST_BYTES = 600e6
/** More rows than fit into that. */
export const MOST_ROWS = 2_000_000
const MOST_TIMES = 40_000_000
const MOST_WORK_IN_A_ROUND = 20_000_000

/** Stops a definition that would take all the time or memory there is. It counts, so it stops alike everywhere. */
export class Budget {
  /** Done in all so far. */
  work = 0
  private lastWork = MOST_WORK_IN_A_ROUND
  private bytes = 0
  private times = 0

  beginRound(): void {
    this.lastWork = this.work + MOST_WORK_IN_A_ROUND
  }

  readonly spend = (work: number): void => {
    this.work += work
    if (this.work <= this.lastWork) return
    throw new RecognitionFault(
      'takes too much work at one moment. Let its parts share a variable, or narrow them down.',
    )
  }

  addRow(values: number): void {
    this.take(BYTES.row + BYTES.value * values)
  }

  addBuckets(count: number): void {
    this.take(BYTES.bucket * count)
  }

  private take(bytes: number): void {
    this.bytes += bytes
    if (this.bytes <= MOST_BYTES) return
    throw new RecognitionFault(
      'needs more than the limit of 600 MB for its combinations of values. Let its parts share a variable, or narrow them down.',
    )
  }

  store(times: number): void {
    this.times += times
    if (this.times > MOST_TIMES)
      throw new RecognitionFault('needs more than the limit of 20,000,000 intervals. Narrow it down with aand.')
    this.take(BYTES.time * times)
  }
}
