import { InputError } from '../scenario/input-error'
import { checkFileSize } from '../scenario/limits'
import { decodeText } from './decode'
import type { Importer, InputFile, NamedPart } from './importer'
import { parseJson } from './json'

/** What the first importer that knows a file reads in it; nothing if none does. */
export function readWith(importers: readonly Importer[], file: InputFile): NamedPart | undefined {
  const { name, bytes } = file
  checkFileSize(name, bytes.length)
  const decoded = decodeText(bytes)
  if (decoded?.trim() === '') throw new InputError(`${name} is empty. Check that it was saved.`)
  const text = decoded ?? ''
  const json = startsAsJson(text) ? (parseJson(text, name) as Record<string, unknown>) : {}
  for (const importer of importers) {
    const part = importer.read({ ...file, text, json })
    if (part) return { ...part, name }
  }
  return undefined
}

function startsAsJson(text: string): boolean {
  return /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*\{/.test(text.slice(0, 10_000))
}
