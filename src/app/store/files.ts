// Bringing scenarios into the page, and out again.

import { combine, reportOn } from '../../formats/combine'
import type { NamedPart } from '../../formats/importer'
import { isLink } from '../../formats/link-mark'
import { SCENARIO_EXTENSION, writeScenario } from '../../formats/scenario-file'
import { hasPeople, loadLanguages } from '../../languages'
import { InputError } from '../../scenario/input-error'
import { isBlank } from '../../scenario/plan'
import { BLANK_PLAN, BLANK_SCENARIO, type Scenario } from '../../scenario/scenario'
import type { Settings } from '../../scenario/settings'
import { pickTool } from '../canvas/tools'
import { download, titleForFiles } from '../exporting/download'
import { EXAMPLES, type Example, fetchExample } from '../gallery/examples'
import { assignPlace, useAutosave } from '../keeping/autosave'
import { listEntries, readScenario } from '../keeping/shelf'
import { recalledKey, rememberKey } from '../keeping/tab-memory'
import { beginWith, change, currentScenario, useDocument } from './document'
import { tell, tellFault } from './notice'
import { useRun } from './run'
import { select } from './selection'
import { useSharedRun } from './shared-run'
import { colouringIn, fitPlan, useView } from './view'

/** A store that has not answered in this many milliseconds does not hold up the first screen. */
const STORE_PATIENCE = 5000

/** The examples that have been opened, each as it came. Undo can bring back any of them. */
const openedExamples = new Set<Scenario>()

/** Settings that came with a plan, such as its time limit. Until the user changes one, they go when that plan does. */
const importedSettings = new WeakSet<Settings>()

/** Opening can be undone, and what was open before stays among the recent scenarios. */
function show(scenario: Scenario): void {
  const before = currentScenario()
  if (before === BLANK_SCENARIO) beginWith(scenario)
  else change(scenario)
  const hasNewRecording = scenario.recording && scenario.recording !== before.recording
  if (scenario.plan === before.plan && scenario.underlay === before.underlay && !hasNewRecording) return
  select([])
  useRun.setState({ motion: hasPeople(scenario) && scenario.underlay === before.underlay ? 'playing' : 'paused' })
  fitPlan()
}

/** Opens something that can be had again from where it came, and so need not be kept until it is changed. */
function showAtHand(scenario: Scenario): void {
  assignPlace(scenario, { isAtHand: true })
  show(scenario)
}

export function openBlank(): void {
  showAtHand({ ...BLANK_SCENARIO, plan: { ...BLANK_PLAN } })
  pickTool('room')
}

export async function openExample(example: Example): Promise<void> {
  try {
    const scenario = await fetchExample(example)
    openedExamples.add(scenario)
    showAtHand(scenario)
    useView.setState({ colouring: example.colouring, file: example.shown })
  } catch (error) {
    tellFault('The example could not be opened', error)
  }
}

export async function openKept(key: string): Promise<void> {
  try {
    const { scenario, ticket } = await readScenario(key)
    await loadLanguages(scenario.scripts)
    assignPlace(scenario, { ticket })
    show(scenario)
    // Someone who comes back to their work finds it as they left it, with everyone still inside.
    useRun.setState({ motion: 'paused' })
  } catch (error) {
    tellFault('The scenario could not be opened', error)
  }
}

/** Opens the link in the address bar. With none, or a broken one, an empty page gets the last work or the example. */
export async function openAddress(): Promise<void> {
  const key = recalledKey()
  try {
    if (isLink(location.hash)) {
      const { hash } = location
      const { fingerprintIn, readLink } = await import('../../formats/link').catch(() => {
        throw new InputError('Check the connection and reload the page.')
      })
      const scenario = readLink(hash)
      await loadLanguages(scenario.scripts)
      useSharedRun.setState({ scenario, fingerprint: fingerprintIn(hash) })
      useView.setState({ colouring: colouringIn(hash) })
      showAtHand(scenario)
    }
  } catch (error) {
    tellFault('The link could not be opened', error)
  }
  if (currentScenario() !== BLANK_SCENARIO) return
  const patience = new Promise<never[]>((resolve) => setTimeout(resolve, STORE_PATIENCE, []))
  const entries = await Promise.race([listEntries().catch(() => []), patience])
  const last = key === null ? entries[0] : entries.find((entry) => entry.key === key)
  if (last) await openKept(last.key)
  if (currentScenario() === BLANK_SCENARIO) await openExample(EXAMPLES[0])
}

// Once the page shows something other than its link, a reload must not bring the link back.
useDocument.subscribe(({ history: { present } }) => {
  if (present !== useSharedRun.getState().scenario && location.hash)
    history.replaceState(null, '', location.pathname + location.search)
})
useAutosave.subscribe(({ key }) => rememberKey(key))

/** What of a scenario is the user's. An example's parts were made for its plan, and do not follow onto another. */
function withoutExample(scenario: Scenario): Scenario {
  const examples = [...openedExamples]
  const own = <Key extends keyof Scenario>(key: Key): Scenario[Key] =>
    (examples.some((example) => example[key] === scenario[key]) ? BLANK_SCENARIO : scenario)[key]
  const given = new Set(examples.flatMap(({ scripts }) => scripts.map(({ text }) => text)))
  const scripts = scenario.scripts.filter(({ text }) => !given.has(text))
  return {
    title: own('title'),
    settings: importedSettings.has(scenario.settings) ? BLANK_SCENARIO.settings : own('settings'),
    plan: own('plan'),
    pedestrians: own('pedestrians'),
    scripts,
    recording: own('recording'),
    measures: own('measures'),
    underlay: isBlank(scenario.plan) ? scenario.underlay : undefined,
  }
}

/** Lays what was read from some files over the open scenario. Throws an `InputError` if they do not go together. */
export function openParts(parts: readonly NamedPart[]): void {
  const open = currentScenario()
  const bringsPlan = parts.some((part) => part.plan)
  const scenario = combine(bringsPlan ? withoutExample(open) : open, parts)
  if (bringsPlan && parts.some((part) => part.settings)) importedSettings.add(scenario.settings)
  const onlyAdds =
    scenario.plan === open.plan &&
    scenario.pedestrians === open.pedestrians &&
    scenario.settings === open.settings &&
    open.scripts.every((script) => scenario.scripts.includes(script))
  if (!onlyAdds) assignPlace(scenario, {})
  show(scenario)
  useView.setState({ file: parts.flatMap((part) => part.scripts ?? []).at(0)?.name })
  tell(
    'Opened',
    reportOn(parts, scenario),
    parts.some(({ warnings }) => warnings?.length),
  )
}

export function saveScenario(): void {
  const scenario = currentScenario()
  download(titleForFiles(scenario) + SCENARIO_EXTENSION, writeScenario(scenario), 'application/json')
}
