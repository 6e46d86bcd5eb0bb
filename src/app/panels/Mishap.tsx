import { TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import './mishap.css'

interface Props {
  readonly title: string
  readonly text: string
  /** The buttons that lead on. */
  readonly children: ReactNode
}

/** Says that a part of the page has broken down, and what can be done. */
export function Mishap({ title, text, children }: Props): ReactNode {
  return (
    <section className="mishap" role="alert" aria-label={title}>
      <h2>
        <TriangleAlert aria-hidden /> {title}
      </h2>
      <p>{text}</p>
      <div className="ways-on">{children}</div>
    </section>
  )
}
