// Setting a parameter rewrites its number in the text, which stays the only record of it.

import { asName, nameKey } from '../../scenario/names'
import { digitsOf } from '../digits'
import type { ParameterEditing } from '../service'
import { spanOf } from '../tree'
import { fileOf } from './read'
import type { Constant } from './syntax'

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

function isWhole(text: string, { from, to }: Constant): boolean {
  return !/[.e]/i.test(text.slice(from, to))
}

/** More sliders than this would crowd out the rest of the inspector. */
const MOST_PARAMETERS = 12

export const parameters: ParameterEditing = {
  list: (text) =>
    numbersIn(text)
      .slice(0, MOST_PARAMETERS)
      .map(({ name, constant }) => ({
        name,
        value: Number(constant.value),
        min: undefined,
        max: undefined,
        whole: isWhole(text, constant),
      })),
  set: (text, name, value) =>
    numbersIn(text).flatMap(({ name: own, constant }) =>
      nameKey(own) === nameKey(name) ? { ...spanOf(constant), insert: digitsOf(value, isWhole(text, constant)) } : [],
    ),
}
