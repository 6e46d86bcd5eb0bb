import { type ReactNode, useSyncExternalStore } from 'react'
import { Group, Panel, Separator } from 'react-resizable-panels'
import { PlanView } from './canvas/PlanView'
import { DropZone } from './importing/DropZone'
import { Header } from './panels/Header'
import { Inspector } from './panels/Inspector'
import { NoticeBox } from './panels/NoticeBox'
import { Scripts } from './panels/Scripts'
import { Transport } from './panels/Transport'

const narrowness = matchMedia('(max-width: 860px)')

function onNarrownessChange(listener: () => void): () => void {
  narrowness.addEventListener('change', listener)
  return () => narrowness.removeEventListener('change', listener)
}

export function App(): ReactNode {
  const isNarrow = useSyncExternalStore(onNarrownessChange, () => narrowness.matches)
  return (
    <>
      <Header />
      <main>
        <Group orientation={isNarrow ? 'vertical' : 'horizontal'}>
          <Panel defaultSize={isNarrow ? '40%' : '34%'} minSize="15%">
            <Scripts />
          </Panel>
          <Separator className="separator" aria-label="Resize the editor" />
          <Panel minSize="30%">
            <PlanView />
          </Panel>
        </Group>
        <Inspector />
      </main>
      <Transport />
      <NoticeBox />
      <DropZone />
    </>
  )
}
