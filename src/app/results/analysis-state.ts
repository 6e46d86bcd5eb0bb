import { create } from 'zustand'
import type { HeatKind, HeatMap } from '../../analysis/measures/heat'

interface AnalysisState {
  /** The id of the page that is open under the plan, if one is. */
  readonly page: string | undefined
  /** The heat map that is asked for, and the latest of it. */
  readonly heatKind: HeatKind | undefined
  readonly heat: HeatMap | undefined
}

export const useAnalysis = create<AnalysisState>(() => ({ page: undefined, heatKind: undefined, heat: undefined }))
