import type { LanguageEntry } from '../entry'

export const phenomenaEntry: LanguageEntry = {
  id: 'phenomena',
  title: 'Phenomena',
  question: 'What happened, and when?',
  extensions: ['.phen', '.prolog'],
  stem: 'phenomena',
  recognises: (text) => /^[^\S\n]*(?:(?:event|state|dynamic)_phenomenon\s|input_phenomenon\s*\()/m.test(text),
  load: async () => (await import('.')).phenomena,
}
