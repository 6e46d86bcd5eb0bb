import { readFileSync, statSync } from 'node:fs'
import { decodeText } from '../formats/decode'
import { InputError } from '../scenario/input-error'
import { checkFileSize } from '../scenario/limits'

/** A file in any of the usual encodings, or standard input for a dash. */
export function readText(path: string): string {
  const stats = path === '-' ? undefined : statSync(path)
  if (stats?.isDirectory()) throw new InputError(`${path} is a folder. Name a file.`)
  checkFileSize(path, stats?.size ?? 0)
  const decoded = decodeText(readFileSync(stats ? path : 0))
  if (!decoded) throw new InputError(`${path} is not a text file. Check that it is the right one.`)
  return decoded.text
}
