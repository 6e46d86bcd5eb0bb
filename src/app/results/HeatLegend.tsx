import type { ReactNode } from 'react'
import { HEAT_RAMP, heatTop } from '../../analysis/charts/heat-colours'
import { HEAT_KINDS } from '../../analysis/measures/heat'
import { written } from '../../analysis/results'
import { useAnalysis } from './analysis-state'

const GRADIENT = `linear-gradient(to right, ${HEAT_RAMP.map((colour) => `rgb(${colour.join(' ')})`).join(', ')})`

export function HeatLegend(): ReactNode {
  const heat = useAnalysis((analysis) => analysis.heat)
  if (!heat) return null
  const { label, unit } = HEAT_KINDS[heat.kind]
  return (
    <p className="floating heat-legend">
      {label} 0 <span style={{ background: GRADIENT }} /> {written(heatTop(heat))} {unit}
    </p>
  )
}
