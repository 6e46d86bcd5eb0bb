// Whom the user is asking about.
import { create } from 'zustand'
import { NONE } from '../../engine/crowd'
import type { Attention } from '../../worker/protocol'

interface AttentionState extends Attention {
  /** The view keeps the watched pedestrian in its middle. */
  readonly follows: boolean
  readonly showsTrails: boolean
}

export const useAttention = create<AttentionState>(() => ({
  pedestrian: NONE,
  cursor: undefined,
  follows: false,
  showsTrails: false,
}))

export function watch(pedestrian: number): void {
  useAttention.setState(({ follows }) => ({ pedestrian, follows: follows && pedestrian !== NONE }))
}
