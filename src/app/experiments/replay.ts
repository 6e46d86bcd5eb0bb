// A run of an experiment is replayed by opening its scenario, so that the text, the settings, the measures and a link
// are all those of that run. The user's own scenario waits, untouched, to be gone back to.
import { create } from 'zustand'
import type { Scenario } from '../../scenario/scenario'
import { assignPlace } from '../keeping/autosave'
import { recalledKey, rememberKey } from '../keeping/tab-memory'
import { change, committedScenario, useDocument } from '../store/document'
import { player } from '../store/player'

interface Replay {
  readonly home: Scenario
  /** "seed 7, luggage.bhvr off". */
  readonly label: string
}

export const useReplay = create<{ readonly replay: Replay | undefined }>(() => ({ replay: undefined }))

/** Every version knows whether it is a replay, so that undo and redo go into and out of one. */
const replays = new WeakMap<Scenario, Replay | undefined>()

/** The scenario that experiments are about: the open one, unless that is a replay. */
export function homeScenario(): Scenario {
  return useReplay.getState().replay?.home ?? committedScenario()
}

export function useHomeScenario(): Scenario {
  const open = useDocument(({ history }) => history.present)
  return useReplay(({ replay }) => replay?.home) ?? open
}

export function replay(run: Scenario, label: string): void {
  // A copy of the experiment marks the edits of this scenario, which carry it along, apart from whatever is opened next.
  const scenario = { ...run, title: `${run.title} (${label})`, experiment: structuredClone(run.experiment) }
  replays.set(scenario, { home: homeScenario(), label })
  assignPlace(scenario, { isAtHand: true })
  const homeKey = recalledKey()
  change(scenario)
  // A reload brings back the user's own scenario.
  if (homeKey) rememberKey(homeKey)
  player.seek(0)
  player.start('playing')
}

export function leaveReplay(): void {
  change(homeScenario())
}

useDocument.subscribe(({ history: { present } }, { history: before }) => {
  if (present === before.present) return
  const isEdit = present.experiment === before.present.experiment
  if (!replays.has(present)) replays.set(present, isEdit ? useReplay.getState().replay : undefined)
  useReplay.setState({ replay: replays.get(present) })
})
