import type { LanguageEntry } from '../entry'

export const rulesEntry: LanguageEntry = {
  id: 'rules',
  title: 'Rules',
  question: 'Who knows what, and what follows?',
  extensions: ['.drams'],
  stem: 'rules',
  recognises: (text) =>
    /^[ \t]*\(\s*(def(rule|template|type|class|log|output)|insertfacts?|execrule)\s/m.test(text.slice(0, 20_000)),
  load: async () => (await import('.')).rules,
}
