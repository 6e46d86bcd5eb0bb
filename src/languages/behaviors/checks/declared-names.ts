import type { Report } from '../../diagnostic'
import type { BehaviorFile, Name } from '../syntax'
import { EVERYONE, MOST_TYPES, START } from '../vocabulary'

export function namesOf(declarations: readonly { readonly name: Name | undefined }[]): Name[] {
  return declarations.flatMap(({ name }) => name ?? [])
}

/** A name can be declared only once for each kind of thing. */
export function checkUniqueNames(file: BehaviorFile, report: Report): void {
  const kinds: [string, readonly Name[]][] = [
    ['a type called ', file.types],
    ['a state called #', file.states],
    ['a location called @', namesOf(file.locations)],
    ['a parameter called $', namesOf(file.parameters)],
    ['an event called !', namesOf(file.events)],
  ]
  for (const [kind, names] of kinds) {
    const seen = new Map<string, Name>()
    for (const name of names) {
      const first = seen.get(name.key)
      if (first)
        report.error(name.at, `There is already ${kind}${first.text}. Rename or remove this one.`, {
          related: first.at,
        })
      else seen.set(name.key, name)
    }
  }
}

/** `pedestrian` and `!Start` exist in every file. */
export function checkBuiltInNames(file: BehaviorFile, report: Report): void {
  for (const type of file.types.filter(({ key }) => key === EVERYONE)) {
    report.error(type.at, `"${type.text}" already means everyone, and need not be declared. Choose another name.`)
  }
  for (const event of namesOf(file.events).filter(({ key }) => key === START)) {
    report.error(event.at, '!Start is the start of the run, and cannot be declared again. Choose another name.')
  }
}

/** There are at most 64 types, and no digits in their names. */
export function checkTypeNames({ types }: BehaviorFile, report: Report): void {
  for (const type of types.filter(({ text }) => /\p{N}/u.test(text))) {
    report.error(type.at, 'The name of a type may hold letters, _ and -, but no digits. Spell the number out.')
  }
  if (types.length > MOST_TYPES) {
    report.error(
      types[MOST_TYPES].at,
      `A behavior can have 64 types, and this is the 65th. Move the rest to another file.`,
    )
  }
}
