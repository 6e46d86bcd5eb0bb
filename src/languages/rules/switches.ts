// A rule is switched off by a condition that never holds, so that the states and events that it names stay known.
import { asName } from '../../scenario/names'
import type { DeclaredAction } from '../service'
import { spanOf } from '../tree'
import { fileOf } from './read'
import { rulesIn } from './syntax'

export function actions(text: string): DeclaredAction[] {
  return rulesIn(fileOf(text).definitions).map((rule) => {
    const { home, name } = rule
    const end = name.to + Number(/["“”]/.test(text[name.to] ?? ''))
    const off = [{ from: end, to: end, insert: ' (is false) /* switched off */' }]
    return { id: asName(`${home.text}-${name.text}`), label: `${home.text}::${name.text}`, at: spanOf(rule), off }
  })
}
