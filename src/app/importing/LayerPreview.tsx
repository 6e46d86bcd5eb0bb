import { type ReactNode, useMemo } from 'react'
import type { Layer } from '../../formats/dxf/flatten'
import { type CastLayer, sideOf } from '../../formats/dxf/survey'
import type { Bounds } from '../../geometry/vector'

interface Props {
  readonly layers: readonly CastLayer[]
  readonly bounds: Bounds
  /** The layer that the pointer or the focus is on. */
  readonly marked: string | undefined
}

/** The longer side, in the picture's own units. SVG has too few digits for map coordinates. */
const SIDE = 1000
const MARGIN = 30

function pathOf({ lines }: Pick<Layer, 'lines'>, bounds: Bounds, scale: number): string {
  const written = lines.map((line) => {
    const points = line.map(
      ([x, y]) => `${((x - bounds.minX) * scale).toFixed(1)} ${((bounds.maxY - y) * scale).toFixed(1)}`,
    )
    return points.length > 1 ? `M${points.join('L')}` : `M${points[0]}m-3 0h6m-3-3v6`
  })
  return written.join('')
}

function LayerPath({
  layer,
  bounds,
  scale,
  isMarked,
}: {
  layer: CastLayer
  bounds: Bounds
  scale: number
  isMarked: boolean
}): ReactNode {
  const { lines, role } = layer
  const path = useMemo(() => pathOf({ lines }, bounds, scale), [lines, bounds, scale])
  return <path d={path} data-role={role} className={isMarked ? 'marked' : undefined} />
}

/** The drawing, with each layer in the colour of its role. */
export function LayerPreview({ layers, bounds, marked }: Props): ReactNode {
  const scale = SIDE / (sideOf(bounds) || 1)
  const [width, height] = [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY].map(
    (side) => side * scale + 2 * MARGIN,
  )
  const inOrder = [...layers.filter(({ role }) => role === 'ignore'), ...layers.filter(({ role }) => role !== 'ignore')]
  return (
    <svg className="layer-preview" role="img" aria-label="Preview" viewBox={`${-MARGIN} ${-MARGIN} ${width} ${height}`}>
      {inOrder.map((layer) => (
        <LayerPath key={layer.name} layer={layer} bounds={bounds} scale={scale} isMarked={layer.name === marked} />
      ))}
    </svg>
  )
}
