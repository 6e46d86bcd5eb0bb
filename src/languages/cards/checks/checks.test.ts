import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { openFiles } from '../../../formats/open'
import { damaged, QUICK, textFile } from '../../../formats/testing'
import { NO_SURROUNDINGS } from '../../surroundings'
import { cards } from '..'
import { plain } from '../json/value'
import { readingOf } from '../read'
import { findings, forPeople, KETTLE, kettle, replayed, STATION } from '../testing'

const matching = (...match) => kettle([{ match }])

/** There is just one finding. If it has a fix, that leaves no error. */
function expectOnly(
  text,
  marked,
  message,
  { severity = 'error', surroundings = NO_SURROUNDINGS, isFixed = false } = {},
) {
  const found = findings(text, surroundings)
  expect(found).toMatchObject([{ severity, marked, message: expect.stringContaining(message) }])
  if (isFixed) expect(findings(found[0].fixed, surroundings)).toEqual([])
}

describe('JSON', () => {
  test.each([
    ['{"version": 1 "rules": []}', '1', 'A comma is missing'],
    ['{"version": 1, "triggers": ["a" "b"]}', '"', 'A comma is missing'],
    ['{"version" 1}', '"version"', 'A colon is missing'],
    ['{version: 1}', 'version', 'Words go in double quotes'],
    ['{"version": 1, "triggers": [\'a\']}', "'a'", 'Use double quotes'],
    ['{"version": 1, "rules": [{"happy_delta": 0,5}]}', ',', 'Write decimals with a point'],
    ['{"version": 1, "rules": [{"priority": 1, {"priority": 0}]}', '1', 'The { on line 1 is not closed'],
    ['{"version": 1, "triggers": ["a", "rules": []}', '"', 'The [ on line 1 is not closed'],
    ['{"version": 1, "rules": []\n', ']', 'The { on line 1 is not closed'],
    ['{"version": 1, "triggers": ["a"], "rules": [{"match": ["lastseen("a") < 1"]}]}', '"a"', 'use single ones'],
    ['{"version": 2, "cards": 7}', '2', 'Version 2 is not supported'],
    ['{"rules": []}', '{', 'must give its version'],
    ['{"version": 1, "triggers": "a"}', '"a"', 'must be a list'],
    ['{"version": 1, "rules": [{"priority": "3"}]}', '"3"', 'must be a number'],
    ['{"version": 1, "rules": [{"happy": 0.1}]}', '"happy"', 'Did you mean "happy_delta"?'],
    ['{"version": 1, "rules": [{"priority": 1, "priority": 2}]}', '"priority"', 'given twice'],
  ])('%s has one error, which its fix mends', (text, marked, message) => {
    const [{ fixed, ...found }, ...others] = findings(text)
    expect([found, others]).toMatchObject([{ marked, message: expect.stringContaining(message) }, []])
    expect(
      findings(fixed).filter(({ severity, message }) => severity === 'error' && !/version|"cards"/.test(message)),
    ).toEqual([])
  })

  test('a lost quote is the only thing told', () => {
    expectOnly('{\n"version": 1,\n"triggers": ["a],\n"rules": []\n}', '"a],', 'A quote is missing')
  })

  test('comments, trailing commas, curly quotes and odd spaces change nothing', () => {
    const clean = kettle([{ trigger: 'tick', match: ["prop.owner == 'Ann'"], task: 'boil' }])
    const curled = clean
      .replace(/"(.*?)"/g, '“$1”')
      .replace(/'(.*?)'/g, '‘$1’')
      .replaceAll(' ', '\u00a0')
    const log = [{ trigger: 'tick', properties: { owner: 'Ann' } }]
    for (const text of [curled, `// Mine\n${clean.replace(/(\S)(\n\s*[\]}])/g, '$1, /* more */$2')}`])
      expect(replayed(text, log)).toEqual([
        { time: 0, rule: 0, task: 'boil', params: { to: 100, beep: true }, reaction: null, happy: 0, excited: 0 },
      ])
  })

  test('any JSON value is read as JavaScript reads it', () => {
    const property = fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => {
      const text = JSON.stringify({ version: 1, value })
      expect([readingOf(text).isSound, plain(readingOf(text).root)]).toEqual([true, JSON.parse(text)])
    })
    fc.assert(property, QUICK)
  })

  test('no service throws, whatever is done to a file', () => {
    const text = forPeople([
      {
        trigger: 'entered',
        match: ["trigger.location == 'shop'", 'random(0, 9) < 3'],
        task: 'wait',
        task_params: { duration: 2 },
      },
    ])
    const property = fc.property(damaged(text), fc.nat(text.length), (slipped, at) => {
      for (const { from, to } of cards.check(slipped, STATION))
        expect([from >= 0, from <= to, to <= slipped.length]).toEqual([true, true, true])
      cards.highlight(slipped, { from: 0, to: slipped.length })
      cards.complete(slipped, at, STATION)
      for (const service of ['hover', 'describe', 'outline', 'folds', 'format', 'vocabulary', 'actions'])
        cards[service](slipped, at)
    })
    fc.assert(property, QUICK)
  })

  test('a file past a limit is refused with the limit named', () => {
    expectOnly('['.repeat(500_000), '[', 'nested 100 deep')
    expectOnly(`{"description": "${'a'.repeat(1_000_000)}"}`, '{', '1 MB')
    expect(findings(matching(`${'random('.repeat(50_000)}`))[0].message).toContain('100 parentheses')
    expectOnly(`{}${']'.repeat(900_000)}`, ']', 'do not pair up')
    expectOnly(`{"version": 1 ${'/* '.repeat(300_000)}`, '*', 'is not closed')
    expectOnly(`{"version": 1${' '.repeat(900_000)}`, '1', 'is not closed')
    expectOnly(matching(...Array(10_001).fill('true')), '"true"', 'at most 10,000 conditions')
    expect(findings(kettle(Array(1001).fill({})))[0].message).toContain('at most 1,000 rules')
  })
})

describe('any black box', () => {
  test.each([
    [[{ trigger: 'presed' }], 'presed', 'The trigger "presed" is not declared. Did you mean "pressed"?'],
    [[{ trigger: 'dropped' }], 'dropped', 'Add it to "triggers"'],
    [[{ task: 'descale' }], 'descale', 'The task "descale" is not declared'],
    [[{ match: ['prop.colour == 1'] }], 'colour', 'The property "colour" is not declared'],
    [[{ match: ['lastseen("dropped") > 1'] }], 'dropped', 'The trigger "dropped" is not declared'],
    [[{ match: ["lastcalled('boyl') > 1"] }], 'boyl', 'Did you mean "boil"?'],
    [[{ task: 'boil', task_params: { bep: false } }], 'bep', 'has no parameter "bep"'],
    [[{ happy_delta: 1.5 }], '1.5', 'between -1 and 1'],
    [[{ excited_delta: -2 }], '-2', 'between -1 and 1'],
    [[{ match: ['prop.degrees = 1'] }], '=', 'Write =='],
    [[{ match: ['degrees > 1'] }], 'degrees', 'Write prop.degrees'],
    [[{ match: ['prop.task == boil'] }], 'boil', "'boil' for a text"],
    [[{ match: ['props.degrees > 1'] }], 'props', 'Only prop and trigger'],
    [[{ match: ["lastSeen('tick') > 1"] }], 'lastSeen', 'The functions are'],
    [[{ match: ['prop.degrees > 1 && prop.is_full'] }], '&&', 'its own quotes'],
    [[{ match: ["lastseen('tick') > '3'"] }], "lastseen('tick') > '3'", 'is a number, so it cannot be compared'],
  ])('%j has one error, which its fix mends', (rules, marked, message) => {
    expectOnly(kettle(rules), marked, message, { isFixed: true })
  })

  test.each([
    ['prop.task > 3', 'prop.task > 3', 'prop.task is a text'],
    ['prop.priority == True', 'prop.priority == True', 'which is true or false'],
    ['prop.is_full < true', 'prop.is_full < true', 'with == or !='],
    ['prop.happy', 'prop.happy', 'Compare it with something'],
    ["random('a', 1) < 1", "'a'", 'two numbers'],
    ['random(5, 1) < 1', 'random(5, 1)', 'Make the first smaller'],
    ['lastseen(3) < 1', 'lastseen(3)', 'the name of a trigger'],
    ['1 < prop.degrees < 3', '<', 'compares two values'],
    ['prop.degrees > 1 or prop.is_full', 'or', 'a rule for each case'],
    ['prop.degrees * 2 > 1', '* 2 > 1', 'no arithmetic'],
    ['prop.degrees >', 'prop.degrees >', 'unfinished'],
    [' ', '" "', 'empty'],
  ])('%s is an error', (match, marked, message) => {
    expectOnly(matching(match), marked, message)
  })

  test('a property that is compared with two kinds gets a warning', () => {
    expectOnly(matching('prop.owner != 1', "prop.owner == 'Ann'"), "prop.owner == 'Ann'", 'with a number earlier', {
      severity: 'warning',
    })
  })

  test('parameters need a task, and a task one name of its own', () => {
    expectOnly(kettle([{ task_params: { to: 1 } }]), 'to', 'no task')
    expectOnly(kettle([], { tasks: [{ name: 'a' }, { name: 'a' }] }), 'a', 'already a task')
  })

  test('the names of JavaScript are just names', () => {
    const text =
      '{"version": 1, "triggers": ["constructor"], "tasks": [{"name": "__proto__", "default_params": {"__proto__": 1}}], "rules": [{"trigger": "constructor", "task": "__proto__"}]}'
    expect(JSON.stringify(replayed(text, [{ trigger: 'constructor' }])[0].params)).toBe('{"__proto__":1}')
    expect(findings(text, STATION).map(({ marked }) => marked)).toEqual(['constructor', '__proto__'])
  })
})

describe('hidden rules', () => {
  const on = (...match) => ({ trigger: 'tick', match })

  test.each([
    [{}, on('prop.is_full'), true],
    [on(), {}, false],
    [on(), { trigger: 'pressed' }, false],
    [on('prop.degrees > 5'), on('prop.is_full', '9 < prop.degrees'), true],
    [on('prop.degrees > 5'), on('prop.degrees >= 5'), false],
    [on('prop.degrees >= 5'), on('prop.degrees > 5'), true],
    [on('prop.degrees > 5'), on('prop.degrees < 9'), false],
    [on('prop.degrees != 5'), on('prop.degrees < 5'), true],
    [on('prop.owner == "Ann"'), on("prop.owner=='Ann'"), true],
    [on('random(0, 10) < 5'), on('random(0, 10) < 5'), false],
    [on('random(0, 10) < 10'), on(), true],
    [on("lastseen('tick') >= 0"), on(), true],
    [on('false'), on(), false],
    [{ priority: 2 }, { priority: 5 }, true],
    [{ priority: 5 }, { priority: 2 }, false],
    [{}, { priority: 5 }, false],
    [{ priority: 5 }, { priority: 3 }, true],
  ])('%j hides %j: %s', (first, second, hides) => {
    const messages = findings(kettle([first, second])).map(({ message }) => message)
    expect(messages).toEqual(hides ? [expect.stringContaining('Rule 2 never matches: rule 1 hides it')] : [])
  })

  test('the fix moves the narrower rule up', () => {
    const [{ fixed }] = findings(kettle([on(), on('prop.is_full')]))
    expect(JSON.parse(fixed).rules).toEqual([on('prop.is_full'), on()])
  })

  test('a rule that is called hidden never matches in a replay', () => {
    const match = fc
      .tuple(fc.constantFrom('<', '<=', '>', '>=', '==', '!='), fc.nat(2))
      .map(([sign, n]) => `prop.degrees ${sign} ${n}`)
    const rule = fc.record({ match: fc.array(match, { maxLength: 2 }), priority: fc.constantFrom(null, 1, 2, 3, 5) })
    const log = [null, 'boil', 'warm'].flatMap((task) =>
      [-1, 0, 0.5, 1, 1.5, 2, 3].map((degrees) => ({ properties: { task, degrees } })),
    )
    let hidden = 0
    const property = fc.property(rule, rule, (first, second) => {
      if (findings(kettle([first, second])).length === 0) return
      hidden++
      expect(replayed(kettle([first, second]), log).map(({ rule }) => rule)).not.toContain(1)
    })
    fc.assert(property, QUICK)
    expect(hidden).toBeGreaterThan(20)
  })
})

describe('pedestrians', () => {
  test.each([
    [forPeople([{ task: 'shop' }]), 'shop', 'by "does"', true],
    [forPeople([], { tasks: [{ name: 'a', does: 'wiat' }] }), 'wiat', 'Did you mean "wait"?', true],
    [forPeople([{ task: 'wait', task_params: { seconds: 2 } }]), 'seconds', 'It takes duration', true],
    [forPeople([{ task: 'wait', task_params: { duration: -2 } }]), '-2', 'a number from 0', false],
    [forPeople([{ task: 'walk_to' }]), 'walk_to', 'needs a location', false],
    [forPeople([{ task: 'walk_to', task_params: { location: 'shopp' } }]), 'shopp', 'no location called "shopp"', true],
    [
      forPeople([{ trigger: 'entered', match: ['trigger.distance < 1'] }]),
      'distance',
      'has no parameter "distance"',
      false,
    ],
    [
      forPeople([{ trigger: 'event started', match: ["trigger.name == '!alarn'"] }]),
      'alarn',
      'Did you mean "alarm"?',
      true,
    ],
    [forPeople([{ match: ["prop.state == 'clam'"] }]), 'clam', 'no state called', true],
    [forPeople([{ match: ["prop.speed == 'fast'"] }]), "prop.speed == 'fast'", 'is a number', false],
    [forPeople([{ match: ['prop.speed < 1'] }], { properties: [] }), 'speed', 'Add it to "properties"', true],
    [forPeople([], { applies_to: ['giude'] }), 'giude', 'no type called', true],
    [
      forPeople([{ trigger: 'saw face' }], { triggers: ['saw face'] }),
      'saw face',
      'Pedestrians have no trigger',
      false,
    ],
    [forPeople([], { sight: 0 }), '0', 'at most 50 m', false],
  ])('case %# has one error', (text, marked, message, isFixed) => {
    expectOnly(text, marked, message, { surroundings: STATION, isFixed })
  })

  test('without a plan, a name from the scenario is only a warning', () => {
    expectOnly(forPeople([], { applies_to: 'guide' }), 'guide', 'must have the type', { severity: 'warning' })
  })

  test('the file that a new tab starts with is sound', () => {
    expect(findings(cards.starter, STATION)).toEqual([])
  })
})

describe('opening', () => {
  const names = (name, content) => openFiles([textFile(name, content)]).scripts.map((script) => script.name)

  test('cards are known by their content or their name, even with a slip', () => {
    expect(names('kettle.json', KETTLE)).toEqual(['kettle.cards.json'])
    expect(names('kettle.cards.json', { ...KETTLE, obstacles: [] })).toEqual(['kettle.cards.json'])
    expect(names('kettle.json', kettle([]).slice(0, -2))).toEqual(['kettle.cards.json'])
    expect(names('new.cards.json', '{"version" 1')).toEqual(['new.cards.json'])
  })

  test('other JSON is not taken for cards', () => {
    const scenario = { format: 'footfall', version: 1, scripts: [{ name: 'a.cards.json', text: kettle([]) }] }
    expect(names('all.json', scenario)).toEqual(['a.cards.json'])
    expect(() => names('all.json', JSON.stringify(scenario).slice(0, -1))).toThrow('all.json:1:')
    const people = openFiles([textFile('odd.cards.json', { pedestrians: [{ x: 1, y: 2 }] })])
    expect([people.scripts, people.pedestrians.length]).toEqual([[], 1])
  })
})
