import { create } from 'zustand'

/** Where the cursor is in the script that is shown. It stays there while a button has the focus. */
export const useCursor = create<{ readonly offset: number }>(() => ({ offset: 0 }))
