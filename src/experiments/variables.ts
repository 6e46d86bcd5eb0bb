// Everything about a scenario that can be set by name: by an experiment, `--vary` or `--set`.
import { languageOf } from '../languages'
import { applyEdits, lineAndColumn } from '../languages/text'
import type { Value } from '../scenario/experiment'
import { InputError } from '../scenario/input-error'
import { LIMITS } from '../scenario/limits'
import { MODEL_SETTINGS } from '../scenario/model-settings'
import { nameKey } from '../scenario/names'
import { withCrowdOf } from '../scenario/plan'
import { PRESET_NAMES, type PresetName, presetOf, withPreset } from '../scenario/presets'
import { headcount, type Scenario, type ScriptFile, withScriptText } from '../scenario/scenario'
import {
  faultIn,
  MODEL_NAMES,
  type ModelName,
  SETTINGS,
  type Setting,
  settingsFor,
  withModel,
  withSetting,
} from '../scenario/settings'
import { closest, listed } from '../scenario/suggestion'
import { parametersOf, withParameter } from '../simulation/parameters'

export interface Variable extends Pick<Setting, 'label' | 'unit' | 'min' | 'max' | 'whole'> {
  readonly name: string
  readonly kind: 'file' | 'action' | 'parameter' | 'setting'
  /** Its value in the scenario as it is. */
  readonly current: Value
  /** The words that it takes, if it is not a number. */
  readonly choices?: readonly string[]
  apply(scenario: Scenario, value: Value): Scenario
}

/** The value of a setting that each run draws anew. */
const DRAWN = 'drawn'
const NO_NUMBER = { unit: '', min: 0, max: 0 }
const SWITCH = { ...NO_NUMBER, current: 'on', choices: ['on', 'off'] }

/** In the order in which they are applied: a preset or a model brings values that other settings then replace. */
export function variablesOf(scenario: Scenario): Variable[] {
  const settings = settingsOf(scenario)
  const parameters = parametersOf(scenario).map(
    (parameter): Variable => ({
      // The sign keeps it apart from a setting of the same name.
      name: settings.some(({ name }) => nameKey(name) === nameKey(parameter.name))
        ? `$${parameter.name}`
        : parameter.name,
      label: parameter.name,
      kind: 'parameter',
      current: parameter.value,
      unit: '',
      min: parameter.min ?? -1e9,
      max: parameter.max ?? 1e9,
      whole: parameter.whole,
      apply: (given, value) => withParameter(given, parameter, Number(value)),
    }),
  )
  return [...scenario.scripts.flatMap(switchesOf), ...parameters, ...settings]
}

/** A file that is off keeps its types and locations, so that other files can use them and both arms measure them. */
function switchesOf({ name: file, text }: ScriptFile): Variable[] {
  const actionsIn = languageOf(file)?.actions
  const switchFor =
    (id?: string): Variable['apply'] =>
    (scenario, value) => {
      const script = scenario.scripts.find(({ name }) => name === file)
      if (value === 'on' || !script) return scenario
      if (!actionsIn) return { ...scenario, scripts: scenario.scripts.filter((other) => other !== script) }
      const edits = actionsIn(script.text).flatMap((action) => (id === undefined || action.id === id ? action.off : []))
      return withScriptText(scenario, file, applyEdits(script.text, edits))
    }
  const actions = (actionsIn?.(text) ?? []).map(
    ({ id, label, at }): Variable => ({
      ...SWITCH,
      name: `${file}:${id}`,
      label: `${label} (${file}, line ${lineAndColumn(text, at.from).line})`,
      kind: 'action',
      apply: switchFor(id),
    }),
  )
  return [{ ...SWITCH, name: file, label: file, kind: 'file', apply: switchFor() }, ...actions]
}

function settingsOf(scenario: Scenario): Variable[] {
  const { settings } = scenario
  const preset: Variable = {
    ...NO_NUMBER,
    name: 'preset',
    label: 'Crowd preset',
    kind: 'setting',
    current: presetOf(settings) ?? 'custom',
    choices: PRESET_NAMES,
    apply: (given, value) => ({ ...given, settings: withPreset(given.settings, value as PresetName) }),
  }
  const model: Variable = {
    ...NO_NUMBER,
    name: 'model',
    label: 'Movement model',
    kind: 'setting',
    current: settings.model,
    choices: MODEL_NAMES,
    apply: (given, value) => ({ ...given, settings: withModel(given.settings, value as ModelName) }),
  }
  const crowdSize: Variable = {
    name: 'pedestrians',
    label: 'Number of people',
    kind: 'setting',
    current: headcount(scenario),
    unit: '',
    min: 0,
    max: LIMITS.pedestrians,
    whole: true,
    apply: (given, value) => withCrowdOf(given, Number(value)),
  }
  const numbers = settingsFor(scenario.scripts).map(
    (name): Variable => ({
      ...SETTINGS[name],
      name,
      // The labels of a model's settings make sense only under its heading.
      label: name in MODEL_SETTINGS ? name : SETTINGS[name].label,
      kind: 'setting',
      current: settings.drawn?.[name] ? DRAWN : settings[name],
      apply: (given, value) => ({ ...given, settings: withSetting(given.settings, name, Number(value)) }),
    }),
  )
  return [preset, model, crowdSize, ...numbers]
}

/** Throws an `InputError` that says what may have been meant. */
export function variableCalled(variables: readonly Variable[], name: string): Variable {
  const key = nameKey(name)
  const found =
    variables.find((variable) => variable.name === name) ??
    variables.find((variable) => nameKey(variable.name) === key) ??
    variables.find(({ kind, label }) => kind === 'parameter' && `$${nameKey(label)}` === key)
  if (found) return found
  const actions = variables.filter(({ kind }) => kind === 'action')
  if (name.includes(':') && actions.length > 0) {
    const lines = actions.map((action) => `\n  ${action.name}  ${action.label}`).join('')
    throw new InputError(`The action ${name} is not there: it may have been changed or removed. Choose again.${lines}`)
  }
  const names = variables.filter(({ kind }) => kind !== 'action').map((variable) => variable.name)
  const meant = closest(name, names)
  const advice = meant ? `Did you mean ${meant}?` : `There are ${listed(names, 'and')}.`
  throw new InputError(`There is no parameter, setting or file called ${name}. ${advice}`)
}

/** Throws an `InputError` unless the variable can take the value. */
export function checkValue(variable: Variable, value: Value): void {
  const { name, kind, choices } = variable
  // A parameter that is written without decimals may still be given some.
  const bounds = kind === 'parameter' ? { ...variable, whole: false } : variable
  const fault = choices
    ? !choices.includes(String(value)) && `must be ${listed(choices, 'or')}`
    : faultIn(bounds, typeof value === 'number' ? value : Number.NaN)
  if (fault) throw new InputError(`${name} ${fault}, not ${value === '' ? 'empty' : value}.`)
}

/** "luggage.bhvr off", "Walking speed 1.3 m/s". */
export function describeValue({ label, unit }: Pick<Variable, 'label' | 'unit'>, value: Value): string {
  return `${label} ${value}${unit && typeof value === 'number' ? ` ${unit}` : ''}`
}
