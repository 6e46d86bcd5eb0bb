import type { Language } from '../service'
import { check } from './checks'
import { compile } from './crowd'
import { complete } from './help/complete'
import { describe } from './help/describe'
import { format } from './help/format'
import { highlight } from './help/highlight'
import { hover } from './help/hover'
import { folds, outline } from './help/outline'
import { quoted } from './logic/values'
import { faultInName, mentions } from './mentions'
import { parameters } from './near-distance'
import { readingOf } from './read'
import { actions, signalsOf } from './switches'

const STARTER = `% Say what to look for in the run.
% Each definition gets a lane
% on the timeline.

% Standing still for over 3 seconds.
state_phenomenon waiting(P) :=
  filter(stopped(P), greater(3)).
`

export const phenomena: Language = {
  starter: STARTER,
  comments: { line: '%', block: ['/*', '*/'] },
  indentation: { opens: /:[=-]\s*$/, closes: /^\s*(event|state|dynamic|input)_phenomenon\b/ },
  highlight,
  check,
  compile,
  vocabulary: (text) => ({ events: signalsOf(readingOf(text)).map(({ head }) => head.name) }),
  describe,
  complete,
  hover,
  outline,
  folds,
  format,
  names: { mentions, faultIn: faultInName, spelt: (kind, name) => (kind === 'own' ? name : quoted(name)) },
  parameters,
  actions,
}
