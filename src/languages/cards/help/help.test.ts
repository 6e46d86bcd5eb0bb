import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { withRenamed } from '../../../app/editor/renaming'
import { QUICK } from '../../../formats/testing'
import { NO_SURROUNDINGS } from '../../surroundings'
import { applyEdits } from '../../text'
import { cards } from '..'
import * as editing from '../editing'
import { findings, forPeople, kettle, play, STATION } from '../testing'

const HEAD = '{"version": 1, "triggers": ["entered"], "tasks": [{"name": "browse", "does": "wander"}], '
const inRule = (part) => `${HEAD}"rules": [{${part}}]}`
const inMatch = (part) => inRule(`"trigger": "entered", "match": ["${part}"]`)

/** The cursor is at the bar. */
function completion(marked, surroundings = STATION) {
  const text = marked.replace('|', '')
  const { from, to, offers } = cards.complete(text, marked.indexOf('|'), surroundings)
  const take = (label) =>
    applyEdits(text, [{ from, to, insert: offers.find((offer) => offer.label === label).snippet }])
  return { labels: offers.map(({ label }) => label), take }
}

describe('completion', () => {
  test.each([
    [inRule('|'), 'trigger', inRule('"trigger": "$0"')],
    [inRule('"ta|"'), 'task', inRule('"task": "$0"')],
    [inRule('ta|'), 'task', inRule('"task": "$0"')],
    [inRule('"tri|g": "left"'), 'trigger', inRule('"trigger": "left"')],
    [inRule('"trigger": |'), 'entered', inRule('"trigger": "entered"')],
    [inRule('"trigger": "saw |"'), 'saw pedestrian', inRule('"trigger": "saw pedestrian"')],
    [inRule('"task": "b|\n'), 'browse', inRule('"task": "browse"\n')],
    [
      inRule('"task": "browse", "task_params": {"|"}'),
      'pause',
      inRule('"task": "browse", "task_params": {"pause": $1}'),
    ],
    [
      inRule('"task": "browse", "task_params": {"location": "|"}'),
      'shop',
      inRule('"task": "browse", "task_params": {"location": "shop"}'),
    ],
    [`${HEAD}"applies_to": ["|"]}`, 'guide', `${HEAD}"applies_to": ["guide"]}`],
    [inMatch('|'), 'trigger.location', inMatch('trigger.location ')],
    [inMatch('prop.sp|'), 'prop.speed', inMatch('prop.speed ')],
    [inMatch('prop.speed |'), '<=', inMatch('prop.speed <= ')],
    [inMatch('trigger.location == |'), 'shop', inMatch("trigger.location == 'shop'")],
    [inMatch("prop.state != 'c|"), 'calm', inMatch("prop.state != 'calm'")],
    [inMatch("lastcalled('|') > 3"), 'browse', inMatch("lastcalled('browse') > 3")],
    [inMatch('lastseen(\\"e|n\\") > 3'), 'entered', inMatch('lastseen(\\"entered\\") > 3')],
  ])('case %# offers %2$s', (marked, label, result) => {
    expect(completion(marked).take(label)).toBe(result)
  })

  test('only what fits is offered', () => {
    expect(completion(inRule('"trigger": "left", "task": "browse", |')).labels).toEqual([
      'priority',
      'match',
      'task_params',
      'reaction',
      'happy_delta',
      'excited_delta',
    ])
    expect(completion(inMatch('|')).labels).not.toContain('trigger.distance')
    expect(completion(inRule('"reaction": "|"')).labels).toEqual([])
    expect(completion(inRule('// |\n')).labels).toEqual([])
    expect(completion(kettle([{ trigger: '|' }]), NO_SURROUNDINGS).labels).toEqual(['pressed', 'tick'])
  })
})

describe('reading back', () => {
  const tasks = [
    { name: 'board', does: 'leave', priority: 1 },
    { name: 'browse', does: 'wander', default_params: { location: 'shop', pause: 2 } },
  ]

  test.each([
    [
      {
        trigger: 'entered',
        priority: 1,
        match: ["trigger.location == 'shop'", 'random(0, 200) < 10'],
        task: 'browse',
        task_params: { duration: 9 },
        reaction: 'Ooh',
        happy_delta: 0.2,
      },
      'When they enter “shop” and a chance of 5% comes up: start “browse” (wander in “shop” with pauses of 2 s for 9 s), show “Ooh” and raise happiness by 0.2.',
    ],
    [
      { trigger: 'heartbeat', match: ['0.5 > prop.speed'], task: 'wait', excited_delta: -1 },
      'Each second, if their speed is below 0.5 m/s: wait and lower excitement by 1. Not during “board”.',
    ],
    [{ priority: 0 }, 'When any trigger comes: do nothing, and try no later rule.'],
  ])('rule %# is a sentence', (rule, sentence) => {
    const text = forPeople([rule], { tasks })
    expect(cards.describe(text, text.length - 8)).toBe(sentence)
  })

  test('a hover explains the word, also within a match string', () => {
    const text = inMatch('prop.density > 2')
    const { from, to, meaning } = cards.hover(text, text.indexOf('density'))
    expect([text.slice(from, to), meaning]).toEqual(['prop.density', expect.stringContaining('per m²')])
    expect(cards.hover(text, text.indexOf('match')).meaning).toContain('must all hold')
  })

  test('colours reach into match strings', () => {
    const text = inMatch("trigger.location == 'shop'")
    const tokens = cards
      .highlight(text, { from: 0, to: text.length })
      .map(({ from, to, kind }) => `${text.slice(from, to)} ${kind}`)
    expect(tokens).toEqual(
      expect.arrayContaining([
        '"rules" heading',
        '"match" label',
        '1 number',
        '"entered" event',
        '"browse" variable',
        '== keyword',
        "'shop' location",
      ]),
    )
  })

  test('the outline lists tasks and rules, and each folds', () => {
    const text = kettle([{ trigger: 'tick' }])
    const entries = cards.outline(text)
    expect(entries.map(({ heading, name }) => `${heading} ${name}`)).toEqual([
      'Task boil',
      'Task warm',
      'Task glow',
      'Rule 1',
    ])
    expect(cards.folds(text)).toEqual(expect.arrayContaining(entries.map(({ from, to }) => ({ from, to }))))
  })
})

test('renaming a task or a location reaches match strings and other files', () => {
  const rules = [
    {
      match: ["prop.task != 'browse'", "lastcalled('browse') > 1", "trigger.location == '@east'"],
      task: 'browse',
      reaction: 'browse',
    },
  ]
  const behavior =
    'Types: a . Selector: Type: a Select: Everyone . Action (a): Condition: task is browse Response: set goal to @east .'
  const { scenario } = play(forPeople(rules, { tasks: [{ name: 'browse', does: 'wander' }] }), { behavior }).simulation
  const once = withRenamed(scenario, { file: 'first.bhvr', kind: 'task', name: 'browse' }, 'stroll')
  const [first, second] = withRenamed(once, { file: 'test.cards.json', kind: 'location', name: 'east' }, 'gate').scripts
  expect(first.text).toContain('task is stroll Response: set goal to @gate')
  expect(JSON.parse(second.text).rules).toEqual([
    {
      match: ["prop.task != 'stroll'", "lastcalled('stroll') > 1", "trigger.location == '@gate'"],
      task: 'stroll',
      reaction: 'browse',
    },
  ])
})

test.each([{}, { priority: 2 }])('a task that is called what it does goes on doing that once renamed', (more) => {
  const { scenario } = play(forPeople([{ task: 'wait' }], { tasks: [{ name: 'wait', ...more }] })).simulation
  const [{ text }] = withRenamed(scenario, { file: 'test.cards.json', kind: 'task', name: 'wait' }, 'pause').scripts
  expect(JSON.parse(text)).toMatchObject({ tasks: [{ name: 'pause', does: 'wait' }], rules: [{ task: 'pause' }] })
  expect(findings(text, STATION)).toEqual([])
})

describe('tidying', () => {
  const tidy = (text) => applyEdits(text, cards.format(text))

  test('it keeps comments, and makes the rest plain JSON', () => {
    expect(
      tidy('// Top\n{“version”:1, // one\n"triggers":["a",],"rules":[\n/* two\n lines */\n{"happy_delta":.5,},]}'),
    ).toBe(
      '// Top\n{\n  "version": 1, // one\n  "triggers": ["a"],\n  "rules": [\n    /* two\n lines */\n    {\n      "happy_delta": 0.5\n    }\n  ]\n}\n',
    )
  })

  test('it keeps the meaning, and finds nothing to do in its own result', () => {
    const property = fc.property(fc.jsonValue(), (value) => {
      const text = JSON.stringify({ version: 1, value })
      expect([JSON.parse(tidy(text)), cards.format(tidy(text))]).toEqual([JSON.parse(text), []])
    })
    fc.assert(property, QUICK)
    expect([cards.starter, readFileSync('public/examples/departures.cards.json', 'utf8')].map(cards.format)).toEqual([
      [],
      [],
    ])
  })
})

describe('the forms', () => {
  const first = { list: 'rules', index: 0 }

  test('a rule built in an empty file declares what it uses', () => {
    const steps = [
      (text) => editing.withCard(text, 'rules', { trigger: 'heartbeat' }),
      (text) => editing.withDoing(text, first, 'follow'),
      (text) => editing.withDoing(text, first, 'wait'),
      (text) => editing.withParameter(text, first, 'duration', 2),
      (text) => editing.withCondition(text, 0, 0, 'prop.speed > 0.5'),
    ]
    const text = steps.reduce((version, step) => step(version), '{\n  "version": 1\n}\n')
    expect([findings(text, STATION), cards.format(text)]).toEqual([[], []])
    expect(JSON.parse(text)).toEqual({
      version: 1,
      properties: ['speed'],
      triggers: ['heartbeat'],
      tasks: [{ name: 'wait' }],
      rules: [{ trigger: 'heartbeat', match: ['prop.speed > 0.5'], task: 'wait', task_params: { duration: 2 } }],
    })
  })

  test('another trigger or task drops the conditions and parameters that no longer fit', () => {
    const text = forPeople([
      {
        trigger: 'entered',
        match: ["trigger.location == 'shop'", 'prop.time > 1'],
        task: 'wander',
        task_params: { pause: 1, duration: 5 },
      },
    ])
    const changed = editing.withDoing(editing.withTrigger(text, 0, 'blocked'), first, 'wait')
    expect(JSON.parse(changed).rules).toEqual([
      { trigger: 'blocked', match: ['prop.time > 1'], task: 'wait', task_params: { duration: 5 } },
    ])
  })

  test('a rule moves with the comment above it, and all else stays as it was typed', () => {
    const file = (...rules) => `{"version":1,"rules":[\n  ${rules.join(',\n  ')},\n]}`
    const [a, b] = ['// Why\n  {"reaction" : "a"}', '{"reaction":"b"}']
    expect(editing.withRuleMoved(file(a, b), 0, 1)).toBe(file(b, a))
  })

  test('any run of edits does to the text what it would do to the data', () => {
    const step = fc.tuple(
      fc.constantFrom('add', 'remove', 'move', 'copy', 'say', 'hush'),
      fc.nat(9),
      fc.nat(9),
      fc.string(),
    )
    const property = fc.property(fc.constantFrom(0, 2), fc.array(step, { maxLength: 12 }), (indent, steps) => {
      let text = JSON.stringify({ version: 1, rules: [] }, null, indent)
      const rules = []
      for (const [verb, one, other, reaction] of steps) {
        const [index, to] = [one % rules.length, other % rules.length]
        const place = { list: 'rules', index }
        const [edit, model] = {
          add: [() => editing.withCard(text, 'rules', { priority: one }), () => rules.push({ priority: one })],
          remove: [() => editing.withoutCard(text, place), () => rules.splice(index, 1)],
          move: [() => editing.withRuleMoved(text, index, to), () => rules.splice(to, 0, ...rules.splice(index, 1))],
          copy: [() => editing.withRuleCopied(text, index), () => rules.splice(index, 0, { ...rules[index] })],
          say: [
            () => editing.withField(text, place, 'reaction', reaction),
            () => Object.assign(rules[index], { reaction }),
          ],
          hush: [() => editing.withField(text, place, 'priority', undefined), () => delete rules[index].priority],
        }[rules.length === 0 ? 'add' : verb]
        text = edit()
        model()
      }
      expect(JSON.parse(text).rules).toEqual(rules)
    })
    fc.assert(property, QUICK)
  })
})
