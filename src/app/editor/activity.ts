// Ties the text to the crowd: a count beside each selector and action, and the people of the one that has the cursor.
import { clamp } from '../../geometry/vector'
import { counted } from '../../scenario/input-error'
import { useAttention } from '../store/attention'
import { currentScenario } from '../store/document'
import { useRun } from '../store/run'
import { shownScript } from '../store/view'
import * as monaco from './monaco'
import './activity.css'

/**
 * How long the counts stand while a run goes on, in milliseconds. Monaco draws their lines anew each time, and a large
 * crowd needs the processor.
 */
function restFor(pedestrians: number): number {
  return clamp(pedestrians / 5, 200, 1500)
}

/** Returns a function that stops it. */
export function showActivity(editor: monaco.editor.IStandaloneCodeEditor): () => void {
  const counts = editor.createDecorationsCollection()
  let shown = ''
  let shownAt = 0

  /** The run's offsets fit the text only if it is a run of this very text. */
  const activities = (): readonly { from: number; to: number; count: number }[] | undefined => {
    const script = shownScript(currentScenario())
    const { ran, progress, wanted } = useRun.getState()
    const fits =
      wanted === undefined && ran?.scripts.some(({ name, text }) => name === script?.name && text === script.text)
    return fits ? progress?.activities.filter(({ file }) => file === script?.name) : undefined
  }

  const update = (): void => {
    const model = editor.getModel()
    const now = activities()
    // During an edit the old counts stay, and move with the text, until the run has caught up.
    if (!model || (!now && useRun.getState().standing !== 'stale')) return
    const description = JSON.stringify([model.id, model.getVersionId(), now])
    if (description === shown) return
    shown = description
    shownAt = performance.now()
    counts.set((now ?? []).map(({ from, count }) => badge(model, from, count)))
  }

  const point = (): void => {
    const [position, file] = [editor.getPosition(), shownScript(currentScenario())?.name]
    const offset = position && editor.hasTextFocus() ? editor.getModel()?.getOffsetAt(position) : undefined
    useAttention.setState({ cursor: file === undefined || offset === undefined ? undefined : { file, offset } })
  }

  const listeners = [
    editor.onDidChangeModel(update),
    editor.onDidChangeCursorPosition(point),
    editor.onDidFocusEditorText(point),
    editor.onDidBlurEditorText(point),
  ]
  const unsubscribe = useRun.subscribe(({ motion, progress, run }, before) => {
    const goesOn = motion !== 'paused' && progress !== before.progress && progress?.result === undefined
    if (!goesOn || performance.now() - shownAt > restFor(run?.pedestrians ?? 0)) update()
  })
  update()
  return () => {
    unsubscribe()
    for (const listener of listeners) listener.dispose()
    useAttention.setState({ cursor: undefined })
  }
}

function badge(model: monaco.editor.ITextModel, offset: number, count: number): monaco.editor.IModelDeltaDecoration {
  const { lineNumber } = model.getPositionAt(offset)
  const end = model.getLineMaxColumn(lineNumber)
  const after = {
    content: counted(count, 'person', 'people').replace(' ', '\u00a0'),
    inlineClassName: count > 0 ? 'activity some' : 'activity',
    inlineClassNameAffectsLetterSpacing: true,
    cursorStops: monaco.editor.InjectedTextCursorStops.None,
  }
  return { range: new monaco.Range(lineNumber, 1, lineNumber, end), options: { after, showIfCollapsed: true } }
}
