import type { MentionKind } from '../names'
import type { Language } from '../service'
import { arrange } from './arrange'
import { check, vocabulary } from './checks'
import { analysisOf } from './checks/analysis'
import { BUILT_IN } from './checks/scope'
import { complete } from './help/complete'
import { describe } from './help/describe'
import { format } from './help/format'
import { hover } from './help/hover'
import { folds, outline } from './help/outline'
import { highlight } from './highlight'
import { parameters } from './parameters'
import { RESERVED, WORD } from './phrases'
import { actions } from './switches'

const STARTER = `# Where people and furniture start.
# Each seed draws a new layout. For example:
#
# for i in range(20):
#   new Pedestrian in floor
#
# for door in doors:
#   new Obstacle ahead of door by 1

`

function faultIn(kind: MentionKind, name: string): string | undefined {
  if (WORD.exec(name)?.[0] !== name) return 'Use one word that starts with a letter, such as front_door.'
  const isTaken = RESERVED.has(name) || (kind !== 'type' && (BUILT_IN.has(name) || /^(ego|self|workspace)$/.test(name)))
  return isTaken ? `"${name}" already means something in a placement. Choose another name.` : undefined
}

export const placement: Language = {
  starter: STARTER,
  comments: { line: '#' },
  indentation: { opens: /^\s*(for|if|elif|else|class)\b[^#]*:\s*(#.*)?$/, closes: /^\s*(else|elif\b.*):\s*$/ },
  highlight,
  check,
  // All that it does, it does before the run.
  compile: () => undefined,
  arrange,
  vocabulary,
  describe,
  complete,
  hover,
  outline,
  folds,
  format,
  names: { mentions: (text) => [...analysisOf(text).mentions], faultIn },
  parameters,
  actions,
}
