import { create } from 'zustand'
import type { Findings } from '../../experiments/findings'

interface OutcomeState {
  /** What the latest experiment has found so far. None before the first. */
  readonly outcome: Findings | undefined
  /** The scenario or its experiment has changed since those runs were made. */
  readonly isOutOfDate: boolean
}

export const useOutcome = create<OutcomeState>(() => ({ outcome: undefined, isOutOfDate: false }))
