// Where names are declared and used, which is all that going to a definition and renaming need to know.
import type { Mention, MentionKind } from '../names'
import { keptForRecent } from '../recent'
import { quoted } from './logic/values'
import { occurrencesIn } from './plan/variables'
import { programOf } from './program'
import { callsIn, crowdArguments, isName } from './roles'
import { watchOnlyFacts } from './switches'
import { atomOf, type Compound, isAnonymous, partsOf, usesIn, type Variable, variablesIn } from './syntax'
import { BUILT_IN_TESTS, CROWD_INPUTS, OPERATOR_WORDS, RESERVED } from './vocabulary'

const PHENOMENA = 'phenomena'
const TESTS = 'phenomena tests'
const VARIABLES = 'phenomena variables'

export const mentions: (text: string) => Mention[] = keptForRecent((text) => {
  const program = programOf(text)
  const { inputs, definitions, clauses, scope } = program
  const phenomenon = (term: Compound, declares: boolean): Mention[] => {
    const meaning = scope.meaningOf(term)
    const isEvent = meaning?.definition && meaning.arity === 0
    const kind = isEvent ? ({ kind: 'event' } as const) : ({ kind: 'own', family: PHENOMENA } as const)
    return meaning?.head ? [{ ...term.nameAt, ...kind, name: term.name, declares }] : []
  }
  const test = ({ name, nameAt }: Compound, declares: boolean): Mention => ({
    ...nameAt,
    kind: 'own',
    family: TESTS,
    name,
    declares,
  })
  const predicates = new Set(clauses.map(({ head }) => head.name))
  const collectors = definitions
    .flatMap(({ body }) => partsOf(body))
    .flatMap((part) => (part.is === 'iteration' ? (part.collector?.predicate ?? []) : []))
  const statements = [
    ...definitions.map(({ head, body }) => (body ? [...variablesIn([head]), ...occurrencesIn(body)] : [])),
    ...clauses.map(({ head, body }) => variablesIn(body ? [head, body] : [head])),
  ]
  const shared = crowdArguments(program).flatMap(({ term, role }): Mention[] => {
    const name = atomOf(term)
    return name !== undefined && isName(role) ? [{ ...term.at, kind: role, name, declares: false }] : []
  })
  return [
    ...[...inputs, ...definitions].flatMap(({ head }) => phenomenon(head, true)),
    ...definitions.flatMap(({ body }) => usesIn(body)).flatMap((use) => phenomenon(use, false)),
    ...watchOnlyFacts(program).flatMap(
      ({
        head: {
          args: [name],
        },
      }) => (name.is === 'compound' ? phenomenon(name, false) : []),
    ),
    ...clauses.map(({ head }) => test(head, true)),
    ...[...callsIn(program), ...collectors].filter(({ name }) => predicates.has(name)).map((call) => test(call, false)),
    ...statements.flatMap(variableMentions),
    ...shared,
  ].sort((a, b) => a.from - b.from)
})

/** The first occurrence of a variable counts as its declaration. */
function variableMentions(variables: readonly Variable[], statement: number): Mention[] {
  const seen = new Set<string>()
  return variables
    .filter((variable) => !isAnonymous(variable))
    .map(({ name, at }) => {
      const declares = seen.size < seen.add(name).size
      return { ...at, kind: 'own', family: `${VARIABLES} ${statement}`, name, declares }
    })
}

export function faultInName(kind: MentionKind, name: string, family?: string): string | undefined {
  if (family?.startsWith(VARIABLES)) {
    return /^[\p{Lu}_][\p{L}\p{M}\p{N}_]*$/u.test(name)
      ? undefined
      : 'Use one word that starts with a capital, such as Who.'
  }
  if (kind !== 'own' && kind !== 'event') {
    return /^[\p{L}_][\p{L}\p{M}\p{N}_-]*$/u.test(name) ? undefined : 'Use one word that starts with a letter.'
  }
  if (quoted(name) !== name) return 'Use one word that starts with a small letter, such as long_wait.'
  const tests = [...BUILT_IN_TESTS.keys()].map((signature) => signature.split('/')[0])
  const taken = family === TESTS ? tests : [...RESERVED, ...OPERATOR_WORDS, ...CROWD_INPUTS.keys()]
  return taken.includes(name) ? `"${name}" is a word of the language. Choose another name.` : undefined
}
