import { Maximize, Minus, Plus } from 'lucide-react'
import { type ReactNode, Suspense, useEffect, useRef, useState } from 'react'
import { hasPlacedPeople } from '../../languages'
import { isBlank } from '../../scenario/plan'
import { BLANK_SCENARIO } from '../../scenario/scenario'
import { ReplayBanner } from '../experiments/ReplayBanner'
import { onDemand } from '../on-demand'
import { IconButton } from '../panels/IconButton'
import { Legend } from '../panels/Legend'
import { Mishap } from '../panels/Mishap'
import { RunStatus } from '../panels/RunStatus'
import { HeatLegend } from '../results/HeatLegend'
import { useDocument } from '../store/document'
import { fitPlan, useView } from '../store/view'
import { type Camera, roundLength, ZOOM_STEP, zoomed } from './camera'
import { Stage } from './stage'
import { Toolbar } from './Toolbar'
import { toolNamed } from './tools'

const PlainPlan = onDemand('The picture of the plan', () => import('./PlainPlan'))

const TROUBLES = {
  lost: {
    title: 'The browser has stopped drawing the plan',
    text: 'It took the graphics card away, as it may after sleep. Your work and the run are kept.',
  },
  missing: {
    title: 'This browser has WebGL turned off',
    text: 'Runs work, in a plain picture. To draw on the plan, turn on hardware acceleration or use another browser.',
  },
}

/** The canvas, with the tools, legend and scale bar that lie over it. */
export function PlanView(): ReactNode {
  const host = useRef<HTMLDivElement>(null)
  const stage = useRef<Stage>(undefined)
  const [camera, setCamera] = useState<Camera>()
  const tool = toolNamed(useView((view) => view.tool))
  const isEmpty = useDocument(
    ({ scenario }) =>
      scenario !== BLANK_SCENARIO && isBlank(scenario.plan) && !scenario.underlay && !hasPlacedPeople(scenario),
  )

  const [trouble, setTrouble] = useState<keyof typeof TROUBLES>()

  // What was on the graphics card goes with its context, so each try is a new stage.
  useEffect(() => {
    if (trouble) return
    const lifetime = new AbortController()
    stage.current = new Stage(host.current as HTMLDivElement, setCamera)
    stage.current.start(lifetime.signal, () => setTrouble('lost')).catch(() => setTrouble('missing'))
    return () => lifetime.abort()
  }, [trouble])

  const zoom = (factor: number): void => {
    if (stage.current) stage.current.camera = zoomed(stage.current.camera, factor)
  }

  return (
    <section className="plan" data-trouble={trouble}>
      <Toolbar onPick={() => host.current?.focus()} />
      {trouble && (
        <Mishap {...TROUBLES[trouble]}>
          <button type="button" className="primary" onClick={() => setTrouble(undefined)}>
            Draw it again
          </button>
        </Mishap>
      )}
      <div className="plan-view">
        <div
          ref={host}
          className="plan-canvas"
          role="application"
          aria-label="Floor plan"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the keyboard
          tabIndex={0}
          data-camera={JSON.stringify(camera)}
        />
        <div className="floating zoom">
          <IconButton icon={Minus} label="Zoom out" onClick={() => zoom(1 / ZOOM_STEP)} />
          <IconButton icon={Plus} label="Zoom in" onClick={() => zoom(ZOOM_STEP)} />
          <IconButton icon={Maximize} label="Fit the plan" onClick={fitPlan} />
        </div>
        <Suspense>{trouble && <PlainPlan />}</Suspense>
        <div className="plan-messages">
          {tool.id !== 'select' && <p className="hint">{tool.hint}</p>}
          {tool.id === 'select' && isEmpty && (
            <p className="hint">Draw a room, an exit and a spawn area, or drop a floor plan here.</p>
          )}
          <ReplayBanner />
          <RunStatus />
        </div>
        <Legend />
        <HeatLegend />
        {camera && <ScaleBar scale={camera.scale} />}
      </div>
    </section>
  )
}

function ScaleBar({ scale }: { scale: number }): ReactNode {
  const metres = roundLength(scale, 56)
  return (
    <div className="scale-bar" style={{ width: metres * scale }}>
      {metres < 1 ? `${Math.round(metres * 100)} cm` : `${metres} m`}
    </div>
  )
}
