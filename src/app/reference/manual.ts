// A page of the manual, cut into entries that can be searched one by one.
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked'

/** A paragraph, an item of a list, a row of a table, or a snippet. */
export type Entry =
  | { readonly kind: 'prose'; readonly words: readonly Token[]; readonly number?: number }
  | { readonly kind: 'row'; readonly term: readonly Token[]; readonly details: readonly Detail[] }
  | { readonly kind: 'snippet'; readonly text: string; readonly fence: string }

/** A cell of a row. It has its column's heading if the table has more such columns. */
export interface Detail {
  readonly label: string | undefined
  readonly words: readonly Token[]
}

export interface Section {
  readonly title: string
  readonly entries: readonly Entry[]
}

export function readSections(markdown: string): Section[] {
  const sections: { title: string; entries: Entry[] }[] = []
  for (const token of Lexer.lex(markdown)) {
    if (token.type === 'heading') sections.push({ title: token.text, entries: [] })
    else sections.at(-1)?.entries.push(...entriesOf(token as MarkedToken))
  }
  return sections
}

function entriesOf(token: MarkedToken): Entry[] {
  switch (token.type) {
    case 'space':
      return []
    case 'code':
      return [{ kind: 'snippet', text: token.text, fence: token.lang ?? '' }]
    case 'list':
      return token.items.map(({ tokens }, k) => ({
        kind: 'prose',
        words: tokens,
        number: token.ordered ? k + 1 : undefined,
      }))
    case 'table':
      return token.rows.map((row) => rowOf(row, token.header))
    default:
      return [{ kind: 'prose', words: [token] }]
  }
}

function rowOf([first, ...rest]: Tokens.TableCell[], header: Tokens.TableCell[]): Entry {
  const details = rest.map(({ tokens }, k) => ({
    label: rest.length > 1 ? header[k + 1].text : undefined,
    words: tokens,
  }))
  return { kind: 'row', term: first.tokens, details: details.filter(({ words }) => words.length > 0) }
}

/** What is read, without the signs of Markdown. */
function plainText(words: readonly Token[]): string {
  return words.map((word) => ('tokens' in word && word.tokens ? plainText(word.tokens) : textIn(word))).join('')
}

export function textIn(word: Token): string {
  return 'text' in word ? word.text : word.raw
}

function textOf(entry: Entry): string {
  if (entry.kind === 'snippet') return entry.text
  if (entry.kind === 'prose') return plainText(entry.words)
  return [entry.term, ...entry.details.map(({ words }) => words)].map(plainText).join(' ')
}

export function termsOf(query: string): string[] {
  return query.toLowerCase().match(/\S+/g) ?? []
}

/** The entries that have every term, in themselves or in the title of their section. */
export function search(sections: readonly Section[], terms: readonly string[]): Section[] {
  return sections.flatMap(({ title, entries }) => {
    const found = entries.filter((entry) => {
      const text = `${title} ${textOf(entry)}`.toLowerCase()
      return terms.every((term) => text.includes(term))
    })
    return found.length > 0 ? { title, entries: found } : []
  })
}
