import { useEffect, useState } from 'react'
import { useRun } from '../store/run'

/** While a run goes on, answers are fetched this often at most, in milliseconds. */
const PERIOD = 250
/** The worker spends at most about one part in so many of its time on them. */
const SHARE = 8

/** The worker's answer to a question about the run so far, kept up to date. A new function is a new question. */
export function useAnswer<T>(ask: () => Promise<T | undefined>): T | undefined {
  const [answer, setAnswer] = useState<T>()
  useEffect(() => {
    let isWanted = true
    let fetched: readonly unknown[] = []
    const refresh = async (): Promise<void> => {
      const { run, progress, wanted, standing, motion } = useRun.getState()
      const began = performance.now()
      // Going back changes nothing of what is known.
      const known = [run, progress?.reached, progress?.alteredAt]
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
  }, [ask])
  return answer
}
