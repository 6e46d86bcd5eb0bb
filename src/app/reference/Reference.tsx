import './reference.css'
import { X } from 'lucide-react'
import { type ReactNode, useEffect, useRef, useState } from 'react'
import markdown from '../../../docs/behaviors.md?raw'
import { counted } from '../../scenario/input-error'
import { IconButton } from '../panels/IconButton'
import { EntryView } from './EntryView'
import { readSections, search, termsOf } from './manual'
import { useReference } from './visibility'

const SECTIONS = readSections(markdown)

function close(): void {
  useReference.setState({ isOpen: false })
  document.getElementById('help')?.focus()
}

/** The manual's page on the language, beside the editor. */
export default function Reference(): ReactNode {
  const [query, setQuery] = useState('')
  const field = useRef<HTMLInputElement>(null)
  const terms = termsOf(query)
  const sections = search(SECTIONS, terms)
  const found = sections.flatMap(({ entries }) => entries).length
  useEffect(() => field.current?.focus(), [])

  return (
    <aside
      className="reference"
      aria-label="Language reference"
      onKeyDown={({ key }) => key === 'Escape' && (query ? setQuery('') : close())}
    >
      <div className="finder">
        <input
          ref={field}
          type="search"
          aria-label="Search the reference"
          placeholder="Search the language reference"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <IconButton icon={X} label="Close the reference" onClick={close} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard scrolls only what has the focus */}
      <article key={query} tabIndex={0} aria-label="Behaviors, the language">
        {terms.length === 0 && <Contents />}
        <p className="note" role="status">
          {terms.length > 0 && (found > 0 ? counted(found, 'match', 'matches') : 'Nothing matches. Try fewer words.')}
        </p>
        {sections.map(({ title, entries }) => (
          <section key={title}>
            <h2 id={idOf(title)} tabIndex={-1}>
              {title}
            </h2>
            {entries.map((entry, k) => (
              <EntryView key={k} entry={entry} terms={terms} />
            ))}
          </section>
        ))}
      </article>
    </aside>
  )
}

function idOf(title: string): string {
  return `reference-${title.replaceAll(' ', '-')}`
}

/** Buttons and not links, since the address bar is for the scenario's link. */
function Contents(): ReactNode {
  const jumpTo = (title: string): void => {
    const heading = document.getElementById(idOf(title))
    heading?.scrollIntoView()
    heading?.focus()
  }
  return (
    <nav aria-label="Contents">
      {SECTIONS.slice(1).map(({ title }) => (
        <button key={title} type="button" onClick={() => jumpTo(title)}>
          {title}
        </button>
      ))}
    </nav>
  )
}
