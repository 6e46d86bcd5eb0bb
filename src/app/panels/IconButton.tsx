import type { LucideIcon } from 'lucide-react'
import type { ComponentProps, ReactNode } from 'react'

type Props = ComponentProps<'button'> & { icon: LucideIcon; label: string }

export function IconButton({ icon: Icon, label, ...rest }: Props): ReactNode {
  return (
    <button type="button" className="quiet icon" aria-label={label} title={label} {...rest}>
      <Icon aria-hidden />
    </button>
  )
}
