// The ready-made pieces that completion offers. In a template, [words] is a blank with a suggestion in it, and a
// blank that holds only a sign, or "type", offers the scenario's names of that kind. A template that ends in a space
// is followed by another list of offers.

/** `word` is the entry of the glossary that explains it. */
export interface Phrase {
  readonly template: string
  readonly word: string
}

function phrases(...pairs: (readonly [template: string, word: string])[]): Phrase[] {
  return pairs.map(([template, word]) => ({ template, word }))
}

export const DECLARATIONS: Phrase[] = phrases(
  [
    'Action ([type]):\n  Condition: [5] seconds after [!]\n  Response: [set velocity to {0}]\n  Duration: [5] seconds\n.',
    'ActionHead',
  ],
  ['Selector:\n  Type: [type]\n  Select: [50]%\n.', 'SelectorHead'],
  ['Event:\n  Name: [alarm]\n  Start: [10] seconds after !Start\n.', 'EventHead'],
  ['Location:\n  Name: [lobby]\n  Center: {[0], [0]}\n  Lengths: {[2], [2]}\n.', 'LocationHead'],
  ['Parameter:\n  Name: [share]\n  Value: [50]\n  Min: [0]\n  Max: [100]\n.', 'ParameterHead'],
  ['States: #[calm], #[worried] .', 'StatesHead'],
)

export const TYPES: Phrase[] = phrases(['Types: [visitor] .', 'TypesHead'])

const CRITERIA: Phrase[] = phrases(
  ['[50]%', 'SelectLabel'],
  ['Exactly [10]', 'Exactly'],
  ['Everyone', 'Everyone'],
  ['In ', 'SelectLabel'],
)

export const TESTS: Phrase[] = phrases(
  ['enter ', 'Enter'],
  ['in ', 'Inside'],
  ['leave ', 'Leave'],
  ['[5] seconds after [!]', 'Elapsed'],
  ['at least [5] seconds after [!]', 'Since'],
  ['every [10] seconds', 'Periodic'],
  ['chance [20]% per second', 'Gamble'],
  ['state is ', 'State'],
  ['Exists: [type] in front within [1] m', 'Existence'],
  ['at least [20] [type] in [@]', 'Count'],
  ['at most [3] [type] in [@]', 'Count'],
  ['density above [2]', 'Density'],
  ['speed below [0.2]', 'Speed'],
  ['goal is ', 'Goal'],
  ['position is ', 'Position'],
  ['velocity is ', 'Velocity'],
)

/** By the attribute that some script must keep for them to be offered. */
export const TESTS_OF_ATTRIBUTES: Record<string, Phrase> = {
  task: { template: 'task is ', word: 'Task' },
  happy: { template: 'happy above [0.5]', word: 'Happy' },
  excited: { template: 'excited above [0.5]', word: 'Excited' },
}

export const TESTS_OF_TARGET: Phrase[] = phrases(['target within [2] m', 'Near'], ['target ', 'Target'])

export const ATOMS: Phrase[] = phrases(
  ['set velocity to {0}', 'Velocity'],
  ['scale velocity by [0.5]', 'Scaling'],
  ['set goal to ', 'Goal'],
  ['set state to ', 'State'],
  ['avoid ', 'Avoid'],
  ['set position to ', 'Position'],
)

export const ATOMS_ON_TARGET: Phrase[] = phrases(['follow target', 'Following'], ['set target ', 'Target'])

export const ATOMS_OF_EVENT: Phrase[] = phrases(['close ', 'Close'], ['open ', 'Open'])

const PAIR = phrases(['{[0], [0]}', 'CenterLabel'])

/** What can follow a label at once, besides names. */
export const AFTER_LABEL: Record<string, Phrase[] | undefined> = {
  Select: CRITERIA,
  Center: PAIR,
  Lengths: phrases(['{[2], [2]}', 'LengthsLabel']),
  Duration: phrases(['[5] seconds', 'DurationLabel'], ['random [3]-[8] seconds', 'Random']),
  Target: phrases(['nearest ', 'Nearest'], ['self', 'Self']),
}

/** What each attribute can be set to or compared with, besides names. */
export const VALUES: Record<string, Phrase[] | undefined> = {
  Velocity: phrases(['{0}', 'Velocity'], ['{[1], [0]}', 'Velocity']),
  Goal: [...phrases(['nearest exit', 'NearestExit']), ...PAIR],
  Position: [...phrases(['end goal', 'Goal']), ...PAIR],
}

/** Words that carry on what has been started, by the token that must fit. */
export const SEQUELS: Record<string, Phrase | undefined> = Object.fromEntries(
  (
    [
      ['Velocity', 'velocity '],
      ['State', 'state '],
      ['Goal', 'goal '],
      ['Position', 'position '],
      ['Speed', 'speed '],
      ['Density', 'density '],
      ['Enter', 'enter '],
      ['Leave', 'leave '],
      ['Occurring', 'occurring'],
      ['Starting', 'starting'],
      ['Ending', 'ending'],
      ['Occurred', 'occurred'],
      ['Is', 'is '],
      ['Not', 'not '],
      ['After', 'after ', 'Elapsed'],
      ['Above', 'above [1]'],
      ['Below', 'below [1]'],
      ['Least', 'least [5]', 'Count'],
      ['Most', 'most [5]', 'Count'],
      ['Per', 'per second', 'Gamble'],
      ['Within', 'within [2] m', 'Reach'],
      ['Front', 'front', 'Ahead'],
      ['Behind', 'behind'],
      ['In', 'in ', 'Inside'],
      ['Whose', 'whose '],
      ['For', 'for the first time', 'Crossing'],
      ['Lasting', 'for [10] seconds', 'Held'],
      ['And', 'and '],
      ['Or', 'or '],
    ] as const
  ).map(([token, template, word = token]) => [token, { template, word }]),
)
