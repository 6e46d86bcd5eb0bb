import { openSync, readFileSync, readSync, statSync } from 'node:fs'
import { decodeText } from '../formats/decode'
import { InputError } from '../scenario/input-error'
import { checkFileSize } from '../scenario/limits'

/** A pipe does not tell its size, so that is counted as it comes. */
function readStream(path: string): Uint8Array {
  const handle = path === '-' ? 0 : openSync(path, 'r')
  const pieces: Uint8Array[] = []
  const piece = new Uint8Array(65_536)
  for (let total = 0, size = readSync(handle, piece); size > 0; size = readSync(handle, piece)) {
    total += size
    checkFileSize(path === '-' ? 'The input' : path, total)
    pieces.push(piece.slice(0, size))
  }
  return Buffer.concat(pieces)
}

/** A file in any of the usual encodings, or standard input for a dash. */
export function readText(path: string): string {
  const stats = path === '-' ? undefined : statSync(path)
  if (stats?.isDirectory()) throw new InputError(`${path} is a folder. Name a file.`)
  checkFileSize(path, stats?.size ?? 0)
  const decoded = decodeText(stats?.isFile() ? readFileSync(path) : readStream(path))
  if (!decoded) throw new InputError(`${path} is not a text file. Check that it is the right one.`)
  return decoded.text
}
