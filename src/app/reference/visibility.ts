import { create } from 'zustand'

/** Whether the language reference is open. */
export const useReference = create<{ readonly isOpen: boolean }>(() => ({ isOpen: false }))
