import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander'
import { version } from '../../package.json'
import { ROLES, roleCalled } from '../formats/dxf/roles'
import type { Choices } from '../formats/dxf/survey'
import { UNIT_NAMES } from '../formats/dxf/units'
import { makeLink } from '../formats/link'
import { writeScenario } from '../formats/scenario-file'
import { listed } from '../scenario/suggestion'
import { Refusal } from '../simulation/simulation'
import { addCardsCommand } from './cards'
import { check, problemLines, requireNoErrors } from './check'
import { explainFault } from './faults'
import { type InputFlags, type Inputs, loadInputs } from './inputs'
import { merge } from './merge'
import { addPhenomenaCommand } from './phenomena-flags'
import { place } from './place'
import { addRulesCommand } from './rules-flags'
import { addRunFlags, run } from './run'
import { serve, USUAL_ADDRESS } from './serve'
import { addSettingFlags, numberWithin } from './setting-flags'
import { addSweepFlags, sweep } from './sweep'

const FAULTY_INPUT = 1
const WRONG_USAGE = 2

const program = new Command('footfall')
  .description('Simulate crowds that follow behaviors written in near-English.')
  .version(version)
  .exitOverride()

function addLayer(text: string, earlier: Choices['layers'] = []): Choices['layers'] {
  const [, name, word = ''] = /^\s*(.+?)\s*=([^=]*)$/.exec(text) ?? []
  const role = roleCalled(word)
  if (!role) throw new InvalidArgumentError(`Write it as NAME=ROLE, where ROLE is ${listed(Object.keys(ROLES), 'or')}.`)
  return [...earlier, [name, role]]
}

/** Adds a command that works on a scenario. */
function command<Flags>(name: string, description: string, act: (inputs: Inputs, flags: Flags) => unknown): Command {
  return program
    .command(name)
    .description(description)
    .argument('<INPUT...>', 'a scenario file, a link, a zip or folder, or a plan, pedestrians and scripts')
    .option(
      '--layer <NAME=ROLE>',
      `what a layer of a DXF is: ${Object.keys(ROLES).join(', ')}; may be repeated`,
      addLayer,
    )
    .addOption(new Option('--unit <UNIT>', 'the unit of a DXF').choices(UNIT_NAMES))
    .action(async (paths: string[], flags: Flags & InputFlags) => {
      const inputs = await loadInputs(paths, flags)
      for (const note of inputs.notes) console.error(note)
      try {
        await act(inputs, flags)
      } catch (error) {
        if (!(error instanceof Refusal)) throw error
        for (const line of problemLines(error.problems, inputs)) console.error(line)
        process.exitCode = FAULTY_INPUT
      }
    })
}

program
  .command('serve')
  .description('serve the page on 127.0.0.1 (the default command)')
  .option('--port <N>', 'the port; 0 takes any free one', numberWithin({ unit: '', min: 0, max: 65535, whole: true }))
  .option('--open', 'open the page in a browser')
  .action(serve)

command<{ json?: boolean }>('check', 'report errors and warnings', (inputs, { json = false }) =>
  check(inputs, json),
).option('--json', 'print a JSON list')

addRunFlags(addSettingFlags(command('run', 'run to the end and write the results', run)))

addSettingFlags(
  command<{ base: string }>('link', 'print a share link', (inputs, { base }) => {
    requireNoErrors(inputs)
    console.log(makeLink(inputs.scenario, base))
  }),
).option('--base <URL>', 'the address of the page', USUAL_ADDRESS)

addSettingFlags(
  command<{ output: string }>('convert', 'write one scenario file', (inputs, { output }) => {
    requireNoErrors(inputs)
    mkdirSync(dirname(output), { recursive: true })
    writeFileSync(output, writeScenario(inputs.scenario))
  }),
).requiredOption('-o, --output <FILE>', 'the .footfall.json file to write')

addSweepFlags(addSettingFlags(command('sweep', 'make many runs and write a row for each', sweep)))

addSettingFlags(command('place', 'draw one layout from a placement and print it', place)).option('--json', 'print JSON')

program.command('merge').description('gather the results of all shards in runs.csv').argument('<DIR>').action(merge)

addCardsCommand(program)
addPhenomenaCommand(program)
addRulesCommand(program)

// A reader such as `head` may stop listening before we are done.
process.stdout.on('error', () => process.exit())

try {
  const words = process.argv.slice(2)
  const namesNoCommand = words.length === 0 || /^--(port|open)/.test(words[0])
  await program.parseAsync(namesNoCommand ? ['serve', ...words] : words, { from: 'user' })
} catch (error) {
  // Commander has told of the faults that it found itself.
  if (error instanceof InvalidArgumentError) console.error(`error: ${error.message}`)
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE
  else {
    console.error(`error: ${explainFault(error)}`)
    process.exitCode = FAULTY_INPUT
  }
}
