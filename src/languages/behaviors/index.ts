import type { Language } from '../service'
import { check } from './checks'
import { compile } from './compile'
import { describe } from './english/describe'
import { complete } from './help/complete'
import { format } from './help/format'
import { hover } from './help/hover'
import { folds, outline } from './help/outline'
import { highlight } from './highlight'
import { locations } from './locations'
import { faultInName, mentions } from './mentions'
import { parameters } from './parameters'
import { declarationsOf } from './read'
import { actions } from './switches'

const STARTER = `Types: person .

Selector:
  Type: person
  Select: Everyone
.

// Say what they do, for example:
// Action (person):
//   Response: scale velocity by 0.5
// .
`

/** Enough of a text to hold its first declarations, even after a long opening comment. */
const OPENING = 20_000

function recognises(text: string): boolean {
  const opening = text.slice(0, OPENING)
  const [first] = /^\s*[{[<]/.test(opening) ? [] : declarationsOf(opening)
  return first !== undefined && first.node.getChild(':') !== null && !first.node.prevSibling?.type.isError
}

export const behaviors: Language = {
  id: 'behaviors',
  extension: '.bhvr',
  starter: STARTER,
  comments: { line: '//', block: ['/*', '*/'] },
  indentation: { opens: /^\s*(action\b[^:]*|selector|event|location|parameter):\s*$/i, closes: /^\s*\.\s*$/ },
  recognises,
  highlight,
  check,
  compile,
  describe,
  complete,
  hover,
  outline,
  folds,
  format,
  names: { mentions, faultIn: faultInName },
  locations,
  parameters,
  actions,
}
