// What the user is looking at. None of it is part of the scenario.
import { create } from 'zustand'
import type { Segment } from '../../geometry/polygon'
import type { Rectangle } from '../../geometry/rectangle'
import type { Span } from '../../languages/text'
import type { Scenario, ScriptFile } from '../../scenario/scenario'
import type { Colouring } from '../../worker/protocol'

/** A location that has a name but no place yet. */
export interface WantedLocation {
  readonly name: string
  readonly file: string
  /** Gets its rectangle, in place of the file. */
  take?(rectangle: Rectangle): void
}

interface ViewState {
  readonly file: string | undefined
  /** The latest request to bring some text into view. */
  readonly revealed: (Span & { readonly takeFocus: boolean; readonly selects: boolean }) | undefined
  /** The keys of the selected items. */
  readonly selection: readonly string[]
  /** The selected corner of the one selected item. */
  readonly vertex: number | undefined
  /** A selected rectangle or circle shows its corners, to be moved one by one. */
  readonly editsVertices: boolean
  /** Two points on the underlay, whose real distance the user is being asked for. */
  readonly measured: Segment | undefined
  readonly tool: string
  /** The last location that the user was asked to draw. */
  readonly wantedLocation: WantedLocation | undefined
  readonly colouring: Colouring
  /** Counts the requests to fit the plan into the canvas. */
  readonly fits: number
}

export const useView = create<ViewState>(() => ({
  file: undefined,
  revealed: undefined,
  selection: [],
  vertex: undefined,
  editsVertices: false,
  measured: undefined,
  tool: 'select',
  wantedLocation: undefined,
  colouring: 'type',
  fits: 0,
}))

/** The script in the editor: the chosen one while it exists, and otherwise the first. */
export function shownScript(
  scenario: Scenario,
  file: string | undefined = useView.getState().file,
): ScriptFile | undefined {
  return scenario.scripts.find(({ name }) => name === file) ?? scenario.scripts[0]
}

export function reveal(file: string, { from, to }: Span, takeFocus: boolean, selects: boolean = takeFocus): void {
  useView.setState({ file, revealed: { from, to, takeFocus, selects } })
}

let metReveal: ViewState['revealed']

/** A request that came before the editor or the form that can meet it was on the page. */
export function unmetReveal(): ViewState['revealed'] {
  const { revealed } = useView.getState()
  return revealed === metReveal || !revealed?.selects ? undefined : revealed
}

export function meetReveal(): void {
  metReveal = useView.getState().revealed
}

export function fitPlan(): void {
  useView.setState(({ fits }) => ({ fits: fits + 1 }))
}

export const COLOURINGS: Record<Colouring, string> = { type: 'Type', state: 'State', task: 'Task', mood: 'Mood' }

/** What a link ends with, so that whoever opens it sees the crowd in the sender's colours. */
export function colouringForLink(): string {
  const { colouring } = useView.getState()
  return colouring === 'type' ? '' : `&colour=${colouring}`
}

export function colouringIn(link: string): Colouring {
  const named = /&colour=([a-z]+)/.exec(link)?.[1] ?? ''
  return Object.hasOwn(COLOURINGS, named) ? (named as Colouring) : 'type'
}
