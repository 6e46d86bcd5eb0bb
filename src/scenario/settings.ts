import * as z from 'zod/mini'
import { InputError } from './input-error'
import { closest, listed } from './suggestion'

/** A number that the user may set, with what the page and the command line say about it. */
export interface Setting {
  readonly label: string
  readonly unit: string
  readonly help: string
  readonly initial: number
  readonly min: number
  readonly max: number
  readonly whole?: boolean
}

export const SETTINGS = {
  seed: {
    label: 'Seed',
    unit: '',
    help: 'The same seed gives the same run; another seed draws every random value anew.',
    initial: 1,
    min: 0,
    max: 0xffffffff,
    whole: true,
  },
  dt: {
    label: 'Time step',
    unit: 's',
    help: 'How much time passes in one step.',
    initial: 0.01,
    min: 0.0005,
    max: 0.1,
  },
  until: {
    label: 'Time limit',
    unit: 's',
    help: 'The run stops here even if people are still inside.',
    initial: 3600,
    min: 0,
    max: 604_800,
  },
  recordEvery: {
    label: 'Record every',
    unit: 's',
    help: 'The time between the rows of a trajectory.',
    initial: 0.5,
    min: 0.0005,
    max: 604_800,
  },
  'crowd.speed': {
    label: 'Walking speed',
    unit: 'm/s',
    help: 'The mean speed of people who walk freely.',
    initial: 1.2,
    min: 0.01,
    max: 10,
  },
  'crowd.speedSpread': {
    label: 'Speed spread',
    unit: 'm/s',
    help: 'The standard deviation of free speeds between people.',
    initial: 0.15,
    min: 0,
    max: 5,
  },
  'crowd.radius': {
    label: 'Body radius',
    unit: 'm',
    help: 'Half the width of a person.',
    initial: 0.2,
    min: 0.05,
    max: 1,
  },
} as const satisfies Record<string, Setting>

export type SettingName = keyof typeof SETTINGS

export const MODEL_NAMES = ['speed'] as const
export type ModelName = (typeof MODEL_NAMES)[number]

export type Settings = Readonly<Record<SettingName, number> & { model: ModelName }>

/** What is wrong with a value for a setting, or nothing. */
export function faultIn(setting: Pick<Setting, 'unit' | 'min' | 'max' | 'whole'>, value: number): string | undefined {
  const { min, max, whole, unit } = setting
  if (value >= min && value <= max && (!whole || Number.isInteger(value))) return undefined
  return `must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}${unit && ` ${unit}`}`
}

function schemaOf(setting: Setting): z.ZodMiniDefault<z.ZodMiniNumber<number>> {
  const error = faultIn(setting, Number.NaN)
  return z._default(
    z.number({ error }).check(z.refine((value) => !faultIn(setting, value), { error })),
    setting.initial,
  )
}

const numbers = Object.fromEntries(Object.entries(SETTINGS).map(([name, setting]) => [name, schemaOf(setting)]))

export const settingsSchema: z.ZodMiniType<Settings> = z.strictObject({
  model: z._default(z.enum(MODEL_NAMES, { error: `must be ${listed(MODEL_NAMES, 'or')}` }), 'speed'),
  ...(numbers as Record<SettingName, ReturnType<typeof schemaOf>>),
})

export const DEFAULT_SETTINGS: Settings = settingsSchema.parse({})

/** The settings with one of them changed, by the name that `--set` takes. */
export function withSetting(settings: Settings, name: string, value: number): Settings {
  const names = Object.keys(SETTINGS) as SettingName[]
  const known = names.find((candidate) => candidate.toLowerCase() === name.toLowerCase())
  if (!known) {
    const meant = closest(name, names)
    const advice = meant ? `Did you mean ${meant}?` : `The settings are ${listed(names, 'and')}.`
    throw new InputError(`There is no setting called ${name}. ${advice}`)
  }
  const fault = faultIn(SETTINGS[known], value)
  if (fault) throw new InputError(`${known} ${fault}.`)
  return { ...settings, [known]: value }
}
