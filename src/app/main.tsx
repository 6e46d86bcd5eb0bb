import '@fontsource-variable/inter/wght.css'
import './styles/base.css'
import './styles/frame.css'
import './styles/scripts.css'
import './styles/plan.css'
import { createRoot } from 'react-dom/client'
import { App } from './App'
import { hasUnsavedWork } from './keeping/autosave'
import { handleShortcut } from './shortcuts'
import { useDocument } from './store/document'
import { openAddress } from './store/files'

window.addEventListener('keydown', handleShortcut)
window.addEventListener('hashchange', openAddress)
window.addEventListener('beforeunload', (event) => {
  if (hasUnsavedWork()) event.preventDefault()
})
useDocument.subscribe(({ scenario }) => {
  document.title = `${scenario.title} · Footfall`
})

createRoot(document.getElementById('root') as HTMLElement).render(<App />)
openAddress()
