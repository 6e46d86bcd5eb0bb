import {
  Download,
  FileOutput,
  FilePlus,
  FolderOpen,
  Footprints,
  History,
  LayoutGrid,
  Link,
  Redo2,
  Undo2,
} from 'lucide-react'
import { type ReactNode, useRef, useState } from 'react'
import { openPicked } from '../importing/pick'
import { useAutosave } from '../keeping/autosave'
import { onDemand } from '../on-demand'
import { change, currentScenario, redo, undo, useDocument } from '../store/document'
import { openBlank, saveScenario } from '../store/files'
import { Guard } from './Guard'
import { HelpMenu } from './HelpMenu'
import { IconButton } from './IconButton'

const ExportDialog = onDemand('Export', () => import('../exporting/ExportDialog'))
const ShareDialog = onDemand('Sharing', () => import('./ShareDialog'))
const RecentDialog = onDemand('The recent scenarios', () => import('../keeping/RecentDialog'))
const Gallery = onDemand('The gallery', () => import('../gallery/Gallery'))

const AUTOSAVE = { untouched: '', saving: 'Keeping…', saved: 'Kept in this browser', failed: 'Not kept: use Save' }

export function Header(): ReactNode {
  const title = useDocument(({ scenario }) => scenario.title)
  const canUndo = useDocument(({ history }) => history.past.length > 0)
  const canRedo = useDocument(({ history }) => history.future.length > 0)
  const picker = useRef<HTMLInputElement>(null)
  const status = useAutosave((state) => state.status)
  const [dialog, setDialog] = useState<'share' | 'recent' | 'gallery' | 'export'>()
  const close = (): void => setDialog(undefined)

  return (
    <header className="header">
      <h1>
        <Footprints aria-hidden /> Footfall
      </h1>
      <input
        className="title"
        aria-label="Title"
        value={title}
        onChange={(event) => change({ ...currentScenario(), title: event.target.value }, 'title')}
      />
      <span className="autosave" data-status={status}>
        {AUTOSAVE[status]}
      </span>
      <button type="button" className="quiet" title="Start from a blank plan" onClick={openBlank}>
        <FilePlus aria-hidden /> <span>New</span>
      </button>
      <button
        type="button"
        className="quiet"
        title="The scenarios kept in this browser"
        onClick={() => setDialog('recent')}
      >
        <History aria-hidden /> <span>Recent</span>
      </button>
      <button type="button" className="quiet" title="Scenarios to start from" onClick={() => setDialog('gallery')}>
        <LayoutGrid aria-hidden /> <span>Examples</span>
      </button>
      <button
        type="button"
        className="quiet"
        title="Open a scenario, plan, pedestrians or behaviors; or drop them on the page"
        onClick={() => picker.current?.click()}
      >
        <FolderOpen aria-hidden /> <span>Open</span>
      </button>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          openPicked([...(target.files ?? [])])
          target.value = ''
        }}
      />
      <button type="button" className="quiet" title="Save the whole scenario as a file" onClick={saveScenario}>
        <Download aria-hidden /> <span>Save</span>
      </button>
      <button
        type="button"
        className="quiet"
        title="Tables, trajectories, pictures and a report"
        onClick={() => setDialog('export')}
      >
        <FileOutput aria-hidden /> <span>Export</span>
      </button>
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
      <HelpMenu />
      <button type="button" className="primary share" onClick={() => setDialog('share')}>
        <Link aria-hidden /> Share
      </button>
      {dialog && (
        <Guard key={dialog} what="That dialog" onFault={close}>
          {dialog === 'share' && <ShareDialog onClose={close} />}
          {dialog === 'recent' && <RecentDialog onClose={close} />}
          {dialog === 'gallery' && <Gallery onClose={close} />}
          {dialog === 'export' && <ExportDialog onClose={close} />}
        </Guard>
      )}
    </header>
  )
}
