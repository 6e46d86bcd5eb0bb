import { type ReactNode, useId, useState } from 'react'
import { faultIn, type Setting } from '../../scenario/settings'

interface Props {
  readonly setting: Omit<Setting, 'initial' | 'help'> & { readonly help?: string }
  readonly value: number | undefined
  onChange(value: number): void
}

/** A number that takes effect on Enter or on leaving the field. A wrong one stays, with the reason, to be corrected. */
export function NumberField({ setting, value, onChange }: Props): ReactNode {
  const id = useId()
  const [draft, setDraft] = useState<{ text: string; of: number | undefined; fault?: string }>()
  const typed = draft?.of === value ? draft : undefined

  const commit = (): void => {
    if (!typed) return
    const number = typed.text.trim() === '' ? Number.NaN : Number(typed.text.replace(/,(?!\d{3}$)/, '.'))
    const fault = faultIn(setting, number)
    setDraft(fault ? { ...typed, fault } : undefined)
    if (!fault && number !== value) onChange(number)
  }

  return (
    <div className="field" title={setting.help}>
      <label htmlFor={id}>{setting.label}</label>
      <span className="entry">
        <input
          id={id}
          inputMode="decimal"
          autoComplete="off"
          value={typed?.text ?? String(value ?? '')}
          aria-invalid={typed?.fault !== undefined}
          onChange={(event) => setDraft({ text: event.target.value, of: value })}
          onBlur={commit}
          onKeyDown={({ key }) => {
            if (key === 'Enter') commit()
            else if (key === 'Escape') setDraft(undefined)
          }}
        />
        {setting.unit && <span className="unit">{setting.unit}</span>}
      </span>
      {typed?.fault && (
        <p className="fault" role="alert">
          {setting.label} {typed.fault}.
        </p>
      )}
    </div>
  )
}
