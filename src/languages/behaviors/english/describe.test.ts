import { expect, test } from 'vitest'
import { behaviors } from '..'

const OPENING = `Types: slow, guide, rest . States: #calm, #in_a_hurry .
Parameter: Name: share Value: 75 Min: 0 Max: 100 .
Selector: Type: slow Select: $share% . Selector: Type: guide Select: 1 . Selector: Type: rest Select: Everyone .
`

test.each([
  [
    'Action (slow): Condition: enter @aisle Response: set velocity {0} Duration: random 10-30 seconds .',
    '75% of people, on entering the aisle, stop for 10 to 30 seconds, each for their own time.',
  ],
  [
    'Action (rest): Condition: leave @gate2 for the first time Response: set state #calm, scale velocity 0.25 Duration: 1 minute .',
    'People of type rest, on first leaving gate2, walk at 25% of their speed for 1 minute, and are marked as calm.',
  ],
  ['Action (pedestrian): Response: scale velocity 2 .', 'All people walk 2 times as fast all the time.'],
  [
    'Action (pedestrian): Condition: !alarm occurring and (in @hall or state is not #in_a_hurry) Response: set goal to nearest exit, avoid @hall .',
    'All people, while the alarm is going on and either they are in the hall or they are not marked as in a hurry, head for the nearest exit and keep out of the hall.',
  ],
  [
    'Action (guide): Target: nearest slow in front Condition: target within 2 Response: set target velocity {0}, follow target .',
    'People of type guide, while the nearest person of type slow in front is within 2 m, make that person stop and follow that person.',
  ],
  [
    'Action (slow): Condition: not Exists: pedestrian within 1 whose speed below 0.2 Response: scale velocity 0.5 .',
    '75% of people, while there is nobody within 1 m who walks slower than 0.2 m/s, walk at half speed.',
  ],
  [
    'Action (pedestrian): Condition: chance 5% per second and position is end goal Response: set state #calm .',
    'All people, with a chance of 5% each second while they have arrived, are marked as calm.',
  ],
  [
    'Event: Name: fire Start: 5 seconds after !Start End: at most 3 pedestrians in @hall Response: close @door .',
    'The fire starts 5 seconds after the start, closes the door, and ends when at most 3 people are in the hall.',
  ],
  ['Event: Name: alarm Start: enter @hall .', 'The alarm starts when someone enters the hall, and goes on from then.'],
  [
    'Selector: Type: guide, rest From: slow Select: 10-20% Required .',
    '10 to 20% of people of type slow are given the types guide and rest, and the run stops if there are too few.',
  ],
  [
    'Location: Name: front_door Center: {1, 2} Lengths: {3, 0.5} Rotation: 45 .',
    'The front door is a rectangle of 3 m by 0.5 m, centred on (1, 2), turned 45° clockwise.',
  ],
  ['Action (slow): Condition: enter and Response: set velocity {0} .', undefined],
  ['Action (slow): Condtion: enter @aisle Colour: red Response: set velocity {0} .', undefined],
])('%s is read back', (declaration, sentence) => {
  expect(behaviors.describe(OPENING + declaration, OPENING.length)).toBe(sentence)
})

test('the declarations of an opening are read back, and the space between them is not', () => {
  const at = (word) => behaviors.describe(`\n${OPENING}`, OPENING.indexOf(word) + 1)
  expect(['Types', '#calm', 'share', 'Select: 1', 'Everyone'].map(at)).toEqual([
    'There are 3 types of people: slow, guide and rest.',
    'People can be marked as calm or in a hurry, one at a time.',
    '$share stands for 75, and can be varied from 0 up to 100.',
    '1 person is given the type guide.',
    'All remaining people are given the type rest.',
  ])
  expect(behaviors.describe(`\n${OPENING}`, 0)).toBeUndefined()
})
