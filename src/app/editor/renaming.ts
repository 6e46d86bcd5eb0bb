// Names across a whole scenario: where one is declared, and changing it wherever it means the same thing.
import { languageOf } from '../../languages'
import { type Mention, type MentionKind, SIGNS } from '../../languages/names'
import { applyEdits } from '../../languages/text'
import { InputError } from '../../scenario/input-error'
import { nameKey } from '../../scenario/names'
import type { Scenario, ScriptFile, Traits } from '../../scenario/scenario'
import { surroundingsOf } from '../../simulation/problems'
import { withExitReplaced } from '../drafting/edits'

/** A name as one file means it. */
export interface Reference {
  readonly file: string
  readonly kind: MentionKind
  readonly name: string
  readonly family?: string
}

/** Stands for the plan and the crowd, where a script would have its name. */
const PLAN: unique symbol = Symbol('plan')

function mentionsOf({ name: file, text }: ScriptFile, { kind, name, family }: Reference): Mention[] {
  const all = languageOf(file)?.names?.mentions(text) ?? []
  const isSame = (other: string): boolean => (kind === 'own' ? other === name : nameKey(other) === nameKey(name))
  return all.filter((mention) => mention.kind === kind && mention.family === family && isSame(mention.name))
}

function isInPlan(scenario: Scenario, kind: MentionKind, name: string): boolean {
  const areas = [...scenario.plan.areas, ...scenario.plan.exits].map((area) => area.name)
  const names = kind === 'location' ? areas : kind === 'type' ? surroundingsOf(scenario).types : []
  return names.some((other) => nameKey(other) === nameKey(name))
}

/**
 * Who declares a name: the file itself, or else the plan, or else another file. But a type that the plan gives is one
 * type in all files, and so are parameters of one name.
 */
function ownerOf(scenario: Scenario, reference: Reference): string | typeof PLAN | undefined {
  const { file, kind, name } = reference
  const declarers = scenario.scripts
    .filter((script) => mentionsOf(script, reference).some(({ declares }) => declares))
    .map((script) => script.name)
  const implier = scenario.scripts.find((script) => mentionsOf(script, reference).some(({ implies }) => implies))
  if (isInPlan(scenario, kind, name) && (kind === 'type' || !declarers.includes(file))) return PLAN
  return kind !== 'parameter' && declarers.includes(file) ? file : (declarers[0] ?? implier?.name)
}

/** The declaration in a script that a name refers to, if there is one. */
export function definitionOf(scenario: Scenario, reference: Reference): (Mention & { file: string }) | undefined {
  for (const file of [reference.file, ownerOf(scenario, reference)]) {
    const script = scenario.scripts.find(({ name }) => name === file)
    const isOwner = file === ownerOf(scenario, reference)
    const found =
      script && mentionsOf(script, reference).find(({ declares, implies }) => declares || (isOwner && implies))
    if (found) return { ...found, file: script.name }
  }
  return undefined
}

export function canRename(scenario: Scenario, reference: Reference): boolean {
  return ownerOf(scenario, reference) !== undefined
}

/** The new name may be typed with its sign. Throws an `InputError` if it will not do. */
export function withRenamed(scenario: Scenario, reference: Reference, typed: string): Scenario {
  const { file, kind, name } = reference
  const sign = SIGNS[kind]
  const newName = typed.trim().slice(typed.trim().startsWith(sign) ? sign.length : 0)
  const fault = languageOf(file)?.names?.faultIn(kind, newName, reference.family)
  if (fault) throw new InputError(fault)
  const owner = ownerOf(scenario, reference)
  const renamed = { ...reference, name: newName }
  const sharing = scenario.scripts.filter((script) => ownerOf(scenario, { ...reference, file: script.name }) === owner)
  const isTaken =
    isInPlan(scenario, kind, newName) ||
    (kind === 'location' && surroundingsOf(scenario).locations.some((other) => nameKey(other) === nameKey(newName))) ||
    sharing.some((script) => mentionsOf(script, renamed).some(({ declares, implies }) => declares || implies))
  if (isTaken && nameKey(newName) !== nameKey(name))
    throw new InputError(`Something else is called ${sign}${newName}. Choose another name.`)
  const scripts = scenario.scripts.map((script) => {
    if (!sharing.includes(script)) return script
    const names = languageOf(script.name)?.names
    const insert = names?.spelt?.(kind, newName) ?? newName
    const edits = mentionsOf(script, reference).map((at) => ({ ...at, insert }))
    if (edits.length === 0) return script
    return {
      ...script,
      text: applyEdits(script.text, [...edits, ...(names?.beforeRenaming?.(script.text, kind, name) ?? [])]),
    }
  })
  const isLost = scenario.scripts.some(
    (script, k) =>
      sharing.includes(script) && mentionsOf(scripts[k], renamed).length < mentionsOf(script, reference).length,
  )
  if (isLost) throw new InputError(`"${newName}" would be taken for a word of the language. Choose another name.`)
  return { ...(owner === PLAN ? withRenamedInPlan(scenario, reference, newName) : scenario), scripts }
}

function withRenamedInPlan(scenario: Scenario, { kind, name }: Reference, newName: string): Scenario {
  const { plan, pedestrians } = scenario
  const swap = (word: string): string => (nameKey(word) === nameKey(name) ? newName : word)
  if (kind === 'location') {
    const rename = <T extends { name: string }>(area: T): T => ({ ...area, name: swap(area.name) })
    const renamed = { ...plan, areas: plan.areas.map(rename), exits: plan.exits.map(rename) }
    return withExitReplaced({ ...scenario, plan: renamed }, name, newName)
  }
  const retype = <T extends Traits>(people: T): T =>
    people.type ? { ...people, type: people.type.split(' ').map(swap).join(' ') } : people
  return {
    ...scenario,
    pedestrians: pedestrians.map(retype),
    plan: { ...plan, spawns: plan.spawns.map(retype), sources: plan.sources.map(retype) },
  }
}
