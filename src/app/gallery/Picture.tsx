import type { ReactNode } from 'react'
import { classColour } from '../../analysis/charts/palette'
import { node } from '../../analysis/charts/svg'
import { drawClosed, drawFloor, type Place } from '../../formats/pictures/plan-floor'
import { extentOf } from '../../scenario/plan'
import type { Colouring } from '../../worker/protocol'
import { bodiesIn } from '../../worker/scene'
import { toReact } from '../results/to-react'
import type { Subject } from './pictures'

/** Bodies are drawn at least this share of the plan's width across, or they would be specks. */
const LEAST_BODY = 0.022

const inMetres: Place = ([x, y]) => [x, -y]

/** A small plan, with its people as they stand at one moment. The style sheet gives it the page's colours. */
export function Picture({ scenario, moment, colouring }: Subject & { colouring: Colouring }): ReactNode {
  const { minX, minY, maxX, maxY } = extentOf(scenario)
  const { plan = scenario.plan, crowd = new Float64Array(), locations = [], closed = [] } = moment ?? {}
  const bodies = bodiesIn(crowd, colouring).map(({ at, radius, shade }) => {
    const [cx, cy] = inMetres(at)
    return node('circle', { cx, cy, r: Math.max(radius, (LEAST_BODY * (maxX - minX)) / 2), fill: classColour(shade) })
  })
  return toReact(
    node(
      'svg',
      { viewBox: `${minX} ${-maxY} ${maxX - minX} ${maxY - minY}`, 'aria-hidden': 'true' },
      ...drawFloor({ scenario: { ...scenario, plan }, locations }, inMetres),
      ...drawClosed(closed, inMetres),
      ...bodies,
    ),
  )
}
