import type { ReactNode } from 'react'
import { Group, Panel, Separator } from 'react-resizable-panels'
import { PlanView } from './canvas/PlanView'
import { DropZone } from './importing/DropZone'
import { useNarrowness } from './narrowness'
import { onDemand } from './on-demand'
import { Drawer } from './panels/Drawer'
import { Guard } from './panels/Guard'
import { Header } from './panels/Header'
import { Inspector } from './panels/Inspector'
import { NoticeBox } from './panels/NoticeBox'
import { Scripts } from './panels/Scripts'
import { Transport } from './panels/Transport'
import { useReference } from './reference/visibility'
import { Analysis } from './results/Analysis'
import { useRun } from './store/run'
import { useTour } from './tour/progress'
import { useTutorial } from './tutorial/place'

const Reference = onDemand('The reference', () => import('./reference/Reference'))
const Lanes = onDemand('The phenomena', () => import('./phenomena/Lanes'))
const Tutorial = onDemand('The tutorial', () => import('./tutorial/Tutorial'))
const Tour = onDemand('The tour', () => import('./tour/Tour'))

/** In pixels. It fits the lines of the examples. */
const EDITOR_WIDTH = 424

export function App(): ReactNode {
  const isNarrow = useNarrowness()
  const showsReference = useReference(({ isOpen }) => isOpen)
  const hasPhenomena = useRun(({ run }) => run?.hasPhenomena)
  const { step, starts } = useTour()
  const tutorial = useTutorial(({ isOpen }) => isOpen) && (
    <Guard what="The tutorial" onFault={() => useTutorial.setState({ isOpen: false })}>
      <Tutorial />
    </Guard>
  )
  const middle = (
    <div className="middle">
      {showsReference && (
        <Guard what="The reference" onFault={() => useReference.setState({ isOpen: false })}>
          <Reference />
        </Guard>
      )}
      <Guard what="The plan">
        <PlanView />
      </Guard>
    </div>
  )
  return (
    <>
      <Guard what="The menu">
        <Header />
      </Guard>
      {step !== undefined && (
        <Guard what="The tour" onFault={() => useTour.setState({ step: undefined })}>
          <Tour key={starts} step={step} />
        </Guard>
      )}
      {isNarrow ? (
        <main className="narrow">
          {middle}
          <Drawer />
          <Analysis />
          {tutorial}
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
                <Guard what="The editor">
                  <Scripts />
                </Guard>
              </Panel>
              <Separator className="separator" aria-label="Resize the editor" />
              <Panel minSize="30%">{middle}</Panel>
            </Group>
            <Analysis />
          </div>
          <div className="side">
            <Guard what="The inspector">
              <Inspector />
            </Guard>
            {tutorial}
          </div>
        </main>
      )}
      {hasPhenomena && (
        <Guard what="The phenomena">
          <Lanes />
        </Guard>
      )}
      <Guard what="The controls of the run">
        <Transport />
      </Guard>
      <NoticeBox />
      <DropZone />
    </>
  )
}
