import { Check, Copy } from 'lucide-react'
import { type ReactNode, useRef, useState } from 'react'
import { makeLink } from '../../formats/link'
import { isError } from '../../simulation/problems'
import { currentScenario, markKept } from '../store/document'
import { useRun } from '../store/run'
import { Dialog } from './Dialog'

export function ShareDialog({ onClose }: { onClose(): void }): ReactNode {
  const [link] = useState(() => makeLink(currentScenario(), location.href))
  const [copying, setCopying] = useState<'done' | 'refused'>()
  const field = useRef<HTMLInputElement>(null)
  const hasErrors = useRun(({ problems }) => problems.some(isError))
  const isLocal = ['127.0.0.1', 'localhost'].includes(location.hostname)

  const copy = async (): Promise<void> => {
    field.current?.select()
    try {
      await navigator.clipboard.writeText(link)
      setCopying('done')
      markKept()
    } catch {
      setCopying('refused')
    }
  }

  return (
    <Dialog title="Share this run" onClose={onClose}>
      <p>
        The link holds the plan, the people, the behaviors and the seed. Whoever opens it sees the very same run.
        Nothing is uploaded.
      </p>
      <div className="link-row">
        <input ref={field} readOnly aria-label="Link" value={link} onFocus={({ target }) => target.select()} />
        <button type="button" className="primary" onClick={copy}>
          {copying === 'done' ? <Check aria-hidden /> : <Copy aria-hidden />}{' '}
          {copying === 'done' ? 'Copied' : 'Copy link'}
        </button>
      </div>
      {copying === 'refused' && (
        <p className="caution">The browser did not allow copying. The link is selected: press Ctrl+C or ⌘C.</p>
      )}
      {hasErrors && (
        <p className="caution">The scenario has an error, so it will open but not run until that is mended.</p>
      )}
      {isLocal && (
        <p className="note">
          This page is served from your own computer, so the link opens for those who run Footfall on theirs.
        </p>
      )}
    </Dialog>
  )
}
