// Whether the window is too narrow for the editor, the plan and the inspector to stand side by side.
import { useSyncExternalStore } from 'react'

const narrowness = matchMedia('(max-width: 860px)')

export function isNarrow(): boolean {
  return narrowness.matches
}

function onNarrownessChange(listener: () => void): () => void {
  narrowness.addEventListener('change', listener)
  return () => narrowness.removeEventListener('change', listener)
}

export function useNarrowness(): boolean {
  return useSyncExternalStore(onNarrownessChange, isNarrow)
}
