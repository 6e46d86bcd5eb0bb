import type { ReactNode } from 'react'
import { InputError } from '../../../scenario/input-error'
import { locationKey } from '../../drafting/items'
import { withRenamed } from '../../editor/renaming'
import { change, currentScenario } from '../../store/document'
import type { LocationId } from '../../store/locations'
import { useView } from '../../store/view'
import { TextField } from './TextField'

/** Renames a location in every script that uses it. */
export function LocationName({ location }: { location: LocationId }): ReactNode {
  const rename = (typed: string): string | undefined => {
    try {
      change(withRenamed(currentScenario(), { ...location, kind: 'location' }, typed))
    } catch (error) {
      if (error instanceof InputError) return error.message
      throw error
    }
    // A location is selected by its name.
    const [before, after] = [locationKey(location), locationKey({ ...location, name: typed.replace(/^@/, '') })]
    useView.setState(({ selection }) => ({ selection: selection.map((key) => (key === before ? after : key)) }))
    return undefined
  }
  return <TextField label="Name" value={location.name} onChange={rename} />
}
