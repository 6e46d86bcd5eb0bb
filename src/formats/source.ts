import { entryOf, LANGUAGES } from '../languages'
import { lineAndColumn } from '../languages/text'
import { InputError } from '../scenario/input-error'
import { checkFileSize } from '../scenario/limits'
import { decodeText } from './decode'
import type { Importer, InputFile, NamedPart, Source } from './importer'
import { parseJson } from './json'

/** What the first importer that knows a file reads in it; nothing if none does. */
export function readWith(importers: readonly Importer[], file: InputFile): NamedPart | undefined {
  const { name, bytes } = file
  checkFileSize(name, bytes.length)
  const decoded = decodeText(bytes)
  if (decoded?.text.trim() === '') throw new InputError(`${name} is empty. Check that it was saved.`)
  const text = decoded?.text ?? ''
  const json = jsonIn(text, name)
  for (const importer of importers) {
    const part = importer.read({ ...file, text, json })
    if (part) return { ...part, name, ...(decoded?.isGuess && { notes: [...(part.notes ?? []), noteOnGuess(text)] }) }
  }
  return undefined
}

/** A script that is written in JSON is opened even with a slip, so that the slip can be shown in place. */
function jsonIn(text: string, name: string): Source['json'] {
  if (!startsAsJson(text)) return {}
  const [named, recognised] = [entryOf(name), LANGUAGES.find((language) => language.recognises(text))]
  if (named && named === recognised) return {}
  try {
    return parseJson(text, name) as Source['json']
  } catch (error) {
    if (named ?? recognised) return {}
    throw error
  }
}

/** Shows a word that depends on the code page, so that the user can see whether the guess was right. */
function noteOnGuess(text: string): string {
  const at = text.search(/[^\n -~\t]/)
  const before = /\w*$/.exec(text.slice(Math.max(0, at - 12), at))?.[0]
  const word = before + text.slice(at, at + 12).split(/[\s,;"]/)[0]
  return `It is not UTF-8, and was read as Windows-1252. If "${word}" on line ${lineAndColumn(text, at).line} is wrong, save it as UTF-8.`
}

function startsAsJson(text: string): boolean {
  return /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*\{/.test(text.slice(0, 10_000))
}
