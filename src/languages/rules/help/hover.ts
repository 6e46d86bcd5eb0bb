import { nameKey } from '../../../scenario/names'
import type { Hover, Surroundings } from '../../service'
import { NO_SURROUNDINGS } from '../../surroundings'
import { spanOf } from '../../tree'
import { compileModel } from '../compile'
import type { Declarations } from '../compile/declarations'
import { typeOfSlot } from '../compile/term'
import { CONSTANTS, FUNCTIONS, RANDOM_HELP } from '../expressions/functions'
import { labelOf, type Template } from '../model'
import { fileOf } from '../read'
import { slotCalled } from '../runtime/fact'
import type { Mark } from '../syntax'
import { parse } from '../tree'
import { inWords, STANDARD_TYPES } from '../types'
import * as words from '../vocabulary'
import { describe } from './describe'
import { filesAround } from './files'

const KEYWORDS = [
  words.OPERATIONS,
  words.COMPOSITES,
  words.EFFECTS,
  words.ACTIONS,
  words.LAGS,
  words.MODIFIERS,
  words.SLOT_OPERATORS,
]

/** The sentence of the definition, and then what the word under the pointer means. */
export function hover(text: string, offset: number, surroundings: Surroundings = NO_SURROUNDINGS): Hover | undefined {
  const mark = fileOf(text).marks.findLast(
    ({ from, to, role }) => from - Number(role === 'variable') <= offset && offset < to,
  )
  if (!mark) return undefined
  const { declarations } = compileModel(filesAround(text, surroundings).files, surroundings)
  const isHead = mark.role === 'heading' || mark.role === 'rule'
  const sentence = isHead || mark.text === '=>' || mark.declares ? describe(text, offset) : undefined
  const meaning = meaningOf(mark, text, declarations)
  return sentence || meaning
    ? { ...spanOf(mark), sentence: mark.role === 'variable' ? undefined : sentence, meaning }
    : undefined
}

export function aboutTemplate(template: Template): string {
  const slots = template.slots.map(({ name, type }) => `(${name}:${type.name})`).join(' ')
  const help = template.source ? `${words.BUILT_IN_FACTS.get(template.name)?.help} ` : ''
  return `${help}${labelOf(template)}${slots && ` ${slots}`}`
}

function meaningOf(mark: Mark, text: string, declarations: Declarations): string | undefined {
  const { role, text: word, within = '' } = mark
  switch (role) {
    case 'heading':
      return (words.DEFINITIONS.get(word) ?? words.GROUPS.get(word))?.help
    case 'keyword': {
      const next = parse(text).resolveInner(mark.from, 1).nextSibling
      const testsSlot =
        next?.name === 'Word' && fileOf(text).marks.some((other) => other.from === next.from && other.role === 'slot')
      const tables = testsSlot ? [words.SLOT_OPERATORS] : KEYWORDS
      if (word === '=>') return 'Before it stand the conditions, and after it the actions.'
      return tables.find((table) => table.has(word))?.get(word)?.help ?? words.WRITER_HELP.get(word)
    }
    case 'method':
      return words.METHODS.get(word)?.help
    case 'function':
      return word === 'random' ? RANDOM_HELP : (FUNCTIONS.get(word)?.help ?? CONSTANTS.get(word)?.toString())
    case 'fact':
      return mark.declares ? undefined : declarations.byName.get(word)?.map(aboutTemplate).join('; ')
    case 'slot': {
      const template = declarations.byName.get(within)?.findLast((one) => slotCalled(one, word) !== undefined)
      return (
        template &&
        `The slot ${word} of ${labelOf(template)} holds ${inWords(typeOfSlot(template, slotCalled(template, word) ?? 0))}.`
      )
    }
    case 'datatype': {
      const type = declarations.types.get(word) ?? STANDARD_TYPES.get(word)
      return type && !mark.declares ? `It stands for ${inWords(type)}.` : undefined
    }
    case 'class': {
      if (nameKey(word) === 'global')
        return 'The world: one fact base that all agents can read and write, and rules that run once for all.'
      const parents =
        declarations.classes.all
          .get(nameKey(word))
          ?.lineage.slice(1)
          .map(({ name }) => name) ?? []
      if (nameKey(word) === 'pedestrian') return 'Everyone in the crowd. Each has a fact base of their own.'
      return `A class of agents${parents.length > 0 ? `, which inherits from ${parents.join(', ')}` : ', each with a fact base of its own'}.`
    }
    case 'variable': {
      const first = fileOf(text).marks.find(
        (other) => other.role === role && other.within === within && other.text === word,
      )
      const around = first && parse(text).resolveInner(first.from, 1).parent
      return around
        ? `?${word} first appears in ${text.slice(around.from, around.to).replace(/\s+/g, ' ').slice(0, 120)}`
        : undefined
    }
    default:
      return undefined
  }
}
