import type { ReactNode } from 'react'
import { useView } from '../store/view'
import { pickTool, TOOLS } from './tools'

export function Toolbar({ onPick }: { onPick(): void }): ReactNode {
  const tool = useView((view) => view.tool)
  return (
    <div className="tools" role="toolbar" aria-label="Tools">
      {TOOLS.filter(({ key }) => key).map(({ id, label, icon: Icon, key, hint, startsGroup }) => (
        <button
          key={id}
          type="button"
          className={startsGroup ? 'quiet starts-group' : 'quiet'}
          aria-pressed={id === tool}
          title={`${hint} (${key?.toUpperCase()})`}
          onClick={() => {
            pickTool(id)
            onPick()
          }}
        >
          <Icon aria-hidden />
          {label}
        </button>
      ))}
    </div>
  )
}
