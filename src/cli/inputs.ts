import { readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { asUsedIn, combine } from '../formats/combine'
import type { Choices } from '../formats/dxf/survey'
import { checkFolderSize, type Folder, type InputFile, isHidden, type NamedPart } from '../formats/importer'
import { isLink } from '../formats/link-mark'
import { readParts } from '../formats/open'
import { loadLanguages } from '../languages'
import { InputError } from '../scenario/input-error'
import { checkFileSize } from '../scenario/limits'
import { BLANK_SCENARIO, type Scenario } from '../scenario/scenario'
import type { Problem } from '../simulation/problems'
import { type SettingFlags, withFlags } from './setting-flags'

export interface Inputs {
  readonly scenario: Scenario
  /** What was read, left out or assumed, and what may be wrong. */
  readonly notes: readonly string[]
  /** The link among the inputs, if it carries a fingerprint. */
  readonly shared: NamedPart | undefined
  /** The file to name for a problem: a script's path as it was given, if it came as a file of its own. */
  fileOf(problem: Problem): string | undefined
}

export interface InputFlags extends SettingFlags {
  readonly layer?: Choices['layers']
  readonly unit?: Choices['unit']
}

/** The scenario that some inputs and flags come to, with its languages loaded. */
export async function loadInputs(paths: readonly string[], flags: InputFlags): Promise<Inputs> {
  const given = readInputs(paths, { layers: flags.layer, unit: flags.unit })
  await loadLanguages(given.scenario.scripts)
  return { ...given, scenario: withFlags(given.scenario, flags) }
}

/** Makes one scenario of files and links, by the same rules as the page. */
export function readInputs(inputs: readonly string[], choices: Choices = {}): Inputs {
  const partsByInput = inputs.map((input) => readParts(load(input, choices)))
  const parts = partsByInput.flat()
  if ((choices.layers || choices.unit) && !parts.some((part) => part.survey)) {
    throw new InputError('--layer and --unit are for a DXF drawing, and there is none among the inputs. Remove them.')
  }
  // A script that an importer wrote, or that lay in a folder or a zip, is not the file that was named.
  const paths = partsByInput.flatMap((own, k) =>
    own
      .map((part) => (part.title ? part.name : inputs[k]))
      .map((path, j) => (own[j].plan || own[j].furnishing ? undefined : path)),
  )
  const scenario = combine(BLANK_SCENARIO, parts)
  const pathOf = (name: string | undefined): string | undefined => {
    const text = scenario.scripts.find((script) => script.name === name)?.text
    const given = (script: { name: string; text: string }): boolean => script.text === text
    const index = parts.findIndex(({ scripts }) => scripts?.some((script) => given(script) && script.name === name))
    return paths[index < 0 ? parts.findIndex(({ scripts }) => scripts?.some(given)) : index]
  }
  return {
    scenario,
    notes: parts.flatMap((part) => reportLines(asUsedIn(scenario, part))),
    shared: parts.find((part) => part.fingerprint),
    fileOf: ({ file }) => pathOf(file) ?? file,
  }
}

/** Footfall's own files are read whole, so there is nothing to tell of them. */
function reportLines({
  name,
  read,
  notes = [],
  warnings = [],
  scenario,
  scripts,
  plan,
  furnishing,
}: NamedPart): string[] {
  const isOwn = scenario || (scripts && !plan && !furnishing)
  return [
    ...[...(isOwn ? [] : [`Read ${read}.`]), ...notes].map((note) => `${name}: note: ${note}`),
    ...warnings.map((warning) => `${name}: warning: ${warning}`),
  ]
}

function loadFolder(path: string, choices: Choices): Folder {
  const entries = readdirSync(path)
    .filter((name) => !isHidden(name))
    .flatMap((name) => {
      const stats = statSync(join(path, name), { throwIfNoEntry: false })
      return stats?.isFile() ? { name, size: stats.size } : []
    })
  checkFolderSize(
    path,
    entries.map(({ size }) => size),
  )
  const files = entries.map(({ name }) => ({ name, bytes: readFileSync(join(path, name)), choices }))
  return { name: basename(resolve(path)), files }
}

function load(input: string, choices: Choices): InputFile | Folder {
  if (isLink(input)) return { name: 'The link', bytes: new TextEncoder().encode(input) }
  if (/^https?:\/\//.test(input)) {
    throw new InputError(`${input} holds no scenario. A share link goes on with #scenario=; put it in quotes, whole.`)
  }
  if (statSync(input).isDirectory()) return loadFolder(input, choices)
  checkFileSize(input, statSync(input).size)
  return { name: basename(input), bytes: readFileSync(input), choices }
}
