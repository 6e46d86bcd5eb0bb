import { X } from 'lucide-react'
import { type ReactNode, useEffect, useRef } from 'react'
import { IconButton } from './IconButton'

interface Props {
  readonly title: string
  readonly children: ReactNode
  onClose(): void
}

/** A modal dialog that is open for as long as it is rendered. */
export function Dialog({ title, children, onClose }: Props): ReactNode {
  const element = useRef<HTMLDialogElement>(null)
  useEffect(() => element.current?.showModal(), [])
  return (
    <dialog ref={element} aria-label={title} onClose={onClose}>
      <h2>{title}</h2>
      {children}
      <IconButton icon={X} label="Close" className="quiet icon close" onClick={() => element.current?.close()} />
    </dialog>
  )
}
