import { create } from 'zustand'
import type { Scenario } from '../../scenario/scenario'

/** The scenario of the link that was opened, and the fingerprint that its sender got. */
export const useSharedRun = create<{ readonly scenario?: Scenario; readonly fingerprint?: string }>(() => ({}))
