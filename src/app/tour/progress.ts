// Whether the tour is on, and whether this browser has seen it.
import { create } from 'zustand'

const ITEM = 'footfall tour seen'

interface TourState {
  /** None while there is no tour. */
  readonly step: number | undefined
  /** Counts the times that it was started. */
  readonly starts: number
}

export const useTour = create<TourState>(() => ({ step: undefined, starts: 0 }))

export function startTour(): void {
  useTour.setState(({ starts }) => ({ step: 0, starts: starts + 1 }))
}

export function startTourOnce(): void {
  try {
    if (localStorage.getItem(ITEM)) return
    localStorage.setItem(ITEM, 'yes')
  } catch {
    // A browser that remembers nothing makes every visit a first one.
  }
  startTour()
}
