import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import type { Design, Run } from '../experiments/design'
import type { RunResult } from '../experiments/perform'
import { shareOut } from '../experiments/pool'
import type { Scenario } from '../scenario/scenario'

/** Makes some runs of a design on at most this many worker threads. */
export async function runOnThreads(
  job: { readonly scenario: Scenario; readonly design: Design },
  runs: readonly Run[],
  count: number,
  onResult: (result: RunResult) => void,
): Promise<void> {
  const entry = new URL(/* @vite-ignore */ './sweep-thread.js', import.meta.url)
  // A thread would inherit the flags of whatever program calls the API, and some, such as --input-type, stop it.
  const options = { workerData: job, execArgv: [] }
  const threads = Array.from({ length: Math.min(count, runs.length) }, () => new Worker(entry, options))
  const performers = threads.map((thread) => async (run: Run): Promise<RunResult> => {
    thread.postMessage(run)
    const [result] = await once(thread, 'message')
    return result
  })
  try {
    await shareOut(runs, performers, onResult)
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()))
  }
}
