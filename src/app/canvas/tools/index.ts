import { type LucideIcon, MousePointer2, SquareDashed } from 'lucide-react'
import { DrawLocationTool } from './draw-location'
import { SelectTool } from './select'
import type { Tool } from './tool'

export interface ToolEntry {
  readonly id: string
  readonly label: string
  readonly icon: LucideIcon
  /** The key that picks it. */
  readonly key: string
  /** What to do with it, shown while it is in hand. */
  readonly hint?: string
  readonly tool: Tool
}

export const TOOLS: readonly ToolEntry[] = [
  { id: 'select', label: 'Select', icon: MousePointer2, key: 'v', tool: new SelectTool() },
  {
    id: 'location',
    label: 'Draw location',
    icon: SquareDashed,
    key: 'l',
    hint: 'Drag from corner to corner.',
    tool: new DrawLocationTool(),
  },
]

export function toolNamed(id: string): ToolEntry {
  return TOOLS.find((entry) => entry.id === id) ?? TOOLS[0]
}
