import type { ReactNode } from 'react'
import { groupOf } from '../../languages/behaviors/form/write-draft'
import { WordField } from './ChoiceFields'
import { type Form, keepsOwnGroup, revise } from './form-state'

/** Whom a selection is made from, and the name of the type that it gets. */
export function GroupFields({ form, types }: { form: Form; types: readonly string[] }): ReactNode {
  const { who } = form.draft
  const set = (values: { group?: string; pool?: string }): void =>
    revise({ who: { ...who, values: { ...who.values, ...values } } })
  const isFixed = keepsOwnGroup(form)
  return (
    <>
      {(isFixed ? who.values.pool : types.length > 0) && (
        <span className="called">
          <span className="note">out of</span>
          <select
            aria-label="Out of"
            disabled={isFixed}
            value={who.values.pool ?? ''}
            onChange={({ target }) => set({ pool: target.value })}
          >
            <option value="">everyone</option>
            {types.map((type) => (
              <option key={type}>{type}</option>
            ))}
          </select>
        </span>
      )}
      <span className="called">
        <span className="note">called</span>
        <WordField
          label="Name of the type"
          value={groupOf(form.script.text, form.draft)}
          onChange={(group) => set({ group })}
        />
      </span>
    </>
  )
}
