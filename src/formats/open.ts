// Files in, one scenario out: the same for a drop on the page and for the command line.
import { InputError } from '../scenario/input-error'
import { checkFileSize } from '../scenario/limits'
import { BLANK_SCENARIO, type Scenario } from '../scenario/scenario'
import { listed } from '../scenario/suggestion'
import { combine } from './combine'
import { decodeText } from './decode'
import { dxfDrawing } from './dxf'
import { readFolder } from './folder'
import type { Folder, Importer, InputFile, NamedPart } from './importer'
import { juelichText } from './juelich'
import { jupedsimConfig } from './jupedsim/config'
import { link } from './link'
import { pedestriansCsv } from './pedestrians-csv'
import { pictureFile } from './picture'
import { scenarioFile } from './scenario-file'
import { scriptFile } from './script-file'
import { readWith } from './source'
import { vipraMap, vipraPedestrians } from './vipra'
import { vipraParameters } from './vipra-params'
import { wktFloor } from './wkt'
import { isZip, unzip } from './zip'

export { combine, reportOn } from './combine'
export type { NamedPart } from './importer'

/** The first that knows a file reads it. A table comes last, as almost any text can be taken for one. */
const IMPORTERS: readonly Importer[] = [
  scenarioFile,
  link,
  jupedsimConfig,
  vipraParameters,
  vipraMap,
  vipraPedestrians,

  dxfDrawing,
  wktFloor,
  pictureFile,
  juelichText,
  scriptFile,
  pedestriansCsv,
]

/** Reads a file that is not a zip. */
export function readPart(file: InputFile): NamedPart {
  const part = readWith(IMPORTERS, file)
  if (part) return part
  if (!decodeText(file.bytes)) {
    throw new InputError(
      `${file.name} is not a file that Footfall can open: it holds zero bytes, so it is not text, and it is no zip, PNG or JPEG. Export it in one of those forms.`,
    )
  }
  const kinds = IMPORTERS.map(({ kind }) => kind)
  throw new InputError(`${file.name} is not a file that Footfall can open. Give it ${listed(kinds, 'or')}.`)
}

export function readParts(input: InputFile | Folder): NamedPart[] {
  if ('files' in input) return readFolder(input, (file) => readWith(IMPORTERS, file))
  if (!isZip(input.bytes)) return [readPart(input)]
  checkFileSize(input.name, input.bytes.length)
  return readParts({ name: input.name, files: unzip(input).map((file) => ({ ...file, choices: input.choices })) })
}

export function openFiles(inputs: readonly (InputFile | Folder)[]): Scenario {
  return combine(BLANK_SCENARIO, inputs.flatMap(readParts))
}
