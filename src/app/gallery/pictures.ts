// What the gallery's pictures are drawn from. Each is made from its example once a visit, so none can go stale.

import { create } from 'zustand'
import type { Scenario } from '../../scenario/scenario'
import { supervise } from '../workers'
import { EXAMPLES, type Example, fetchExample } from './examples'
import type { Moment, RunTo } from './moment'

export interface Subject {
  readonly scenario: Scenario
  /** None while the example is still being run. */
  readonly moment?: Moment
}

/** By the name of the example. */
export const usePictures = create<Record<string, Subject | undefined>>(() => ({}))

/** Makes the pictures that are still missing. Returns a function that abandons the work. */
export function makePictures(onCrash: () => void): () => void {
  const missing = EXAMPLES.filter(({ name }) => !usePictures.getState()[name]?.moment)
  if (missing.length === 0) return () => {}
  const worker = new Worker(new URL('./moment.ts', import.meta.url), { type: 'module' })
  const { service: runTo, end } = supervise<RunTo>(worker, onCrash)
  const make = async (example: Example): Promise<void> => {
    const scenario = await fetchExample(example)
    usePictures.setState((made) => ({ [example.name]: made[example.name] ?? { scenario } }))
    const moment = await runTo(scenario, example.picturedAt).catch(onCrash)
    if (moment) usePictures.setState({ [example.name]: { scenario, moment } })
  }
  // An example that cannot be loaded stays without a picture, and says why when it is chosen.
  Promise.allSettled(missing.map(make)).then(end)
  return end
}
