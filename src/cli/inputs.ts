import { readFileSync, statSync } from 'node:fs'
import { basename } from 'node:path'
import type { InputFile } from '../formats/importer'
import { isLink } from '../formats/link'
import { combine, readPart } from '../formats/open'
import { InputError } from '../scenario/input-error'
import { checkFileSize } from '../scenario/limits'
import { BLANK_SCENARIO, type Scenario } from '../scenario/scenario'
import type { Problem } from '../simulation/problems'

export interface Inputs {
  readonly scenario: Scenario
  /** What was left out or assumed in reading. */
  readonly notes: readonly string[]
  /** The file to name for a problem: a script's path as it was given, if it came as a file of its own. */
  fileOf(problem: Problem): string | undefined
}

/** Combines files and links as if they had been dropped on the page together. */
export function readInputs(inputs: readonly string[]): Inputs {
  const parts = inputs.map((input) => readPart(load(input)))
  const scenario = combine(BLANK_SCENARIO, parts)
  const pathOf = (name: string | undefined): string | undefined => {
    const text = scenario.scripts.find((script) => script.name === name)?.text
    const given = (script: { name: string; text: string }): boolean => script.text === text
    const index = parts.findIndex(({ scripts }) => scripts?.some((script) => given(script) && script.name === name))
    return inputs[index < 0 ? parts.findIndex(({ scripts }) => scripts?.some(given)) : index]
  }
  return {
    scenario,
    notes: parts.flatMap(({ name, notes = [] }) => notes.map((note) => `${name}: note: ${note}`)),
    fileOf: ({ file }) => pathOf(file) ?? file,
  }
}

function load(input: string): InputFile {
  if (isLink(input)) return { name: 'The link', bytes: new TextEncoder().encode(input) }
  if (/^https?:\/\//.test(input)) {
    throw new InputError(`${input} holds no scenario. A share link goes on with #scenario=; put it in quotes, whole.`)
  }
  checkFileSize(input, statSync(input).size)
  if (statSync(input).isDirectory()) throw new InputError(`${input} is a folder. Name the files in it.`)
  return { name: basename(input), bytes: readFileSync(input) }
}
