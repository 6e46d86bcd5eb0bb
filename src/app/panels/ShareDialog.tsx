import { Check, Copy, Download } from 'lucide-react'
import { type ReactNode, useMemo, useRef, useState } from 'react'
import { makeLink } from '../../formats/link'
import { isError } from '../../languages/diagnostic'
import { currentScenario } from '../store/document'
import { saveScenario } from '../store/files'
import { useRun } from '../store/run'
import { colouringForLink } from '../store/view'
import { Dialog } from './Dialog'

/** Many chat and mail programs cut or refuse a message that is longer than this. */
const SAFE_LENGTH = 2000

export default function ShareDialog({ onClose }: { onClose(): void }): ReactNode {
  const fingerprint = useRun(({ progress, standing, wanted }) =>
    standing === 'current' && wanted === undefined && progress?.alteredAt === undefined
      ? progress?.result?.fingerprint
      : undefined,
  )
  const isAltered = useRun(({ progress }) => progress?.alteredAt !== undefined)
  const link = useMemo(
    () => makeLink(currentScenario(), location.href, fingerprint) + colouringForLink(),
    [fingerprint],
  )
  const [copying, setCopying] = useState<'done' | 'refused'>()
  const field = useRef<HTMLInputElement>(null)
  const hasErrors = useRun(({ problems }) => problems.some(isError))
  const isLocal = ['127.0.0.1', 'localhost'].includes(location.hostname)

  const copy = async (): Promise<void> => {
    field.current?.select()
    try {
      await navigator.clipboard.writeText(link)
      setCopying('done')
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
      <p className="note">
        {link.length.toLocaleString('en-US')} characters.{' '}
        {fingerprint
          ? `It carries your fingerprint, ${fingerprint}, so they are told when their run matches.`
          : 'Share after a run has ended, and the link also carries its fingerprint.'}
      </p>
      {isAltered && (
        <p className="caution">
          The run on screen was changed from the console. The link replays it without those changes.
        </p>
      )}
      {link.length > SAFE_LENGTH && (
        <p className="caution">Chat and mail programs may cut a link this long. The file is safer.</p>
      )}
      {currentScenario().underlay && (
        <p className="caution">The picture under the plan is left out of the link. The file has it.</p>
      )}
      {currentScenario().recording && (
        <p className="caution">The measured trajectories are left out of the link. The file has them.</p>
      )}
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
      <button type="button" className="aside" onClick={saveScenario}>
        <Download aria-hidden /> Save as a file instead
      </button>
    </Dialog>
  )
}
