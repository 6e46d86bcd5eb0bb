import { nameKey } from '../../../scenario/names'
import { mentionAt } from '../../names'
import type { Hover } from '../../service'
import { spanOf } from '../../tree'
import { describe } from '../english/describe'
import { mentions } from '../mentions'
import { fileOf } from '../reading'
import { parse } from '../tree'
import { EVERYONE, HEADS, START } from '../vocabulary'
import { GLOSSARY } from './glossary'

/** The sentence of the declaration, and then what the word under the pointer means. */
export function hover(text: string, offset: number): Hover | undefined {
  const word = parse(text).resolveInner(offset, 1)
  if (word.type.isSkipped || word.firstChild || word.type.isTop) return undefined
  const token = word.parent?.name === 'NearestExit' ? 'NearestExit' : word.name === 'End' ? 'Goal' : word.name
  const meaning = /Name$/.test(token) ? aboutName(text, offset) : (GLOSSARY[token] ?? GLOSSARY[word.parent?.name ?? ''])
  const sentence = describe(text, offset)
  const own = meaning === sentence || (sentence && word.name in HEADS) ? undefined : meaning
  return sentence || own ? { ...spanOf(word), sentence, meaning: own } : undefined
}

function aboutName(text: string, offset: number): string | undefined {
  const all = mentions(text)
  const mention = mentionAt(all, offset)
  if (!mention) return undefined
  const { kind } = mention
  const key = nameKey(mention.name)
  if (kind === 'event' && key === START) return '!Start is the run itself. It starts at once and never ends.'
  if (kind === 'type' && key.replace(/s$/, '') === EVERYONE) return `"${mention.name}" stands for everyone.`
  const { selectors, actions } = fileOf(text)
  const giver = kind === 'type' && selectors.find(({ types }) => types.some((type) => type.key === key))
  const setter =
    kind === 'state' &&
    actions.find(({ atoms }) =>
      atoms.some((atom) => 'value' in atom && 'state' in atom.value && atom.value.state.key === key),
    )
  const source =
    (giver || setter || undefined)?.at ??
    all.find((other) => other.declares && other.kind === kind && nameKey(other.name) === key)
  return source && describe(text, source.from)
}
