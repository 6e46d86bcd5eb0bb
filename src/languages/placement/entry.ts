import type { LanguageEntry } from '../entry'

/** Enough of a text to hold its first things, even after a long opening comment. */
const OPENING = 20_000

export const placementEntry: LanguageEntry = {
  id: 'placement',
  title: 'Placement',
  question: 'Where do people and furniture start?',
  extensions: ['.scenic'],
  stem: 'layout',
  recognises: (text) => /^[ \t]*(?:\w+ *= *|for .*: *)?new +[A-Z]\w*(?: +[a-z]| *$)/m.test(text.slice(0, OPENING)),
  placesPeople: (text) => /^[^#\n]*\bPedestrian\b/m.test(text),
  load: async () => (await import('.')).placement,
}
