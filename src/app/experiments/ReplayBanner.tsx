import type { ReactNode } from 'react'
import { leaveReplay, useReplay } from './replay'
import './replay.css'

export function ReplayBanner(): ReactNode {
  const label = useReplay(({ replay }) => replay?.label)
  if (label === undefined) return null
  return (
    <p className="hint replaying" role="status">
      <span>Replaying {label}</span>
      <button type="button" onClick={leaveReplay}>
        Back to my scenario
      </button>
    </p>
  )
}
