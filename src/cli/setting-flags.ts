import { type Command, InvalidArgumentError, Option } from 'commander'
import { checkValue, variableCalled, variablesOf } from '../experiments/variables'
import type { Value } from '../scenario/experiment'
import { InputError } from '../scenario/input-error'
import { checkLimits } from '../scenario/limits'
import { CONTACT_DISTANCE } from '../scenario/measures'
import { withCrowdOf } from '../scenario/plan'
import { PRESET_NAMES, type PresetName, withPreset } from '../scenario/presets'
import type { Scenario } from '../scenario/scenario'
import { faultIn, MODEL_NAMES, type ModelName, SETTINGS, withModel, withSetting } from '../scenario/settings'

export interface SettingFlags {
  readonly seed?: number
  readonly until?: number
  readonly dt?: number
  readonly recordEvery?: number
  readonly preset?: PresetName
  readonly model?: ModelName
  readonly pedestrians?: number
  readonly contactDistance?: number
  readonly set?: readonly Assignment[]
}

type Assignment = readonly [name: string, value: Value]

export const CROWD_SIZE = { unit: '', min: 0, max: Number.MAX_SAFE_INTEGER, whole: true }

function toNumber(text: string): number {
  return /^\s*[-+]?[\d.]+(e[-+]?\d+)?\s*$/i.test(text) ? Number(text) : Number.NaN
}

/** Reads a flag's value as a number within bounds. */
export function numberWithin(bounds: Parameters<typeof faultIn>[0]): (text: string) => number {
  return (text) => {
    const fault = faultIn(bounds, toNumber(text))
    if (fault) throw new InvalidArgumentError(`It ${fault}.`)
    return toNumber(text)
  }
}

/** A number if it is written as one, and otherwise a word. */
export function toValue(text: string): Value {
  return Number.isFinite(toNumber(text)) ? toNumber(text) : text.trim()
}

function addAssignment(text: string, earlier: readonly Assignment[] = []): Assignment[] {
  const [, name, value] = /^\s*(.+?)\s*=([^=]*)$/.exec(text) ?? []
  if (!name) throw new InvalidArgumentError('Write it as NAME=VALUE, such as crowd.speed=1.3.')
  return [...earlier, [name, toValue(value)]]
}

/** Some flags can be checked only once the scenario has been read. What is wrong with them is still wrong usage. */
export function asUsage<T>(work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(error.message) : error
  }
}

function withAssignment(scenario: Scenario, [name, value]: Assignment): Scenario {
  return asUsage(() => {
    const variable = variableCalled(variablesOf(scenario), name)
    checkValue(variable, value)
    return variable.apply(scenario, value)
  })
}

export function addSettingFlags(command: Command): Command {
  return command
    .option('--seed <N>', 'the seed of every random draw', numberWithin(SETTINGS.seed))
    .option('--until <SECONDS>', 'the time limit', numberWithin(SETTINGS.until))
    .addOption(
      new Option('--preset <NAME>', 'a calibrated crowd; the other flags apply after it').choices(PRESET_NAMES),
    )
    .addOption(new Option('--model <NAME>', 'the movement model').choices(MODEL_NAMES))
    .option('--dt <SECONDS>', 'the time step', numberWithin(SETTINGS.dt))
    .option('--record-every <SECONDS>', 'the time between trajectory rows', numberWithin(SETTINGS.recordEvery))
    .option('--pedestrians <N>', 'replace the crowd by N people, spread over the spawn areas', numberWithin(CROWD_SIZE))
    .option('--contact-distance <METRES>', 'count contacts within this distance', numberWithin(CONTACT_DISTANCE))
    .option(
      '--set <NAME=VALUE>',
      'change a parameter, or a setting such as crowd.speed; may be repeated',
      addAssignment,
    )
}

export function withFlags(scenario: Scenario, flags: SettingFlags): Scenario {
  let settings = flags.preset ? withPreset(scenario.settings, flags.preset) : scenario.settings
  if (flags.model) settings = withModel(settings, flags.model)
  const assigned = (flags.set ?? []).reduce(withAssignment, { ...scenario, settings })
  settings = assigned.settings
  for (const name of ['seed', 'until', 'dt', 'recordEvery'] as const) {
    if (flags[name] !== undefined) settings = withSetting(settings, name, flags[name])
  }
  const { contactDistance } = flags
  const changed = {
    ...(flags.pedestrians === undefined ? assigned : withCrowdOf(assigned, flags.pedestrians)),
    ...(contactDistance && { measures: { lines: [], ...scenario.measures, contactDistance } }),
    settings,
  }
  checkLimits(changed)
  return changed
}
