import type { Point } from '../geometry/vector'

/** A fault in what the user gave us. Its message says where and what to do, and is shown as it is. */
export class InputError extends Error {
  override readonly name = 'InputError'
  /** Where on the plan the fault is, if it is on the plan. */
  readonly at: Point | undefined

  constructor(message: string, at?: Point) {
    super(message)
    this.at = at
  }
}

/** A count with its noun: "1 exit", "1,200 people". */
export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`
}
