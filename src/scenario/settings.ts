import * as z from 'zod/mini'
import { InputError } from './input-error'
import { MODEL_SETTINGS } from './model-settings'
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
  /** It matters, and is shown, only in a scenario that has a file with one of these endings. */
  readonly forFiles?: readonly string[]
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
    initial: 0.02,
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
    initial: 1.34,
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
  'crowd.radiusSpread': {
    label: 'Radius spread',
    unit: 'm',
    help: 'The standard deviation of body radii between people.',
    initial: 0,
    min: 0,
    max: 0.25,
  },
  'crowd.queueAversion': {
    label: 'Queue aversion',
    unit: '',
    help: 'At 0 people keep to the nearest exit. At 1 they change to one that is quicker, counting its queue; above 1, waiting weighs more than walking.',
    initial: 1,
    min: 0,
    max: 10,
  },
  'rules.tick': {
    label: 'Rules tick',
    unit: 's',
    help: 'The time from one tick of the rules to the next.',
    initial: 1,
    min: 0.01,
    max: 3600,
    forFiles: ['.drams'],
  },
  'rules.near': {
    label: 'Rules near within',
    unit: 'm',
    help: 'People this close to each other, with no wall between them, get a near fact.',
    initial: 2,
    min: 0,
    max: 50,
    forFiles: ['.drams'],
  },
  'rules.spares': {
    label: 'Rules may create',
    unit: '',
    help: 'How many pedestrians of each class the rules may create in one run.',
    initial: 500,
    min: 1,
    max: 20_000,
    whole: true,
    forFiles: ['.drams'],
  },
  ...MODEL_SETTINGS,
} as const satisfies Record<string, Setting>

export type SettingName = keyof typeof SETTINGS

/** All but the settings of languages that none of these files is in. */
export function settingsFor(scripts: readonly { readonly name: string }[]): SettingName[] {
  const isUsed = (ending: string): boolean => scripts.some(({ name }) => name.toLowerCase().endsWith(ending))
  return (Object.keys(SETTINGS) as SettingName[]).filter(
    (name) => (SETTINGS[name] as Setting).forFiles?.some(isUsed) ?? true,
  )
}

export const MODEL_NAMES = ['speed', 'calm', 'social-force'] as const
export type ModelName = (typeof MODEL_NAMES)[number]

/** The defaults that differ under a model. Calm's law of speed was fitted to people who walk at 1 m/s. */
const MODEL_DEFAULTS: Partial<Record<ModelName, Partial<Record<SettingName, number>>>> = {
  calm: { 'crowd.speed': 1, 'crowd.speedSpread': 0.1 },
}

/** A range to draw a value from evenly, or a list to pick one from. */
export type Draw = { readonly min: number; readonly max: number } | readonly number[]

export interface Settings extends Readonly<Record<SettingName, number>> {
  readonly model: ModelName
  /** Settings that each run draws anew from its seed, in place of their fixed values. */
  readonly drawn?: Readonly<Partial<Record<SettingName, Draw>>>
}

/** What is wrong with a value for a setting, or nothing. */
export function faultIn(setting: Pick<Setting, 'unit' | 'min' | 'max' | 'whole'>, value: number): string | undefined {
  const { min, max, whole, unit } = setting
  if (value >= min && value <= max && (!whole || Number.isInteger(value))) return undefined
  return `must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}${unit && ` ${unit}`}`
}

/** The schema of a value within a setting's bounds. */
export function numberFor(setting: Parameters<typeof faultIn>[0]): z.ZodMiniNumber<number> {
  const error = faultIn(setting, Number.NaN)
  return z.number({ error }).check(z.refine((value) => !faultIn(setting, value), { error }))
}

function drawFor(setting: Setting): z.ZodMiniType<Draw> {
  const value = numberFor(setting)
  const range = z.strictObject({ min: value, max: value }).check(z.refine(({ min, max }) => min <= max))
  const error = `should be {"min": …, "max": …} or a list, and each value ${faultIn(setting, Number.NaN)}`
  return z.union([range, z.array(value).check(z.minLength(1))], { error })
}

function forEachSetting<T>(make: (setting: Setting, name: SettingName) => T): Record<SettingName, T> {
  const entries = Object.entries(SETTINGS).map(([name, setting]) => [name, make(setting, name as SettingName)])
  return Object.fromEntries(entries)
}

const { seed: _, ...draws } = forEachSetting((setting) => z.optional(drawFor(setting)))

function defaultOf(name: SettingName, model: ModelName): number {
  return MODEL_DEFAULTS[model]?.[name] ?? SETTINGS[name].initial
}

export const settingsSchema: z.ZodMiniType<Settings> = z.pipe(
  z.strictObject({
    model: z._default(z.enum(MODEL_NAMES, { error: `must be ${listed(MODEL_NAMES, 'or')}` }), 'speed'),
    ...forEachSetting((setting) => z.optional(numberFor(setting))),
    drawn: z.optional(z.strictObject(draws)),
  }),
  z.transform(({ model, drawn, ...given }) => ({
    model,
    ...forEachSetting((_setting, name) => given[name] ?? defaultOf(name, model)),
    ...(drawn && { drawn }),
  })),
)

export const DEFAULT_SETTINGS: Settings = settingsSchema.parse({})

/** The settings with one of them fixed at a value, by the name that `--set` takes. */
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
  const { drawn: { [known]: _fixed, ...drawn } = {}, ...rest } = settings
  return { ...rest, [known]: value, ...(Object.keys(drawn).length > 0 && { drawn }) }
}

/** The settings under another model. Those that were at the old model's default take the new one's. */
export function withModel(settings: Settings, model: ModelName): Settings {
  const values = forEachSetting((_setting, name) =>
    settings[name] === defaultOf(name, settings.model) ? defaultOf(name, model) : settings[name],
  )
  return { ...settings, ...values, model }
}
