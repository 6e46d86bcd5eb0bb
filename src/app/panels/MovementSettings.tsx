import { type ReactNode, useId } from 'react'
import { PRESET_NAMES, PRESETS, presetOf, withPreset } from '../../scenario/presets'
import {
  MODEL_NAMES,
  type ModelName,
  SETTINGS,
  type SettingName,
  type Settings,
  settingsFor,
  withModel,
} from '../../scenario/settings'
import { change, currentScenario, useDocument } from '../store/document'
import { changeSetting, SettingField } from './SettingField'

interface Option {
  readonly label: string
  readonly help: string
}

const MODELS: Record<ModelName, Option> = {
  speed: { label: 'Speed', help: 'People keep a time gap to whoever is ahead. Calibrated against measured crowds.' },
  calm: { label: 'Calm', help: 'VIPRA’s model of an orderly queue, made for aircraft cabins.' },
  'social-force': { label: 'Social force', help: 'People have mass and push each other away. Not calibrated.' },
}

const EXIT_CHOICES = {
  nearest: { label: 'Nearest', help: 'People keep to the exit that is nearest to walk to.' },
  quickest: { label: 'Quickest', help: 'People who are held up change to an exit with a shorter queue.' },
}

function changeSettings(revise: (settings: Settings) => Settings): void {
  const scenario = currentScenario()
  change({ ...scenario, settings: revise(scenario.settings) })
}

/** The inspector's sections on the crowd, its movement and the run. `children` come first in that on the crowd. */
export function MovementSettings({ children }: { children?: ReactNode }): ReactNode {
  const settings = useDocument(({ scenario }) => scenario.settings)
  const scripts = useDocument(({ scenario }) => scenario.scripts)
  const ofLanguages = settingsFor(scripts).filter((name) => 'forFiles' in SETTINGS[name])
  const parameters = (Object.keys(SETTINGS) as SettingName[]).filter((name) => name.startsWith(`${settings.model}.`))
  const avoidsQueues = settings['crowd.queueAversion'] > 0
  return (
    <>
      <section>
        <h2>Crowd</h2>
        {children}
        <Choice
          label="Preset"
          names={PRESET_NAMES}
          options={PRESETS}
          value={presetOf(settings)}
          onChange={(preset) => changeSettings((now) => withPreset(now, preset))}
        />
        <SettingField name="crowd.speed" />
        <SettingField name="crowd.speedSpread" />
        <SettingField name="crowd.radius" />
        <SettingField name="crowd.radiusSpread" />
      </section>
      <section>
        <h2>Movement</h2>
        <Choice
          label="Exit choice"
          names={['nearest', 'quickest']}
          options={EXIT_CHOICES}
          value={avoidsQueues ? 'quickest' : 'nearest'}
          onChange={(choice) => changeSetting('crowd.queueAversion', choice === 'nearest' ? 0 : 1)}
        />
        <Choice
          label="Model"
          names={MODEL_NAMES}
          options={MODELS}
          value={settings.model}
          onChange={(model) => changeSettings((now) => withModel(now, model))}
        />
        <p className="note">{MODELS[settings.model].help}</p>
        <details className="parameters">
          <summary>Model parameters</summary>
          {[...parameters, ...(avoidsQueues ? (['crowd.queueAversion'] as const) : [])].map((name) => (
            <div key={name}>
              <SettingField name={name} />
              <p className="note">{SETTINGS[name].help}</p>
            </div>
          ))}
        </details>
      </section>
      <section>
        <h2>Run</h2>
        <SettingField name="until" />
        <SettingField name="dt" />
        {ofLanguages.map((name) => (
          <SettingField key={name} name={name} />
        ))}
      </section>
    </>
  )
}

interface ChoiceProps<Name extends string> {
  readonly label: string
  readonly names: readonly Name[]
  readonly options: Readonly<Record<Name, Option>>
  /** None if the settings match no option. */
  readonly value: Name | undefined
  onChange(name: Name): void
}

function Choice<Name extends string>({ label, names, options, value, onChange }: ChoiceProps<Name>): ReactNode {
  const id = useId()
  return (
    <div className="field" title={value && options[value].help}>
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        className="setting-choice"
        value={value ?? ''}
        onChange={({ target }) => onChange(target.value as Name)}
      >
        {value === undefined && <option value="">Custom</option>}
        {names.map((name) => (
          <option key={name} value={name} title={options[name].help}>
            {options[name].label}
          </option>
        ))}
      </select>
    </div>
  )
}
