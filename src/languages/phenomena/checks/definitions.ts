// The definitions of a file taken together.
import { listed } from '../../../scenario/suggestion'
import type { Report } from '../../diagnostic'
import type { Scope } from '../scope'
import { type Compound, type Definition, type PhenomenaFile, usesIn } from '../syntax'
import { RESERVED } from '../vocabulary'

/** A name is declared or defined only once, and is no word of the language. */
export function checkNames({ inputs, definitions }: PhenomenaFile, report: Report): void {
  const seen = new Map<string, Compound>()
  for (const { head } of [...inputs, ...definitions].sort((a, b) => a.at.from - b.at.from)) {
    const first = seen.get(head.name)
    if (RESERVED.includes(head.name)) {
      report.error(head.nameAt, `"${head.name}" is a word of the language. Choose another name.`)
    } else if (first) {
      const message = `There is already a phenomenon called ${head.name}. Rename this one, or join the two with or or union.`
      report.error(head.nameAt, message, { related: first.nameAt })
    } else seen.set(head.name, head)
  }
}

/** Each definition after those that it uses. A circle is reported where it closes. */
export function inOrderOfUse(definitions: readonly Definition[], scope: Scope, report: Report): Definition[] {
  const done = new Set<Definition>()
  const open = new Set<Definition>()
  const path: { readonly definition: Definition; readonly uses: Compound[] }[] = []
  const enter = (definition: Definition): void => {
    open.add(definition)
    path.push({ definition, uses: usesIn(definition.body).reverse() })
  }
  for (const root of definitions) {
    if (!done.has(root)) enter(root)
    for (let last = path.at(-1); last; last = path.at(-1)) {
      const use = last.uses.pop()
      const used = use && scope.meaningOf(use)?.definition
      if (!use) {
        open.delete(last.definition)
        done.add(last.definition)
        path.pop()
      } else if (used && open.has(used)) {
        const others = path.slice(path.findLastIndex(({ definition }) => definition === used) + 1)
        const names = others.slice(0, 8).map(({ definition }) => definition.head.name)
        const through = names.length > 0 ? `, through ${listed(names, 'and')}` : ''
        const message = `${use.name} is defined by itself${through}. Take one step out of this circle.`
        report.error(use.nameAt, message, { related: used.head.nameAt })
      } else if (used && !done.has(used)) enter(used)
    }
  }
  return [...done]
}
