import type { Hover } from '../../service'
import { spanOf } from '../../tree'
import { programOf } from '../program'
import { isVariable } from '../read-terms'
import { isComment, parse } from '../tree'
import { A_KIND, BUILT_IN_TESTS, GAPS, NEAR_DISTANCE, WATCH_ONLY } from '../vocabulary'
import { describe } from './describe'
import { GLOSSARY } from './glossary'

/** The sentence of the statement, and then what the word under the pointer means. */
export function hover(text: string, offset: number): Hover | undefined {
  const token = parse(text).resolveInner(offset, 1)
  if (isComment(token) || token.firstChild || token.type.isTop) return undefined
  const word = text.slice(token.from, token.to)
  const sentence = describe(text, offset)
  const meaning = isVariable(token.name, word)
    ? word === '_'
      ? '_ stands for any value at all.'
      : `${word} is a variable: it stands for the same value throughout this statement.`
    : ((token.name === 'Name' ? aboutName(text, word) : undefined) ??
      GLOSSARY.get(GAPS.has(word) ? `${GAPS.get(word)}@` : word))
  const own = meaning === sentence ? undefined : meaning
  return sentence || own ? { ...spanOf(token), sentence, meaning: own } : undefined
}

function aboutName(text: string, name: string): string | undefined {
  if (name === NEAR_DISTANCE || name === WATCH_ONLY) return GLOSSARY.get(name)
  const { scope, clauses } = programOf(text)
  const { kind, crowd, head } = scope.phenomena.get(name) ?? {}
  if (kind && crowd) return `${name}(${crowd.variables.join(', ')}) is ${A_KIND[kind]}. ${crowd.help}`
  const declared = head ?? clauses.find((clause) => clause.head.name === name)?.head
  if (declared) return describe(text, declared.at.from)
  return [...BUILT_IN_TESTS].find(([signature]) => signature.startsWith(`${name}/`))?.[1]
}
