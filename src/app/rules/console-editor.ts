import type { Diagnostic } from '../../languages/diagnostic'
import { coloursFor, markProblems } from '../editor/adapter'
import { applyTheme, OPTIONS } from '../editor/binding'
import { createModel } from '../editor/model'
import * as monaco from '../editor/monaco'

export interface ConsoleEditor {
  mark(problems: readonly Diagnostic[]): void
  dispose(): void
}

/** A small editor with the colours, completion and hovers of Rules. Its text is no part of the scenario. */
export function openConsoleEditor(
  element: HTMLElement,
  text: string,
  onType: (text: string) => void,
  onRun: () => void,
): ConsoleEditor {
  applyTheme()
  const model = createModel('console.drams', text)
  const editor = monaco.editor.create(element, {
    ...OPTIONS,
    model,
    ariaLabel: 'Console rule',
    lineNumbers: 'off',
    lineDecorationsWidth: 12,
    folding: false,
    lightbulb: { enabled: monaco.editor.ShowLightbulbIconMode.Off },
    padding: { top: 6, bottom: 6 },
    // Tab must lead on to the button.
    tabFocusMode: true,
  })
  const colours = editor.createDecorationsCollection()
  const colour = (): void => void colours.set(coloursFor(model, [model.getFullModelRange()]))
  // The quick fixes of the main editor change the scenario, so these marks get none.
  const mark = (problems: readonly Diagnostic[]): void =>
    markProblems(
      model,
      problems.map(({ from, to, severity, message }) => ({ from, to, severity, message })),
    )
  const { CtrlCmd, Shift } = monaco.KeyMod
  const { Enter, KeyZ, KeyY, F2 } = monaco.KeyCode
  // The main editor has bound undo and rename to the scenario, for all editors.
  const keys: [string, number[], () => void][] = [
    ['Run the Rule', [CtrlCmd | Enter], onRun],
    ['Undo', [CtrlCmd | KeyZ], () => editor.trigger('console', 'undo', null)],
    ['Redo', [CtrlCmd | Shift | KeyZ, CtrlCmd | KeyY], () => editor.trigger('console', 'redo', null)],
    ['Select the Word', [F2], () => editor.trigger('console', 'editor.action.addSelectionToNextFindMatch', null)],
  ]
  const parts = [
    ...keys.map(([label, keybindings, run]) =>
      editor.addAction({ id: `footfall.console.${label}`, label, keybindings, run }),
    ),
    editor.onDidChangeModelContent(() => {
      colour()
      mark([])
      onType(model.getValue())
    }),
    editor,
    model,
  ]
  colour()
  return {
    mark,
    dispose(): void {
      for (const part of parts) part.dispose()
    },
  }
}
