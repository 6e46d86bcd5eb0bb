import { difference } from '../../languages/text'
import { withScriptText } from '../../scenario/scenario'
import { change, currentScenario, redo, undo, useDocument } from '../store/document'
import { allProblems, useRun } from '../store/run'
import { meetReveal, shownScript, unmetReveal, useView } from '../store/view'
import { currentTheme, onThemeChange } from '../theme'
import { showActivity } from './activity'
import { coloursFor, markProblems } from './adapter'
import { addCommands } from './commands'
import { createModel, rangeOf } from './model'
import * as monaco from './monaco'

export const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  model: null,
  ariaLabel: 'Script',
  automaticLayout: true,
  fontFamily: '"JetBrains Mono Variable", ui-monospace, monospace',
  fontSize: 13,
  lineHeight: 20,
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 0,
  padding: { top: 12, bottom: 12 },
  minimap: { enabled: false },
  guides: { indentation: false },
  bracketPairColorization: { enabled: false },
  scrollbar: { verticalScrollbarSize: 10, useShadows: false },
  scrollBeyondLastLine: false,
  // By default the last line's number is too faint to read.
  renderFinalNewline: 'on',
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  renderLineHighlightOnlyWhenFocus: true,
  fixedOverflowWidgets: true,
  autoIndent: 'full',
  wordBasedSuggestions: 'off',
  acceptSuggestionOnEnter: 'smart',
  suggest: { snippetsPreventQuickSuggestions: false },
  wordWrap: 'on',
  wrappingIndent: 'indent',
}

export function applyTheme(): void {
  const { isDark, surface } = currentTheme()
  const plainBrackets = [1, 2, 3].map((depth) => [
    `editorBracketHighlight.foreground${depth}`,
    isDark ? '#d4d4d4' : '#000000',
  ])
  const colors = {
    'editor.background': surface,
    'editorLineNumber.foreground': isDark ? '#838d9b' : '#6e7783',
    ...Object.fromEntries(plainBrackets),
  }
  monaco.editor.defineTheme('footfall', { base: isDark ? 'vs-dark' : 'vs', inherit: true, rules: [], colors })
  monaco.editor.setTheme('footfall')
}

/** Keeps an editor and the open scenario saying the same thing. The scenario's undo history stands in for Monaco's. */
export class Binding {
  private readonly editor: monaco.editor.IStandaloneCodeEditor
  private readonly colours: monaco.editor.IEditorDecorationsCollection
  private readonly viewStates = new Map<string, monaco.editor.ICodeEditorViewState | null>()
  private readonly stops: (() => void)[]
  private file: string | undefined
  /** The text is being changed from outside the editor. */
  private isFollowing = false

  constructor(element: HTMLElement) {
    applyTheme()
    const { CtrlCmd, Shift } = monaco.KeyMod
    const editor = monaco.editor.create(element, OPTIONS)
    this.editor = editor
    this.colours = editor.createDecorationsCollection()
    editor.addCommand(CtrlCmd | monaco.KeyCode.KeyZ, undo, 'editorTextFocus')
    editor.addCommand(CtrlCmd | Shift | monaco.KeyCode.KeyZ, redo, 'editorTextFocus')
    editor.addCommand(CtrlCmd | monaco.KeyCode.KeyY, redo, 'editorTextFocus')
    editor.onDidChangeModelContent(() => this.handleEdit())
    editor.onDidScrollChange(() => this.colour())
    this.stops = [
      useDocument.subscribe(() => this.follow()),
      useView.subscribe(({ revealed }, before) => {
        this.follow()
        if (revealed !== before.revealed) this.reveal()
      }),
      useRun.subscribe((now, before) => {
        const warnings = (run: typeof now): number => allProblems(run).length
        if (now.problems !== before.problems || warnings(now) !== warnings(before)) this.follow(true)
      }),
      onThemeChange(applyTheme),
      showActivity(editor),
      addCommands(editor),
    ]
    this.follow()
    if (unmetReveal()) this.reveal()
    document.fonts.load(`13px ${OPTIONS.fontFamily}`).then(() => monaco.editor.remeasureFonts())
  }

  dispose(): void {
    for (const stop of this.stops) stop()
    this.editor.getModel()?.dispose()
    this.editor.dispose()
  }

  private handleEdit(): void {
    if (this.file && !this.isFollowing)
      change(withScriptText(currentScenario(), this.file, this.editor.getValue()), `typing in ${this.file}`)
    this.colour()
  }

  /** Brings the editor's file and text up to date, and its marks if they may have changed. */
  private follow(remark = false): void {
    const script = shownScript(currentScenario())
    if (!script) return
    const isOther = script.name !== this.file
    if (isOther) this.open(script.name, script.text)
    const model = this.editor.getModel() as monaco.editor.ITextModel
    if (model.getValue() !== script.text) this.rewrite(model, script.text)
    if (isOther || remark)
      markProblems(
        model,
        allProblems(useRun.getState()).filter(({ file }) => file === script.name),
      )
  }

  private open(name: string, text: string): void {
    const { editor } = this
    const previous = editor.getModel()
    if (this.file) this.viewStates.set(this.file, editor.saveViewState())
    this.file = name
    editor.setModel(createModel(name, text))
    editor.restoreViewState(this.viewStates.get(name) ?? null)
    previous?.dispose()
    this.colour()
  }

  private rewrite(model: monaco.editor.ITextModel, text: string): void {
    const edit = difference(model.getValue(), text)
    this.isFollowing = true
    model.applyEdits([{ range: rangeOf(model, edit), text: edit.insert }])
    this.isFollowing = false
    if (!this.editor.hasTextFocus()) return
    const end = model.getPositionAt(edit.from + edit.insert.length)
    this.editor.setPosition(end)
    this.editor.revealPositionInCenterIfOutsideViewport(end)
  }

  private reveal(): void {
    const { revealed } = useView.getState()
    const model = this.editor.getModel()
    if (!revealed || !model) return
    meetReveal()
    this.editor.revealRangeInCenterIfOutsideViewport(rangeOf(model, revealed))
    if (revealed.selects) this.editor.setSelection(rangeOf(model, revealed))
    if (revealed.takeFocus) this.editor.focus()
  }

  private colour(): void {
    const model = this.editor.getModel()
    if (model) this.colours.set(coloursFor(model, this.editor.getVisibleRanges()))
  }
}
