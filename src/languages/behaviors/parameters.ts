// Setting a parameter rewrites its Value in the text, which stays the only record of it.
import { nameKey } from '../../scenario/names'
import { digitsOf } from '../digits'
import type { DeclaredParameter, ParameterEditing } from '../service'
import type { TextEdit } from '../text'
import { fileOf } from './reading'
import { isWhole } from './syntax'

export const parameters: ParameterEditing = { list, set }

function list(text: string): DeclaredParameter[] {
  return fileOf(text).parameters.flatMap((parameter) => {
    const { name, value, min, max } = parameter
    return name && value && Number.isFinite(value.low)
      ? { name: name.text, value: value.low, min: min?.low, max: max?.low, whole: isWhole(parameter) }
      : []
  })
}

/** A value that had decimals keeps a point, so that the ranges it is an end of do not turn whole. */
function set(text: string, name: string, number: number): TextEdit[] {
  const value = fileOf(text).parameters.find((parameter) => parameter.name?.key === nameKey(name))?.value
  if (!value || value.low === number) return []
  return [{ ...value.digitsAt, insert: digitsOf(number, value.whole) }]
}
