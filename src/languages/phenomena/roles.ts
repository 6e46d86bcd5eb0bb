// What the arguments in a file stand for in a scenario: pedestrians, locations, states and so on.
import type { NameKind } from '../names'
import { testsIn } from './logic/goals'
import type { Program } from './program'
import { atomOf, type Compound, partsOf, signatureOf, type Term, usesIn } from './syntax'
import type { Role } from './vocabulary'

function goalsOf({ definitions, clauses }: Program): Term[] {
  return [
    ...definitions.flatMap(({ body }) => partsOf(body)).flatMap((part) => (part.is === 'aand' ? [part.goal] : [])),
    ...clauses.flatMap(({ body }) => body ?? []),
  ]
}

export function callsIn(program: Program): Compound[] {
  return goalsOf(program)
    .flatMap(testsIn)
    .filter((test) => test.is === 'compound')
}

/** Whether the file adds facts or clauses of its own to `type(P, T)`. */
export function hasOwnTypes({ clauses }: Program): boolean {
  return clauses.some(({ head }) => signatureOf(head) === 'type/2')
}

/** The arguments that stand for something in the crowd or the plan, also by way of a defined phenomenon. */
export function crowdArguments(program: Program): { term: Term; role: Role }[] {
  const roles = rolesOfArguments(program)
  const types = hasOwnTypes(program) ? [] : callsIn(program).filter((call) => signatureOf(call) === 'type/2')
  return [
    ...program.definitions
      .flatMap(({ body }) => usesIn(body))
      .flatMap(({ name, args }) =>
        args.flatMap((term, k) => {
          const role = roles.get(name)?.[k]
          return role ? { term, role } : []
        }),
      ),
    ...types.map(({ args }) => ({ term: args[1], role: 'type' as const })),
  ]
}

/** For each phenomenon by name, what its arguments stand for, as far as the crowd's inputs show. */
export function rolesOfArguments({ plans, scope }: Program): Map<string, readonly (Role | undefined)[]> {
  const roles = new Map<string, readonly (Role | undefined)[]>()
  for (const [name, { crowd }] of scope.phenomena) if (crowd) roles.set(name, crowd.roles)
  for (const { head, body } of plans.keys()) {
    const variables = new Map<string, Role | undefined>()
    for (const { name, args } of usesIn(body)) {
      for (const [k, arg] of args.entries()) {
        if (arg.is === 'variable') variables.set(arg.name, variables.get(arg.name) ?? roles.get(name)?.[k])
      }
    }
    roles.set(
      head.name,
      head.args.map((arg) => (arg.is === 'variable' ? variables.get(arg.name) : undefined)),
    )
  }
  return roles
}

/** The names that stand as values anywhere in a file. */
export function atomsIn(program: Program): string[] {
  const { definitions, clauses } = program
  const atoms = (term: Term): string[] =>
    term.is === 'compound' ? term.args.flatMap((arg) => atomOf(arg) ?? atoms(arg)) : []
  const terms = [
    ...definitions.flatMap(({ body }) => usesIn(body)),
    ...goalsOf(program),
    ...clauses.map(({ head }) => head),
  ]
  return terms.flatMap(atoms)
}

export function isName(role: Role): role is Role & NameKind {
  return role !== 'person' && role !== 'number'
}
