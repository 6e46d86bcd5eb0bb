// What the user is looking at. None of it is part of the scenario.
import { create } from 'zustand'
import type { Span } from '../../languages/text'
import type { Scenario, ScriptFile } from '../../scenario/scenario'
import type { Colouring } from '../../worker/protocol'
import type { LocationId } from './locations'

interface ViewState {
  readonly file: string | undefined
  /** The latest request to bring some text into view. */
  readonly revealed: (Span & { readonly takeFocus: boolean }) | undefined
  readonly selection: LocationId | undefined
  readonly tool: string
  readonly colouring: Colouring
  /** Counts the requests to fit the plan into the canvas. */
  readonly fits: number
}

export const useView = create<ViewState>(() => ({
  file: undefined,
  revealed: undefined,
  selection: undefined,
  tool: 'select',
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

export function reveal(file: string, { from, to }: Span, takeFocus: boolean): void {
  useView.setState({ file, revealed: { from, to, takeFocus } })
}

export function fitPlan(): void {
  useView.setState(({ fits }) => ({ fits: fits + 1 }))
}
