import { type ReactNode, Suspense } from 'react'
import { Group, Panel, Separator } from 'react-resizable-panels'
import { PlanView } from './canvas/PlanView'
import { DropZone } from './importing/DropZone'
import { useNarrowness } from './narrowness'
import { onDemand } from './on-demand'
import { Drawer } from './panels/Drawer'
import { Header } from './panels/Header'
import { Inspector } from './panels/Inspector'
import { NoticeBox } from './panels/NoticeBox'
import { Scripts } from './panels/Scripts'
import { Transport } from './panels/Transport'
import { useReference } from './reference/visibility'
import { Analysis } from './results/Analysis'
import { useRun } from './store/run'
import { useTour } from './tour/progress'

const Reference = onDemand('The reference', () => import('./reference/Reference'))
const Lanes = onDemand('The phenomena', () => import('./phenomena/Lanes'))
const Tour = onDemand('The tour', () => import('./tour/Tour'))

/** In pixels. It fits the lines of the examples. */
const EDITOR_WIDTH = 424

export function App(): ReactNode {
  const isNarrow = useNarrowness()
  const showsReference = useReference(({ isOpen }) => isOpen)
  const hasPhenomena = useRun(({ run }) => run?.hasPhenomena)
  const { step, starts } = useTour()
  const middle = (
    <div className="middle">
      <Suspense>{showsReference && <Reference />}</Suspense>
      <PlanView />
    </div>
  )
  return (
    <>
      <Header />
      <Suspense>{step !== undefined && <Tour key={starts} step={step} />}</Suspense>
      {isNarrow ? (
        <main className="narrow">
          {middle}
          <Drawer />
          <Analysis />
        </main>
      ) : (
        <main>
          <div className="workspace">
            <Group>
              <Panel
                defaultSize={Math.min(EDITOR_WIDTH, innerWidth / 3)}
                minSize="15%"
                groupResizeBehavior="preserve-pixel-size"
              >
                <Scripts />
              </Panel>
              <Separator className="separator" aria-label="Resize the editor" />
              <Panel minSize="30%">{middle}</Panel>
            </Group>
            <Analysis />
          </div>
          <Inspector />
        </main>
      )}
      <Suspense>{hasPhenomena && <Lanes />}</Suspense>
      <Transport />
      <NoticeBox />
      <DropZone />
    </>
  )
}
