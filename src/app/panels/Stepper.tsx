import { Minus, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { IconButton } from './IconButton'

interface Props {
  readonly label: string
  readonly value: number
  /** Where a click leads. At an end it is the value itself. */
  readonly less: number
  readonly more: number
  /** The field in which the number is typed. */
  readonly children: ReactNode
  onChange(value: number): void
}

/** A number that can be typed, or clicked up and down. */
export function Stepper({ label, value, less, more, children, onChange }: Props): ReactNode {
  const button = (icon: typeof Plus, words: string, next: number): ReactNode => (
    <IconButton
      icon={icon}
      label={`${label}: ${words}`}
      aria-disabled={next === value}
      onClick={() => onChange(next)}
    />
  )
  return (
    <div className="stepper">
      {children}
      {button(Minus, 'less', less)}
      {button(Plus, 'more', more)}
    </div>
  )
}
