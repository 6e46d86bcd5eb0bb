import { Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Rectangle } from '../../geometry/rectangle'
import { change, currentScenario } from '../store/document'
import { type PlacedLocation, withLocationReshaped, withoutLocation } from '../store/locations'
import { NumberField } from './NumberField'

const ANYWHERE = { unit: 'm', min: -1e9, max: 1e9 }
const SIZE = { unit: 'm', min: 0.01, max: 1e6 }

export function LocationInspector({ location }: { location: PlacedLocation }): ReactNode {
  const reshape = (rectangle: Rectangle): void => change(withLocationReshaped(currentScenario(), location, rectangle))
  return (
    <div className="details">
      {location.rectangle ? (
        <RectangleFields rectangle={location.rectangle} onChange={reshape} />
      ) : (
        <p className="note">Its numbers are ranges, or have an error, so it can only be changed in the text.</p>
      )}
      <button type="button" onClick={() => change(withoutLocation(currentScenario(), location))}>
        <Trash2 aria-hidden /> Delete location
      </button>
    </div>
  )
}

function RectangleFields({
  rectangle,
  onChange,
}: {
  rectangle: Rectangle
  onChange(rectangle: Rectangle): void
}): ReactNode {
  const [x, y] = rectangle.center
  const [width, height] = rectangle.lengths
  const set = (part: Partial<Rectangle>): void => onChange({ ...rectangle, ...part })
  return (
    <>
      <NumberField
        setting={{ label: 'Center x', ...ANYWHERE }}
        value={x}
        onChange={(value) => set({ center: [value, y] })}
      />
      <NumberField
        setting={{ label: 'Center y', ...ANYWHERE }}
        value={y}
        onChange={(value) => set({ center: [x, value] })}
      />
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
        setting={{ label: 'Rotation', help: 'Clockwise.', unit: '°', min: -360, max: 360 }}
        value={rectangle.rotation}
        onChange={(rotation) => set({ rotation })}
      />
    </>
  )
}
