import '@fontsource-variable/inter/wght.css'
import './styles/base.css'
import './styles/frame.css'
import './styles/scripts.css'
import './styles/plan.css'
import './styles/layout.css'
import { createRoot } from 'react-dom/client'
import { isLink } from '../formats/link-mark'
import { App } from './App'
import { loadCutting } from './canvas/tools/door'
import { letTabLeave } from './editor/way-out'
import { firstScreen } from './first-screen'
import { hasUnsavedWork } from './keeping/autosave'
import { isNarrow } from './narrowness'
import { keepForOffline } from './offline/updates'
import { Guard } from './panels/Guard'
import { handleShortcut } from './shortcuts'
import { useDocument } from './store/document'
import { openAddress } from './store/files'
import { startTourOnce } from './tour/progress'

window.addEventListener('keydown', handleShortcut)
window.addEventListener('keydown', letTabLeave, { capture: true })
window.addEventListener('hashchange', openAddress)
window.addEventListener('beforeunload', (event) => {
  if (hasUnsavedWork()) event.preventDefault()
})
useDocument.subscribe(({ scenario }) => {
  document.title = `${scenario.title} · Footfall`
})

createRoot(document.getElementById('root') as HTMLElement).render(
  <Guard what="The page">
    <App />
  </Guard>,
)
// Whoever follows a link has come to see a run, and a narrow screen hides most of what the tour points at.
const suitsTour = !isLink(location.hash) && !isNarrow()
Promise.all([openAddress(), firstScreen]).then(async () => {
  if (suitsTour) startTourOnce()
  loadCutting().catch(() => undefined)
  if (import.meta.env.DEV) return
  // The editor is wanted sooner than the copy for use offline.
  await import('./editor/Editor').catch(() => undefined)
  keepForOffline()
})
