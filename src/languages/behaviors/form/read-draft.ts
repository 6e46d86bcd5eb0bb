// From an action to the choices of the form. An option is taken only if it reads back as just what the text says.
import type { SyntaxNode } from '@lezer/common'
import { Report } from '../../diagnostic'
import { leavesOf } from '../../tree'
import { commonType, isFromCrowd } from '../declaring'
import { describe } from '../english/describe'
import { readFile } from '../read'
import { fileOf } from '../reading'
import { essenceOf } from '../syntax'
import { EVERYONE } from '../vocabulary'
import { actionNode, componentOf, contentsOf, plainTarget, soleCriterion } from './action-parts'
import {
  AS_WRITTEN,
  blanksOf,
  type Choice,
  type Draft,
  filled,
  HOW_LONG,
  type Option,
  SELECTIONS,
  WHAT,
  WHEN,
} from './options'

const TOKENS: Record<string, string | undefined> = {
  location: 'LocationName',
  event: 'EventName',
  state: 'StateName',
  mark: 'StateName',
}

/** Which of a text's actions is at an offset, if the form can open it. */
export function actionAt(text: string, offset: number): number | undefined {
  const index = fileOf(text).actions.findIndex(({ at }) => at.from <= offset && offset <= at.to)
  return index >= 0 && describe(text, fileOf(text).actions[index].at.from) ? index : undefined
}

export function readDraft(text: string, index: number): Draft {
  const action = fileOf(text).actions[index]
  const node = actionNode(text, index)
  const choose = (options: readonly Option[], label: string, parts = contentsOf(componentOf(node, label))): Choice =>
    choiceFor(options, label, parts, text)
  const leader = plainTarget(action)
  const deeds = WHAT.filter(({ target }) => !target || leader)
  const criterion = soleCriterion(text, action.type)
  const selection = criterion && choose(SELECTIONS, 'Select', contentsOf(criterion))
  const type = action.type?.text
  return {
    who:
      selection && selection.id !== AS_WRITTEN
        ? { ...selection, values: { ...selection.values, group: type, type, pool: poolOf(text, criterion) } }
        : { id: action.type?.key === EVERYONE ? 'everyone' : 'type', values: { type }, source: type },
    when: choose(WHEN, 'Condition'),
    what: contentsOf(componentOf(node, 'Response'))
      .map((atom) => choose(deeds, 'Response', [atom]))
      .map((choice) => (choice.id === 'follow' ? { ...choice, values: { type: leader?.text } } : choice)),
    howLong: choose(HOW_LONG, 'Duration'),
  }
}

/** The type that a selector selects from, unless that is everyone. */
function poolOf(text: string, { from }: SyntaxNode): string | undefined {
  const { selectors } = fileOf(text)
  const selector = selectors.find(({ criterionAt }) => criterionAt.from === from)
  return !selector || isFromCrowd(selector) || selector.group?.key === commonType(selectors)?.key
    ? undefined
    : selector.group?.text
}

function meaningOf(label: string, value: string): string {
  return essenceOf(readFile(`${label === 'Select' ? 'Selector' : 'Action (a)'}: ${label}: ${value}\n.`, new Report()))
}

function choiceFor(options: readonly Option[], label: string, parts: readonly SyntaxNode[], text: string): Choice {
  const source = text.slice(parts[0]?.from ?? 0, parts.at(-1)?.to ?? 0)
  const meaning = meaningOf(label, source)
  for (const option of options) {
    const unused = parts.flatMap(leavesOf)
    const take = (token: string): string | undefined => {
      const index = unused.findIndex(({ name }) => name === token)
      const [leaf] = index < 0 ? [] : unused.splice(index, 1)
      return leaf && text.slice(leaf.from + (token === 'Number' ? 0 : 1), leaf.to)
    }
    const values = Object.fromEntries(blanksOf(option).map((blank) => [blank, take(TOKENS[blank] ?? 'Number')]))
    if (meaningOf(label, filled(option.template, values)) === meaning) return { id: option.id, values, source }
  }
  return { id: AS_WRITTEN, values: {}, source }
}
