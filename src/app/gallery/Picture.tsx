import type { ReactNode } from 'react'
import { classColour } from '../../analysis/charts/palette'
import type { Point } from '../../geometry/vector'
import { extentOf } from '../../scenario/plan'
import { type Colouring, FIELD, FIELD_COUNT } from '../../worker/protocol'
import type { Subject } from './pictures'

/** Bodies are drawn at least this share of the plan's width across, or they would be specks. */
const LEAST_BODY = 0.022

function pathOf(lines: readonly (readonly Point[])[], ending = 'Z'): string {
  return lines.map((points) => `M${points.join(' ')}${ending}`).join('')
}

/** A small plan, with its people as they stand at one moment. */
export function Picture({ scenario, moment, colouring }: Subject & { colouring: Colouring }): ReactNode {
  const { walls, obstacles, exits, areas } = moment?.plan ?? scenario.plan
  const { minX, minY, maxX, maxY } = extentOf(scenario)
  const { crowd = new Float64Array(), locations = [], closed = [] } = moment ?? {}
  const rows = Array.from({ length: crowd.length / FIELD_COUNT }, (_, k) => FIELD_COUNT * k)
  return (
    <svg viewBox={`${minX} ${-maxY} ${maxX - minX} ${maxY - minY}`} aria-hidden>
      <g transform="scale(1 -1)">
        <path className="areas" d={pathOf(areas.flatMap(({ polygons }) => polygons))} />
        <path className="locations" d={pathOf(locations)} />
        <path className="closed" d={pathOf(closed)} />
        <path className="obstacles" d={pathOf(obstacles)} />
        <path className="walls" d={pathOf(walls, '')} />
        <path className="exits" d={pathOf(exits.map(({ polygon }) => polygon))} />
        {rows.map((at) => (
          <circle
            key={at}
            cx={crowd[at + FIELD.x]}
            cy={crowd[at + FIELD.y]}
            r={Math.max(crowd[at + FIELD.radius], (LEAST_BODY * (maxX - minX)) / 2)}
            fill={classColour(crowd[at + FIELD[colouring]])}
          />
        ))}
      </g>
    </svg>
  )
}
