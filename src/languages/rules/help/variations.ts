// What sliders and experiments can change in a rule file.
import { asName, nameKey } from '../../../scenario/names'
import type { DeclaredAction, ParameterEditing } from '../../service'
import { spanOf } from '../../tree'
import { fileOf } from '../read'
import { type Constant, rulesIn } from '../syntax'

/** Each number in a permanent global fact that is the only one of its name in the file, called `fact_slot`. */
function numbersIn(text: string): { name: string; constant: Constant }[] {
  const facts = fileOf(text).definitions.filter((one) => one.kind === 'insertfact')
  const counts = new Map<string, number>()
  for (const { address, rows } of facts)
    counts.set(address.name.text, (counts.get(address.name.text) ?? 0) + rows.length)
  return facts.flatMap(({ address: { home, name }, isPermanent, rows: [slots] }) =>
    isPermanent && nameKey(home.text) === 'global' && counts.get(name.text) === 1 && slots
      ? slots.flatMap(({ slot, value }) =>
          value.kind === 'constant' && typeof value.value === 'number'
            ? { name: asName(`${name.text}_${slot.text}`), constant: value }
            : [],
        )
      : [],
  )
}

/** More sliders than this would crowd out the rest of the inspector. */
const MOST_PARAMETERS = 12

export const parameters: ParameterEditing = {
  list: (text) =>
    numbersIn(text)
      .slice(0, MOST_PARAMETERS)
      .map(({ name, constant: { value, from, to } }) => ({
        name,
        value: Number(value),
        min: undefined,
        max: undefined,
        whole: !/[.e]/i.test(text.slice(from, to)),
      })),
  set: (text, name, value) =>
    numbersIn(text).flatMap(({ name: own, constant }) => {
      // A number that was written with decimals keeps them, so that its slider stays fine.
      const keepsPoint = /^-?\d+$/.test(String(value)) && text.slice(constant.from, constant.to).includes('.')
      return nameKey(own) === nameKey(name)
        ? { ...spanOf(constant), insert: keepsPoint ? `${value}.0` : String(value) }
        : []
    }),
}

/** A rule is switched off by a condition that never holds, so that the states and events that it names stay known. */
export function actions(text: string): DeclaredAction[] {
  return rulesIn(fileOf(text).definitions).map((rule) => {
    const { home, name } = rule
    const end = name.to + Number(/["“”]/.test(text[name.to] ?? ''))
    const off = [{ from: end, to: end, insert: ' (is false) /* switched off */' }]
    return { id: asName(`${home.text}-${name.text}`), label: `${home.text}::${name.text}`, at: spanOf(rule), off }
  })
}
