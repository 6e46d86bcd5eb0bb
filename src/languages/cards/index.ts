import type { Language } from '../service'
import { check } from './checks'
import { compile } from './crowd'
import { complete } from './help/complete'
import { describe } from './help/describe'
import { format } from './help/format'
import { highlight } from './help/highlight'
import { hover } from './help/hover'
import { folds, outline } from './help/outline'
import { beforeRenaming, faultInName, mentions, vocabulary } from './mentions'
import { actions } from './switches'

const STARTER = `{
  "version": 1,
  "properties": [],
  "triggers": ["blocked"],
  "tasks": [],
  "rules": [
    {
      "trigger": "blocked",
      "match": ["random(0, 100) < 20"],
      "reaction": "Come on…",
      "happy_delta": -0.3
    }
  ]
}
`

export const cards: Language = {
  starter: STARTER,
  comments: { line: '//', block: ['/*', '*/'] },
  completesAfter: ['"', "'", '.'],
  quotes: ['"'],
  highlight,
  check,
  compile,
  vocabulary,
  describe,
  complete,
  hover,
  outline,
  folds,
  format,
  names: { mentions, faultIn: faultInName, beforeRenaming },
  actions,
}
