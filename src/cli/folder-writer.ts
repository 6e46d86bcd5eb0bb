import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** Writes files into a folder, piece by piece. */
export class FolderWriter {
  private readonly folder: string
  private readonly files: number[] = []

  constructor(folder: string) {
    this.folder = folder
  }

  /** Gives a function that adds a piece to the file. Any folders in its name are made. */
  open(name: string): (piece: string | Uint8Array) => void {
    const path = join(this.folder, name)
    mkdirSync(dirname(path), { recursive: true })
    const file = openSync(path, 'w')
    this.files.push(file)
    return (piece) => writeFileSync(file, piece)
  }

  close(): void {
    for (const file of this.files) closeSync(file)
  }
}
