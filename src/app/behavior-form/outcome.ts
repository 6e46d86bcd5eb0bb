// What the form would do if it were done now.
import { behaviors } from '../../languages/behaviors'
import { blanksOf, optionOf, SELECTIONS } from '../../languages/behaviors/form/options'
import { choicesOf, groupOf, writeDraft } from '../../languages/behaviors/form/write-draft'
import { faultInName } from '../../languages/behaviors/mentions'
import { fileOf } from '../../languages/behaviors/reading'
import { isError } from '../../languages/diagnostic'
import type { Span } from '../../languages/text'
import { nameKey } from '../../scenario/names'
import { type Scenario, withScriptText } from '../../scenario/scenario'
import { checkScripts, surroundingsOf } from '../../simulation/problems'
import { NUMBERS, shareTaken } from './blanks'
import { type Form, keepsOwnGroup } from './form-state'

export type Outcome =
  | { readonly fault: string }
  | {
      readonly scenario: Scenario
      /** Where the action is in its file, and its text. */
      readonly at: Span
      readonly source: string
      readonly sentence: string | undefined
      readonly cautions: readonly string[]
    }

export function outcomeOf(before: Scenario, form: Form): Outcome {
  const fault = faultInBlanks(before, form)
  if (fault) return { fault }
  const { name } = form.script
  const { text, at } = writeDraft(form.script.text, form.draft, form.index)
  const exists = before.scripts.some((script) => script.name === name)
  const scenario = exists
    ? withScriptText(before, name, text)
    : { ...before, scripts: [...before.scripts, { name, text }] }
  const known = new Set(checkScripts(before, true).map(({ message }) => message))
  const problems = checkScripts(scenario, true).filter(
    ({ message, file, from }) => !known.has(message) || (file === name && at.from <= from && from < at.to),
  )
  const error = problems.find(isError)
  if (error) return { fault: error.message }
  const cautions = [
    ...overAsking(text),
    ...problems.map(({ message }) => message.replace('Add a Duration', 'Choose a time')),
  ]
  return { scenario, at, source: text.slice(at.from, at.to), sentence: behaviors.describe(text, at.from), cautions }
}

function faultInBlanks(scenario: Scenario, form: Form): string | undefined {
  const { script, draft } = form
  const taken = new Set(surroundingsOf(scenario).locations.map(nameKey))
  for (const [{ values, rectangle }, option] of choicesOf(draft)) {
    for (const blank of blanksOf(option)) {
      const value = values[blank] ?? ''
      const number = NUMBERS[blank]
      if (number && !/^\d*\.?\d+$/.test(value)) return `${number.label} must be a number, such as ${number.initial}.`
      if (blank === 'location' && !rectangle && value === '') return 'Draw the location on the plan.'
      const isNew = blank === 'location' && rectangle
      const fault = (isNew && faultInName('location', value)) || (blank === 'mark' && faultInName('state', value))
      if (fault) return fault
      if (isNew && taken.has(nameKey(value))) return `Something else is called ${value}. Choose another name.`
    }
  }
  if (!optionOf(SELECTIONS, draft.who)) return undefined
  const group = groupOf(script.text, draft)
  const isTaken = !keepsOwnGroup(form) && fileOf(script.text).types.some(({ key }) => key === nameKey(group))
  return isTaken ? `There is already a type called ${group}. Choose another name.` : faultInName('type', group)
}

/** Selectors take nobody twice, which is easy to overlook when only one of them is in view. */
function overAsking(text: string): string[] {
  const total = shareTaken(text)
  return total > 100 + 1e-9
    ? [
        `The shares in this file add up to ${Math.round(total)}%. Nobody is selected twice, so ask for fewer, or take them out of one type.`,
      ]
    : []
}
