// The interval that the user has clicked, whose people are lit.
import { create } from 'zustand'
import type { Occurrence } from '../../worker/lanes'
import { useAttention } from '../store/attention'
import { player } from '../store/player'
import { useRun } from '../store/run'

interface Choice {
  readonly lane: number
  readonly occurrence: Occurrence
  /** None until the worker has told who. */
  readonly people?: readonly number[]
}

export const useChoice = create<{ readonly choice: Choice | undefined }>(() => ({ choice: undefined }))

export function isChosen(choice: Choice | undefined, lane: number, { instance, start }: Occurrence): boolean {
  return choice?.lane === lane && choice.occurrence.instance === instance && choice.occurrence.start === start
}

/** Jumps to the start of an interval. */
export async function choose(lane: number, occurrence: Occurrence): Promise<void> {
  const choice = { lane, occurrence }
  useChoice.setState({ choice })
  useRun.setState({ motion: 'paused' })
  const people = await player.inquire((service) => service.peopleIn(lane, occurrence))
  if (useChoice.getState().choice !== choice) return
  useChoice.setState({ choice: { ...choice, people } })
  useAttention.setState({ lit: people?.length ? people : undefined })
  player.seek(occurrence.start)
}

export function dropChoice(): void {
  useChoice.setState({ choice: undefined })
  useAttention.setState({ lit: undefined })
}

// Another run has other intervals.
useRun.subscribe(({ run }, before) => run !== before.run && dropChoice())
