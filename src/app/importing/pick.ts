import type { InputFile } from '../../formats/importer'
import { readPart } from '../../formats/open'
import { InputError } from '../../scenario/input-error'
import { checkFileSize } from '../../scenario/limits'
import { openParts } from '../store/files'
import { tellFault } from '../store/notice'

async function readFile(file: File): Promise<InputFile> {
  checkFileSize(file.name, file.size)
  const buffer = await file.arrayBuffer().catch(() => {
    throw new InputError(`${file.name} could not be read. If it is a folder, open the files in it.`)
  })
  return { name: file.name, bytes: new Uint8Array(buffer) }
}

/** Opens files that were dropped or picked: all of them, or none if one is broken. */
export async function openPicked(files: readonly File[]): Promise<void> {
  if (files.length === 0) return
  try {
    openParts((await Promise.all(files.map(readFile))).map(readPart))
  } catch (error) {
    tellFault('Nothing was opened', error)
  }
}
