import { type ReactNode, useId, useState } from 'react'

interface Props {
  readonly label: string
  readonly value: string
  readonly placeholder?: string
  /** Returns what is wrong with the text, if it cannot be taken. */
  onChange(text: string): string | undefined
}

/** A word that takes effect on Enter or on leaving the field. */
export function TextField({ label, value, placeholder, onChange }: Props): ReactNode {
  const id = useId()
  const [fault, setFault] = useState<string>()
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <span className="entry wide">
        <input
          key={value}
          id={id}
          defaultValue={value}
          placeholder={placeholder}
          autoComplete="off"
          spellCheck={false}
          aria-invalid={fault !== undefined}
          onBlur={({ target }) => setFault(target.value.trim() === value ? undefined : onChange(target.value.trim()))}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
        />
      </span>
      {fault && (
        <p className="fault" role="alert">
          {fault}
        </p>
      )}
    </div>
  )
}
