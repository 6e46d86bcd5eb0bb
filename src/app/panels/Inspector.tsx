import { type ReactNode, Suspense } from 'react'
import { hasPlacedPeople } from '../../languages'
import { LIMITS } from '../../scenario/limits'
import { withCrowdOf } from '../../scenario/plan'
import { headcount } from '../../scenario/scenario'
import { locationKey } from '../drafting/items'
import { firstScreen } from '../first-screen'
import { onDemand } from '../on-demand'
import { change, useDocument } from '../store/document'
import { locationsOf, type PlacedLocation } from '../store/locations'
import { select } from '../store/selection'
import { useView } from '../store/view'
import { ParameterPanel } from './inspector/ParameterPanel'
import { WatchField, WhyPanel } from './inspector/WhyPanel'
import { MovementSettings } from './MovementSettings'
import { NumberField } from './NumberField'

const SelectionPanel = onDemand('The panel for the selection', () =>
  firstScreen.then(() => import('./inspector/SelectionPanel')),
)
const UnderlayPanel = onDemand('The panel for the picture', () =>
  firstScreen.then(() => import('./inspector/UnderlayPanel')),
)

const PEOPLE = {
  label: 'People',
  help: 'They are spread over the spawn areas.',
  unit: '',
  min: 0,
  max: LIMITS.pedestrians,
  whole: true,
}

export function Inspector(): ReactNode {
  const scenario = useDocument((state) => state.scenario)
  const locations = locationsOf(scenario)
  return (
    <aside className="inspector" aria-label="Inspector">
      <Suspense>
        <SelectionPanel />
      </Suspense>
      <WhyPanel />
      <Suspense>
        <UnderlayPanel />
      </Suspense>
      <ParameterPanel />
      <WatchField />
      <section>
        <h2>Locations</h2>
        {locations.map((location) => (
          <LocationRow key={`${location.file} ${location.at.from}`} location={location} />
        ))}
        {locations.length === 0 && <p className="note">Draw one on the plan, and use its name in a behavior.</p>}
      </section>
      <MovementSettings>
        {scenario.plan.spawns.length > 0 && scenario.plan.sources.length + scenario.pedestrians.length === 0 && (
          <NumberField
            setting={hasPlacedPeople(scenario) ? { ...PEOPLE, label: 'In spawn areas' } : PEOPLE}
            value={headcount(scenario)}
            onChange={(total) => change(withCrowdOf(scenario, total))}
          />
        )}
      </MovementSettings>
    </aside>
  )
}

function LocationRow({ location }: { location: PlacedLocation }): ReactNode {
  const key = locationKey(location)
  const isSelected = useView(({ selection }) => selection.includes(key))
  return (
    <button
      type="button"
      className="quiet row"
      aria-pressed={isSelected}
      onClick={() => select(isSelected ? [] : [key])}
    >
      @{location.name}
    </button>
  )
}
