// The strip under a picture of the plan: its scale bar, and what the colours mean.
import { tickStep } from 'd3-array'
import { PRINT } from '../../analysis/charts/draw'
import { HEAT_RAMP, heatTop } from '../../analysis/charts/heat-colours'
import { classColour } from '../../analysis/charts/palette'
import { node, type SvgNode } from '../../analysis/charts/svg'
import { HEAT_KINDS, type HeatMap } from '../../analysis/measures/heat'
import { written } from '../../analysis/results'
import { roundTo } from '../../geometry/vector'
import { type Backdrop, INKS, LETTER_WIDTH } from './scene'

// All in pixels.
const LINE = 22
const GAP = 18
const SCALE_BAR = 90
const RAMP_STEP = 16

/** A sign of some width, drawn from a point on its middle line, and the words after it. */
interface Entry {
  readonly width: number
  readonly text: string
  sign(x: number, y: number): SvgNode[]
}

function scaleBar(pixelsPerMetre: number): Entry {
  const metres = tickStep(0, SCALE_BAR / pixelsPerMetre, 1)
  const width = roundTo(metres * pixelsPerMetre, 1)
  const sign: Entry['sign'] = (x, y) => [
    node('path', { d: `M${x} ${y - 4}v7h${width}v-7`, fill: 'none', stroke: PRINT.ink, 'stroke-width': 1.5 }),
  ]
  return { width, text: `${metres} m`, sign }
}

function dot(text: string, paint: SvgNode['attributes']): Entry {
  return { width: 11, text, sign: (x, y) => [node('circle', { cx: x + 5.5, cy: y, r: 5, ...paint })] }
}

function ramp(heat: HeatMap): Entry {
  const { label, unit } = HEAT_KINDS[heat.kind]
  const sign: Entry['sign'] = (x, y) =>
    HEAT_RAMP.map((colour, k) =>
      node('rect', { x: x + k * RAMP_STEP, y: y - 5, width: RAMP_STEP, height: 10, fill: `rgb(${colour})` }),
    )
  return { width: RAMP_STEP * HEAT_RAMP.length, text: `${label}, 0 to ${written(heatTop(heat))} ${unit}`, sign }
}

export function drawKey(
  { classes, scenario, heat }: Backdrop,
  pixelsPerMetre: number,
  room: { readonly left: number; readonly right: number; readonly top: number },
): { nodes: SvgNode[]; height: number } {
  const entries = [
    scaleBar(pixelsPerMetre),
    ...classes.flatMap((name, shade) => (name ? dot(name, { fill: classColour(shade) }) : [])),
    ...(scenario.recording ? [dot('measured', { fill: 'none', stroke: INKS.wall, 'stroke-width': 1.5 })] : []),
    ...(heat ? [ramp(heat)] : []),
  ]
  let [x, y] = [room.left, room.top + LINE / 2]
  const nodes = entries.flatMap(({ width, text, sign }) => {
    const whole = width + 6 + LETTER_WIDTH * text.length
    if (x > room.left && x + whole > room.right) [x, y] = [room.left, y + LINE]
    const drawn = [...sign(x, y), node('text', { x: x + width + 6, y: y + 4.5, fill: PRINT.faint }, text)]
    x += Math.round(whole) + GAP
    return drawn
  })
  return { nodes, height: y + LINE / 2 - room.top }
}
