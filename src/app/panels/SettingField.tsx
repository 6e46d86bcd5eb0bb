import type { ReactNode } from 'react'
import { SETTINGS, type SettingName, withSetting } from '../../scenario/settings'
import { change, currentScenario, useDocument } from '../store/document'
import { NumberField } from './NumberField'

export function changeSetting(name: SettingName, value: number): void {
  const scenario = currentScenario()
  change({ ...scenario, settings: withSetting(scenario.settings, name, value) })
}

export function SettingField({ name }: { name: SettingName }): ReactNode {
  const value = useDocument(({ scenario }) => scenario.settings[name])
  return <NumberField setting={SETTINGS[name]} value={value} onChange={(typed) => changeSetting(name, typed)} />
}
