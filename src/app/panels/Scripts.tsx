import { X } from 'lucide-react'
import { type ReactNode, Suspense, useState } from 'react'
import { entryOf, loadLanguages } from '../../languages'
import { behaviorsEntry } from '../../languages/behaviors/entry'
import { cardsEntry } from '../../languages/cards/entry'
import { isError } from '../../languages/diagnostic'
import { BLANK_SCENARIO, type ScriptFile } from '../../scenario/scenario'
import { useForm } from '../behavior-form/form-state'
import { AddBehavior, ScriptTools } from '../editor/ScriptTools'
import { firstScreen } from '../first-screen'
import { onDemand } from '../on-demand'
import { change, currentScenario, useDocument } from '../store/document'
import { tell, tellFault } from '../store/notice'
import { useRun } from '../store/run'
import { renamed, withoutScript, withScriptRenamed } from '../store/scripts'
import { shownScript, useView } from '../store/view'
import { IconButton } from './IconButton'
import { addScript, NewFile } from './NewFile'
import { Problems } from './Problems'

const Editor = onDemand('The editor', () => firstScreen.then(() => import('../editor/Editor')))
const BehaviorForm = onDemand('The form', () => import('../behavior-form/BehaviorForm'))
const CardsPane = onDemand('The cards', () => import('../cards/CardsPane'))

function removeScript(name: string): void {
  change(withoutScript(currentScenario(), name))
  tell(`Removed ${name}`, ['Undo brings it back.'])
}

async function renameScript(name: string, typed: string): Promise<void> {
  if (typed.trim() === '') return
  try {
    await loadLanguages([{ name: renamed(name, typed) }])
    change(withScriptRenamed(currentScenario(), name, renamed(name, typed)))
    useView.setState({ file: renamed(name, typed) })
  } catch (error) {
    tellFault('The file was not renamed', error)
  }
}

/** The file tabs, the editor and the list of problems. */
export function Scripts(): ReactNode {
  const scenario = useDocument((state) => state.scenario)
  const hasForm = useForm(({ form }) => form !== undefined)
  const shown = shownScript(
    scenario,
    useView((view) => view.file),
  )
  return (
    <section className="scripts" aria-label="Behaviors">
      <nav className="tabs" aria-label="Files">
        {scenario.scripts.map(({ name }) => (
          <Tab key={name} name={name} isShown={name === shown?.name} />
        ))}
        <NewFile />
      </nav>
      {shown ? (
        <Sheet script={shown} />
      ) : (
        <div className="editor empty" hidden={scenario === BLANK_SCENARIO}>
          <p>With no behavior, everyone simply walks to the nearest exit.</p>
          <AddBehavior />
          <button type="button" onClick={() => addScript(behaviorsEntry)}>
            Write one as text
          </button>
          <p className="note">Or drop a .bhvr file on the page.</p>
        </div>
      )}
      <Problems />
      <Suspense>{hasForm && <BehaviorForm />}</Suspense>
    </section>
  )
}

/** A file's tools and its text, or for cards either of their views. */
function Sheet({ script }: { script: ScriptFile }): ReactNode {
  const editor = (
    <Suspense fallback={<pre className="editor placeholder">{script.text}</pre>}>
      <Editor />
    </Suspense>
  )
  return entryOf(script.name) === cardsEntry ? (
    <Suspense fallback={<div className="editor" />}>
      <CardsPane script={script}>{editor}</CardsPane>
    </Suspense>
  ) : (
    <>
      <ScriptTools script={script} />
      {editor}
    </>
  )
}

function Tab({ name, isShown }: { name: string; isShown: boolean }): ReactNode {
  const [isRenaming, setRenaming] = useState(false)
  const hasErrors = useRun(({ problems }) => problems.some((problem) => problem.file === name && isError(problem)))
  return (
    <div className="tab" data-shown={isShown} data-errors={hasErrors}>
      {isRenaming ? (
        <input
          ref={(input) => input?.select()}
          aria-label="File name"
          defaultValue={name}
          onBlur={({ target }) => {
            setRenaming(false)
            renameScript(name, target.value)
          }}
          onKeyDown={({ key, currentTarget }) => {
            if (key === 'Escape') currentTarget.value = name
            if (key === 'Enter' || key === 'Escape') currentTarget.blur()
          }}
        />
      ) : (
        <button
          type="button"
          className="name"
          aria-current={isShown}
          title="Double-click to rename"
          onClick={() => useView.setState({ file: name })}
          onDoubleClick={() => setRenaming(true)}
        >
          {name}
        </button>
      )}
      {isShown && <IconButton icon={X} label={`Remove ${name}`} onClick={() => removeScript(name)} />}
    </div>
  )
}
