import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander'
import { version } from '../../package.json'
import { ROLES, roleCalled } from '../formats/dxf/roles'
import type { Choices } from '../formats/dxf/survey'
import { UNIT_NAMES } from '../formats/dxf/units'
import { makeLink } from '../formats/link'
import { writeScenario } from '../formats/scenario-file'
import { loadLanguages } from '../languages'
import { InputError } from '../scenario/input-error'
import { listed } from '../scenario/suggestion'
import { Refusal } from '../simulation/simulation'
import { addCardsCommand } from './cards'
import { check, problemLines, requireNoErrors } from './check'
import { type Inputs, readInputs } from './inputs'
import { merge } from './merge'
import { addPhenomenaCommand } from './phenomena-flags'
import { place } from './place'
import { addRulesCommand } from './rules-flags'
import { addRunFlags, run } from './run'
import { serve, USUAL_ADDRESS } from './serve'
import { addSettingFlags, numberWithin, type SettingFlags, withFlags } from './setting-flags'
import { addSweepFlags, sweep } from './sweep'

const FAULTY_INPUT = 1
const WRONG_USAGE = 2

const FILE_FAULTS: Record<string, string | undefined> = {
  ENOENT: 'does not exist. Check its name and folder.',
  EACCES: 'may not be used. Check its permissions.',
  EISDIR: 'is a folder. Name a file.',
  EEXIST: 'is a file. Name a folder.',
  ENOTDIR: 'lies under a file, not a folder. Check its path.',
}

const program = new Command('footfall')
  .description('Simulate crowds that follow behaviors written in near-English.')
  .version(version)
  .exitOverride()

interface DrawingFlags {
  readonly layer?: Choices['layers']
  readonly unit?: Choices['unit']
}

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
    .action(async (paths: string[], flags: Flags & SettingFlags & DrawingFlags) => {
      const given = readInputs(paths, { layers: flags.layer, unit: flags.unit })
      await loadLanguages(given.scenario.scripts)
      const inputs = { ...given, scenario: withFlags(given.scenario, flags) }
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

program.command('merge').description('join the shards of a sweep into runs.csv').argument('<DIR>').action(merge)

addCardsCommand(program)
addPhenomenaCommand(program)
addRulesCommand(program)

function explain(error: unknown): string {
  if (error instanceof InputError) return error.message
  const { code = '', path, message } = error as NodeJS.ErrnoException
  return path && FILE_FAULTS[code] ? `${path} ${FILE_FAULTS[code]}` : message
}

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
    console.error(`error: ${explain(error)}`)
    process.exitCode = FAULTY_INPUT
  }
}
