import { Maximize, Minus, Plus } from 'lucide-react'
import { type ReactNode, useEffect, useRef, useState } from 'react'
import { hasPlacedPeople } from '../../languages'
import { isBlank } from '../../scenario/plan'
import { BLANK_SCENARIO } from '../../scenario/scenario'
import { ReplayBanner } from '../experiments/ReplayBanner'
import { IconButton } from '../panels/IconButton'
import { Legend } from '../panels/Legend'
import { RunStatus } from '../panels/RunStatus'
import { HeatLegend } from '../results/HeatLegend'
import { useDocument } from '../store/document'
import { tellFault } from '../store/notice'
import { fitPlan, useView } from '../store/view'
import { type Camera, roundLength, ZOOM_STEP, zoomed } from './camera'
import { Stage } from './stage'
import { Toolbar } from './Toolbar'
import { toolNamed } from './tools'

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

  useEffect(() => {
    const lifetime = new AbortController()
    stage.current = new Stage(host.current as HTMLDivElement, setCamera)
    stage.current.start(lifetime.signal).catch(() => {
      tellFault(
        'The plan cannot be drawn',
        'This browser has WebGL turned off. Turn on hardware acceleration, or try another browser.',
      )
    })
    return () => lifetime.abort()
  }, [])

  const zoom = (factor: number): void => {
    if (stage.current) stage.current.camera = zoomed(stage.current.camera, factor)
  }

  return (
    <section className="plan">
      <Toolbar onPick={() => host.current?.focus()} />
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
