import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { openFiles } from '../../../formats/open'
import { withScriptText } from '../../../scenario/scenario'
import { location, run, scene, TestRun } from '../../../simulation/testing'
import { loadLanguages } from '../..'
import { applyEdits } from '../../text'
import { behaviors } from '..'
import { fileOf } from '../reading'
import { essenceOf } from '../syntax'

const formatted = (text) => applyEdits(text, behaviors.format(text))
const commentsOf = (text) => text.match(/\/\/.*|\/\*[\s\S]*?\*\//g)

test('a text is laid out a component to a line, with its comments where they were', () => {
  const untidy = `

// Top
types:a ,b.   states : #x .
location: name: hall dimensions: center:{ 1,-2 } // middle
lengths :{3,4}.
// Why


Select: type:a Select 10 - 20 % .  // some
action(a): /* first */ condition:( in @hall )
and !Start occurring
      // then
response:set velocity{0},
set state #x duration: random 1 to 3 s.`
  expect(formatted(untidy)).toBe(`// Top
Types: a, b .
States: #x .

Location:
  Name: hall
  Dimensions:
    Center: {1, -2} // middle
    Lengths: {3, 4}
.

// Why

Select:
  Type: a
  Select 10-20%
. // some

Action (a): /* first */
  Condition: (in @hall)
    and !Start occurring
  // then
  Response: set velocity {0},
    set state #x
  Duration: random 1 to 3 s
.
`)
})

test('a declaration that cannot be read is left as it is', () => {
  expect(formatted('Types:a.\nAction  (a): Response: wait  here .\nSelector:Type:a Select:1.')).toBe(
    'Types: a .\nAction  (a): Response: wait  here .\nSelector:\n  Type: a\n  Select: 1\n.\n',
  )
})

const WORDS = `Types : a , b . States : #x #y . Parameter : Name : p Value : 2 . ${location('hall', [2, 0], [2, 9])}
  Select : Required Type : a Select 40 - 60 % . Selector : Type : b Select : Everyone .
  Event : Name : e Start : enter @hall for the first time End : 0.5 s after !e .
  Action ( a ) : Target : nearest b , within 4 m Condition : not ( !e occurring or chance 50 % per second )
  Response : scale velocity random 0.5 - $p , set target state #x Duration : random .1 to 0.3 .
  Action ( b ) : Condition : state is #x and Exists : a whose speed above 1 m/s Response : set velocity { - 1 - 1.5 , .5 } .`.split(
  /\s+/,
)
const PEOPLE = [
  [0, 0],
  [0, 1],
  [0.5, 2],
  [0, 3],
]
const fingerprint = (text) => run({ people: PEOPLE, scripts: [text] }).until(1.5).fingerprint
const gaps = fc.array(
  fc.constantFrom(' ', ' ', ' ', '  ', '\t', '\n', '\n\n\n  ', ' // a. b:\n', '\n// c\n', ' /* d */ ', '\n/* e\n f */'),
  {
    minLength: WORDS.length,
    maxLength: WORDS.length,
  },
)
const spaced = (between) => WORDS.map((word, k) => between[k] + word).join('')

test('formatting any layout keeps the comments and the fingerprint, and a second time changes nothing', () => {
  const expected = fingerprint(WORDS.join(' '))
  const property = fc.property(gaps, (between) => {
    const text = spaced(between)
    const tidy = formatted(text)
    expect(tidy).not.toBe(text)
    expect(commentsOf(tidy)).toEqual(commentsOf(text))
    expect(behaviors.format(tidy)).toEqual([])
    expect(fingerprint(tidy)).toBe(expected)
  })
  fc.assert(property, { seed: 1, numRuns: 60, endOnFailure: true })
})

test('formatting a faulty text loses nothing, and a second time changes nothing', () => {
  const property = fc.property(gaps, fc.nat(1500), fc.nat(30), (between, at, cut) => {
    const text = spaced(between).slice(0, at) + spaced(between).slice(at + cut)
    const tidy = formatted(text)
    expect(tidy.replace(/\s/g, '').toLowerCase()).toBe(text.replace(/\s/g, '').toLowerCase())
    expect(behaviors.format(tidy)).toEqual([])
  })
  fc.assert(property, { seed: 1, numRuns: 100, endOnFailure: true })
})

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => [name, readFileSync(`${folder}/${name}`, 'utf8')])
const SCRIPTS = [
  ...filesIn('public/examples', '.bhvr'),
  ...filesIn('public/examples', '.footfall.json').flatMap(([name, text]) =>
    (JSON.parse(text).scripts ?? [])
      .filter((script) => script.name.endsWith('.bhvr'))
      .map((script) => [name, script.text]),
  ),
  ...[...filesIn('docs', '.md'), ['README.md', readFileSync('README.md', 'utf8')]].flatMap(([name, page]) =>
    [...page.matchAll(/```bhvr\n([^`]*)/g)].map(([, text]) => [name, text]),
  ),
]

/** A script that works with other languages can run only in its own example. */
async function exampleAround(file) {
  const names = readdirSync('public/examples').filter((name) => name.split('.')[0] === file.replace(/\.bhvr$/, ''))
  if (names.every((name) => /\.(bhvr|footfall\.json)$/.test(name))) return undefined
  const example = openFiles(names.map((name) => ({ name, bytes: readFileSync(`public/examples/${name}`) })))
  await loadLanguages(example.scripts)
  return example
}

test.each(SCRIPTS)('formatting a script of %s keeps its meaning and its fingerprint', async (file, text) => {
  const tidy = formatted(text)
  const areas = behaviors.names
    .mentions(text)
    .filter(({ kind }) => kind === 'location')
    .map(({ name }, k) => ({
      name,
      polygons: [
        [
          [1, k],
          [3, k],
          [3, k + 2],
        ],
      ],
    }))
  const people = Array.from({ length: 30 }, (_, i) => [-(i % 5), Math.floor(i / 5)])
  const example = await exampleAround(file)
  const [before, after] = [text, tidy].map((script) => {
    const scenario = example
      ? withScriptText(example, file, script)
      : scene({ people, plan: { areas }, scripts: [script] })
    return new TestRun(scenario).until(3).fingerprint
  })
  expect([behaviors.format(tidy), commentsOf(tidy)]).toEqual([[], commentsOf(text)])
  expect([essenceOf(fileOf(tidy)), after]).toEqual([essenceOf(fileOf(text)), before])
})
