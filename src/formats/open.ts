// Files in, one scenario out: the same for a drop on the page and for the command line.
import { InputError } from '../scenario/input-error'
import { checkFileSize, checkLimits } from '../scenario/limits'
import { unusedName } from '../scenario/names'
import { isBlank } from '../scenario/plan'
import { BLANK_SCENARIO, type Scenario, type ScriptFile } from '../scenario/scenario'
import { listed } from '../scenario/suggestion'
import { decodeText } from './decode'
import { dxfDrawing } from './dxf'
import { type Importer, type InputFile, type Part, stemOf } from './importer'
import { parseJson } from './json'
import { link } from './link'
import { scenarioFile } from './scenario-file'
import { scriptFile } from './script-file'
import { vipraMap, vipraPedestrians } from './vipra'

/** The first that knows a file reads it. */
const IMPORTERS: readonly Importer[] = [scenarioFile, link, vipraMap, vipraPedestrians, dxfDrawing, scriptFile]

export interface NamedPart extends Part {
  readonly name: string
}

export function readPart(file: InputFile): NamedPart {
  const { name, bytes } = file
  checkFileSize(name, bytes.length)
  const decoded = decodeText(bytes)
  if (decoded?.trim() === '') throw new InputError(`${name} is empty. Check that it was saved.`)
  const text = decoded ?? ''
  const json = startsAsJson(text) ? (parseJson(text, name) as Record<string, unknown>) : {}
  for (const importer of IMPORTERS) {
    const part = importer.read({ ...file, text, json })
    if (part) return { ...part, name }
  }
  const kinds = listed(
    IMPORTERS.map(({ kind }) => kind),
    'or',
  )
  throw new InputError(`${name} is not a file that Footfall can open. Give it ${kinds}.`)
}

function startsAsJson(text: string): boolean {
  return /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*\{/.test(text.slice(0, 10_000))
}

/**
 * Lays files over a scenario. A whole scenario replaces it. A plan replaces the plan and the people who stood on it;
 * scripts that come with a plan replace all others, and a script on its own replaces only its namesake.
 */
export function combine(open: Scenario, parts: readonly NamedPart[]): Scenario {
  const whole = onlyOne(parts, 'scenario', 'scenarios')
  const withPlan = onlyOne(parts, 'plan', 'plans')
  const listedPeople = parts.filter((part) => part.pedestrians).flatMap((part) => part.pedestrians ?? [])
  const scripts = parts.flatMap((part) => part.scripts ?? [])

  let scenario = whole?.scenario ?? open
  if (withPlan?.plan) {
    const { plan, spawnPoints = [] } = withPlan
    const waiting = isBlank(scenario.plan) ? scenario.pedestrians : []
    scenario = {
      ...scenario,
      title: whole ? scenario.title : stemOf(withPlan.name),
      plan,
      pedestrians: spawnPoints,
      scripts: scripts.length > 0 && !whole ? [] : scenario.scripts,
    }
    if (waiting.length > 0) scenario = withPeople(scenario, waiting)
  }
  if (parts.some((part) => part.pedestrians)) scenario = withPeople(scenario, listedPeople)
  scenario = { ...scenario, scripts: withScripts(scenario.scripts, scripts) }
  checkLimits(scenario)
  return scenario
}

export function openFiles(files: readonly InputFile[]): Scenario {
  return combine(BLANK_SCENARIO, files.map(readPart))
}

/** A line for each file, on what was read and what was left out. */
export function reportOn(parts: readonly NamedPart[]): string[] {
  return parts.map(({ name, read, notes = [], warnings = [] }) =>
    [`${name}: ${read}.`, ...warnings, ...notes].join(' '),
  )
}

function onlyOne(parts: readonly NamedPart[], key: 'scenario' | 'plan', plural: string): NamedPart | undefined {
  const [first, second] = parts.filter((part) => part[key])
  if (second) throw new InputError(`${first.name} and ${second.name} are both ${plural}. Open one at a time.`)
  return first
}

/** A list of people is the whole crowd, so the spawn areas are emptied. */
function withPeople(scenario: Scenario, pedestrians: Scenario['pedestrians']): Scenario {
  const spawns = scenario.plan.spawns.map((spawn) => ({ ...spawn, count: 0 }))
  return { ...scenario, pedestrians, plan: spawns.length > 0 ? { ...scenario.plan, spawns } : scenario.plan }
}

function withScripts(present: readonly ScriptFile[], added: readonly ScriptFile[]): ScriptFile[] {
  const scripts = new Map(present.map((script) => [script.name, script]))
  const fresh = new Set<string>()
  for (const script of added) {
    const stem = stemOf(script.name)
    const name = fresh.has(script.name)
      ? unusedName(`${stem}-`, scripts.keys(), script.name.slice(stem.length))
      : script.name
    fresh.add(name)
    scripts.set(name, { name, text: script.text })
  }
  return [...scripts.values()]
}
