import { Plus } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { LANGUAGES, loadLanguage } from '../../languages'
import type { LanguageEntry } from '../../languages/entry'
import { change, currentScenario } from '../store/document'
import { tellFault } from '../store/notice'
import { withNewScript } from '../store/scripts'
import { useView } from '../store/view'
import { IconButton } from './IconButton'

export async function addScript(entry: LanguageEntry): Promise<void> {
  try {
    const { starter } = await loadLanguage(entry)
    change(withNewScript(currentScenario(), entry, starter))
    useView.setState({ file: currentScenario().scripts.at(-1)?.name })
  } catch (error) {
    tellFault('No file was added', error)
  }
}

/** The button beside the file tabs, and its menu of languages. */
export function NewFile(): ReactNode {
  const [corner, setCorner] = useState<{ left: number; top: number }>()
  return (
    <>
      <IconButton
        icon={Plus}
        label="New file"
        popoverTarget="new-file"
        onClick={({ currentTarget }) => {
          const { left, bottom } = currentTarget.getBoundingClientRect()
          setCorner({ left: Math.max(8, Math.min(left, window.innerWidth - 320)), top: bottom + 4 })
        }}
      />
      <div id="new-file" className="floating new-file" popover="auto" style={corner}>
        {corner &&
          LANGUAGES.map((entry) => (
            <button
              key={entry.id}
              type="button"
              className="quiet"
              popoverTarget="new-file"
              popoverTargetAction="hide"
              onClick={() => addScript(entry)}
            >
              <b>{entry.title}</b>
              <span className="note">{entry.question}</span>
            </button>
          ))}
      </div>
    </>
  )
}
