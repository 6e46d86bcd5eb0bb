// How near is near. The fact that says so is also a parameter, for sliders, `--set` and sweeps.
import { CONTACT_DISTANCE } from '../../scenario/measures'
import type { DeclaredParameter, ParameterEditing } from '../service'
import type { TextEdit } from '../text'
import { programOf } from './program'
import { type Clause, type Numeral, type PhenomenaFile, signatureOf, usesIn } from './syntax'
import { NEAR_DISTANCE } from './vocabulary'

export function distanceFacts({ clauses }: PhenomenaFile): Clause[] {
  return clauses.filter(({ head }) => signatureOf(head) === `${NEAR_DISTANCE}/1`)
}

function numberIn(file: PhenomenaFile): Numeral | undefined {
  const term = distanceFacts(file)[0]?.head.args[0]
  return term?.is === 'number' ? term : undefined
}

/** In metres. */
export function nearDistanceOf(file: PhenomenaFile): number {
  return numberIn(file)?.value ?? CONTACT_DISTANCE.initial
}

function usesNear(text: string): boolean {
  const { definitions, scope } = programOf(text)
  return definitions.some(({ body }) => usesIn(body).some((use) => use.name === 'near' && scope.meaningOf(use)?.crowd))
}

export const parameters: ParameterEditing = {
  list(text): DeclaredParameter[] {
    const { min, max } = CONTACT_DISTANCE
    return usesNear(text)
      ? [{ name: NEAR_DISTANCE, value: nearDistanceOf(programOf(text)), min, max, whole: false }]
      : []
  },
  set(text, name, value): TextEdit[] {
    const program = programOf(text)
    if (name.toLowerCase() !== NEAR_DISTANCE || !usesNear(text) || value === nearDistanceOf(program)) return []
    const at = numberIn(program)?.at
    if (at) return [{ ...at, insert: String(value) }]
    return [
      {
        from: text.length,
        to: text.length,
        insert: `${text.endsWith('\n') ? '' : '\n'}\n${NEAR_DISTANCE}(${value}).\n`,
      },
    ]
  },
}
