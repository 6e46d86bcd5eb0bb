import { Trash2 } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { counted } from '../../scenario/input-error'
import { Dialog } from '../panels/Dialog'
import { IconButton } from '../panels/IconButton'
import { openKept } from '../store/files'
import { useAutosave } from './autosave'
import { type Entry, listEntries, removeScenario } from './shelf'

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

export default function RecentDialog({ onClose }: { onClose(): void }): ReactNode {
  const [entries, setEntries] = useState<Entry[] | 'blocked'>()
  const [doomed, setDoomed] = useState<string>()
  const openKey = useAutosave(({ key }) => key)
  useEffect(() => {
    listEntries().then(setEntries, () => setEntries('blocked'))
  }, [])

  const open = (key: string): void => {
    if (key !== openKey) openKept(key)
    onClose()
  }
  const remove = (key: string): unknown =>
    removeScenario(key)
      .then(listEntries)
      .then(setEntries, () => setEntries('blocked'))

  return (
    <Dialog title="Recent scenarios" onClose={onClose}>
      {entries === 'blocked' && (
        <p className="caution">
          This browser does not let the page store anything. Use Save to keep your work as a file.
        </p>
      )}
      {entries?.length === 0 && <p>Nothing yet. Whatever you change or open appears here by itself.</p>}
      <ul className="recent">
        {Array.isArray(entries) &&
          entries.map(({ key, title, people, savedAt }) => (
            <li key={key}>
              <button type="button" className="quiet" onClick={() => open(key)}>
                <span className="name">{title || 'Untitled'}</span>
                <span className="note">
                  {people === undefined ? 'A placed crowd' : counted(people, 'person', 'people')} ·{' '}
                  {key === openKey ? 'open now' : WHEN.format(savedAt)}
                </span>
              </button>
              {doomed === key ? (
                <button type="button" className="danger" onClick={() => remove(key)}>
                  Remove for good
                </button>
              ) : (
                <IconButton
                  icon={Trash2}
                  label={`Remove ${title}`}
                  disabled={key === openKey}
                  onClick={() => setDoomed(key)}
                />
              )}
            </li>
          ))}
      </ul>
      <p className="note">
        These are kept in this browser only, and go if its site data is cleared. Save a file of what matters.
      </p>
    </Dialog>
  )
}
