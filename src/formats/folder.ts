// A folder or a zip holds more than a scenario: notes, results, the drawing that it was made from.
import { InputError } from '../scenario/input-error'
import { listed } from '../scenario/suggestion'
import { type Folder, type InputFile, isHidden, type NamedPart, stemOf } from './importer'

/** Gives nothing for a file of no known kind. */
type Reader = (file: InputFile) => NamedPart | undefined

/** What the files of a folder add to a scenario. Only the outermost files that give anything count. */
export function readFolder({ name, files }: Folder, read: Reader): NamedPart[] {
  const depthOf = (file: InputFile): number => file.name.split('/').length
  const shown = files.filter((file) => !file.name.split('/').some(isHidden)).sort((a, b) => (a.name < b.name ? -1 : 1))
  for (const depth of [...new Set(shown.map(depthOf))].sort((a, b) => a - b)) {
    const used = usefulAmong(
      shown.filter((file) => depthOf(file) === depth),
      name,
      read,
    )
    if (used.size === 0) continue
    const others = shown.filter((file) => !used.has(file)).map((file) => file.name)
    const some = others.length > 6 ? [...others.slice(0, 4), `${others.length - 4} more files`] : others
    const leftOut = others.length > 0 ? [`Left out ${listed(some, 'and')}, also in ${name}.`] : []
    return [...used.values()].map((part, index) => ({
      ...part,
      title: name.replace(/\.zip$/i, '') || stemOf(part.name),
      notes: [...(part.notes ?? []), ...(index === used.size - 1 ? leftOut : [])],
    }))
  }
  throw new InputError(
    `${name} holds no file that Footfall can open. A JuPedSim scenario has config.json and geometry.wkt.`,
  )
}

function usefulAmong(files: readonly InputFile[], folder: string, read: Reader): Map<InputFile, NamedPart> {
  const parts = new Map<InputFile, NamedPart>()
  const faults: InputError[] = []
  for (const file of files) {
    try {
      const part = read({ ...file, name: file.name.slice(file.name.lastIndexOf('/') + 1) })
      if (part) parts.set(file, { ...part, name: `${folder}/${file.name}` })
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      faults.push(new InputError(`In ${folder}, ${error.message}`))
    }
  }
  const found = [...parts.values()]
  if (found.some((part) => part.furnishing) && found.some((part) => part.isBareFloor)) {
    return new Map([...parts].filter(([, part]) => part.furnishing || part.isBareFloor || (part.scripts && !part.plan)))
  }
  if (faults.length > 0) throw faults[0]
  return parts
}
