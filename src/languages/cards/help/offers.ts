// What can be chosen in a place, both when typing and in a card's form.
import { literally } from '../../completing'
import type { Offer } from '../../service'
import { fieldOf, PROPERTIES, parametersOfTrigger, TRIGGERS } from '../crowd/vocabulary'
import { type Deck, OWN_PROPERTIES, type Rule } from '../deck'
import { operandsIn } from '../match/syntax'

export interface Choice {
  readonly name: string
  readonly kind: Offer['kind']
  readonly help?: string
}

/** A name as it stands in a JSON text, in the snippet syntax of Monaco. */
export function escaped(name: string): string {
  return literally(JSON.stringify(name).slice(1, -1))
}

/** The declared ones come first. */
export function triggersOf({ triggers }: Deck, forPeople: boolean): Choice[] {
  const names = new Set([...triggers.map(({ text }) => text), ...(forPeople ? TRIGGERS.keys() : [])])
  return [...names].map((name) => ({ name, kind: 'event', help: forPeople ? TRIGGERS.get(name)?.help : undefined }))
}

/** All that can follow `trigger.` and `prop.` in a rule, with those words. */
export function pathsIn({ trigger }: Rule, deck: Deck, forPeople: boolean): Choice[] {
  // Of another black box's triggers, only what the rules already read is known.
  const read = operandsIn(deck.rules.flatMap((rule) => (rule.trigger?.text === trigger?.text ? rule.matches : [])))
  const parameters = forPeople
    ? parametersOfTrigger(trigger?.text).keys()
    : read.flatMap((part) => (part.kind === 'trigger' ? part.name.text : []))
  const properties = [
    ...deck.properties.map(({ text }) => text),
    ...OWN_PROPERTIES,
    ...(forPeople ? PROPERTIES.keys() : []),
  ]
  const choices = (source: 'prop' | 'trigger', names: Iterable<string>): Choice[] =>
    [...new Set(names)].map((name) => ({
      name: `${source}.${name}`,
      kind: 'parameter',
      help: fieldOf(source, name, trigger?.text, forPeople)?.help,
    }))
  return [...choices('trigger', parameters), ...choices('prop', properties)]
}
