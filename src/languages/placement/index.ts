import type { Language } from '../service'
import { arrange } from './arrange'
import { check, vocabulary } from './checks'
import { complete } from './help/complete'
import { describe } from './help/describe'
import { format } from './help/format'
import { highlight } from './help/highlight'
import { hover } from './help/hover'
import { folds, outline } from './help/outline'
import { faultInName, mentions } from './mentions'
import { parameters } from './parameters'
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
  names: { mentions, faultIn: faultInName },
  parameters,
  actions,
}
