// The place and size of an item, as numbers to type.
import type { ReactNode } from 'react'
import type { Rectangle } from '../../../geometry/rectangle'
import { between, distance, type Point, roundTo } from '../../../geometry/vector'
import { withPoints, withRectangle } from '../../drafting/edits'
import type { Item } from '../../drafting/items'
import { asCircle, asRectangle, circleOutline, frameOf } from '../../drafting/shapes'
import { currentScenario } from '../../store/document'
import { commit, moveSelected } from '../../store/selection'
import { useView } from '../../store/view'
import { NumberField } from '../NumberField'

const ANYWHERE = { unit: 'm', min: -1e9, max: 1e9 }
export const SIZE = { unit: 'm', min: 0.01, max: 2000 }
const ANGLE = { help: 'Clockwise.', unit: '°', min: -360, max: 360 }

export function PointFields({
  label,
  value: [x, y],
  onChange,
}: {
  label: string
  value: Point
  onChange(point: Point): void
}): ReactNode {
  return (
    <>
      <NumberField
        setting={{ label: `${label} x`, ...ANYWHERE }}
        value={roundTo(x, 4)}
        onChange={(typed) => onChange([typed, y])}
      />
      <NumberField
        setting={{ label: `${label} y`, ...ANYWHERE }}
        value={roundTo(y, 4)}
        onChange={(typed) => onChange([x, typed])}
      />
    </>
  )
}

export function ShapeFields({ items }: { items: readonly Item[] }): ReactNode {
  const { editsVertices, vertex } = useView()
  const [item, another] = items
  const frame = frameOf(items)
  if (!frame)
    return <p className="note">Its numbers are ranges, or have an error, so it can only be changed in the text.</p>
  const setPoints = (points: readonly Point[]): unknown => commit(withPoints(currentScenario(), item, points))
  const isShape = !another && !editsVertices
  const circle = isShape ? asCircle(item) : undefined
  const rectangle = isShape ? asRectangle(item) : undefined

  if (rectangle)
    return (
      <RectangleFields
        rectangle={rectangle}
        onChange={(typed) => commit(withRectangle(currentScenario(), item, typed))}
      />
    )
  if (vertex !== undefined && item.points[vertex]) {
    return (
      <PointFields
        label="Corner"
        value={item.points[vertex]}
        onChange={(point) => setPoints(item.points.with(vertex, point))}
      />
    )
  }
  const [from, to] = item.points
  return (
    <>
      <PointFields
        label="Center"
        value={frame.center}
        onChange={([x, y]) => moveSelected({ shift: [x - frame.center[0], y - frame.center[1]] })}
      />
      {circle && (
        <NumberField
          setting={{ label: 'Radius', ...SIZE }}
          value={circle.radius}
          onChange={(radius) => setPoints(circleOutline({ ...circle, radius }))}
        />
      )}
      {!another && item.points.length === 2 && distance(from, to) > 0 && (
        <NumberField
          setting={{ label: 'Length', ...SIZE }}
          value={roundTo(distance(from, to), 3)}
          onChange={(length) => setPoints([from, between(from, to, length / distance(from, to))])}
        />
      )}
      {!circle && (another || to) && (
        <NumberField
          setting={{ label: 'Turn by', ...ANGLE }}
          value={0}
          onChange={(degrees) => moveSelected({ shift: [0, 0], degrees })}
        />
      )}
    </>
  )
}

function RectangleFields({
  rectangle,
  onChange,
}: {
  rectangle: Rectangle
  onChange(rectangle: Rectangle): void
}): ReactNode {
  const [width, height] = rectangle.lengths
  const set = (part: Partial<Rectangle>): void => onChange({ ...rectangle, ...part })
  return (
    <>
      <PointFields label="Center" value={rectangle.center} onChange={(center) => set({ center })} />
      <NumberField
        setting={{ label: 'Length x', ...SIZE }}
        value={width}
        onChange={(value) => set({ lengths: [value, height] })}
      />
      <NumberField
        setting={{ label: 'Length y', ...SIZE }}
        value={height}
        onChange={(value) => set({ lengths: [width, value] })}
      />
      <NumberField
        setting={{ label: 'Rotation', ...ANGLE }}
        value={rectangle.rotation}
        onChange={(rotation) => set({ rotation })}
      />
    </>
  )
}
