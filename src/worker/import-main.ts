// Reads the files that the page is given, so that a large one does not hold it up.
import type { Survey } from '../formats/dxf/survey'
import type { Folder, InputFile, NamedPart } from '../formats/importer'
import { readParts } from '../formats/open'
import { InputError } from '../scenario/input-error'
import { checkLimits } from '../scenario/limits'
import { BLANK_PLAN, BLANK_SCENARIO } from '../scenario/scenario'
import { serve } from './serve'

/** Copying a large plan to the page takes time too, so only what the page needs next is sent. */
export type Reading =
  | { readonly is: 'read'; readonly parts: NamedPart[] }
  | { readonly is: 'in doubt'; readonly name: string; readonly survey: Survey }
  | { readonly is: 'refused'; readonly message: string }

function read(input: InputFile | Folder, mayAsk: boolean): Reading {
  try {
    const parts = readParts(input)
    const drawing = parts.find(({ survey }) => survey?.isInDoubt)
    if (mayAsk && drawing?.survey) return { is: 'in doubt', name: drawing.name, survey: drawing.survey }
    for (const { plan: { walls, obstacles } = BLANK_PLAN, pedestrians = [] } of parts)
      checkLimits({ ...BLANK_SCENARIO, plan: { ...BLANK_PLAN, walls, obstacles }, pedestrians })
    return { is: 'read', parts: parts.map(({ survey: _, ...part }) => part) }
  } catch (error) {
    if (error instanceof InputError) return { is: 'refused', message: error.message }
    throw error
  }
}

const service = { read }

export type ImportService = typeof service

serve(service)
