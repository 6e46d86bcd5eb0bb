import { type ParseError, parse, printParseErrorCode, visit } from 'jsonc-parser'
import { lineAndColumn } from '../languages/text'
import { InputError } from '../scenario/input-error'
import { LIMITS } from '../scenario/limits'

const LENIENT = { allowTrailingComma: true }
const FAULTS: Record<string, string | undefined> = {
  CommaExpected: 'a comma is missing',
  ColonExpected: 'a colon is missing',
  ValueExpected: 'a value is missing',
  PropertyNameExpected: 'a name in straight double quotes should come',
  CloseBraceExpected: 'a } is missing',
  CloseBracketExpected: 'a ] is missing',
  EndOfFileExpected: 'the file should have ended',
  UnexpectedEndOfString: 'a closing quote is missing',
}

/** Reads JSON as people write it, comments and trailing commas included. */
export function parseJson(text: string, source: string): unknown {
  checkBrackets(text, source)
  try {
    return JSON.parse(text)
  } catch {
    return parseLeniently(text, source)
  }
}

/** Two characters of a text can take fifty bytes once they are read. */
function checkBrackets(text: string, source: string): void {
  let count = 0
  for (const bracket of '[{') {
    for (let at = text.indexOf(bracket); at >= 0; at = text.indexOf(bracket, at + 1)) {
      if (++count <= LIMITS.jsonLists) continue
      throw new InputError(
        `${source} has more than the limit of 3,000,000 lists and groups. A plan may have 500,000 wall segments, and a crowd 200,000 pedestrians.`,
      )
    }
  }
}

/** The first fault is told, and a second shows whether the file was cut short. The rest need not be looked for. */
function firstFaults(text: string): ParseError[] {
  const errors: ParseError[] = []
  const onError = (error: ParseError['error'], offset: number, length: number): void => {
    if (errors.push({ error, offset, length }) > 1) throw errors
  }
  try {
    visit(text, { onError }, LENIENT)
  } catch (thrown) {
    if (thrown !== errors) throw thrown
  }
  return errors
}

function parseLeniently(text: string, source: string): unknown {
  let errors: ParseError[]
  try {
    errors = firstFaults(text)
    if (errors.length === 0) return parse(text, [], LENIENT)
  } catch {
    throw new InputError(`${source} is nested too deeply to be a file that Footfall reads.`)
  }
  const [{ error, offset, length }] = errors
  const { line, column } = lineAndColumn(text, offset)
  const found = text.slice(offset, offset + Math.min(length, 20))
  const fault = FAULTS[printParseErrorCode(error)] ?? `${found} cannot stand`
  const advice =
    offset + length >= text.trimEnd().length && errors.length > 1
      ? 'the file stops in the middle. Save or download it again.'
      : `${fault} here. Correct it, or export the file again.`
  throw new InputError(`${source}:${line}:${column}: ${advice}`)
}

/** JSON with one thing to a line: a polygon or a pedestrian is never split, so changes show well in a diff. */
export function formatJson(value: unknown, indent = ''): string {
  const isPlain = (item: unknown): boolean => typeof item !== 'object' || item === null
  if (isPlain(value)) return JSON.stringify(value)
  const isList = Array.isArray(value)
  const entries = Object.entries(value as object).filter(([, item]) => item !== undefined)
  const isPoint = (item: unknown): boolean => Array.isArray(item) && item.every(isPlain)
  const oneLine = isList
    ? entries.every(([, item]) => isPlain(item) || isPoint(item))
    : entries.length <= 5 && entries.every(([key, item]) => isPlain(item) && key !== 'text')
  const items = entries.map(
    ([key, item]) => (isList ? '' : `${JSON.stringify(key)}: `) + formatJson(item, `${indent}  `),
  )
  const [open, close] = isList ? '[]' : '{}'
  return oneLine
    ? open + items.join(', ') + close
    : `${open}\n${indent}  ${items.join(`,\n${indent}  `)}\n${indent}${close}`
}
