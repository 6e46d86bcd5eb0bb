import { useEffect, useState } from 'react'
import type { Progress } from '../../worker/protocol'
import { useRun } from './run'

/** While a run goes on, answers are fetched this often at most, in milliseconds. */
const PERIOD = 250
/** The worker spends at most about one part in so many of its time on them. */
const SHARE = 8

type Dependence = (progress: Progress | undefined) => readonly unknown[]

/** Going back changes nothing of what is known about the run so far. */
const SO_FAR: Dependence = (progress) => [progress?.reached, progress?.alteredAt]

/** For a question about the moment that is shown. */
export const AT_THIS_MOMENT: Dependence = (progress) => [progress]

/** The worker's answer to a question about the run, kept up to date. A new function is a new question. */
export function useAnswer<T>(ask: () => Promise<T | undefined>, dependsOn: Dependence = SO_FAR): T | undefined {
  const [answer, setAnswer] = useState<T>()
  useEffect(() => {
    let isWanted = true
    let fetched: readonly unknown[] = []
    const refresh = async (): Promise<void> => {
      const { run, progress, wanted, standing, motion } = useRun.getState()
      const began = performance.now()
      const known = [run, ...dependsOn(progress)]
      if (known.some((part, k) => part !== fetched[k]) && wanted === undefined && standing !== 'loading') {
        fetched = known
        const fresh = await ask()
        if (isWanted) setAnswer(fresh)
      }
      const pause = motion === 'paused' ? PERIOD / 4 : Math.max(PERIOD, SHARE * (performance.now() - began))
      if (isWanted) setTimeout(refresh, Math.min(pause, 2000))
    }
    refresh()
    return () => {
      isWanted = false
    }
  }, [ask, dependsOn])
  return answer
}
