import type { Run } from './design'
import type { RunResult } from './perform'

/** Gives each performer the next run as soon as it is free, round by round, so that early results are in pairs. */
export async function shareOut(
  runs: readonly Run[],
  performers: readonly ((run: Run) => Promise<RunResult>)[],
  onResult: (result: RunResult) => void,
): Promise<void> {
  const queue = runs.toSorted((a, b) => a.round - b.round).values()
  await Promise.all(
    performers.map(async (performer) => {
      for (const run of queue) onResult(await performer(run))
    }),
  )
}

/** "12 of 40 runs, about 20 s left". `made` of the runs that are done took `seconds`; the others were there before. */
export function describeProgress(done: number, total: number, seconds: number, made: number = done): string {
  const count = `${done.toLocaleString('en-US')} of ${total.toLocaleString('en-US')} runs`
  if (made === 0 || done === total) return count
  const left = (seconds / made) * (total - done)
  const [size, unit] = left < 90 ? [1, 's'] : left < 5400 ? [60, 'min'] : [3600, 'h']
  return `${count}, about ${Math.max(1, Math.round(left / size))} ${unit} left`
}
