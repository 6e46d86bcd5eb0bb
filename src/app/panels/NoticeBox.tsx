import { X } from 'lucide-react'
import { type ReactNode, useEffect } from 'react'
import { dismissNotice, useNotice } from '../store/notice'
import { IconButton } from './IconButton'

/** News stays for this long, in milliseconds, and longer the more there is to read. */
const SHOWN_FOR = { least: 4000, perLetter: 45 }

export function NoticeBox(): ReactNode {
  const notice = useNotice((state) => state.notice)
  useEffect(() => {
    if (!notice || notice.stays) return undefined
    const timer = setTimeout(dismissNotice, SHOWN_FOR.least + SHOWN_FOR.perLetter * notice.lines.join().length)
    return () => clearTimeout(timer)
  }, [notice])
  if (!notice) return null
  return (
    <section className="floating notice" role={notice.isFault ? 'alert' : 'status'}>
      <h2>{notice.title}</h2>
      {[...new Set(notice.lines)].map((line) => (
        <p key={line}>{line}</p>
      ))}
      <IconButton icon={X} label="Dismiss" className="quiet icon close" onClick={dismissNotice} />
    </section>
  )
}
