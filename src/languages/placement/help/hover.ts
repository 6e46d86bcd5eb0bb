import type { SyntaxNode } from '@lezer/common'
import { listed } from '../../../scenario/suggestion'
import type { Hover } from '../../service'
import { enclosing, spanOf } from '../../tree'
import { analysisOf } from '../checks/analysis'
import type { Made } from '../checks/scope'
import { OBJECT } from '../classes'
import { FUNCTIONS } from '../functions'
import { signatureOf } from '../functions/built-in'
import { plainly } from '../phrases'
import { propertyOf } from '../properties'
import { parse } from '../tree'
import { covers, describe } from './describe'
import { MEANINGS, SPECIFIER_HELP } from './glossary'

/** The sentence of the line, what the word means, and for a thing, how its specifiers are resolved. */
export function hover(text: string, offset: number): Hover | undefined {
  const word = parse(text).tree.resolveInner(offset, 1)
  if (word.type.isSkipped || word.firstChild || word.type.isTop) return undefined
  const { made, uses } = analysisOf(text)
  const named = uses.find((use) => covers(use, offset) && use.from === word.from)?.type.creation
  const around = enclosing(word, 'Creation')
  const creation = named ?? [...made.keys()].find(({ from }) => from === around?.from)
  const thing = creation && made.get(creation)
  const sentence = describe(text, named?.from ?? offset)
  const meaning = meaningOf(word, plainly(text.slice(word.from, word.to)), thing)
  const steps = thing && stepsOf(thing)
  return sentence || meaning ? { ...spanOf(word), sentence, meaning, ...(steps?.length && { steps }) } : undefined
}

function meaningOf({ parent, prevSibling }: SyntaxNode, word: string, thing: Made | undefined): string | undefined {
  if (parent?.name === 'Specifier' && !prevSibling) return SPECIFIER_HELP[word]?.[1]
  const isProperty =
    prevSibling?.name === 'WithWord' || prevSibling?.name === '.' || (parent?.name === 'Default' && !prevSibling)
  if (isProperty) return propertyOf(thing?.class ?? OBJECT, word)?.meaning
  const builtIn = FUNCTIONS.get(word)
  if (builtIn && parent?.name === 'Call')
    return `${signatureOf(word, builtIn)}${builtIn.meaning ? `: ${builtIn.meaning}` : ''}`
  return parent?.name === 'Specifier' && word === 'for' ? undefined : MEANINGS.get(word)
}

/** Of the built-in defaults, only those are listed that something listed needs. */
function stepsOf({ steps, class: { name } }: Made): string[] {
  const needed = new Set<string>()
  const shown = steps.toReversed().filter(({ claim, gives }) => {
    const matters = claim.at !== undefined || gives.some((property) => needed.has(property))
    if (matters) for (const need of claim.needs) needed.add(need)
    return matters
  })
  const lines = shown.reverse().map(({ claim, gives, isModifying }) => {
    const using = claim.needs.length > 0 ? `, using ${listed(claim.needs, 'and')}` : ''
    if (!('specifier' in claim)) return `${claim.property}: the default of ${claim.owner}${using}`
    const beaten = [...claim.specifies.keys()].filter((property) => !gives.includes(property))
    const winners = beaten.map(
      (property) => `its ${property} gives way to ${steps.find((step) => step.gives.includes(property))?.claim.label}`,
    )
    const own = gives.map((property) =>
      isModifying && property === claim.modifies ? `${property} (modified)` : property,
    )
    return [`${listed(own, 'and') || 'nothing'}: ${claim.label}${using}`, ...winners].join('; ')
  })
  return steps.length > 0 ? [...lines, `${lines.length > 0 ? 'all else' : 'everything'}: the defaults of ${name}`] : []
}
