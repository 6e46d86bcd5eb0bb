import {
  Circle,
  DoorOpen,
  LogIn,
  LogOut,
  type LucideIcon,
  MousePointer2,
  Pentagon,
  Ruler,
  Scaling,
  Slash,
  Square,
  SquareDashed,
  SquareSquare,
  User,
  Users,
} from 'lucide-react'
import { outlineOf } from '../../../geometry/rectangle'
import { distance } from '../../../geometry/vector'
import { withDrawn, withDrawnLocation } from '../../drafting/additions'
import { circleOutline } from '../../drafting/shapes'
import { shownScript, useView, type WantedLocation } from '../../store/view'
import { DoorTool } from './door'
import { DragOutTool } from './drag-out'
import { LineTool } from './line'
import { pedestrianTool } from './pedestrian'
import { RulerTool } from './ruler'
import { SelectTool } from './select'
import type { Tool } from './tool'
import { wantedLocationTool } from './wanted-location'

export interface ToolEntry {
  readonly id: string
  readonly label: string
  readonly icon: LucideIcon
  /** The key that picks it. A tool without one is not on the toolbar. */
  readonly key?: string
  /** What to do with it, shown while it is in hand. */
  readonly hint: string
  readonly startsGroup?: boolean
  readonly tool: Tool
}

function rectangleTool(kind: 'obstacle' | 'exit' | 'spawn' | 'source', clickedSize: number): Tool {
  return new DragOutTool(clickedSize, (scenario, rectangle) => withDrawn(scenario, kind, outlineOf(rectangle)))
}

const roomTool = new DragOutTool(5, (scenario, rectangle) =>
  withDrawn(scenario, 'wall', [...outlineOf(rectangle), outlineOf(rectangle)[0]]),
)
const circleTool = new DragOutTool(1, (scenario, _, center, rim) =>
  withDrawn(scenario, 'obstacle', circleOutline({ center, radius: Math.max(0.05, distance(center, rim)) })),
)
const locationTool = new DragOutTool(2, (scenario, rectangle) =>
  withDrawnLocation(scenario, shownScript(scenario)?.name, rectangle),
)
const pictureTool = new RulerTool((measured) => useView.setState({ measured }))

export const DRAW_WANTED = 'wanted location'

export const TOOLS: readonly ToolEntry[] = [
  {
    id: 'select',
    label: 'Select',
    icon: MousePointer2,
    key: 'v',
    hint: 'Click to select, with Shift for more. Shift and drag frames many.',
    tool: new SelectTool(),
  },
  {
    id: 'room',
    label: 'Room',
    icon: SquareSquare,
    key: 'r',
    hint: 'Drag from corner to corner to draw four walls.',
    startsGroup: true,
    tool: roomTool,
  },
  {
    id: 'wall',
    label: 'Wall',
    icon: Slash,
    key: 'w',
    hint: 'Click each corner, and the last one again to finish. Shift keeps it straight.',
    tool: new LineTool('wall'),
  },
  {
    id: 'door',
    label: 'Door',
    icon: DoorOpen,
    key: 'd',
    hint: 'Click a wall for a door 1 m wide, or drag along it.',
    tool: new DoorTool(),
  },
  {
    id: 'box',
    label: 'Box',
    icon: Square,
    key: 'b',
    hint: 'Drag from corner to corner to draw an obstacle.',
    startsGroup: true,
    tool: rectangleTool('obstacle', 1),
  },
  {
    id: 'circle',
    label: 'Circle',
    icon: Circle,
    key: 'c',
    hint: 'Drag from the middle outward to draw a round obstacle.',
    tool: circleTool,
  },
  {
    id: 'polygon',
    label: 'Polygon',
    icon: Pentagon,
    key: 'p',
    hint: 'Click each corner of an obstacle, and the first one again to finish.',
    tool: new LineTool('obstacle'),
  },
  {
    id: 'exit',
    label: 'Exit',
    icon: LogOut,
    key: 'e',
    hint: 'Drag out an exit. People leave when they touch it.',
    startsGroup: true,
    tool: rectangleTool('exit', 1),
  },
  {
    id: 'spawn',
    label: 'Spawn',
    icon: Users,
    key: 's',
    hint: 'Drag out a spawn area, in which a number of people start.',
    tool: rectangleTool('spawn', 3),
  },
  {
    id: 'source',
    label: 'Source',
    icon: LogIn,
    key: 'o',
    hint: 'Drag out a source, in which people keep arriving.',
    tool: rectangleTool('source', 2),
  },
  {
    id: 'pedestrian',
    label: 'Person',
    icon: User,
    key: 'h',
    hint: 'Click to place one pedestrian.',
    tool: pedestrianTool,
  },
  {
    id: 'location',
    label: 'Location',
    icon: SquareDashed,
    key: 'l',
    hint: 'Drag out a location that behaviors can name.',
    startsGroup: true,
    tool: locationTool,
  },
  {
    id: 'ruler',
    label: 'Ruler',
    icon: Ruler,
    key: 'm',
    hint: 'Click two points to measure between them.',
    tool: new RulerTool(),
  },
  {
    id: 'line',
    label: 'Counting line',
    icon: Slash,
    hint: 'Drag a line across the way that people walk.',
    tool: new DragOutTool(2, (scenario, _, from, to) => withDrawn(scenario, 'line', [from, to])),
  },
  {
    id: 'scale',
    label: 'Set the scale',
    icon: Scaling,
    hint: 'Click two points on the picture whose distance you know.',
    tool: pictureTool,
  },
  {
    id: DRAW_WANTED,
    label: 'Draw the location',
    icon: SquareDashed,
    get hint(): string {
      return `Drag from corner to corner to draw @${useView.getState().wantedLocation?.name}. Escape cancels.`
    },
    tool: wantedLocationTool,
  },
]

export function toolNamed(id: string): ToolEntry {
  return TOOLS.find((entry) => entry.id === id) ?? TOOLS[0]
}

export function toolInHand(): Tool {
  return toolNamed(useView.getState().tool).tool
}

export function pickTool(id: string): void {
  toolInHand().cancel()
  useView.setState({ tool: id })
}

/** Hands the user a tool to draw a location with, and the keyboard to the plan, so that Escape puts the tool down. */
export function askForLocation(wantedLocation: WantedLocation): void {
  useView.setState({ wantedLocation })
  pickTool(DRAW_WANTED)
  requestAnimationFrame(() => document.querySelector<HTMLElement>('.plan-canvas')?.focus())
}
