import type { Language, Vocabulary } from '../service'
import { check } from './checks'
import { namesOf } from './checks/declared-names'
import { compile, drawLocations } from './compile'
import { describe } from './english/describe'
import { complete } from './help/complete'
import { format } from './help/format'
import { highlight } from './help/highlight'
import { hover } from './help/hover'
import { folds, outline } from './help/outline'
import { locations } from './locations'
import { faultInName, mentions } from './mentions'
import { parameters } from './parameters'
import { fileOf } from './reading'
import { actions } from './switches'
import type { Name } from './syntax'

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

function vocabulary(text: string): Partial<Vocabulary> {
  const file = fileOf(text)
  const texts = (names: readonly Name[]): string[] => names.map((name) => name.text)
  return {
    types: texts(file.types),
    states: texts(file.states),
    events: texts(namesOf(file.events)),
    announcedEvents: [],
  }
}

export const behaviors: Language = {
  starter: STARTER,
  comments: { line: '//', block: ['/*', '*/'] },
  indentation: { opens: /^\s*(action\b[^:]*|selector|event|location|parameter):\s*$/i, closes: /^\s*\.\s*$/ },
  highlight,
  check,
  compile,
  drawLocations,
  vocabulary,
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
