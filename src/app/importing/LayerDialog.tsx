import { type ReactNode, useMemo, useState } from 'react'
import { ROLES, type Role } from '../../formats/dxf/roles'
import { boundsInUse, type CastLayer, sideOf, sizeIn } from '../../formats/dxf/survey'
import { guessUnit, isPlausible, UNIT_NAMES, UNITS, type Unit } from '../../formats/dxf/units'
import type { Bounds } from '../../geometry/vector'
import { counted } from '../../scenario/input-error'
import { Dialog } from '../panels/Dialog'
import { LayerPreview } from './LayerPreview'
import type { Question } from './question'
import './layer-dialog.css'

function cautionOn(unit: Unit, stated: Unit | undefined, bounds: Bounds): string | undefined {
  if (!isPlausible(sideOf(bounds), unit))
    return 'That is an unlikely size for a plan. Try another unit, or leave out layers that lie far off.'
  if (!stated) return 'The drawing names no unit. Check that this size is right.'
  return stated === unit
    ? undefined
    : `The header says ${UNITS[stated].plural}, which would make the plan ${sizeIn(stated, bounds)}.`
}

/** Asks which layers of a drawing are what, and in which unit it is drawn. */
export default function LayerDialog({ question }: { question: Question }): ReactNode {
  const { name, survey, answer } = question
  const [layers, setLayers] = useState(survey.layers)
  const [chosenUnit, setUnit] = useState<Unit>()
  const [marked, setMarked] = useState<string>()
  const bounds = useMemo(() => boundsInUse(layers), [layers])
  // Until the user chooses, the guess follows the layers: leaving out a far-off frame can change it.
  const unit = chosenUnit ?? guessUnit(sideOf(bounds), survey.stated)
  const caution = cautionOn(unit, survey.stated, bounds)
  const cast = (layer: CastLayer, role: Role): void =>
    setLayers(layers.map((each) => (each === layer ? { ...layer, role } : each)))
  const confirm = (): void =>
    answer({
      layers: layers.flatMap(({ name, role }, k) => (role === survey.layers[k].role ? [] : [[name, role] as const])),
      unit: chosenUnit,
    })

  return (
    <Dialog title={`Open ${name}`} onClose={() => answer()}>
      <p>Say what each layer is. The roles are guessed from the layers’ names.</p>
      <div className="layer-choice">
        <LayerPreview layers={layers} bounds={bounds} marked={marked} />
        <ul aria-label="Layers" onPointerLeave={() => setMarked(undefined)}>
          {layers.map((layer) => (
            <li key={layer.name} data-role={layer.role} onPointerEnter={() => setMarked(layer.name)}>
              <span className="swatch" />
              <span className="layer-name" title={layer.name}>
                {layer.name}
                <span className="note">
                  {layer.lines.length > 0 ? counted(layer.lines.length, 'shape') : counted(layer.labels.length, 'text')}
                </span>
              </span>
              <select
                aria-label={`Role of ${layer.name}`}
                value={layer.role}
                onChange={({ target }) => cast(layer, target.value as Role)}
              >
                {Object.entries(ROLES).map(([role, label]) => (
                  <option key={role} value={role}>
                    {label}
                  </option>
                ))}
              </select>
            </li>
          ))}
        </ul>
      </div>
      {caution && <p className="caution">{caution}</p>}
      {!layers.some(({ role }) => role === 'exits') && (
        <p className="note">No layer holds exits. You can draw them afterwards.</p>
      )}
      <div className="layer-footer">
        <span>Drawn in</span>
        <select aria-label="Unit" value={unit} onChange={({ target }) => setUnit(target.value as Unit)}>
          {UNIT_NAMES.map((each) => (
            <option key={each} value={each}>
              {UNITS[each].plural}
            </option>
          ))}
        </select>
        <output>The plan is {sizeIn(unit, bounds)}.</output>
        <button type="button" onClick={() => answer()}>
          Cancel
        </button>
        <button
          type="button"
          className="primary"
          disabled={layers.every(({ role }) => role === 'ignore')}
          onClick={confirm}
        >
          Open plan
        </button>
      </div>
    </Dialog>
  )
}
