// The form while it is open. The scenario does not change until the form is done, which makes it one undo step.

import { create } from 'zustand'
import { languageOf } from '../../languages'
import { behaviors } from '../../languages/behaviors'
import { behaviorsEntry } from '../../languages/behaviors/entry'
import type { Draft } from '../../languages/behaviors/form/options'
import { actionAt, readDraft } from '../../languages/behaviors/form/read-draft'
import { nameKey } from '../../scenario/names'
import type { Scenario, ScriptFile } from '../../scenario/scenario'
import { currentScenario, useDocument } from '../store/document'
import { tell } from '../store/notice'
import { withNewScript } from '../store/scripts'
import { shownScript } from '../store/view'
import { firstDraft, namesFor } from './blanks'

export interface Form {
  /** The file that it writes into, as that was when it opened. It may be a new one. */
  readonly script: ScriptFile
  /** Which of the file's actions it changes; none if it adds one. */
  readonly index: number | undefined
  readonly opened: Draft
  readonly draft: Draft
}

export const useForm = create<{ readonly form: Form | undefined }>(() => ({ form: undefined }))

function isBehavior({ name }: ScriptFile): boolean {
  return languageOf(name) === behaviors
}

export function formActionAt(script: ScriptFile, offset: number): number | undefined {
  return isBehavior(script) ? actionAt(script.text, offset) : undefined
}

function scriptToAddTo(scenario: Scenario): ScriptFile {
  const shown = shownScript(scenario)
  const existing = shown && isBehavior(shown) ? shown : scenario.scripts.find(isBehavior)
  return (
    existing ?? { name: withNewScript(scenario, behaviorsEntry, '').scripts[scenario.scripts.length].name, text: '' }
  )
}

/** On a new action, or on the one at an offset of the script that is shown. */
export function openForm(offset?: number): void {
  const scenario = currentScenario()
  const script = scriptToAddTo(scenario)
  const index = offset !== undefined && script === shownScript(scenario) ? formActionAt(script, offset) : undefined
  if (offset !== undefined && index === undefined) {
    tell('There is no action to edit here', ['Click in an action that has no error.'])
    return
  }
  const draft =
    index === undefined ? firstDraft(namesFor(scenario, script), script.text) : readDraft(script.text, index)
  useForm.setState({ form: { script, index, opened: draft, draft } })
}

/** Whether the draft's selection is the one that the action had, so that its selector is changed and none is added. */
export function keepsOwnGroup({ index, opened, draft }: Form): boolean {
  const [before, now] = [opened, draft].map(({ who }) => who.values.group)
  return index !== undefined && before !== undefined && nameKey(before) === nameKey(now ?? '')
}

export function closeForm(): void {
  useForm.setState({ form: undefined })
}

export function revise(part: Partial<Draft>): void {
  useForm.setState(({ form }) => ({ form: form && { ...form, draft: { ...form.draft, ...part } } }))
}

// The page can be used while the form waits for a drawing, and the form must not write over what is typed meanwhile.
useDocument.subscribe(({ history: { present } }, before) => {
  const { form } = useForm.getState()
  if (!form || present === before.history.present) return
  const text = present.scripts.find(({ name }) => name === form.script.name)?.text ?? ''
  if (text === form.script.text) return
  if (form.index === undefined) useForm.setState({ form: { ...form, script: { ...form.script, text } } })
  else closeForm()
})
