import './reference.css'
import { X } from 'lucide-react'
import { type ReactNode, useEffect, useRef, useState } from 'react'
import { entryOf, languageOf } from '../../languages'
import { behaviorsEntry } from '../../languages/behaviors/entry'
import { counted } from '../../scenario/input-error'
import { IconButton } from '../panels/IconButton'
import { useDocument } from '../store/document'
import { tellFault } from '../store/notice'
import { shownScript, useView } from '../store/view'
import { EntryView } from './EntryView'
import { readSections, type Section, search, termsOf } from './manual'
import { useReference } from './visibility'

const PAGES = import.meta.glob<string>('../../../docs/{behaviors,cards,phenomena,placement,rules}.md', {
  query: '?raw',
  import: 'default',
})

/** The page of the manual that is named after a language. It is empty until it has come. */
function usePage(id: string): readonly Section[] {
  const [pages, setPages] = useState<Record<string, Section[] | undefined>>({})
  useEffect(() => {
    PAGES[`../../../docs/${id}.md`]?.().then(
      (markdown) => setPages((known) => ({ ...known, [id]: readSections(markdown) })),
      () => tellFault('The reference could not be loaded', 'Check the connection and reload the page.'),
    )
  }, [id])
  return pages[id] ?? []
}

function close(): void {
  useReference.setState({ isOpen: false })
  document.getElementById('help')?.focus()
}

/** The manual's page on the language of the file that is shown, beside the editor. */
export default function Reference(): ReactNode {
  const [query, setQuery] = useState('')
  const field = useRef<HTMLInputElement>(null)
  const terms = termsOf(query)
  const chosen = useView((view) => view.file)
  const file = useDocument(({ scenario }) => shownScript(scenario, chosen)?.name ?? '')
  const { id, title } = entryOf(file) ?? behaviorsEntry
  const page = usePage(id)
  const sections = search(page, terms)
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
      <article key={`${id} ${query}`} tabIndex={0} aria-label={`${title}, the language`}>
        {terms.length === 0 && <Contents page={page} />}
        <p className="note" role="status">
          {terms.length > 0 && (found > 0 ? counted(found, 'match', 'matches') : 'Nothing matches. Try fewer words.')}
        </p>
        {sections.map(({ title, entries }) => (
          <section key={title}>
            <h2 id={idOf(title)} tabIndex={-1}>
              {title}
            </h2>
            {entries.map((entry, k) => (
              <EntryView key={k} entry={entry} terms={terms} language={languageOf(file)} />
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
function Contents({ page }: { page: readonly Section[] }): ReactNode {
  const jumpTo = (title: string): void => {
    const heading = document.getElementById(idOf(title))
    heading?.scrollIntoView()
    heading?.focus()
  }
  return (
    <nav aria-label="Contents">
      {page.slice(1).map(({ title }) => (
        <button key={title} type="button" onClick={() => jumpTo(title)}>
          {title}
        </button>
      ))}
    </nav>
  )
}
