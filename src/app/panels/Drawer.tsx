import { CircleAlert, FileText, SlidersHorizontal } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { NONE } from '../../engine/crowd'
import { isError } from '../../languages/diagnostic'
import { useAttention } from '../store/attention'
import { useRun } from '../store/run'
import { useView } from '../store/view'
import { Guard } from './Guard'
import { Inspector } from './Inspector'
import { Scripts } from './Scripts'

type Content = 'scripts' | 'inspector'

/** On a narrow screen the plan comes first, and the editor or the inspector opens below it when asked for. */
export function Drawer(): ReactNode {
  const [shown, show] = useState<Content>()
  const hasErrors = useRun(({ problems }) => problems.some(isError))
  const toggle = (content: Content) => (): void => show(shown === content ? undefined : content)

  useEffect(
    () =>
      useAttention.subscribe(({ pedestrian }, before) => {
        if (pedestrian !== before.pedestrian && pedestrian !== NONE) show('inspector')
      }),
    [],
  )
  useEffect(
    () =>
      useView.subscribe(({ revealed }, before) => {
        if (revealed !== before.revealed && revealed?.takeFocus) show('scripts')
      }),
    [],
  )

  return (
    <div className="drawer" data-open={shown !== undefined}>
      <div className="segments">
        <button type="button" aria-pressed={shown === 'scripts'} onClick={toggle('scripts')}>
          <FileText aria-hidden /> Behaviors {hasErrors && <CircleAlert className="danger" aria-label="has errors" />}
        </button>
        <button type="button" aria-pressed={shown === 'inspector'} onClick={toggle('inspector')}>
          <SlidersHorizontal aria-hidden /> Settings
        </button>
      </div>
      {shown === 'scripts' && (
        <Guard what="The editor">
          <Scripts />
        </Guard>
      )}
      {shown === 'inspector' && (
        <Guard what="The inspector">
          <Inspector />
        </Guard>
      )}
    </div>
  )
}
