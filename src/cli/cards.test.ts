import { afterAll, expect, test } from 'vitest'
import { kettle } from '../languages/cards/testing'
import { workspace } from './testing'

const RULES = [
  { trigger: 'pressed', match: ['prop.is_full == True'], task: 'boil', reaction: 'click', happy_delta: 0.5 },
]
const LOG = [
  '{"time": 0, "trigger": "pressed"}',
  '{"time": 2, "trigger": "pressed", "properties": {"is_full": true}}',
  '{"time": 9, "trigger": "task finished"}',
]
const space = workspace({
  'kettle.cards.json': kettle(RULES),
  'wrong.cards.json': kettle([{ task: 'boyl' }]),
  'log.jsonl': Buffer.from(`\ufeff${LOG.join('\r\n')}`, 'utf16le'),
  'backwards.jsonl': LOG.toReversed().join('\n'),
})
afterAll(space.remove)

test('a replay prints a line for each line of the log', () => {
  expect(space.footfall('cards', 'kettle.cards.json', '--replay', 'log.jsonl')).toMatchObject({
    status: 0,
    stderr: '',
    stdout: `{"time":0,"rule":null,"task":null,"params":null,"reaction":null,"happy":0,"excited":0}
{"time":2,"rule":0,"task":"boil","params":{"to":100,"beep":true},"reaction":"click","happy":0.5,"excited":0}
{"time":9,"rule":null,"task":null,"params":null,"reaction":null,"happy":0.5,"excited":0}
`,
  })
})

test('without a log the rules are read back', () => {
  expect(space.footfall('cards', 'kettle.cards.json').stdout).toMatch(
    /^Rule 1\. When “pressed” comes and its is_full is true: start “boil”/,
  )
})

test.each([
  [
    'wrong.cards.json',
    'log.jsonl',
    /^wrong.cards.json:\d+:16: error: The task "boyl" is not declared. Did you mean "boil"\?\n$/,
  ],
  ['kettle.cards.json', 'backwards.jsonl', /^error: backwards.jsonl:2:10: The time goes back/],
  ['kettle.cards.json', 'none.jsonl', /^error: none.jsonl does not exist/],
])('%s with %s is faulty input', (cards, log, message) => {
  expect(space.footfall('cards', cards, '--replay', log)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  })
})
