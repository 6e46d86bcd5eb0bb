import { redo, undo } from './store/document'
import { saveScenario } from './store/files'

/** The keys that work anywhere on the page. A field being typed in keeps its own undo, and the editor binds ours. */
export function handleShortcut(event: KeyboardEvent): void {
  if (!event.ctrlKey && !event.metaKey) return
  const key = event.key.toLowerCase()
  const isTyping =
    event.target instanceof Element && event.target.closest('input, textarea, dialog, .monaco-editor') !== null
  if (key === 's') saveScenario()
  else if (isTyping) return
  else if (key === 'y' || (key === 'z' && event.shiftKey)) redo()
  else if (key === 'z') undo()
  else return
  event.preventDefault()
}
