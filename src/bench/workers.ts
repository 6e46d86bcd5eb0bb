import { runOnThreads } from '../cli/threads'
import { designOf, runsOf } from '../experiments/design'
import { roundTo } from '../geometry/vector'
import { hall } from './hall'

const PEOPLE = 200
const SEEDS = 200

/** A sweep of seeds on one worker thread and on two, with the time that the threads take to start. */
export async function reportWorkers(): Promise<void> {
  const scenario = hall(PEOPLE)
  const design = designOf(scenario, { kind: 'sweep', seeds: SEEDS, factors: [] })
  const secondsOn = async (workers: number): Promise<number> => {
    const began = performance.now()
    await runOnThreads({ scenario, design }, runsOf(design), workers, ({ ending }) => {
      if (ending !== 'all out') throw new Error(`A run of the hall ended as "${ending}", so its time means nothing.`)
    })
    return (performance.now() - began) / 1000
  }
  const [one, two] = [await secondsOn(1), await secondsOn(2)]
  console.log(
    `A sweep of ${SEEDS} runs of ${PEOPLE} people: ${roundTo(one, 1)} s on one worker and ${roundTo(two, 1)} s on two, ${roundTo(one / two, 2)} times as fast.`,
  )
}
