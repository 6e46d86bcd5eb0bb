import type { Diagnostic } from '../diagnostic'
import type { Language, Surroundings } from '../service'
import { foldsIn } from '../tree'
import { compileModel } from './compile'
import { compile } from './crowd'
import { complete } from './help/complete'
import { describe } from './help/describe'
import { filesAround } from './help/files'
import { format } from './help/format'
import { highlight } from './help/highlight'
import { hover } from './help/hover'
import { outline } from './help/outline'
import { faultInName, mentions, vocabulary } from './mentions'
import { parameters } from './parameters'
import { actions } from './switches'
import { parse } from './tree'

const STARTER = `// A kind of fact that each person can know.
(deftemplate Pedestrian::met (other:String))

// When the conditions before => hold for someone, they do what follows it.
(defrule Pedestrian::greet
  (near (other ?who) (< distance 0.5))
  (not (met (other ?who)))
  =>
  (assert permanent (met (other ?who)))
  (print "I have met ?who"))
`

function check(text: string, surroundings: Surroundings, fileName?: string): Diagnostic[] {
  const { files, name } = filesAround(text, surroundings, fileName)
  return compileModel(files, surroundings).diagnostics.get(name) ?? []
}

export const rules: Language = {
  starter: STARTER,
  comments: { line: '//', block: ['/*', '*/'] },
  highlight,
  check,
  compile,
  vocabulary,
  describe,
  complete,
  hover,
  outline,
  folds: (text) => foldsIn(parse(text), text, ['Form', 'BlockComment']),
  format,
  names: { mentions, faultIn: faultInName },
  parameters,
  actions,
}
