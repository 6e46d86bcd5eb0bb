// The open scenario. Text, rectangles and settings all change through here, which gives them one undo history.
import { create } from 'zustand'
import { applyEdits, type TextEdit } from '../../languages/text'
import { BLANK_SCENARIO, type Scenario, withScriptText } from '../../scenario/scenario'
import * as history from './history'

interface DocumentState {
  /** What is shown: the present of the history, or a gesture's change to it that has not been let go yet. */
  readonly scenario: Scenario
  readonly history: history.History<Scenario>
}

export const useDocument = create<DocumentState>(() => ({
  scenario: BLANK_SCENARIO,
  history: history.begin(BLANK_SCENARIO),
}))

function moveTo(next: history.History<Scenario>): void {
  useDocument.setState({ history: next, scenario: next.present })
}

export function currentScenario(): Scenario {
  return useDocument.getState().scenario
}

/** The scenario without the gesture under way. */
export function committedScenario(): Scenario {
  return useDocument.getState().history.present
}

/** One undo step. Changes of the same `burst` in quick succession, such as keystrokes, make one step together. */
export function change(scenario: Scenario, burst?: string): void {
  const before = useDocument.getState().history
  if (scenario === before.present) moveTo(before)
  else moveTo(history.record(before, scenario, burst ? { kind: burst, at: performance.now() } : undefined))
}

/** Shows a gesture under way. `change` completes it, and `rollBack` abandons it. */
export function preview(scenario: Scenario): void {
  useDocument.setState({ scenario })
}

export function rollBack(): void {
  moveTo(useDocument.getState().history)
}

export function undo(): void {
  moveTo(history.undo(useDocument.getState().history))
}

export function redo(): void {
  moveTo(history.redo(useDocument.getState().history))
}

/** Opens the first scenario, before which there is nothing to undo to. */
export function beginWith(scenario: Scenario): void {
  moveTo(history.begin(scenario))
}

export function withEdits(scenario: Scenario, file: string, edits: readonly TextEdit[]): Scenario {
  const script = scenario.scripts.find(({ name }) => name === file)
  return script && edits.length > 0 ? withScriptText(scenario, file, applyEdits(script.text, edits)) : scenario
}
