import { Scaling, Trash2 } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import type { Segment } from '../../../geometry/polygon'
import { between, distance, type Point, roundTo } from '../../../geometry/vector'
import type { Underlay } from '../../../scenario/scenario'
import { pickTool } from '../../canvas/tools'
import { change, currentScenario, useDocument } from '../../store/document'
import { fitPlan, useView } from '../../store/view'
import { Dialog } from '../Dialog'
import { NumberField } from '../NumberField'
import { PointFields, SIZE } from './ShapeFields'

function setUnderlay(underlay: Underlay | undefined): void {
  change({ ...currentScenario(), underlay })
}

function scaled(underlay: Underlay, fixed: Point, factor: number): Underlay {
  const [x, y] = between(fixed, [underlay.x, underlay.y], factor)
  return { ...underlay, x, y, width: underlay.width * factor, height: underlay.height * factor }
}

/** The place and scale of the picture that is being traced. */
export default function UnderlayPanel(): ReactNode {
  const underlay = useDocument(({ scenario }) => scenario.underlay)
  const { tool, measured } = useView()
  if (!underlay) return null
  const corner: Point = [underlay.x, underlay.y]
  return (
    <section aria-label="Picture">
      <h2>Picture</h2>
      <button type="button" aria-pressed={tool === 'scale'} onClick={() => pickTool('scale')}>
        <Scaling aria-hidden /> Set the scale
      </button>
      <NumberField
        setting={{ label: 'Width', ...SIZE }}
        value={roundTo(underlay.width, 3)}
        onChange={(width) => setUnderlay(scaled(underlay, corner, width / underlay.width))}
      />
      <PointFields label="Lower left" value={corner} onChange={([x, y]) => setUnderlay({ ...underlay, x, y })} />
      <button type="button" onClick={() => setUnderlay(undefined)}>
        <Trash2 aria-hidden /> Remove the picture
      </button>
      {measured && <DistanceDialog underlay={underlay} measured={measured} />}
    </section>
  )
}

function DistanceDialog({ underlay, measured }: { underlay: Underlay; measured: Segment }): ReactNode {
  const [length, setLength] = useState(Math.max(SIZE.min, roundTo(distance(...measured), 2)))
  const close = (): void => {
    useView.setState({ measured: undefined })
    pickTool('select')
  }
  const apply = (): void => {
    setUnderlay(scaled(underlay, measured[0], length / distance(...measured)))
    close()
    fitPlan()
  }
  return (
    <Dialog title="How far apart are these two points?" onClose={close}>
      <form className="link-row" action={apply}>
        <NumberField setting={{ label: 'Real distance', ...SIZE }} value={length} onChange={setLength} />
        <button type="submit" className="primary">
          Scale the picture
        </button>
      </form>
    </Dialog>
  )
}
