// A rule is switched off by the condition "false", which leaves it in its place and all other draws as they were.
import { RandomStream } from '../../engine/random'
import type { DeclaredAction } from '../service'
import { spanOf } from '../tree'
import { isSwitchedOff } from './deck'
import { addingCondition } from './editing'
import { writeMatch } from './match/syntax'
import { readingOf } from './read'

export function actions(text: string): DeclaredAction[] {
  const { deck, isSound } = readingOf(text)
  const repeats = new Map<string, number>()
  return (deck && isSound ? deck.rules : []).flatMap((rule) => {
    const { trigger, matches, task, reaction } = rule
    const essence = JSON.stringify([trigger?.text, matches.map(writeMatch), task?.text])
    const repeat = repeats.get(essence) ?? 0
    repeats.set(essence, repeat + 1)
    if (isSwitchedOff(rule)) return []
    const id = `rule-${new RandomStream(0, essence).uniform(repeat).toString(16).slice(2, 8)}`
    const label = `${trigger?.text ?? 'any trigger'}: ${task?.text ?? reaction ?? 'no task'}`
    return { id, label, at: spanOf(rule.node), off: addingCondition(text, rule, 'false') }
  })
}
