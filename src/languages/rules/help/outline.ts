import type { OutlineEntry } from '../../service'
import { spanOf } from '../../tree'
import { fileOf } from '../read'
import type { Definition } from '../syntax'

const HEADINGS: Readonly<Record<Exclude<Definition['kind'], 'group'>, string>> = {
  defclass: 'Class',
  deftype: 'Type',
  deftemplate: 'Template',
  insertfact: 'Fact',
  defrule: 'Rule',
  execrule: 'Rule',
  deflog: 'Log',
  defoutput: 'Output',
}

function entriesOf(definition: Definition): OutlineEntry[] {
  if (definition.kind === 'group') return definition.rules.flatMap(entriesOf)
  const named = definition.kind === 'insertfact' ? definition.address : definition
  const name = 'home' in named ? `${named.home.text}::${named.name.text}` : named.name.text
  return [{ ...spanOf(definition), heading: HEADINGS[definition.kind], name }]
}

export function outline(text: string): OutlineEntry[] {
  return fileOf(text).definitions.flatMap(entriesOf)
}
