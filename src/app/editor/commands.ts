// What the editor's menu and keys do besides Monaco's own.

import { nameKey } from '../../scenario/names'
import { openForm } from '../behavior-form/form-state'
import { itemsOf } from '../drafting/items'
import { currentScenario } from '../store/document'
import { select } from '../store/selection'
import { reveal } from '../store/view'
import { useCursor } from './cursor'
import { languageIn } from './model'
import * as monaco from './monaco'
import { referenceAt } from './providers'
import { definitionOf } from './renaming'

type Editor = monaco.editor.IStandaloneCodeEditor

/** A location that the plan names is selected there. */
function goToDefinition(editor: Editor, position: monaco.IPosition | null): void {
  const model = editor.getModel()
  const language = model && languageIn(model)
  const reference = language && position && referenceAt(language, model, position)
  if (!reference) return
  const scenario = currentScenario()
  const definition = definitionOf(scenario, reference)
  if (definition) reveal(definition.file, definition, true)
  else if (reference.kind === 'location') {
    const { areas, exits } = scenario.plan
    const isMeant = (area: { name: string }): boolean => nameKey(area.name) === nameKey(reference.name)
    const shapes = itemsOf(scenario).filter(({ kind, index }) =>
      kind === 'area' ? isMeant(areas[index]) : kind === 'exit' && isMeant(exits[index]),
    )
    select(shapes.map(({ key }) => key))
  }
}

/** Returns a function that removes them. */
export function addCommands(editor: Editor): () => void {
  const noteCursor = (): void => {
    const position = editor.getPosition()
    useCursor.setState({ offset: (position && editor.getModel()?.getOffsetAt(position)) ?? 0 })
  }
  const added = [
    editor.addAction({
      id: 'footfall.definition',
      label: 'Go to Definition',
      keybindings: [monaco.KeyCode.F12],
      contextMenuGroupId: 'navigation',
      run: () => goToDefinition(editor, editor.getPosition()),
    }),
    editor.addAction({
      id: 'footfall.form',
      label: 'Edit in the Form',
      contextMenuGroupId: 'navigation',
      run: () => openForm(useCursor.getState().offset),
    }),
    editor.onMouseUp(({ event, target }) => {
      if (event.leftButton && (event.ctrlKey || event.metaKey)) goToDefinition(editor, target.position)
    }),
    editor.onDidChangeCursorPosition(noteCursor),
    editor.onDidChangeModel(noteCursor),
  ]
  return () => {
    for (const addition of added) addition.dispose()
  }
}
