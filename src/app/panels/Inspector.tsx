import type { ReactNode } from 'react'
import { LIMITS } from '../../scenario/limits'
import { withCrowdOf } from '../../scenario/plan'
import { headcount } from '../../scenario/scenario'
import { change, useDocument } from '../store/document'
import { isSameLocation, locationsOf, type PlacedLocation } from '../store/locations'
import { reveal, useView } from '../store/view'
import { LocationInspector } from './LocationInspector'
import { NumberField } from './NumberField'
import { SettingField } from './SettingField'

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
      <section>
        <h2>Locations</h2>
        {locations.map((location) => (
          <LocationRow key={`${location.file} ${location.at.from}`} location={location} />
        ))}
        {locations.length === 0 && <p className="note">Draw one on the plan, and use its name in a behavior.</p>}
      </section>
      <section>
        <h2>Crowd</h2>
        {scenario.plan.spawns.length > 0 && (
          <NumberField
            setting={PEOPLE}
            value={headcount(scenario)}
            onChange={(total) => change(withCrowdOf(scenario, total))}
          />
        )}
        <SettingField name="crowd.speed" />
        <SettingField name="crowd.speedSpread" />
        <SettingField name="crowd.radius" />
      </section>
      <section>
        <h2>Run</h2>
        <SettingField name="until" />
        <SettingField name="dt" />
      </section>
    </aside>
  )
}

function LocationRow({ location }: { location: PlacedLocation }): ReactNode {
  const isSelected = useView(({ selection }) => isSameLocation(location, selection))
  const toggle = (): void => {
    useView.setState({ selection: isSelected ? undefined : location })
    reveal(location.file, location.at, false)
  }
  return (
    <>
      <button type="button" className="quiet row" aria-pressed={isSelected} onClick={toggle}>
        @{location.name}
      </button>
      {isSelected && <LocationInspector location={location} />}
    </>
  )
}
