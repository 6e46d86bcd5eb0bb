// What was read from several files, made into one scenario.
import { roundTo } from '../geometry/vector'
import { hasPeople } from '../languages'
import { InputError } from '../scenario/input-error'
import { checkLimits } from '../scenario/limits'
import { unusedName } from '../scenario/names'
import { extentOf, isBlank } from '../scenario/plan'
import type { Scenario, ScriptFile, Underlay } from '../scenario/scenario'
import { DEFAULT_SETTINGS, type Settings, withModel } from '../scenario/settings'
import { type NamedPart, type Part, PLAN_SCRIPT_HEADING, stemOf } from './importer'

/** The longer side of a picture with no plan to go by, in metres. */
const PICTURE_SIZE = 30

/**
 * Lays files over a scenario. A whole scenario replaces it. A plan replaces the plan and the people who stood on it;
 * scripts that come with a plan replace all others, and a script on its own replaces only its namesake.
 */
export function combine(open: Scenario, parts: readonly NamedPart[]): Scenario {
  const whole = onlyOne(parts, 'scenario', 'scenarios')
  const withPlan = onlyOne(parts, 'plan', 'plans')
  const furnished = onlyOne(parts, 'furnishing', 'JuPedSim scenarios')
  const picture = onlyOne(parts, 'picture', 'pictures')?.picture
  const { recording, starters } = onlyOne(parts, 'recording', 'measured trajectories') ?? {}
  const listedPeople = parts.flatMap((part) => part.pedestrians ?? [])
  const scripts = parts.flatMap((part) => part.scripts ?? [])

  let scenario = whole?.scenario ?? open
  const waiting = withPlan && isBlank(scenario.plan) ? scenario.pedestrians : []
  if (withPlan?.plan) {
    const { plan, spawnPoints = [], title = stemOf(withPlan.name) } = withPlan
    const fitsAnyPlan = ({ text }: ScriptFile): boolean => !text.startsWith(PLAN_SCRIPT_HEADING)
    scenario = {
      ...scenario,
      title: whole ? scenario.title : title,
      // A JuPedSim scenario is whole in itself, and runs the same whatever was open before.
      settings: furnished && !whole ? DEFAULT_SETTINGS : scenario.settings,
      plan,
      pedestrians: spawnPoints,
      ...(scenario.measures && !whole && { measures: { ...scenario.measures, lines: [] } }),
      scripts: scripts.length > 0 && !whole ? [] : scenario.scripts.filter(fitsAnyPlan),
    }
  }
  if (furnished) scenario = withFurnishing(scenario, furnished, withPlan !== undefined)
  if (waiting.length > 0) scenario = withPeople(scenario, waiting)
  if (parts.some((part) => part.pedestrians)) scenario = withPeople(scenario, listedPeople)
  if (recording) scenario = { ...scenario, recording }
  if (starters && !hasPeople({ ...scenario, scripts: [...scenario.scripts, ...scripts] }))
    scenario = withPeople(scenario, starters)
  if (picture) scenario = { ...scenario, underlay: underlayFor(scenario, picture) }
  // Settings that came with a plan give way to a file that holds nothing else.
  const tunings = [...parts.filter((part) => part.furnishing), ...parts.filter((part) => !part.furnishing)]
  scenario = {
    ...scenario,
    settings: tunings.reduce(withSettings, scenario.settings),
    scripts: withScripts(scenario.scripts, scripts),
  }
  checkLimits(scenario)
  return scenario
}

/** A line for each file, which says how much of it was used. */
export function reportOn(parts: readonly NamedPart[], combined?: Scenario): string[] {
  return parts
    .map((part) => asUsedIn(combined, part))
    .flatMap(({ name, read, notes = [], warnings = [] }) => [
      [`${name}: ${read}.`, ...notes].join(' '),
      ...warnings.map((warning) => `Check ${name}: ${warning}`),
    ])
}

/** A part with the notes that depend on what it was combined with. */
export function asUsedIn(combined: Scenario | undefined, part: NamedPart): NamedPart {
  if (!part.starters || part.starters !== combined?.pedestrians) return part
  const note = 'The plan had nobody on it, so simulated people start where and when the measured ones are first seen.'
  return { ...part, notes: [...(part.notes ?? []), note] }
}

function onlyOne(parts: readonly NamedPart[], key: keyof Part, plural: string): NamedPart | undefined {
  const [first, second] = parts.filter((part) => part[key])
  if (second) throw new InputError(`${first.name} and ${second.name} are both ${plural}. Open one at a time.`)
  return first
}

/** A plan that was open already is the right floor only if it is bare: otherwise it is some other building. */
function withFurnishing(scenario: Scenario, { name, furnishing }: NamedPart, cameWithPlan: boolean): Scenario {
  const { walls, obstacles, exits } = scenario.plan
  if (!furnishing || (!cameWithPlan && (walls.length === 0 || exits.length > 0))) {
    throw new InputError(`${name} is half of a JuPedSim scenario. Open it together with its geometry.wkt.`)
  }
  return { ...scenario, plan: { ...furnishing, walls, obstacles: [...obstacles, ...furnishing.obstacles] } }
}

/** A fixed value ends the drawing of that setting. */
function withSettings(settings: Settings, { settings: given }: Part): Settings {
  if (!given) return settings
  const { drawn: earlier = {}, ...fixed } = withModel(settings, given.model ?? settings.model)
  const { drawn: added, ...changed } = given
  const drawn = { ...Object.fromEntries(Object.entries(earlier).filter(([name]) => !(name in changed))), ...added }
  return { ...fixed, ...changed, ...(Object.keys(drawn).length > 0 && { drawn }) }
}

/** The picture starts at the plan's lower left corner and just covers it. */
function underlayFor(scenario: Scenario, { image, aspect }: NonNullable<Part['picture']>): Underlay {
  const { minX, minY, maxX, maxY } = extentOf(scenario)
  const covering = Math.max(maxX - minX, (maxY - minY) * aspect)
  const [x, y, width] = covering >= 1 ? [minX, minY, covering] : [0, 0, PICTURE_SIZE * Math.min(1, aspect)]
  const rounded = (side: number): number => Math.max(0.001, roundTo(side, 3))
  return { image, x, y, width: rounded(width), height: rounded(width / aspect) }
}

/** A list of people is the whole crowd, so the spawn areas are emptied and the sources removed. */
function withPeople(scenario: Scenario, pedestrians: Scenario['pedestrians']): Scenario {
  const spawns = scenario.plan.spawns.map((spawn) => ({ ...spawn, count: 0 }))
  const hasCrowd = spawns.length > 0 || scenario.plan.sources.length > 0
  return { ...scenario, pedestrians, plan: hasCrowd ? { ...scenario.plan, spawns, sources: [] } : scenario.plan }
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

/** All the scripts that came in, whether or not they end up in the scenario. */
export function scriptsIn(parts: readonly NamedPart[]): ScriptFile[] {
  return parts.flatMap((part) => [...(part.scenario?.scripts ?? []), ...(part.scripts ?? [])])
}
