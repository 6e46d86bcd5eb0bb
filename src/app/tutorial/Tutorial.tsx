import './tutorial.css'
import { Check, Copy, X } from 'lucide-react'
import { type ReactNode, useEffect, useRef, useState } from 'react'
import markdown from '../../../docs/tutorial.md?raw'
import { IconButton } from '../panels/IconButton'
import { EntryView } from '../reference/EntryView'
import { readSections } from '../reference/manual'
import { tell } from '../store/notice'
import { useTutorial } from './place'

const PARTS = readSections(markdown)

function close(): void {
  useTutorial.setState({ isOpen: false })
  document.getElementById('help')?.focus()
}

/** The manual's tutorial, a part at a time, so that it fits beside the work that it describes. */
export default function Tutorial(): ReactNode {
  const part = useTutorial((place) => place.part)
  const { title, entries } = PARTS[part]
  const isLast = part === PARTS.length - 1
  const heading = useRef<HTMLHeadingElement>(null)
  useEffect(() => heading.current?.focus(), [part])
  return (
    <aside className="tutorial" aria-label="Tutorial">
      <header>
        <h2 ref={heading} tabIndex={-1}>
          {title}
        </h2>
        <IconButton icon={X} label="Close the tutorial" onClick={close} />
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard scrolls only what has the focus */}
      <article key={part} tabIndex={0} aria-label={title}>
        {entries.map((entry, k) => (
          <div key={k} data-step={entry.kind === 'prose' ? entry.number : undefined}>
            {entry.kind === 'snippet' && <CopyButton text={entry.text} />}
            <EntryView entry={entry} terms={[]} />
          </div>
        ))}
      </article>
      <footer>
        <span className="note">{part > 0 && `${part} of ${PARTS.length - 1}`}</span>
        <button type="button" disabled={part === 0} onClick={() => useTutorial.setState({ part: part - 1 })}>
          Back
        </button>
        <button type="button" onClick={() => useTutorial.setState({ isOpen: !isLast, part: isLast ? 0 : part + 1 })}>
          {isLast ? 'Done' : 'Next'}
        </button>
      </footer>
    </aside>
  )
}

function CopyButton({ text }: { text: string }): ReactNode {
  const [isCopied, setCopied] = useState(false)
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text)
      setCopied(true)
    } catch {
      tell('The browser did not allow copying', ['Select the text, and press Ctrl+C or ⌘C.'])
    }
  }
  return <IconButton icon={isCopied ? Check : Copy} label="Copy the text" onClick={copy} />
}
