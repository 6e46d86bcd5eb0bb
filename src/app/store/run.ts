// What the panels show of the run. The crowd itself goes straight to the canvas.
import { create } from 'zustand'
import type { Placed } from '../../languages/arrangement'
import type { Scenario } from '../../scenario/scenario'
import type { Problem } from '../../simulation/problems'
import type { Progress, RunOutline } from '../../worker/protocol'

/** `rushing` is running to the end as fast as can be. */
export type Motion = 'paused' | 'playing' | 'rushing'

export interface RunState {
  /** The scenario that the worker is running, which is not always the open one. */
  readonly ran: Scenario | undefined
  /** The time that the run is on its way to, after an edit or a jump; Infinity for its end. */
  readonly wanted: number | undefined
  readonly run: RunOutline | undefined
  /** What was placed for a still, which has no run. */
  readonly still?: Placed | undefined
  readonly progress: Progress | undefined
  readonly motion: Motion
  /** Simulated seconds for each real one. */
  readonly speed: number
  /** Whether playing pauses where a script asks for it. */
  readonly heedsBreakpoints: boolean
  /** What keeps the open scenario from running, and the warnings about its text. */
  readonly problems: readonly Problem[]
  /**
   * How the run stands to the open scenario. It is `stale` while errors keep an older run on screen, and a `still`
   * while they leave nothing to show but where people start.
   */
  readonly standing: 'current' | 'loading' | 'stale' | 'still'
  /** Why there is no worker to run anything. */
  readonly breakdown?: string | undefined
}

export const useRun = create<RunState>(() => ({
  ran: undefined,
  wanted: undefined,
  run: undefined,
  progress: undefined,
  motion: 'playing',
  speed: 2,
  heedsBreakpoints: true,
  problems: [],
  standing: 'loading',
}))

/** The problems of the text, and those that the run has found if it is a run of this text. */
export function allProblems({ problems, progress, standing, wanted }: RunState): readonly Problem[] {
  return standing === 'current' && wanted === undefined && progress?.warnings.length
    ? [...problems, ...progress.warnings]
    : problems
}
