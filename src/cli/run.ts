import { type Command, InvalidArgumentError } from 'commander'
import { EXPORTERS, exportersFor } from '../formats/exports'
import type { Exporter } from '../formats/exports/exporter'
import { runTables } from '../formats/exports/run-tables'
import { writeScenario } from '../formats/scenario-file'
import type { Scenario } from '../scenario/scenario'
import { listed } from '../scenario/suggestion'
import { ExportedRun } from '../simulation/exported-run'
import type { Simulation } from '../simulation/simulation'
import { problemLines } from './check'
import { FolderWriter } from './folder-writer'
import type { Inputs } from './inputs'
import { USUAL_ADDRESS } from './serve'

export interface RunFlags {
  readonly out: string
  readonly export?: readonly string[]
  readonly base: string
}

const EXTRAS = EXPORTERS.filter((exporter) => exporter !== runTables && !exporter.language).map(({ id }) => id)

function addExports(text: string, earlier: readonly string[] = []): string[] {
  const names = text.split(',').map((name) => name.trim().toLowerCase().replace('ü', 'ue'))
  const unknown = names.find((name) => name !== 'all' && !EXPORTERS.some(({ id }) => id === name))
  if (unknown === undefined) return [...earlier, ...names]
  throw new InvalidArgumentError(`There is no export called "${unknown}". Name ${listed([...EXTRAS, 'all'], 'or')}.`)
}

export function addRunFlags(command: Command): Command {
  return command
    .requiredOption('--out <DIR>', 'the folder to write into')
    .option('--export <NAMES>', `more to write, separated by commas: ${EXTRAS.join(', ')}, or all`, addExports)
    .option('--base <URL>', "the address of the page, for the report's link", USUAL_ADDRESS)
}

/** Given a folder, it writes the four files of a run there, and whatever else is asked for. */
export async function runToEnd(
  scenario: Scenario,
  { out, export: extras = [], base = USUAL_ADDRESS }: Partial<RunFlags>,
): Promise<{ simulation: Simulation; notes: string[] }> {
  const isWanted = (exporter: Exporter): boolean =>
    exporter === runTables || Boolean(exporter.language) || extras.includes(exporter.id) || extras.includes('all')
  const exporters = out === undefined ? [] : exportersFor(scenario).filter(isWanted)
  const exported = new ExportedRun({ scenario, exporters, address: base })
  const { simulation } = exported
  const folder = new FolderWriter(out ?? '')
  try {
    await exported.start((name) => folder.open(name))
    while (!simulation.finished) exported.step()
    return { simulation, notes: exported.finish() }
  } finally {
    folder.close()
  }
}

export async function run(inputs: Inputs, flags: RunFlags): Promise<void> {
  const { simulation, notes } = await runToEnd(inputs.scenario, flags)
  const { exited, pedestrians, simulatedSeconds, fingerprint } = simulation.summary()
  for (const line of problemLines(simulation.warnings, inputs)) console.error(line)
  for (const note of notes) console.error(`note: ${note}`)
  console.log(`${exited} of ${pedestrians} out after ${simulatedSeconds} s, fingerprint ${fingerprint}`)
  compareWithLink(inputs, fingerprint)
}

function compareWithLink({ scenario, shared }: Inputs, fingerprint: string): void {
  if (!shared?.scenario) return
  if (writeScenario(scenario) !== writeScenario(shared.scenario)) {
    console.error("note: The link's scenario was changed by a flag or a file, so its fingerprint was not compared.")
  } else if (fingerprint === shared.fingerprint) {
    console.log('This run matches the one that the link was made from.')
  } else {
    console.log(
      `This run does not match the one that the link was made from, which had the fingerprint ${shared.fingerprint}. Check that both have the same version of Footfall.`,
    )
  }
}
