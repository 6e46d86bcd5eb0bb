// biome-ignore-all lint/suspicious/noArrayIndexKey: the pieces of a text have no identity but their place

import type { Token } from 'marked'
import { Fragment, type ReactNode } from 'react'
import { behaviors } from '../../languages/behaviors'
import type { Language } from '../../languages/service'
import { type Entry, textIn } from './manual'

const TAGS: Record<string, 'code' | 'strong' | 'em' | undefined> = { codespan: 'code', strong: 'strong', em: 'em' }

/** Snippets with these fences are in no language of ours. */
const PLAIN = ['', 'sh', 'text', 'csv']

interface Props {
  readonly entry: Entry
  /** They are marked wherever they occur. */
  readonly terms: readonly string[]
  /** That of the page, which colours its snippets. */
  readonly language?: Language
}

export function EntryView({ entry, terms, language = behaviors }: Props): ReactNode {
  if (entry.kind === 'snippet') {
    const { text, fence } = entry
    const content = PLAIN.includes(fence)
      ? marked(text, terms)
      : highlighted(text, terms, fence === 'bhvr' ? behaviors : language)
    return <pre className="snippet">{content}</pre>
  }
  if (entry.kind === 'prose') return <p>{phrase(entry.words, terms)}</p>
  return (
    <dl>
      <dt>{phrase(entry.term, terms)}</dt>
      {entry.details.map(({ label, words }, k) => (
        <dd key={k}>
          {label && <span className="label">{label}: </span>}
          {phrase(words, terms)}
        </dd>
      ))}
    </dl>
  )
}

/** A link keeps only its words, because the rest of the manual is not part of the page. */
function phrase(words: readonly Token[], terms: readonly string[]): ReactNode {
  return words.map((word, k) => {
    const Tag = TAGS[word.type] ?? Fragment
    return (
      <Tag key={k}>{'tokens' in word && word.tokens ? phrase(word.tokens, terms) : marked(textIn(word), terms)}</Tag>
    )
  })
}

function highlighted(text: string, terms: readonly string[], language: Language): ReactNode {
  const tokens = language.highlight(text, { from: 0, to: text.length })
  return (
    <>
      {tokens.map(({ from, to, kind }, k) => (
        <Fragment key={from}>
          {marked(text.slice(tokens[k - 1]?.to ?? 0, from), terms)}
          <span className={`token-${kind}`}>{marked(text.slice(from, to), terms)}</span>
        </Fragment>
      ))}
      {text.slice(tokens.at(-1)?.to ?? 0)}
    </>
  )
}

function marked(text: string, terms: readonly string[]): ReactNode {
  if (terms.length === 0) return text
  const anyTerm = new RegExp(`(${terms.map((term) => term.replace(/\W/g, '\\$&')).join('|')})`, 'i')
  return text.split(anyTerm).map((piece, k) => (k % 2 === 1 ? <mark key={k}>{piece}</mark> : piece))
}
