// VIPRA's module_params.json.
import * as z from 'zod/mini'
import { roundTo } from '../geometry/vector'
import { counted, InputError } from '../scenario/input-error'
import { type Draw, faultIn, SETTINGS, type SettingName } from '../scenario/settings'
import { listed } from '../scenario/suggestion'
import { validate } from '../scenario/validation'
import type { Importer, Part, Source } from './importer'
import { numeric } from './loose-values'

interface Mapping {
  readonly setting: SettingName
  /** VIPRA counts it in steps, and Footfall in seconds. */
  readonly inSteps?: boolean
}

/** The time step comes first, as others are counted in it. */
const MAPPINGS: Readonly<Record<string, Mapping>> = {
  'simulation.main.timestep_size': { setting: 'dt' },
  'simulation.main.max_timestep': { setting: 'until', inSteps: true },
  'simulation.main.output_frequency': { setting: 'recordEvery', inSteps: true },
  'simulation.main.random_seed': { setting: 'seed' },
  'model.Calm.meanMaxSpeed': { setting: 'crowd.speed' },
  'model.Calm.maxSpeedStdDev': { setting: 'crowd.speedSpread' },
  'model.Calm.meanReactionTime': { setting: 'calm.reactionTime' },
  'model.Calm.reactionTimeStdDev': { setting: 'calm.reactionTimeSpread' },
  'model.Calm.meanMass': { setting: 'calm.mass' },
  'model.Calm.massStdDev': { setting: 'calm.massSpread' },
  'model.Calm.meanShoulderLen': { setting: 'calm.shoulder' },
  'model.Calm.shoulderLenStdDev': { setting: 'calm.shoulderSpread' },
  'model.Calm.collisionRange': { setting: 'calm.range' },
  'model.Calm.friction': { setting: 'calm.friction' },
}

const BEHAVIORS = 'behavior_model.main.behaviors'

const number = numeric(z.number())
const valueSchema = z.union([number, z.object({ min: number, max: number }), z.array(number).check(z.minLength(1))], {
  error: 'should be a number, {"min": …, "max": …} or a list of numbers',
})

type Value = number | Draw

function valuesIn(value: Value): readonly number[] {
  return typeof value === 'number' ? [value] : 'min' in value ? [value.min, value.max] : value
}

function scaled(value: Value, factor: number): Value {
  const scale = (each: number): number => roundTo(each * factor, 9)
  if (typeof value === 'number') return scale(value)
  return 'min' in value ? { min: scale(value.min), max: scale(value.max) } : value.map(scale)
}

/** Every entry by its path, which is a kind of module, a module and a parameter. */
function entriesOf(group: unknown, depth = 3): [path: string, value: unknown][] {
  if (typeof group !== 'object' || group === null || Array.isArray(group)) return []
  return Object.entries(group).flatMap(([key, item]): [string, unknown][] =>
    depth === 1 ? [[key, item]] : entriesOf(item, depth - 1).map(([path, value]) => [`${key}.${path}`, value]),
  )
}

function read({ json, name }: Source): Part | undefined {
  const entries = new Map(entriesOf(json))
  const paths = Object.keys(MAPPINGS).filter((path) => entries.has(path))
  if (paths.length === 0) return undefined
  const fixed: Partial<Record<SettingName, number>> = {}
  const drawn: Partial<Record<SettingName, Draw>> = {}
  const notes: string[] = []
  for (const path of paths) {
    const { setting, inSteps } = MAPPINGS[path]
    const given = validate(z.object({ [path]: valueSchema }), { [path]: entries.get(path) }, name)[path]
    const step = Math.max(...valuesIn(drawn.dt ?? fixed.dt ?? SETTINGS.dt.initial))
    const value = inSteps ? scaled(given, step) : given
    const values = valuesIn(value)
    const fault = values.map((each) => faultIn(SETTINGS[setting], each)).find(Boolean)
    if (fault) throw new InputError(`${name}: ${path}${inSteps ? ', times the time step,' : ''} ${fault}.`)
    if (!Array.isArray(value) && values[0] > values[1])
      throw new InputError(`${name}: ${path} has its min above its max. Swap them.`)
    if (typeof value === 'number') fixed[setting] = value
    else if (setting !== 'seed') drawn[setting] = value
    else {
      fixed.seed = values[0]
      notes.push(`Took ${values[0]} for the seed, since every other draw comes from it.`)
    }
  }
  const labels = (names: string[]): string =>
    listed(
      names.map((each) => SETTINGS[each as SettingName].label.toLowerCase()),
      'and',
    )
  if (Object.keys(drawn).length > 0) notes.push(`Each run draws the ${labels(Object.keys(drawn))} anew.`)
  const isCalm = paths.some((path) => path.startsWith('model.Calm.'))
  return {
    settings: { ...(isCalm && { model: 'calm' }), ...fixed, drawn },
    read: `${counted(paths.length, 'setting')} of VIPRA${isCalm ? ', and its Calm model' : ''}`,
    notes: [...notes, ...omissionsFrom(entries)],
  }
}

function omissionsFrom(entries: ReadonlyMap<string, unknown>): string[] {
  const unused = [...entries.keys()].filter((path) => !Object.hasOwn(MAPPINGS, path) && path !== BEHAVIORS)
  // A module that gave nothing is named whole.
  const names = unused.map((path) => {
    const [kind, module, parameter] = path.split('.')
    return Object.keys(MAPPINGS).some((known) => known.startsWith(`${kind}.${module}.`)) ? parameter : kind
  })
  const behaviors = entries.get(BEHAVIORS)
  return [
    ...(names.length > 0 ? [`Left out ${listed([...new Set(names)], 'and')}.`] : []),
    ...(Array.isArray(behaviors) && behaviors.length > 0
      ? [`It names the behaviors ${listed(behaviors.map(String), 'and')}: open their files too.`]
      : []),
  ]
}

export const vipraParameters: Importer = { kind: "VIPRA's module_params.json", read }
