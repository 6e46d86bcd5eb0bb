import { MODEL_SETTINGS } from './model-settings'
import { DEFAULT_SETTINGS, type SettingName, type Settings, withSetting } from './settings'

/** A crowd that has been calibrated under the `speed` model. */
export interface Preset {
  readonly label: string
  readonly help: string
  /** Where it differs from the defaults. */
  readonly values: Readonly<Partial<Record<SettingName, number>>>
}

export const PRESETS = {
  laboratory: {
    label: 'Laboratory',
    help: 'Fit adults, as measured in corridor and bottleneck experiments: about 1.9 people a second through a 1 m door.',
    values: {},
  },
  imo: {
    label: 'IMO design',
    help: 'The cautious design value for passenger ships: 1.3 people a second through a 1 m door.',
    values: { 'crowd.speed': 1, 'speed.timeGap': 1.5 },
  },
} as const satisfies Record<string, Preset>

export type PresetName = keyof typeof PRESETS

export const PRESET_NAMES = Object.keys(PRESETS) as PresetName[]

/** All that a preset decides: the bodies, their speeds and the model's parameters. */
const DECIDED = [
  'crowd.speed',
  'crowd.speedSpread',
  'crowd.radius',
  'crowd.radiusSpread',
  ...Object.keys(MODEL_SETTINGS).filter((name) => name.startsWith('speed.')),
] as SettingName[]

export function withPreset(settings: Settings, preset: PresetName): Settings {
  const { values }: Preset = PRESETS[preset]
  const fix = (fixed: Settings, name: SettingName): Settings =>
    withSetting(fixed, name, values[name] ?? DEFAULT_SETTINGS[name])
  return DECIDED.reduce(fix, { ...settings, model: 'speed' })
}

/** The preset that some settings amount to, if any. */
export function presetOf(settings: Settings): PresetName | undefined {
  return PRESET_NAMES.find((preset) => {
    const applied = withPreset(settings, preset)
    return (
      settings.model === applied.model &&
      DECIDED.every((name) => settings[name] === applied[name] && !settings.drawn?.[name])
    )
  })
}
