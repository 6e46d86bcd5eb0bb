// What can be written at the cursor, going by the tokens of the line before it.

import type { SyntaxNode } from '@lezer/common'
import { blank, literally, typedBefore } from '../../completing'
import type { Completions, Offer, Surroundings } from '../../service'
import { lineStart } from '../../text'
import { leavesOf } from '../../tree'
import { analysisOf } from '../checks/analysis'
import { BUILT_IN } from '../checks/scope'
import type { Type } from '../checks/types'
import { OBJECT } from '../classes'
import { FUNCTIONS } from '../functions'
import { linesOf } from '../lines'
import { POSITION_MEMBERS, REGION_MEMBERS } from '../members'
import { plainly, SPECIFIER_PHRASES, SPECIFIER_TOKENS } from '../phrases'
import { propertyOf } from '../properties'
import { fileOf } from '../read'
import { DERIVED } from '../resolve'
import { entryFor } from '../specifiers'
import type { Specifier } from '../syntax'
import type { ThingClass } from '../thing'
import { parse } from '../tree'
import { type Kind, REGIONS } from '../values'
import { MEANINGS, SPECIFIER_HELP } from './glossary'

/** In a template, [words] is a blank with a suggestion in it. */
function phrase(label: string, template = `${label} `, help = MEANINGS.get(label)): Offer {
  let blanks = 0
  const snippet = template.replace(/\[(.*?)\]/g, (_, words) => blank(++blanks, words))
  return { label, snippet, kind: 'phrase', help, goesOn: snippet.endsWith(' ') }
}

function named(label: string, kind: Offer['kind'], help = MEANINGS.get(label)): Offer {
  return { label, snippet: literally(label), kind, help, goesOn: false }
}

const STATEMENTS: readonly Offer[] = [
  phrase('new'),
  phrase('for', 'for i in range([10]):\n\tnew '),
  phrase('require'),
  phrase('param', 'param [people] = [40]  # [0] to [100]'),
  phrase('class', 'class [Child]([Pedestrian]):\n\t'),
  phrase('if', 'if [True]:\n\t'),
  phrase('ego', 'ego = new '),
]

const SPECIFIERS = Object.entries(SPECIFIER_HELP).map(([label, [rest, help]]) => phrase(label, label + rest, help))
const OPENINGS = ['distance from', 'angle from', 'front of', 'back of'].map((label) => phrase(label))
const JOININGS = [
  phrase('deg', 'deg'),
  ...['relative to', 'offset by', 'can see', 'to', 'and', 'or'].map((label) => phrase(label)),
]

/** The built-in properties that most people never need come last. */
const USUAL = ['type', 'speed', 'goal', 'radius', 'name', 'width', 'length', 'height', 'shape']

export function complete(text: string, offset: number, surroundings: Surroundings): Completions {
  const typed = text.slice(lineStart(text, offset), offset)
  const bare = typed.replace(/"[^"]*"|'[^']*'/g, '""').replaceAll('""', '0')
  const quoted = /(\w+)\s*\(?\s*["']([^"']*)$/.exec(bare.slice(-200))
  if (/^[^"']*#/.test(bare)) return { from: offset, to: offset, offers: [] }
  if (quoted) {
    const [, word, start] = quoted
    const types = [...(surroundings.declared?.types ?? []), ...(surroundings.types ?? [])]
    const names = word === 'type' ? types : /^(location|exit|goal)$/.test(word) ? surroundings.locations : []
    const offers = [...new Set(names)].map((name) => named(name, word === 'type' ? 'type' : 'location', undefined))
    return { from: offset - start.length, to: offset, offers }
  }
  // Part of a specifier of several words may have been typed.
  const begun = /(?:,|\bnew\s+\w+\s)\s*(\p{L}+ [\p{L} ]*)$/u.exec(typed.slice(-200))?.[1]
  if (
    begun &&
    !SPECIFIER_PHRASES.includes(begun.trim()) &&
    SPECIFIER_PHRASES.some((known) => known.startsWith(begun))
  ) {
    return {
      from: offset - begun.length,
      to: offset,
      offers: SPECIFIERS.filter(({ label }) => label.startsWith(begun)),
    }
  }
  const word = typedBefore(text, offset)
  const from = offset - word.length
  return { from, to: offset, offers: /^\d/.test(word) ? [] : new Completer(text, from, surroundings).offers() }
}

class Completer {
  private readonly text: string
  private readonly offset: number
  private readonly surroundings: Surroundings
  private readonly names = new Map<string, Type>()
  private readonly words: readonly string[]
  private readonly tokens: readonly SyntaxNode[]

  constructor(text: string, offset: number, surroundings: Surroundings) {
    this.text = text
    this.offset = offset
    this.surroundings = surroundings
    // A specifier stands in for what will be typed, so that a comma at the end of the line above still leads here.
    const start =
      linesOf(`${text.slice(0, offset)}${/,\s*$/.test(text.slice(Math.max(0, offset - 200), offset)) ? 'at' : 'x'}`).at(
        -1,
      )?.from ?? offset
    const code = text.slice(Math.min(start, offset), offset)
    this.tokens = leavesOf(parse(code).tree.topNode).filter(({ name }) => name !== 'Comment')
    this.words = this.tokens.map(({ from, to }) => plainly(code.slice(from, to)))
    for (const use of analysisOf(text).uses) if (use.to <= start) this.names.set(use.text, use.type)
    const target = /\bfor\s+(\w+)\s+in\b/.exec(code)?.[1]
    if (target) this.names.set(target, {})
  }

  offers(): Offer[] {
    const { words, tokens } = this
    const [beforeLast, last] = [words.at(-2), words.at(-1)]
    const made = this.openCreation()
    const ownClass = (made === undefined ? undefined : this.typeOf(words[made + 1]).class) ?? OBJECT
    if (last === undefined || (last === ':' && /^(for|if|elif|else)$/.test(words[0]))) return this.lineStarts()
    if (last === 'new' || (words[0] === 'class' && last === '(')) return this.classes(last === 'new')
    if (/^(class|param|for)$/.test(last) && words.length === 1) return []
    if (last === '.') return this.members(beforeLast ?? '')
    if (last === 'with') return propertiesOf(ownClass, ' ')
    if (made !== undefined && (last === ',' || made === words.length - 2)) return SPECIFIERS
    if (beforeLast === 'with') return this.valuesOf(last, propertyOf(ownClass, last)?.kinds)
    if (made !== undefined && SPECIFIER_PHRASES.includes(last) && tokens.at(-1)?.name !== 'Name') {
      if (SPECIFIER_TOKENS.SightPhrase.includes(last)) return [phrase('from')]
      const { main } = entryFor({ phrase: { text: last } } as Specifier).takes
      const longer = last === 'facing' ? SPECIFIERS.filter(({ label }) => label.startsWith('facing ')) : []
      return [
        ...longer.map(({ label, help }) => phrase(label.slice(last.length + 1), undefined, help)),
        ...this.values(main?.kinds),
      ]
    }
    const isComplete = /^(Name|Number|String|Constant|DegWord|[)\]}])$/.test(tokens.at(-1)?.name ?? '')
    if (!isComplete) return [...(last === '=' ? [phrase('new')] : []), ...this.values(undefined)]
    if (words[0] === 'for' && words.length === 2) return [phrase('in')]
    return [
      ...(made === undefined ? [] : ['by', 'from', 'for'].map((label) => phrase(label, undefined, ''))),
      ...JOININGS,
    ]
  }

  /** Which of the words is the `new` whose specifiers are being written. */
  private openCreation(): number | undefined {
    let depth = 0
    for (let k = this.words.length - 1; k >= 0 && depth >= 0; k--) {
      if (this.words[k] === 'new' && depth === 0) return k
      depth += Number(/^[)\]}]$/.test(this.words[k])) - Number(/^[([{]$/.test(this.words[k]))
    }
    return undefined
  }

  private typeOf(name: string): Type {
    return this.names.get(name) ?? BUILT_IN.get(name) ?? {}
  }

  /** The class whose defaults are being written. */
  private get openClass(): ThingClass | undefined {
    const { text, offset } = this
    const above = fileOf(text).statements.findLast(({ from }) => from < lineStart(text, offset))
    return above?.is === 'class' && /\s/.test(text[lineStart(text, offset)])
      ? this.typeOf(above.name.text).class
      : undefined
  }

  private lineStarts(): Offer[] {
    const { openClass } = this
    return openClass ? propertiesOf(openClass, ': ') : STATEMENTS.map((offer) => ({ ...offer, kind: 'label' }))
  }

  private classes(goesOn: boolean): Offer[] {
    const names = [...this.names, ...BUILT_IN].flatMap(([name, { kind }]) => (kind === 'class' ? name : []))
    return names.map((name) => ({ ...named(name, 'type'), ...(goesOn && { snippet: `${name} `, goesOn }) }))
  }

  private members(owner: string): Offer[] {
    if (owner === 'globalParameters') return this.parameters()
    const { kind, class: ownClass } =
      owner === 'self' ? { kind: 'object' as Kind, class: this.openClass } : this.typeOf(owner)
    const names =
      kind && REGIONS.includes(kind) ? REGION_MEMBERS : [...(ownClass?.defaults.keys() ?? []), ...POSITION_MEMBERS]
    return names.map((name) => named(name, 'label', ownClass && propertyOf(ownClass, name)?.meaning))
  }

  private parameters(): Offer[] {
    const declared = analysisOf(this.text).mentions.filter(({ kind, declares }) => kind === 'parameter' && declares)
    return declared.map(({ name }) => named(name, 'parameter'))
  }

  private valuesOf(property: string, kinds: readonly Kind[] | undefined): Offer[] {
    const { locations, types = [], declared } = this.surroundings
    const names = property === 'type' ? [...(declared?.types ?? []), ...types] : property === 'goal' ? locations : []
    const texts = [...new Set(names)].map((name) => named(`"${name}"`, property === 'type' ? 'type' : 'location'))
    const truths = kinds && propertyOf(OBJECT, property)?.kind === 'truth' ? ['True', 'False'] : []
    return [...texts, ...truths.map((truth) => named(truth, 'phrase')), ...this.values(kinds)]
  }

  /** Those of the wanted kinds, and those whose kind cannot be told. */
  private values(kinds: readonly Kind[] | undefined): Offer[] {
    const fits = (kind: Kind | undefined): boolean => kind !== 'class' && (!kind || !kinds || kinds.includes(kind))
    const variables = [...this.names, ...BUILT_IN].filter(([, { kind, builtIn }]) => !builtIn && fits(kind))
    const places = fits('region') ? [...new Set(this.surroundings.locations)] : []
    const functions = [...FUNCTIONS].filter(([, { gives }]) => fits(gives))
    return [
      ...variables.map(([name]) => named(name, 'own')),
      ...(fits('number') ? this.parameters() : []),
      ...places.map((name) => named(`location("${name}")`, 'location')),
      ...functions.map(([name, { takes, meaning }]) => {
        const blanks = takes.filter((taken) => !taken.endsWith('?')).map((taken) => `[${taken.replace('…', '')}]`)
        return phrase(name, `${name}(${/^(location|exit)$/.test(name) ? '"[name]"' : blanks.join(', ')})`, meaning)
      }),
      ...(kinds ? [] : ['True', 'False', 'None'].map((constant) => named(constant, 'phrase'))),
      ...OPENINGS,
    ]
  }
}

function propertiesOf(ownClass: ThingClass, after: string): Offer[] {
  const names = new Set([...USUAL.filter((name) => ownClass.defaults.has(name)), ...ownClass.defaults.keys()])
  return [...names]
    .filter((name) => !DERIVED.includes(name))
    .map((name) => ({ ...phrase(name, name + after, propertyOf(ownClass, name)?.meaning), kind: 'label' }))
}
