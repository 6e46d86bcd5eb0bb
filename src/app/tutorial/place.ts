import { create } from 'zustand'

/** Whether the tutorial is open, and at which of its parts. Closing it keeps the place. */
export const useTutorial = create<{ readonly isOpen: boolean; readonly part: number }>(() => ({
  isOpen: false,
  part: 0,
}))
