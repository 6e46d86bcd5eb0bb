import { expect, test } from 'vitest'
import { applyEdits } from '../../text'
import { behaviors } from '..'
import { fileOf } from '../reading'
import { essenceOf } from '../syntax'

const errorsIn = (text) =>
  behaviors.check(text, { locations: ['lobby'], hasPlan: true }).filter(({ severity }) => severity === 'error')

const OPENING = `Types: walker, helper .
States: #calm .
Selector: Type: walker Select: 50% .
Location: Name: aisle Center: {1, 2} Lengths: {3, 4} .
Event: Name: alarm Start: 5 seconds after !Start .
`
const and = (declarations) => OPENING + declarations
const acting = (lines) => and(`Action (walker):\n  ${lines}\n.`)
const when = (condition) => acting(`Condition: ${condition}\n  Response: set velocity {0}`)
const doing = (response) => acting(`Response: ${response}`)
const headed = (head) => and(`${head}\n  Response: set velocity {0}\n.`)
const selecting = (lines) => and(`Selector:\n  Type: helper\n  ${lines}\n.`)
const placing = (lines) => and(`Location:\n  Name: bar\n  ${lines}\n.`)
const whole = (text) => text
const USE = ' Selector: Type: a Select: 1 .\nAction (a): Response: set velocity {0} .'

// «» marks where the one error must be. The last column says, in valid words, what its fix must come to.
test.each(
  [
    [whole, `«Type»: a, b .${USE}`, `Types: a, b .${USE}`],
    [whole, `Types: «"a"» .${USE}`, `Types: a .${USE}`],
    [whole, `Types «=» a .${USE}`, `Types: a .${USE}`],
    [whole, `Types: a«;»\n${USE}`, `Types: a .${USE}`],
    [whole, `«#» My first script\nTypes: a .${USE}`, `Types: a .${USE}`],
    [and, 'Selector: «Types»: helper Select: 1 .', 'Selector: Type: helper Select: 1 .'],
    [and, '«Type»: helper\nSelect: 1 .', 'Selector: Type: helper Select: 1 .'],
    [and, '«Name»: b\nCenter: {1, 1}\nLengths: {1, 1} .', 'Location: Name: b Center: {1, 1} Lengths: {1, 1} .'],
    [and, '«Name»: e Start: in @aisle .', 'Event: Name: e Start: in @aisle .'],
    [
      and,
      '«Condition»: in @aisle\nResponse: avoid @lobby .',
      'Action (pedestrian): Condition: in @aisle Response: avoid @lobby .',
    ],
    [and, '«Area»: Name: b Center: {1, 1} Lengths: {1, 1} .', 'Location: Name: b Center: {1, 1} Lengths: {1, 1} .'],
    [and, 'Event: Name: e «When»: in @aisle .', 'Event: Name: e Start: in @aisle .'],
    [and, 'Event: Name: e Start: in @aisle «Until»: in @lobby .', 'Event: Name: e Start: in @aisle End: in @lobby .'],
    [and, 'Event: Name: e Start: «10 seconds» .', 'Event: Name: e Start: 10 seconds after !Start .'],
    [
      and,
      'Event: Name: «fire drill» Start: in @aisle .\nEvent: Name: e Start: !fire drill is starting .',
      'Event: Name: fire_drill Start: in @aisle . Event: Name: e Start: !fire_drill starting .',
    ],
    [and, 'Event: Name: «"fire drill"» Start: in @aisle .', 'Event: Name: fire_drill Start: in @aisle .'],
    [
      whole,
      'Types: slow walker .\nSelector: Type: slow walker Select: 1 .\nAction («slow walker»): Response: avoid @lobby .',
      'Types: slow_walker . Selector: Type: slow_walker Select: 1 . Action (slow_walker): Response: avoid @lobby .',
    ],
    [whole, `«a», b .${USE}`, `Types: a, b .${USE}`],
    [whole, '«Selector»: Type: a Select: 1 .\nAction (a): Response: set velocity {0} .', `Types: a .${USE}`],
    [and, 'Event: «e»\n Start: in @aisle .', 'Event: Name: e Start: in @aisle .'],
    [and, 'Selector: «helper» Select: 5 .', 'Selector: Type: helper Select: 5 .'],
    [and, 'Action (walker) «{»\n Response: set velocity {0}\n}', 'Action (walker): Response: set velocity {0} .'],
    [and, 'Action (walker): Response: avoid @aisle\n«End»', 'Action (walker): Response: avoid @aisle .'],
    [headed, 'Action («@walker»):', 'Action (walker):'],
    [headed, 'Action «()»:', 'Action (pedestrian):'],
    [acting, 'Condition: in @aisle\n  «set» velocity {0}', 'Condition: in @aisle Response: set velocity {0}'],
    [when, '«alarm»', '!alarm occurring'],
    [when, 'the «alarm» starts', '!alarm starting'],
    [when, '5 seconds after the «alarm»', '5 seconds after !alarm'],
    [when, '«time» > 10', 'at least 10 seconds after !Start'],
    [when, '50% «chance»', 'chance 50% per second'],
    [when, '«more than» 5 helper in @aisle', 'at least 5 helper in @aisle'],
    [when, '«helper» within 2 m', 'Exists: helper within 2'],
    [when, 'in @aisle«,» !alarm occurring', 'in @aisle and !alarm occurring'],
    [doing, '«stop» for 5 secs', 'set velocity {0} Duration: 5'],
    [doing, 'set velocity to «zero»', 'set velocity {0}'],
    [doing, 'scale velocity «to» 0.5', 'scale velocity 0.5'],
    [doing, 'scale velocity by 50«%»', 'scale velocity 0.5'],
    [doing, 'set goal to «the nearest exit»', 'set goal nearest exit'],
    [doing, 'follow «helper»', 'follow target Target: nearest helper'],
    [doing, 'avoid @lobby Duration: 5«..»10', 'avoid @lobby Duration: 5-10'],
    [selecting, 'Select: «%50»', 'Select: 50%'],
    [headed, 'Action «walker»:', 'Action (walker):'],
    [headed, 'Action: «walker»', 'Action (walker):'],
    [headed, 'Action: («walker»)', 'Action (walker):'],
    [headed, 'Action («walker»:', 'Action (walker):'],
    [headed, 'Action «walker»):', 'Action (walker):'],
    [headed, 'Action [«walker»]:', 'Action (walker):'],
    [headed, '«Behavior» (walker):', 'Action (walker):'],
    [headed, 'Action («everyone»):', 'Action (pedestrian):'],
    [acting, '«If»: in @aisle Response: avoid @lobby', 'Condition: in @aisle Response: avoid @lobby'],
    [acting, '«when» in @aisle\n  Response: avoid @lobby', 'Condition: in @aisle Response: avoid @lobby'],
    [acting, 'Condition: in @aisle «then» avoid @lobby', 'Condition: in @aisle Response: avoid @lobby'],
    [acting, 'Condition: in @aisle\n  «Then»: avoid @lobby', 'Condition: in @aisle Response: avoid @lobby'],
    [acting, 'Condition: in @aisle«,»\n  Response: avoid @lobby', 'Condition: in @aisle Response: avoid @lobby'],
    [acting, 'Condition: in @aisle\n  «Action»: set velocity {0}', 'Condition: in @aisle Response: set velocity {0}'],
    [acting, 'Target: «helper» Response: follow target', 'Target: nearest helper Response: follow target'],
    [acting, 'Target: «closest» helper Response: follow target', 'Target: nearest helper Response: follow target'],
    [acting, 'Target: nearest «person» Response: follow target', 'Target: nearest pedestrian Response: follow target'],
    [when, '«if» enter @aisle', 'enter @aisle'],
    [when, '«they» enter @aisle', 'enter @aisle'],
    [when, '«enters» @aisle', 'enter @aisle'],
    [when, '«entering» @aisle', 'enter @aisle'],
    [when, '«inside» @aisle', 'in @aisle'],
    [when, 'enter «the» @aisle', 'enter @aisle'],
    [when, 'enter the «aisle»', 'enter @aisle'],
    [when, 'enter «lobby»', 'enter @lobby'],
    [when, 'in «lobby»', 'in @lobby'],
    [when, 'enter «"aisle"»', 'enter @aisle'],
    [when, 'enter «@» aisle', 'enter @aisle'],
    [when, 'state «=» #calm', 'state is #calm'],
    [when, 'state «==» #calm', 'state is #calm'],
    [when, 'state «!=» #calm', 'state is not #calm'],
    [when, 'state is «"calm"»', 'state is #calm'],
    [when, '«#calm»', 'state is #calm'],
    [when, 'speed«>»1', 'speed above 1'],
    [when, 'density is «less than» 2', 'density below 2'],
    [when, 'in @aisle «&&» in @lobby', 'in @aisle and in @lobby'],
    [when, '«!alarm»', '!alarm occurring'],
    [when, '!alarm «starts»', '!alarm starting'],
    [when, '!alarm is «on»', '!alarm occurring'],
    [when, '«after» 5 seconds', '5 seconds after !Start'],
    [when, '«(»in @aisle or in @lobby', 'in @aisle or in @lobby'],
    [when, 'in @aisle or in @lobby«)»', 'in @aisle or in @lobby'],
    [doing, '«stop»', 'set velocity {0}'],
    [doing, '«wait» 5 seconds', 'set velocity {0} Duration: 5'],
    [doing, '«stop» for random 3-8 seconds', 'set velocity {0} Duration: random 3-8'],
    [doing, 'set velocity to {0} «for» 5 seconds', 'set velocity {0} Duration: 5'],
    [doing, '«slow down»', 'scale velocity 0.5'],
    [doing, '«go to» @lobby', 'set goal @lobby'],
    [doing, '«become» #calm', 'set state #calm'],
    [doing, 'set «speed» to 0', 'set velocity {0}'],
    [doing, 'scale «speed» by 2', 'scale velocity 2'],
    [doing, 'set «destination» to @lobby', 'set goal @lobby'],
    [doing, 'velocity «=» 0', 'set velocity {0}'],
    [doing, 'set state «=» #calm', 'set state #calm'],
    [doing, 'set velocity {0} «and» set state #calm', 'set velocity {0}, set state #calm'],
    [doing, 'set velocity to «{»0', 'set velocity {0}'],
    [doing, 'set velocity to 0«}»', 'set velocity {0}'],
    [doing, 'set goal to «(1, 2)»', 'set goal {1, 2}'],
    [doing, 'avoid @lobby Duration: 5 «secs»', 'avoid @lobby Duration: 5'],
    [doing, 'avoid @lobby Duration: «for» 5 seconds', 'avoid @lobby Duration: 5'],
    [doing, 'avoid @lobby Duration: «between» 5 and 9 seconds', 'avoid @lobby Duration: random 5-9'],
    [doing, 'avoid @lobby «Time»: 5', 'avoid @lobby Duration: 5'],
    [selecting, 'Select: 50 «percent»', 'Select: 50%'],
    [selecting, 'Select: «half»', 'Select: 50%'],
    [selecting, 'Select: «all»', 'Select: Everyone'],
    [selecting, 'Select: 10 «people»', 'Select: 10'],
    [selecting, 'Select: 10% «of» walker', 'Select: 10% From: walker'],
    [selecting, 'Select «=» 10%', 'Select: 10%'],
    [selecting, '«Percent»: 10%', 'Select: 10%'],
    [selecting, '«and» walker Select: 1', 'walker Select: 1'],
    [placing, 'Center: «{»1, 2\n  Lengths: {3, 4}', 'Center: {1, 2} Lengths: {3, 4}'],
    [placing, 'Center: «1, 2»\n  Lengths: {3, 4}', 'Center: {1, 2} Lengths: {3, 4}'],
    [placing, 'Center: «{1 2}»\n  Lengths: {3, 4}', 'Center: {1, 2} Lengths: {3, 4}'],
    [placing, 'Center: {1, 2}\n  Lengths: «3 x 4»', 'Center: {1, 2} Lengths: {3, 4}'],
    [placing, 'Center: {1, 2}\n  «Size»: {3, 4}', 'Center: {1, 2} Lengths: {3, 4}'],
  ].map(([within, slip, meant]) => [slip, within(slip), within(meant)]),
)('%j gets one error, and a fix that says what was meant', (_, marked, meant) => {
  const text = marked.replace(/[«»]/g, '')
  const found = errorsIn(text)
  const shown = found.map(({ from, to }) => `${text.slice(0, from)}«${text.slice(from, to)}»${text.slice(to)}`)
  expect(shown, JSON.stringify(found)).toEqual([marked])
  const mended = applyEdits(text, found[0].fix.edits)
  expect(errorsIn(mended)).toEqual([])
  expect(essenceOf(fileOf(mended))).toBe(essenceOf(fileOf(meant)))
})

test('several slips and a misspelling each get their own error and fix, in any order', () => {
  let text = acting('If: in @aisel // stop here\n  Then: wait 5 seconds')
  expect(errorsIn(text).map(({ from, to }) => text.slice(from, to))).toEqual(['If', '@aisel', 'Then', 'wait'])
  for (let round = 0; round < 4; round++) text = applyEdits(text, errorsIn(text).at(-1).fix.edits)
  expect(text).toBe(acting('Condition: in @aisle // stop here\n  Response: set velocity to {0}\n  Duration: 5 seconds'))
})

test('names that look like slips are left alone beside a real error', () => {
  const text =
    'Types: stop, when, half . Selector: Type: stop, when From: half Select: 1 .\nAction (when): Target: nearest stop Response: avoid @loby .'
  expect(errorsIn(text).map(({ from, to }) => text.slice(from, to))).toEqual(['@loby'])
})
