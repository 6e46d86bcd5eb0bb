// How a file of cards is being looked at, and the one way in which its forms change it.
import { create } from 'zustand'
import type { Deck } from '../../languages/cards/deck'
import type { CardPlace } from '../../languages/cards/editing'
import { readingOf } from '../../languages/cards/read'
import type { Surroundings } from '../../languages/service'
import { type ScriptFile, withScriptText } from '../../scenario/scenario'
import { change, currentScenario } from '../store/document'

interface CardsState {
  readonly view: 'cards' | 'json'
  /** The card whose form is shown. */
  readonly open: CardPlace | undefined
}

export const useCards = create<CardsState>(() => ({ view: 'cards', open: undefined }))

/** What every form needs to know. */
export interface Desk {
  readonly script: ScriptFile
  readonly deck: Deck
  readonly surroundings: Surroundings
}

/** One undo step. It starts from the text as it is now, since leaving a field may just have changed it. */
export function edit({ name }: ScriptFile, rewrite: (text: string) => string): void {
  const scenario = currentScenario()
  const text = scenario.scripts.find((script) => script.name === name)?.text
  const rewritten = text !== undefined && readingOf(text).isSound ? rewrite(text) : text
  if (rewritten !== undefined && rewritten !== text) change(withScriptText(scenario, name, rewritten))
}

export function cardAt(deck: Deck | undefined, offset: number): CardPlace | undefined {
  for (const list of ['rules', 'tasks'] as const) {
    const index = deck?.[list].findIndex(({ node }) => node.from <= offset && offset < node.to) ?? -1
    if (index >= 0) return { list, index }
  }
  return undefined
}
