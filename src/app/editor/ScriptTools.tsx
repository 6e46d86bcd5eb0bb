import { AlignLeft, ListTree, Pencil, Plus } from 'lucide-react'
import { type ReactNode, Suspense, useRef, useState } from 'react'
import { entryOf, languageOf } from '../../languages'
import { behaviorsEntry } from '../../languages/behaviors/entry'
import type { ScriptFile } from '../../scenario/scenario'
import { formActionAt, openForm } from '../behavior-form/form-state'
import { onDemand } from '../on-demand'
import { change, currentScenario, withEdits } from '../store/document'
import { tell } from '../store/notice'
import { reveal } from '../store/view'
import { useCursor } from './cursor'

const AnotherLayout = onDemand('The button for another layout', () => import('../placement/AnotherLayout'))

/** Each entry has a sentence worked out for it. */
const MOST_ENTRIES = 500

function tidy({ name, text }: ScriptFile): void {
  const edits = languageOf(name)?.format?.(text) ?? []
  if (edits.length > 0) change(withEdits(currentScenario(), name, edits))
  else tell('Nothing to tidy', ['A declaration that has an error is left as it is.'])
}

export function AddBehavior(): ReactNode {
  return (
    <button type="button" className="add-behavior" onClick={() => openForm()}>
      <Plus aria-hidden /> Add behavior
    </button>
  )
}

/** The row of buttons above the editor. */
export function ScriptTools({ script, children }: { script: ScriptFile; children?: ReactNode }): ReactNode {
  const language = languageOf(script.name)
  return (
    <div className="script-tools">
      {entryOf(script.name) === behaviorsEntry && <FormButtons script={script} />}
      {children}
      {language?.arrange && (
        <Suspense>
          <AnotherLayout />
        </Suspense>
      )}
      {language?.outline && <Outline script={script} />}
      {language?.format && (
        <button type="button" className="quiet" title="Lay the text out neatly" onClick={() => tidy(script)}>
          <AlignLeft aria-hidden /> <span>Tidy</span>
        </button>
      )}
    </div>
  )
}

function Outline({ script }: { script: ScriptFile }): ReactNode {
  const [corner, setCorner] = useState<{ left: number; top: number }>()
  const list = useRef<HTMLDivElement>(null)
  const language = languageOf(script.name)
  const entries = corner ? (language?.outline?.(script.text) ?? []) : []
  return (
    <>
      <button
        type="button"
        className="quiet to-outline"
        title="All that this file says, in English"
        popoverTarget="outline"
      >
        <ListTree aria-hidden /> <span>Outline</span>
      </button>
      <div
        ref={list}
        id="outline"
        className="floating outline"
        popover="auto"
        style={corner}
        onBeforeToggle={({ newState, currentTarget }) => {
          const row = currentTarget.parentElement?.getBoundingClientRect()
          setCorner(newState === 'open' && row ? { left: row.left + 8, top: row.bottom } : undefined)
        }}
      >
        <ul aria-label="Outline">
          {entries.slice(0, MOST_ENTRIES).map(({ from, heading, name }) => (
            <li key={from}>
              <button
                type="button"
                className="quiet"
                onClick={() => {
                  list.current?.hidePopover()
                  reveal(script.name, { from, to: from }, true)
                }}
              >
                <b>
                  {heading} {name}
                </b>
                <span className="note">{language?.describe(script.text, from) ?? 'This has an error.'}</span>
              </button>
            </li>
          ))}
        </ul>
        {entries.length === 0 && <p className="note">Nothing is declared yet.</p>}
        {entries.length > MOST_ENTRIES && <p className="note">Only the first {MOST_ENTRIES} are listed.</p>}
      </div>
    </>
  )
}

function FormButtons({ script }: { script: ScriptFile }): ReactNode {
  const isInAction = useCursor(({ offset }) => formActionAt(script, offset) !== undefined)
  return (
    <>
      <AddBehavior />
      <button
        type="button"
        className="quiet"
        disabled={!isInAction}
        title={isInAction ? 'Open this action in the form' : 'Click in an action first'}
        onClick={() => openForm(useCursor.getState().offset)}
      >
        <Pencil aria-hidden /> <span>Edit action</span>
      </button>
    </>
  )
}
