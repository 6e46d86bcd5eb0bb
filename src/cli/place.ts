import { ScriptError } from '../engine/script'
import { roundTo } from '../geometry/vector'
import { entryOf } from '../languages'
import { isError } from '../languages/diagnostic'
import { placementEntry } from '../languages/placement/entry'
import type { LayoutRecord, ObjectRecord } from '../languages/placement/json'
import { InputError } from '../scenario/input-error'
import { arrangeScenario } from '../simulation/arranging'
import { drawSettings } from '../simulation/drawn-settings'
import { asProblem, checkScripts } from '../simulation/problems'
import { Refusal } from '../simulation/simulation'
import { problemLines } from './check'
import type { Inputs } from './inputs'

/** Prints one layout: that which a run of the same inputs and seed starts from. */
export async function place(inputs: Inputs, { json = false }: { json?: boolean }): Promise<void> {
  const layout = await layoutOf(inputs)
  if (json) console.log(asJson(layout))
  else for (const line of asTable(layout)) console.log(line)
}

async function layoutOf(inputs: Inputs): Promise<LayoutRecord> {
  const scenario = { ...inputs.scenario, settings: drawSettings(inputs.scenario.settings) }
  if (!scenario.scripts.some(({ name }) => entryOf(name) === placementEntry)) {
    throw new InputError('There is no placement among the inputs. Name a file that ends in .scenic.')
  }
  const problems = checkScripts(scenario, true)
  if (problems.some(isError)) throw new Refusal(problems, scenario)
  for (const line of problemLines(problems, inputs)) console.error(line)
  const { layoutRecord } = await import('../languages/placement/json')
  try {
    return layoutRecord(arrangeScenario(scenario).arrangements.values())
  } catch (error) {
    throw error instanceof ScriptError ? new Refusal([asProblem(error, 'error')], scenario) : error
  }
}

/** An object to a line, which keeps a crowd readable. */
function asJson({ ego, objects, params }: LayoutRecord): string {
  const rows = objects.map((object) => `\n    ${JSON.stringify(object)}`).join(',')
  return `{\n  "ego": ${ego},\n  "objects": [${rows}\n  ],\n  "params": ${JSON.stringify(params)}\n}`
}

function asTable({ ego, objects, params }: LayoutRecord): string[] {
  const cellsOf = ({ name, class: kind, position, orientation }: ObjectRecord, index: number): string[] => [
    index === ego && name !== 'ego' ? `${name ?? ''} (ego)`.trim() : (name ?? '-'),
    kind,
    ...position.map((metres) => roundTo(metres, 3).toFixed(3)),
    ...orientation.map((radians) => roundTo((radians * 180) / Math.PI, 1).toFixed(1)),
  ]
  const rows = [['name', 'class', 'x', 'y', 'z', 'yaw°', 'pitch°', 'roll°'], ...objects.map(cellsOf)]
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0))
  return [
    ...rows.map((row) => row.map((cell, k) => (k < 2 ? cell.padEnd(widths[k]) : cell.padStart(widths[k]))).join('  ')),
    ...Object.entries(params).map(([name, value]) => `param ${name} = ${JSON.stringify(value)}`),
  ]
}
