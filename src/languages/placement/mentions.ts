// Where names are declared and used, which is all that going to a definition and renaming need to know.
import type { Mention, MentionKind } from '../names'
import { analysisOf } from './checks/analysis'
import { BUILT_IN } from './checks/scope'
import { RESERVED, WORD } from './phrases'

export function mentions(text: string): Mention[] {
  return [...analysisOf(text).mentions]
}

export function faultInName(kind: MentionKind, name: string): string | undefined {
  if (WORD.exec(name)?.[0] !== name) return 'Use one word that starts with a letter, such as front_door.'
  const isTaken = RESERVED.has(name) || (kind !== 'type' && (BUILT_IN.has(name) || /^(ego|self|workspace)$/.test(name)))
  return isTaken ? `"${name}" already means something in a placement. Choose another name.` : undefined
}
