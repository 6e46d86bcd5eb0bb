import { scriptsIn } from '../../formats/combine'
import { checkFolderSize, type Folder, type InputFile, isHidden, type NamedPart } from '../../formats/importer'
import { loadLanguages } from '../../languages'
import { InputError } from '../../scenario/input-error'
import { checkFileSize } from '../../scenario/limits'
import { openParts } from '../store/files'
import { tellFault } from '../store/notice'
import { askAbout } from './question'
import { readInWorker } from './reading'

/** A file, or a folder that was dropped. */
export type Picked = File | FileSystemDirectoryEntry

async function readFile(file: File): Promise<InputFile> {
  checkFileSize(file.name, file.size)
  const buffer = await file.arrayBuffer().catch(() => {
    throw new InputError(`${file.name} could not be read. Check that it is still there, and try again.`)
  })
  return { name: file.name, bytes: new Uint8Array(buffer) }
}

async function readFolder(folder: FileSystemDirectoryEntry): Promise<Folder> {
  const reader = folder.createReader()
  const files: File[] = []
  // The browser lists a folder in batches, and ends with an empty one.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject))
    if (batch.length === 0) return { name: folder.name, files: await Promise.all(files.map(readFile)) }
    for (const entry of batch.filter(({ isFile, name }) => isFile && !isHidden(name))) {
      files.push(await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)))
    }
    checkFolderSize(
      folder.name,
      files.map(({ size }) => size),
    )
  }
}

/** What is in a file or folder; nothing if the user was asked about it and thought better of it. */
async function partsOf(input: InputFile | Folder, mayAsk = true): Promise<NamedPart[] | undefined> {
  const reading = await readInWorker(input, mayAsk)
  if (reading.is === 'refused') throw new InputError(reading.message)
  if (reading.is === 'read') return reading.parts
  const choices = await askAbout(reading.name, reading.survey)
  if (!choices) return undefined
  return partsOf(
    'files' in input ? { ...input, files: input.files.map((file) => ({ ...file, choices })) } : { ...input, choices },
    false,
  )
}

/** Opens files that were dropped or picked: all of them, or none if one is broken. */
export async function openPicked(all: readonly Picked[]): Promise<void> {
  if (all.length === 0) return
  try {
    const parts: NamedPart[] = []
    for (const picked of all) {
      const own = await partsOf(picked instanceof File ? await readFile(picked) : await readFolder(picked))
      if (!own) return
      parts.push(...own)
    }
    await loadLanguages(scriptsIn(parts))
    openParts(parts)
  } catch (error) {
    tellFault('Nothing was opened', error)
  }
}

/** What a drop holds. It can be asked only while the event lasts. */
export function droppedIn(transfer: DataTransfer): Picked[] {
  return [...transfer.items].flatMap((item): Picked | [] => {
    const entry = item.webkitGetAsEntry()
    return entry?.isDirectory ? (entry as FileSystemDirectoryEntry) : (item.getAsFile() ?? [])
  })
}
