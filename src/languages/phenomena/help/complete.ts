// What can be written at the cursor. A statement that is being typed is seldom whole, so this goes by its tokens.

import type { SyntaxNode } from '@lezer/common'
import { blank, literally, typedBefore } from '../../completing'
import type { Completions, Offer, Surroundings } from '../../service'
import { namesAround } from '../../surroundings'
import { leavesOf } from '../../tree'
import { SIGNATURES } from '../checks/kinds'
import { endsTerm } from '../checks/syntax-errors'
import { quoted } from '../logic/values'
import { type Program, programOf } from '../program'
import { isVariable } from '../read-terms'
import { isName, rolesOfArguments } from '../roles'
import { CONNECTIVES, KINDS, type Kind, LENGTH_TESTS } from '../syntax'
import { isComment, parse, statementsOf } from '../tree'
import { BUILT_IN_TESTS, NEAR_DISTANCE, OPERATOR_WORDS } from '../vocabulary'
import { describe } from './describe'
import { GLOSSARY } from './glossary'

/** The inside of a pair of brackets, or the statement itself. */
interface Level {
  /** The name before the bracket. */
  readonly callee: string | undefined
  argument: number
  isCondition: boolean
  /** That of the last phenomenon that was named. */
  kind: Kind | undefined
}

/** These take formulas, not values. */
const FORMULA_TAKERS = ['start', 'end', 'filter']

function phrase(label: string, snippet: string, goesOn = false): Offer {
  return { label, snippet, kind: 'phrase', help: GLOSSARY.get(label.split(/[( ]/)[0]), goesOn }
}

function call(name: string, args: readonly string[], help: string | undefined): Offer {
  const snippet = args.length > 0 ? `${name}(${args.map((arg, k) => blank(k + 1, arg)).join(', ')})` : name
  return { label: args.length > 0 ? `${name}(${args.join(', ')})` : name, snippet, kind: 'own', help, goesOn: false }
}

const OPENINGS: readonly Offer[] = [
  ...(['state', 'event', 'dynamic'] as const).map((kind) =>
    phrase(`${kind}_phenomenon`, `${kind}_phenomenon ${blank(1, 'name')}(${blank(2, 'P')}) := $0.`),
  ),
  phrase(NEAR_DISTANCE, `${NEAR_DISTANCE}(${blank(1, '2')}).`),
  phrase('input_phenomenon', `input_phenomenon(${blank(1, 'name')}(${blank(2, '_')}), ${blank(3, 'event')}).`),
]

export function complete(text: string, offset: number, surroundings: Surroundings): Completions {
  const from = offset - typedBefore(text, offset).length
  const tree = parse(text)
  const here = tree.resolveInner(offset, -1)
  const isInText = isComment(here) || here.name === 'Number' || (here.name === 'Quoted' && offset < here.to)
  const statement = statementsOf(tree).findLast((one) => one.from < from)
  const tokens = (statement?.nodes.flatMap(leavesOf) ?? []).filter((token) => !isComment(token))
  return { from, to: offset, offers: isInText ? [] : offersAfter(tokens, from, text, surroundings) }
}

function offersAfter(
  all: readonly SyntaxNode[],
  from: number,
  text: string,
  surroundings: Surroundings,
): readonly Offer[] {
  const typed = (token: SyntaxNode): string => text.slice(token.from, token.to)
  const tokens = all.filter(({ to }) => to <= from)
  const last = tokens.at(-1)
  if (!last || last.name === 'Stop') return OPENINGS
  if (last.name === 'Heading') return []
  const program = programOf(text)
  const level = levelAfter(tokens, typed, program)
  const names = all.filter((token) => token.from !== from && isVariable(token.name, typed(token))).map(typed)
  const variables = [...new Set(names)].map((name) => call(name, [], undefined))
  const { callee, argument, isCondition } = level
  const isInHead = tokens[0].name === 'Heading' && !tokens.some((token) => typed(token) === ':=')
  const follows = endsTerm(last) && !OPERATOR_WORDS.includes(typed(last))
  if (isInHead) return follows && !callee ? [phrase(':=', ':= ', true)] : follows ? [] : variables
  if (callee === 'input_phenomenon') return argument === 1 ? KINDS.map((kind) => phrase(kind, kind)) : []
  if (callee === 'filter' && argument === 1) {
    return follows ? [] : LENGTH_TESTS.map((test) => phrase(`${test}(…)`, `${test}(${blank(1, '5')})`))
  }
  if (callee && !FORMULA_TAKERS.includes(callee)) {
    if (follows) return []
    if (callee === 'collector' && argument === 2)
      return testsOf(program, text).map((one) => call(one.label.split('(')[0], [], one.help))
    const role = callee === 'type' && argument === 1 ? 'type' : rolesOfArguments(program).get(callee)?.[argument]
    const shared =
      role && isName(role) ? namesAround(surroundings, 'start')[role].map((name) => valueOffer(name, role)) : []
    return [...shared, ...variables]
  }
  if (follows) return operatorsAfter(level.kind)
  if (last.name === 'Iteration') {
    return [phrase('collector(…)', `collector(${blank(1, '5')}, [${blank(2, 'S')}], ${blank(3, 'test')})`)]
  }
  return isCondition ? [...variables, ...testsOf(program, text), ...builtInTests()] : operandsOf(program, text, from)
}

function levelAfter(tokens: readonly SyntaxNode[], typed: (token: SyntaxNode) => string, { scope }: Program): Level {
  const levels: Level[] = [{ callee: undefined, argument: 0, isCondition: false, kind: undefined }]
  tokens.forEach((token, k) => {
    const level = levels[levels.length - 1]
    const word = typed(token)
    if (word === '(' || word === '[') {
      const before = tokens[k - 1]
      const isCall = before?.name === 'Name' && before.to === token.from
      const callee = word === '[' ? word : isCall ? typed(before) : undefined
      levels.push({ callee, argument: 0, isCondition: level.isCondition, kind: undefined })
    } else if ((word === ')' || word === ']') && levels.length > 1) {
      levels.pop()
      // What is in plain brackets may be of any kind.
      if (!level.callee) levels[levels.length - 1].kind = undefined
    } else if (word === ',') level.argument++
    else if (word === 'aand' || word === ':-') level.isCondition = true
    else if (word === 'start' || word === 'end') level.kind = 'event'
    else if (word === 'filter' || word === '~>' || token.name === 'Iteration') level.kind = 'state'
    else if (!level.isCondition) level.kind = scope.phenomena.get(word)?.kind ?? level.kind
    if (CONNECTIVES.some((one) => one === word && one !== 'and' && one !== 'or')) level.isCondition = false
  })
  return levels[levels.length - 1]
}

function valueOffer(name: string, kind: Offer['kind']): Offer {
  // Case does not count in a scenario's names, and a small letter saves the quotes.
  const label = quoted(name) === name ? name : quoted(name.toLowerCase())
  return { label, snippet: literally(label), kind, goesOn: false }
}

/** Those that take the kind before them come first. */
function operatorsAfter(kind: Kind | undefined): Offer[] {
  const byUse = [...CONNECTIVES].sort((a, b) => SIGNATURES[a][0].length - SIGNATURES[b][0].length)
  const fits = (operator: (typeof byUse)[number]): boolean => !kind || SIGNATURES[operator][0].includes(kind)
  const offer = (word: string): Offer => phrase(word, `${word} `, true)
  const iterations = ['<@', '>=@', '=@'].map((sign) => phrase(sign, `${sign} ${blank(1, '5')}`))
  return [
    ...byUse.filter(fits).map(offer),
    offer('aand'),
    ...iterations,
    ...byUse.filter((one) => !fits(one)).map(offer),
  ]
}

function operandsOf({ scope }: Program, text: string, offset: number): Offer[] {
  const others = [...scope.phenomena].filter(
    ([, { definition }]) => !definition || definition.at.from > offset || definition.at.to < offset,
  )
  return [
    ...others.map(([name, { head, crowd }], k) =>
      crowd
        ? call(name, crowd.variables, crowd.help)
        : call(
            name,
            head?.args.map(({ at }) => text.slice(at.from, at.to)) ?? [],
            head && k < MOST_HELP ? describe(text, head.at.from) : undefined,
          ),
    ),
    phrase('filter(…)', `filter($1, greater(${blank(2, '5')}))`, true),
    ...['start', 'end'].map((name) => phrase(`${name}(…)`, `${name}($1)`, true)),
    phrase('tnot', 'tnot ', true),
  ]
}

/** Each sentence takes a pass over the file. */
const MOST_HELP = 100

function testsOf({ clauses }: Program, text: string): Offer[] {
  const firsts = new Map(clauses.toReversed().map(({ head }) => [head.name, head]))
  return [...firsts.values()].reverse().map(({ name, args, at }, k) =>
    call(
      name,
      args.map((arg) => (arg.is === 'variable' ? text.slice(arg.at.from, arg.at.to) : 'X')),
      k < MOST_HELP ? describe(text, at.from) : undefined,
    ),
  )
}

function builtInTests(): Offer[] {
  return [...BUILT_IN_TESTS.values()].flatMap((help) => {
    const [, name, args] = /^(\w+)\((.*?)\):/.exec(help) ?? []
    return name ? call(name, args.split(', '), help) : []
  })
}
