// biome-ignore-all lint/suspicious/noArrayIndexKey: the pieces of a text have no identity but their place

import type { Token } from 'marked'
import { Fragment, type ReactNode } from 'react'
import { behaviors } from '../../languages/behaviors'
import { type Entry, textIn } from './manual'

const TAGS: Record<string, 'code' | 'strong' | 'em' | undefined> = { codespan: 'code', strong: 'strong', em: 'em' }

/** `terms` are marked wherever they occur. */
export function EntryView({ entry, terms }: { entry: Entry; terms: readonly string[] }): ReactNode {
  if (entry.kind === 'snippet') return <pre className="snippet">{highlighted(entry.text, terms)}</pre>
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

function highlighted(text: string, terms: readonly string[]): ReactNode {
  const tokens = behaviors.highlight(text, { from: 0, to: text.length })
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
