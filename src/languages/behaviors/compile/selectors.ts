import { Presence } from '../../../engine/crowd'
import { Group } from '../../../engine/group'
import { type Passage, ScriptError } from '../../../engine/script'
import { counted } from '../../../scenario/input-error'
import { listed } from '../../../scenario/suggestion'
import type { BehaviorFile, Criterion, Name, Selector } from '../syntax'
import { EVERYONE } from '../vocabulary'
import { Draws } from './draws'
import type { Names } from './names'

/** Whom a selector chose. */
export interface Selection {
  readonly passage: Passage
  readonly chosen: readonly number[]
}

/** Gives out the types, selector by selector. Someone selected from a group cannot be selected from it again. */
export function applySelectors(file: BehaviorFile, names: Names): Selection[] {
  const { crowd, randomness } = names.world
  // Those who come with one of the file's types count as already selected from the crowd.
  const given = new Group('', crowd.size)
  for (const type of file.types) for (const i of names.type(type).members) given.add(i)
  const usedByGroup = new Map([[names.world.everyone, given]])
  return file.selectors.map((selector) => {
    const group = names.type(selector.group)
    const used = usedByGroup.get(group) ?? new Group('', crowd.size)
    usedByGroup.set(group, used)
    // The amount is no part of the key, so that raising it adds people and keeps those already chosen.
    const draws = new Draws(randomness, [
      'selector',
      selector.types,
      group === names.world.everyone ? '' : selector.group,
    ])
    const lots = draws.stream()
    const unused = group.members.filter((i) => !used.has(i)).sort((a, b) => lots.uniform(a) - lots.uniform(b) || a - b)
    const { chosen, wanted } = choose(selector.criterion as Criterion, group, unused, draws, names)
    if (chosen.length < wanted) reportStarved(file, selector, chosen.length, wanted, names)
    for (const type of [used, ...selector.types.map((name) => names.type(name))]) for (const i of chosen) type.add(i)
    return { passage: names.source(selector.at), chosen }
  })
}

function choose(
  criterion: Criterion,
  group: Group,
  all: number[],
  draws: Draws,
  names: Names,
): { chosen: number[]; wanted: number } {
  const { startX, startY, startStep, presence } = names.world.crowd
  if (criterion.kind === 'everyone') return { chosen: all, wanted: 0 }
  // Spares may never come, so they are part of no share.
  const takesPart = (i: number): boolean => presence[i] !== Presence.spare
  const unused = all.filter(takesPart)
  if (criterion.kind === 'in') {
    const location = names.location(criterion.location)
    return { chosen: unused.filter((i) => location.contains(startX[i], startY[i])), wanted: 1 }
  }
  const amount = draws.once(criterion.amount)
  // The crowd that is there at the start gets its exact share, and those who come later make up the whole.
  const isEarly = (i: number): boolean => startStep[i] === 0
  const shareOf = (size: number): number =>
    criterion.kind === 'exactly' ? amount : Math.floor((amount * size) / 100 + 0.5 + 1e-9)
  const wanted = shareOf(group.members.filter(takesPart).length)
  const early = unused.filter(isEarly)
  const first = early.splice(0, shareOf(group.members.filter(isEarly).length))
  return { chosen: [...first, ...unused.filter((i) => !isEarly(i)), ...early].slice(0, wanted), wanted }
}

function reportStarved(file: BehaviorFile, selector: Selector, found: number, wanted: number, names: Names): void {
  const { types, group, criterion } = selector
  const pool = group && group.key !== EVERYONE ? `the ${group.text} group` : 'the crowd'
  const forTypes = `The selector for ${listed(
    types.map(({ text }) => text),
    'and',
  )}`
  const plain =
    criterion?.kind === 'in'
      ? `${forTypes} finds nobody of ${pool} who starts in @${criterion.location.text} and is not yet selected. Check where that location lies.`
      : `${forTypes} wants ${counted(wanted, 'person', 'people')}, but ${pool} has only ${found} who are not yet selected. Ask for fewer, or move it above the other selectors.`
  const source = names.source(selector.criterionAt)
  if (!selector.required) {
    names.world.warnings.push({ message: plain, source })
    return
  }
  const numberOf = (type: Name | undefined): number => file.types.findIndex(({ key }) => key === type?.key) + 1
  const behavior = names.fileName.replace(/\.[^.]*$/, '')
  const headline = `Behavior: ${behavior}, Required Selector Starved For Type: ${numberOf(types[0])} From Group: ${numberOf(group)}`
  throw new ScriptError({ message: `${headline}. ${plain}`, source })
}
