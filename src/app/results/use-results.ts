import { useEffect, useState } from 'react'
import type { Results } from '../../analysis/results'
import { player } from '../store/player'
import { useRun } from '../store/run'
import { useAnalysis } from './analysis-state'

/** While a run goes on, its results are fetched this often, in milliseconds. */
const PERIOD = 500

/** The measures of the run so far, kept up to date. The run is measured only while a component uses this. */
export function useResults(group: number): Results | undefined {
  const [results, setResults] = useState<Results>()
  const heatKind = useAnalysis((analysis) => analysis.heatKind)

  useEffect(() => {
    player.measure(true)
    return () => {
      player.measure(false)
      useAnalysis.setState({ heat: undefined })
    }
  }, [])

  useEffect(() => {
    let isWanted = true
    let fetched: unknown
    const refresh = async (): Promise<void> => {
      const { progress, wanted, standing } = useRun.getState()
      if (progress !== fetched && wanted === undefined && standing !== 'loading') {
        fetched = progress
        const answer = await player.results(group, heatKind)
        if (!isWanted) return
        if (answer || !useRun.getState().ran) {
          setResults(answer?.results)
          useAnalysis.setState({ heat: answer?.heat })
        } else fetched = undefined
      }
      if (isWanted) setTimeout(refresh, useRun.getState().motion === 'paused' ? PERIOD / 5 : PERIOD)
    }
    refresh()
    return () => {
      isWanted = false
    }
  }, [group, heatKind])

  return results
}
