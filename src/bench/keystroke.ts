// What the page does with the text between a keystroke and its diagnostics, on a script of 1,000 lines.
import { roundTo } from '../geometry/vector'
import { behaviors } from '../languages/behaviors'
import { actionAt } from '../languages/behaviors/form/read-draft'
import { difference } from '../languages/text'
import { BLANK_SCENARIO } from '../scenario/scenario'
import { parametersOf } from '../simulation/parameters'
import { checkScripts, positionOf, surroundingsOf } from '../simulation/problems'
import { median, seconds } from './measurement'

const LINES = 1000
/** About 140 lines: those in view, and those around them that are coloured too. */
const COLOURED = 3000
const TYPED = `Action (pedestrian):
  Condition: enter @place7 for the first time and !event3 is occurring
  Response: set velocity to {0}, set state to #waiting
  Duration: random 10-30 seconds
.
`

/** No two declarations are alike, and there are no blank lines or comments. */
function longScript(): string {
  const types = Array.from(
    { length: 50 },
    (_, k) => `type_${String.fromCharCode(97 + (k % 26), 97 + Math.floor(k / 26))}`,
  )
  const passages = types.map(
    (type, k) => `Location:
  Name: place${k}
  Center: {${k}, 2.5}
  Lengths: {2, 1.5}
.
Selector:
  Type: ${type}
  Select: 2%
.
Event:
  Name: event${k}
  Start: at least ${k + 1} pedestrians in @place${k}
  End: 10 seconds after !event${k}
.
Action (${type}):
  Target: nearest pedestrian in front within 2 m
  Condition: !event${k} is occurring and (in @place${k} or target within 1 m)
  Response: scale velocity by 0.5, set state to #waiting
  Duration: random 1-${k + 2} seconds
.
`,
  )
  return `Types: ${types.join(', ')} .\nStates: #waiting .\n${passages.join('')}`
}

/** Gives the number of problems. */
function respond(before: string, text: string, cursor: number): number {
  const scenario = { ...BLANK_SCENARIO, scripts: [{ name: 'long.bhvr', text }] }
  difference(before, text)
  const problems = checkScripts(scenario, true)
  for (const problem of problems) positionOf(problem, scenario)
  parametersOf(scenario)
  behaviors.highlight(text, { from: cursor - COLOURED / 2, to: cursor + COLOURED / 2 })
  behaviors.complete?.(text, cursor, surroundingsOf(scenario))
  behaviors.folds?.(text)
  actionAt(text, cursor)
  return problems.length
}

/** Types an action into the middle, letter by letter, so that the text is faulty most of the time and never seen twice. */
export function reportKeystrokes(): void {
  const script = longScript()
  const at = script.indexOf('Location:', script.length / 2)
  const versions = Array.from(
    { length: TYPED.length + 1 },
    (_, k) => `${script.slice(0, at)}${TYPED.slice(0, k)}\n${script.slice(at)}`,
  )
  const opening = seconds(() => respond('', versions[0], at))
  const problems: number[] = []
  const usage = process.cpuUsage()
  const times = versions
    .slice(1)
    .map((text, k) => seconds(() => problems.push(respond(versions[k], text, at + k + 1))))
    .sort((a, b) => a - b)
  const { user, system } = process.cpuUsage(usage)
  const ms = (time: number): number => roundTo(time * 1000, 1)
  console.log(
    `Keystroke to diagnostics, ${LINES} lines: median ${ms(median(times))} ms, 95th percentile ${ms(times[Math.floor(times.length * 0.95)])} ms`,
    `over ${times.length} keystrokes, of which ${problems.filter(Boolean).length} left a problem.`,
    `Mean processor time: ${ms((user + system) / 1e6 / times.length)} ms. Opening the script: ${ms(opening)} ms.`,
  )
}
