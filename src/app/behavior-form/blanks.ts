// The blanks of the form's options: what each is called, what it can hold, and what it starts with.

import { namesInScope } from '../../languages/behaviors/checks/scope'
import { isFromCrowd } from '../../languages/behaviors/declaring'
import {
  blanksOf,
  type Choice,
  type Draft,
  HOW_LONG,
  type Option,
  WHAT,
  WHEN,
  WHO,
} from '../../languages/behaviors/form/options'
import { fileOf } from '../../languages/behaviors/reading'
import { START } from '../../languages/behaviors/vocabulary'
import { asName, nameKey } from '../../scenario/names'
import type { Scenario, ScriptFile } from '../../scenario/scenario'
import { surroundingsOf } from '../../simulation/problems'

export interface NumberBlank {
  readonly label: string
  readonly unit: string
  readonly initial: number
  /** The values that the buttons beside it step through. */
  readonly steps: readonly number[]
}

const SECONDS = [1, 2, 3, 4, 5, 6, 8, 10, 15, 20, 30, 45, 60, 90, 120, 180, 300, 600]
const PERCENTS = [1, 2, ...Array.from({ length: 20 }, (_, k) => 5 * (k + 1))]

export const NUMBERS: Record<string, NumberBlank | undefined> = {
  share: { label: 'Share', unit: '%', initial: 50, steps: PERCENTS },
  count: {
    label: 'Number',
    unit: 'people',
    initial: 10,
    steps: [1, 2, 3, 4, 5, 10, 15, 20, 30, 50, 100, 200, 500, 1000],
  },
  delay: { label: 'Delay', unit: 's', initial: 5, steps: [0, ...SECONDS] },
  period: { label: 'Period', unit: 's', initial: 10, steps: SECONDS },
  distance: { label: 'Distance', unit: 'm', initial: 1, steps: [0.5, 0.75, 1, 1.5, 2, 3, 5, 10] },
  density: { label: 'Density', unit: 'per m²', initial: 2, steps: [0.5, 1, 1.5, 2, 2.5, 3, 4, 5] },
  chance: { label: 'Chance', unit: '% a second', initial: 5, steps: PERCENTS },
  factor: { label: 'Factor', unit: '× usual', initial: 0.5, steps: [0.1, 0.25, 0.5, 0.75, 0.9, 1.1, 1.25, 1.5, 2, 3] },
  time: { label: 'Time', unit: 's', initial: 5, steps: SECONDS },
  shortest: { label: 'Shortest time', unit: 's', initial: 5, steps: [0, ...SECONDS] },
  longest: { label: 'Longest time', unit: 's', initial: 10, steps: SECONDS },
}

/** For each blank that takes an existing name, the names. */
export type Names = Record<string, readonly string[] | undefined>

export function namesFor(scenario: Scenario, { text }: ScriptFile): Names {
  const surroundings = surroundingsOf(scenario)
  const { type, state, location, event } = namesInScope(fileOf(text), surroundings)
  const given = surroundings.types.filter((name) => !type.has(nameKey(name)))
  const usable = (names: Iterable<string>): string[] => [...new Set(names)].filter((name) => asName(name) === name)
  return {
    type: usable([...given, ...type.values()]),
    state: usable(state.values()),
    location: usable(location.values()),
    event: usable(event.values()).filter((name) => nameKey(name) !== START),
  }
}

/** An option about an event or a state is no use until there is one. A location can be drawn. */
export function isAvailable(option: Option, names: Names): boolean {
  return blanksOf(option).every((blank) => blank === 'location' || names[blank]?.length !== 0)
}

/** What was filled in for the choice before carries over. */
export function choiceOf(option: Option, names: Names, before?: Choice): Choice {
  const initial = (blank: string): string =>
    String(NUMBERS[blank]?.initial ?? names[blank]?.[0] ?? (blank === 'mark' ? 'waiting' : ''))
  const own = blanksOf(option).map((blank) => [blank, before?.values[blank] ?? initial(blank)])
  return { id: option.id, values: { ...before?.values, ...Object.fromEntries(own) }, rectangle: before?.rectangle }
}

/** The percentage of the crowd that a text's selectors ask for. */
export function shareTaken(text: string): number {
  return fileOf(text)
    .selectors.filter(isFromCrowd)
    .reduce((sum, { criterion }) => sum + (criterion?.kind === 'percent' ? criterion.amount.low : 0), 0)
}

/** It is about half of those whom no share has taken yet. */
export function firstDraft(names: Names, text: string): Draft {
  const share = PERCENTS.findLast((percent) => percent <= (100 - shareTaken(text)) / 2)
  const pick = (options: readonly Option[], id: string): Choice =>
    choiceOf(options.find((option) => option.id === id) as Option, names)
  return {
    who: share ? { id: 'share', values: { share: String(share) } } : pick(WHO, 'everyone'),
    when: pick(WHEN, 'time'),
    what: [pick(WHAT, 'stop')],
    howLong: pick(HOW_LONG, 'fixed'),
  }
}
