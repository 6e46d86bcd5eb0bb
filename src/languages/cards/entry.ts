import type { LanguageEntry } from '../entry'

/** A group in braces with a list of rules, and one of triggers or tasks or a rule with a trigger. */
function recognises(text: string): boolean {
  const has = (key: string): boolean => new RegExp(`["“]${key}["”]\\s*:`).test(text)
  const isGroup = /^\s*\{/.test(text.slice(0, 10_000).replace(/\/\/.*|\/\*[\s\S]*?\*\//g, ''))
  return isGroup && has('rules') && has('(triggers?|tasks)')
}

export const cardsEntry: LanguageEntry = {
  id: 'cards',
  title: 'Cards',
  question: 'Which task wins now?',
  extensions: ['.cards.json'],
  stem: 'tasks',
  recognises,
  load: async () => (await import('.')).cards,
}
