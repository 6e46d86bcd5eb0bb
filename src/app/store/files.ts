// Bringing scenarios into the page, and out again.
import type { InputFile } from '../../formats/importer'
import { isLink, readLink } from '../../formats/link'
import { combine, type NamedPart, openFiles, reportOn } from '../../formats/open'
import { SCENARIO_EXTENSION, writeScenario } from '../../formats/scenario-file'
import { InputError } from '../../scenario/input-error'
import { BLANK_SCENARIO, type Scenario } from '../../scenario/scenario'
import { beginWith, change, currentScenario, markKept, useDocument } from './document'
import { tell, tellFault } from './notice'
import { useRun } from './run'
import { fitPlan, useView } from './view'

const EXAMPLE_FILES = ['cabin.footfall.json', 'luggage.bhvr']

let example: Scenario | undefined

async function fetchExample(): Promise<Scenario> {
  const files = EXAMPLE_FILES.map(async (name): Promise<InputFile> => {
    const response = await fetch(`examples/${name}`)
    if (!response.ok) throw new InputError(`${name} could not be loaded. Check the connection and reload the page.`)
    return { name, bytes: new Uint8Array(await response.arrayBuffer()) }
  })
  example = openFiles(await Promise.all(files))
  return example
}

/** Opening can be undone, so nothing is lost by it. */
function show(scenario: Scenario): void {
  const before = currentScenario()
  if (before === BLANK_SCENARIO) beginWith(scenario)
  else change(scenario)
  if (scenario.plan === before.plan) return
  useView.setState({ selection: undefined })
  useRun.setState({ motion: 'playing' })
  fitPlan()
}

export async function openExample(): Promise<void> {
  try {
    show(await fetchExample())
    markKept()
  } catch (error) {
    tellFault('The example could not be opened', error)
  }
}

/** Opens the link in the address bar. With none, or a broken one, an empty page gets the example. */
export async function openAddress(): Promise<void> {
  try {
    if (isLink(location.hash)) {
      show(readLink(location.hash))
      markKept()
    }
  } catch (error) {
    tellFault('The link could not be opened', error)
  }
  if (currentScenario() === BLANK_SCENARIO) await openExample()
}

/** What of a scenario is the user's. The example's parts were made for its cabin, and do not follow onto another plan. */
function withoutExample(scenario: Scenario): Scenario {
  const own = <Key extends keyof Scenario>(key: Key): Scenario[Key] =>
    (scenario[key] === example?.[key] ? BLANK_SCENARIO : scenario)[key]
  const scripts = scenario.scripts.filter(({ text }) => !example?.scripts.some((script) => script.text === text))
  return { title: own('title'), settings: own('settings'), plan: own('plan'), pedestrians: own('pedestrians'), scripts }
}

/** Lays what was read from some files over the open scenario. Throws an `InputError` if they do not go together. */
export function openParts(parts: readonly NamedPart[]): void {
  const open = currentScenario()
  const wasKept = open === useDocument.getState().kept
  show(combine(parts.some((part) => part.plan) ? withoutExample(open) : open, parts))
  if (wasKept) markKept()
  useView.setState({ file: parts.flatMap((part) => part.scripts ?? []).at(0)?.name })
  tell('Opened', reportOn(parts))
}

export function saveScenario(): void {
  const scenario = currentScenario()
  const anchor = document.createElement('a')
  anchor.href = URL.createObjectURL(new Blob([writeScenario(scenario)], { type: 'application/json' }))
  anchor.download = (scenario.title.trim() || 'scenario') + SCENARIO_EXTENSION
  anchor.click()
  URL.revokeObjectURL(anchor.href)
  markKept()
}
