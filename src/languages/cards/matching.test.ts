import { describe, expect, test } from 'vitest'
import { lacksData, referenceText } from '../../formats/testing'
import { deckOf } from './read'
import { readLog, undeclaredIn } from './replay'
import { findings, kettle, replayed } from './testing'

const rulesOf = (rules, entries) => replayed(kettle(rules), entries).map(({ rule }) => rule)
const holds = (match, entry = {}) => rulesOf([{ match: [match] }], [entry])[0] === 0

describe.skipIf(lacksData)("the Punchcards reference's own examples", () => {
  const blocks = (language) =>
    [...referenceText('punchcards.md').matchAll(new RegExp(`\`\`\`${language}\n([^\`]*)`, 'g'))].map(([, text]) => text)

  test('the robot loads as printed, and turns to a face again only after ten seconds', () => {
    const [robot] = blocks('json')
    expect(findings(robot)).toEqual([])
    const face = (time, properties) => ({ time, trigger: 'saw face', properties })
    const idle = { rule: null, task: null, params: null, reaction: null, happy: 0, excited: 0 }
    const focused = (mood) => ({ task: 'focus_on_face', params: { head_speed: 1.3 }, happy: mood, excited: mood })
    const log = [
      face(0),
      face(1, { task: 'focus_on_face' }),
      face(11),
      { time: 11.2, trigger: 'heartbeat' },
      face(11.5),
    ]
    expect(replayed(robot, [...log, { time: 30, trigger: 'task finished' }, face(31)])).toEqual([
      { time: 0, ...idle },
      { time: 1, rule: 0, reaction: 'smile', ...focused(0.1) },
      { time: 11, rule: null, reaction: null, ...focused(0.1) },
      { time: 11.2, rule: null, reaction: null, ...focused(0.1) },
      { time: 11.5, rule: 0, reaction: 'smile', ...focused(0.2) },
      { time: 30, ...idle, happy: 0.2, excited: 0.2 },
      { time: 31, ...idle, happy: 0.2, excited: 0.2 },
    ])
  })

  test('each of its match strings can be read', () => {
    const match = blocks('javascript').map((text) => text.trim())
    expect(match).toHaveLength(4)
    expect(findings(kettle([{ match }], { triggers: ['trigger'], properties: ['is_docked'] }))).toEqual([])
  })
})

describe('rules', () => {
  test('a rule matches only its trigger, and one without a trigger matches any', () => {
    expect(
      rulesOf([{ trigger: 'tick' }, {}], [{ trigger: 'tick' }, { trigger: 'pressed' }, { trigger: 'dropped' }]),
    ).toEqual([0, 1, 1])
  })

  test('all the match strings must hold', () => {
    const given = [
      [true, 90],
      [true, 10],
      [false, 90],
    ].map(([is_full, degrees]) => ({ properties: { is_full, degrees } }))
    expect(rulesOf([{ match: ['prop.is_full == true', 'prop.degrees > 50'] }], given)).toEqual([0, null, null])
  })

  test('of several matching rules, only the first fires', () => {
    const [outcome] = replayed(kettle([{ task: 'warm' }, { task: 'boil', happy_delta: 1 }]), [{}])
    expect(outcome).toMatchObject({ rule: 0, task: 'warm', happy: 0 })
  })

  test('a rule without a task consumes the trigger, keeps the running task, and still reacts and changes the mood', () => {
    const rules = [
      { trigger: 'tick', task: 'glow' },
      { reaction: 'hum', happy_delta: 0.25, excited_delta: -0.5 },
      { task: 'boil' },
    ]
    const [, outcome] = replayed(kettle(rules), [{ trigger: 'tick' }, {}])
    expect(outcome).toEqual({ time: 1, rule: 1, task: 'glow', params: {}, reaction: 'hum', happy: 0.25, excited: -0.5 })
  })

  test('without a reaction or deltas nothing is played and the mood stays', () => {
    const rules = [{ trigger: 'tick', reaction: 'hum', happy_delta: 0.5 }, {}]
    expect(replayed(kettle(rules), [{ trigger: 'tick' }, {}])[1]).toMatchObject({
      rule: 1,
      reaction: null,
      happy: 0.5,
      excited: 0,
    })
  })

  test.each([
    ['boil', 1, true],
    ['boil', 2, true],
    ['boil', 3, false],
    ['boil', undefined, false],
    ['warm', 3, true],
    ['glow', 1e9, true],
    ['glow', undefined, true],
    [undefined, undefined, true],
  ])('while %s runs, a rule of priority %s matches: %s', (task, priority, matches) => {
    const [, second] = rulesOf(
      [
        { trigger: 'tick', task },
        { trigger: 'pressed', priority },
      ],
      [{ trigger: 'tick' }, {}],
    )
    expect(second).toBe(matches ? 1 : null)
  })

  test("a rule's parameters replace some of the defaults, for that call only", () => {
    const rules = [
      { trigger: 'tick', task: 'boil', task_params: { to: 80 } },
      { priority: 1, task: 'boil' },
    ]
    expect(replayed(kettle(rules), [{ trigger: 'tick' }, {}]).map(({ params }) => params)).toEqual([
      { to: 80, beep: true },
      { to: 100, beep: true },
    ])
  })

  test('null is the same as leaving a field out', () => {
    const keys = ['trigger', 'priority', 'match', 'task', 'task_params', 'reaction', 'happy_delta', 'excited_delta']
    const nulls = Object.fromEntries(keys.map((key) => [key, null]))
    const tasks = [
      { name: 'a', description: null, priority: null, default_params: null },
      { name: 'b', default_params: { to: 1 } },
    ]
    const rules = [
      { trigger: 'tick', task: 'a' },
      { match: ['trigger.x == 1'], task: 'b', task_params: { to: null } },
      nulls,
    ]
    const outcomes = replayed(kettle(rules, { tasks, properties: null, applies_to: null }), [
      { trigger: 'tick' },
      {},
      { params: { x: 1 } },
    ])
    expect(outcomes.map(({ rule, task, params }) => [rule, task, params])).toEqual([
      [0, 'a', {}],
      [2, 'a', {}],
      [1, 'b', { to: 1 }],
    ])
  })

  test('moods add up exactly, and stay between -1 and 1', () => {
    const outcomes = replayed(kettle([{ happy_delta: 0.1, excited_delta: -0.4 }]), Array(12).fill({}))
    expect([2, 7, 11].map((k) => [outcomes[k].happy, outcomes[k].excited])).toEqual([
      [0.3, -1],
      [0.8, -1],
      [1, -1],
    ])
  })

  test('"task finished" ends the task before the rules are tried, and names it', () => {
    const rules = [
      { trigger: 'pressed', task: 'boil' },
      { trigger: 'task finished', match: ["trigger.task == 'boil'", "prop.task == ''"], task: 'warm' },
    ]
    const finished = { trigger: 'task finished' }
    expect(replayed(kettle(rules), [{}, finished, finished]).map(({ task }) => task)).toEqual(['boil', 'warm', null])
  })
})

describe('match strings', () => {
  test.each([
    ['<', [true, false, false]],
    ['<=', [true, true, false]],
    ['>', [false, false, true]],
    ['>=', [false, true, true]],
    ['==', [false, true, false]],
    ['!=', [true, false, true]],
  ])('%s compares, from either side', (sign, expected) => {
    expect([1, 2, 3].map((degrees) => holds(`prop.degrees ${sign} 2`, { properties: { degrees } }))).toEqual(expected)
    expect([3, 2, 1].map((degrees) => holds(`2${sign}prop.degrees`, { properties: { degrees } }))).toEqual(expected)
  })

  test.each([
    ['"two words"', 'two words'],
    ["'two words!'", 'two words!'],
    ["'it\\'s'", "it's"],
    ['"it\'s"', "it's"],
    ['‘curly’', 'curly'],
    ['10', 10],
    ['3.25', 3.25],
    ['-2.5e-10', -0.00000000025],
    ['true', true],
    ['True', true],
    ['TRUE', true],
    ['fAlSe', false],
  ])('%s is a literal', (literal, value) => {
    const other = typeof value === 'boolean' ? !value : value + value
    expect([value, other].map((x) => holds(`trigger.x == ${literal}`, { params: { x } }))).toEqual([true, false])
  })

  test('texts are compared with their case, and a value on its own must be true', () => {
    expect(holds("prop.owner == 'ann'", { properties: { owner: 'Ann' } })).toBe(false)
    expect([true, false].map((is_full) => holds('prop.is_full', { properties: { is_full } }))).toEqual([true, false])
  })

  test('a value that is missing, or of another kind, passes no comparison', () => {
    expect([
      holds('trigger.x != 1'),
      holds('prop.degrees < 1'),
      holds('trigger.x == 1', { params: { x: '1' } }),
    ]).toEqual([false, false, false])
    expect([holds('trigger.constructor != 1'), holds("trigger.__proto__ != ''")]).toEqual([false, false])
  })

  test('properties persist from line to line, and the parameters of a trigger do not', () => {
    const given = [{ properties: { degrees: 5 }, params: { x: 1 } }, {}, { properties: { degrees: null } }]
    expect(rulesOf([{ match: ['trigger.x == 1'] }, { match: ['prop.degrees == 5'] }], given)).toEqual([0, 1, null])
  })

  test('lastseen counts from the last earlier trigger, consumed or not, and is infinite before', () => {
    const rules = [{ match: ['lastseen("pressed") > 1e300'] }, { match: ['lastseen("pressed") == 0.2'] }]
    expect(
      rulesOf(
        rules,
        [0.1, 0.3, 2, 2.2].map((time) => ({ time })),
      ),
    ).toEqual([0, 1, null, 1])
    expect(rulesOf([{ match: ["lastseen('tick') == 2"] }], [{ trigger: 'tick' }, {}, {}])).toEqual([null, null, 0])
  })

  test('lastcalled counts from the last start of the task, and is infinite before', () => {
    const rules = [{ match: ["lastcalled('glow') >= 3"], task: 'glow' }]
    expect(rulesOf(rules, [{}, { trigger: 'task finished' }, {}, {}, {}])).toEqual([0, null, null, 0, null])
  })

  test('random is spread evenly from its first number up to its second, and is no whole number', () => {
    const rules = ['random(2, 4) < 2', 'random(2, 4) >= 4', 'random(2, 4) == 3', 'random(2, 4) < 2.5'].map((match) => ({
      match: [match],
    }))
    const matched = rulesOf(rules, Array(2000).fill({})).filter((rule) => rule !== null)
    expect(new Set(matched)).toEqual(new Set([3]))
    // A quarter of 2,000, with a standard deviation of 19.
    expect(Math.abs(matched.length - 500)).toBeLessThan(60)
  })

  test('draws follow the seed, and another rule leaves them alone', () => {
    const coin = { trigger: 'pressed', match: ['random(0, 1) < 0.5'], reaction: 'heads' }
    const tosses = (rules, seed) => replayed(kettle(rules), Array(40).fill({}), seed).map(({ reaction }) => reaction)
    expect(tosses([{ ...coin, trigger: 'tick' }, coin], 1)).toEqual(tosses([coin], 1))
    expect(tosses([coin], 2)).not.toEqual(tosses([coin], 1))
  })

  test('task and priority exist without being declared', () => {
    const rules = [
      { trigger: 'tick', task: 'warm' },
      { priority: 1, match: ["prop.task == 'warm'", 'prop.priority == 5'] },
      { match: ['prop.priority > 1e300'] },
    ]
    expect(rulesOf(rules, [{}, { trigger: 'tick' }, {}])).toEqual([2, 0, 1])
  })
})

describe('a log', () => {
  test('may report a task and a priority that no rule gave', () => {
    const given = [{ properties: { task: 'descale' } }, { properties: { priority: 1 } }, { properties: { task: null } }]
    expect(replayed(kettle([{ priority: 3 }]), given).map(({ rule, task }) => [rule, task])).toEqual([
      [0, 'descale'],
      [null, 'descale'],
      [0, null],
    ])
  })

  test.each([
    ['{"time": 2, "trigger": "a"}\n\n{"time": 1, "trigger": "a"}', 'log:3:10: The time goes back from 2 to 1'],
    ['{"time": "2", "trigger": "a"}', 'log:1:10: "time" must be a number'],
    ['{"time": 2}', 'log:1:1: "trigger" must be a text'],
    ['{"time": 2, "trigger": "a", "parms": {}}', 'Did you mean "params"?'],
    ['{"time": 2, "trigger": "a", "params": {"x": [1]}}', '"x" must be a number, a text, true or false'],
    ['{"time": 2, "trigger": "a"', 'The { is not closed'],
    ['[1]', 'Each line is like'],
  ])('%s is refused', (log, message) => {
    expect(() => readLog(log, 'log')).toThrow(message)
  })

  test('is told, once each, of the names that the cards do not declare', () => {
    const line = '{"time": 0, "trigger": "presed", "properties": {"degrees": 1, "colour": 2, "task": "Boil"}}\n'
    expect(undeclaredIn(readLog(line + line, 'log'), deckOf(kettle([])))).toEqual([
      { line: 1, message: 'The cards declare no trigger "presed".' },
      { line: 1, message: 'The cards declare no property "colour".' },
      { line: 1, message: 'The cards declare no task "Boil".' },
    ])
  })
})
