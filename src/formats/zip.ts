import { Unzip, type UnzipFileInfo, UnzipInflate, unzipSync } from 'fflate'
import { InputError } from '../scenario/input-error'
import { LIMITS } from '../scenario/limits'
import { checkFolderSize, type InputFile } from './importer'

/** Deflate packs a thousandfold at most, so a piece of this size overshoots the limit by 16 MB at most. */
const PIECE = 16_384

export function isZip(bytes: Uint8Array): boolean {
  return ['PK\x03\x04', 'PK\x05\x06'].includes(String.fromCharCode(...bytes.subarray(0, 4)))
}

/** The files in a zip, named by their paths. */
export function unzip({ name, bytes }: InputFile): InputFile[] {
  try {
    const listed: UnzipFileInfo[] = []
    unzipSync(bytes, { filter: (entry) => listed.push(entry) < 0 })
    if (listed.some((entry) => entry.name === 'xl/workbook.xml' || entry.name === 'content.xml')) {
      throw new InputError(`${name} is a spreadsheet or another office file. Save its table as CSV.`)
    }
    const sizes = listed.map(({ originalSize }) => originalSize)
    checkFolderSize(name, sizes)
    const files = unpack(name, bytes)
    const isWhole = listed.every((entry) => (files.get(entry.name)?.length ?? 0) === entry.originalSize)
    if (!isWhole) throw new Error('A file is not of its listed size.')
    return [...files]
      .filter(([path]) => !path.endsWith('/'))
      .map(([path, content]) => ({ name: path.replaceAll('\\', '/'), bytes: content }))
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError(
      `${name} is a zip that is damaged, cut short or locked. Download it again, or unpack it yourself.`,
    )
  }
}

/** The sizes that a zip lists may be false, so what comes out is counted as it comes. */
function unpack(name: string, bytes: Uint8Array): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>()
  let total = 0
  const reader = new Unzip((file) => {
    const pieces: Uint8Array[] = []
    file.ondata = (error, piece, isLast) => {
      if (error) throw error
      total += piece.length
      if (total > LIMITS.fileBytes) checkFolderSize(name, [total])
      pieces.push(piece)
      if (isLast) files.set(file.name, concatenated(pieces))
    }
    file.start()
  })
  reader.register(UnzipInflate)
  for (let at = 0; at < bytes.length; at += PIECE)
    reader.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length)
  return files
}

function concatenated(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0))
  let at = 0
  for (const piece of pieces) {
    whole.set(piece, at)
    at += piece.length
  }
  return whole
}
