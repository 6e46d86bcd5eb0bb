import type { Hover } from '../../service'
import type { Span } from '../../text'
import { spanOf } from '../../tree'
import { fieldOf, isForPeople, PARAMETERS, PROPERTIES, TASKS, TRIGGERS } from '../crowd/vocabulary'
import { type Deck, taskCalled } from '../deck'
import { operandsIn } from '../match/syntax'
import { readingOf } from '../read'
import { describe, describeTask } from './describe'
import { FUNCTION_HELP, KEY_HELP } from './glossary'
import { KEYS_AT, type Spot, spotAt } from './spot'

/** The sentence of the card, and then what the word under the pointer means. */
export function hover(text: string, offset: number): Hover | undefined {
  const { deck } = readingOf(text)
  const spot = spotAt(text, offset)
  if (!deck || !spot?.word) return undefined
  const sentence = describe(text, offset)
  const [at, meaning] = inMatch(spot, offset, deck) ?? [spot.word, meaningOf(spot, deck)]
  return sentence || meaning ? { ...spanOf(at), sentence, meaning } : undefined
}

function inMatch({ rule }: Spot, offset: number, deck: Deck): [Span, string | undefined] | undefined {
  const operand = operandsIn(rule?.matches ?? []).findLast(
    ({ kind, from, to }) => kind !== 'literal' && from <= offset && offset <= to,
  )
  if (!operand || operand.kind === 'literal') return undefined
  if (operand.kind !== 'prop' && operand.kind !== 'trigger') return [operand, FUNCTION_HELP[operand.kind]]
  return [operand, fieldOf(operand.kind, operand.name.text, rule?.trigger?.text, isForPeople(deck))?.help]
}

function meaningOf({ path, keyOf, word }: Spot, deck: Deck): string | undefined {
  const name = word?.kind === 'string' ? word.value : ''
  const forPeople = isForPeople(deck)
  if (keyOf && KEYS_AT.has(path)) return KEY_HELP.get(name)?.help
  const task = path === 'rules[].task' && taskCalled(deck, name)
  if (task) return `${describeTask(task, forPeople)} ${task.description ?? ''}`.trim()
  if (!forPeople) return undefined
  if (keyOf) return PARAMETERS.get(name)?.help
  if (/^(triggers\[\]|rules\[\]\.trigger)$/.test(path)) return TRIGGERS.get(name)?.help
  return (path === 'properties[]' ? PROPERTIES : /^tasks\[\]\.(name|does)$/.test(path) ? TASKS : undefined)?.get(name)
    ?.help
}
