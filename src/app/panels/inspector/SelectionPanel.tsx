import { Copy, Grid3x3, Spline, Trash2 } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { type Item, itemsWithKeys, type Kind } from '../../drafting/items'
import { asCircle, asRectangle, frameOf } from '../../drafting/shapes'
import { useDocument } from '../../store/document'
import { deleteSelected, duplicateSelected } from '../../store/selection'
import { useView } from '../../store/view'
import { IconButton } from '../IconButton'
import { ItemFields } from './ItemFields'
import { LocationName } from './LocationName'
import { RepeatForm } from './RepeatForm'
import { ShapeFields } from './ShapeFields'

const TITLES: Record<Kind, (item: Item) => string> = {
  wall: ({ isClosed }) => (isClosed ? 'Room' : 'Wall'),
  obstacle: () => 'Obstacle',
  line: () => 'Counting line',
  exit: () => 'Exit',
  area: () => 'Area',
  spawn: ({ index }) => `Spawn area ${index + 1}`,
  source: ({ index }) => `Source ${index + 1}`,
  pedestrian: ({ index }) => `Pedestrian ${index + 1}`,
  location: ({ location }) => `@${location?.name}`,
}

export default function SelectionPanel(): ReactNode {
  const scenario = useDocument((state) => state.scenario)
  const { selection, editsVertices } = useView()
  const [repeating, setRepeating] = useState<typeof selection>()
  const items = itemsWithKeys(scenario, selection)
  const [item, another] = items
  if (!item) return null
  const frame = frameOf(items)
  const isRepeating = repeating === selection
  const hidesCorners = !another && !item.location && (asRectangle(item) ?? asCircle(item))
  return (
    <section key={item.key} aria-label="Selection">
      <h2>{another ? `${items.length.toLocaleString('en-US')} selected` : TITLES[item.kind](item)}</h2>
      {!another && <ItemFields item={item} scenario={scenario} />}
      {!another && item.location && <LocationName location={item.location} />}
      <ShapeFields items={items} />
      <div className="actions">
        <IconButton
          icon={Copy}
          label="Duplicate"
          title="Duplicate (Ctrl+D)"
          disabled={!frame}
          onClick={duplicateSelected}
        />
        <IconButton
          icon={Grid3x3}
          label="Repeat in a grid"
          disabled={!frame}
          aria-pressed={isRepeating}
          onClick={() => setRepeating(isRepeating ? undefined : selection)}
        />
        {hidesCorners && (
          <IconButton
            icon={Spline}
            label="Edit corners"
            aria-pressed={editsVertices}
            onClick={() => useView.setState({ editsVertices: !editsVertices, vertex: undefined })}
          />
        )}
        <IconButton icon={Trash2} label="Delete" onClick={deleteSelected} />
      </div>
      {isRepeating && frame && <RepeatForm frame={frame} onDone={() => setRepeating(undefined)} />}
    </section>
  )
}
