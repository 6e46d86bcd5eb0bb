// Hands the services of every language to Monaco.
import { LANGUAGES, languageOf } from '../../languages'
import type { Span } from '../../languages/text'
import type { Problem } from '../../simulation/problems'
import * as monaco from './monaco'

type Model = monaco.editor.ITextModel

const problemsByModel = new WeakMap<Model, readonly Problem[]>()

export function rangeOf(model: Model, { from, to }: Span): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(from), model.getPositionAt(to))
}

export function createModel(name: string, text: string): Model {
  const model = monaco.editor.createModel(text, languageOf(name)?.id)
  model.setEOL(monaco.editor.EndOfLineSequence.LF)
  model.updateOptions({ tabSize: 2, insertSpaces: true })
  return model
}

export function markProblems(model: Model, problems: readonly Problem[]): void {
  problemsByModel.set(model, problems)
  const markers = problems.map((problem) => ({
    ...rangeOf(model, problem),
    message: problem.message,
    severity: problem.severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
  }))
  monaco.editor.setModelMarkers(model, 'footfall', markers)
}

/** The colours of the lines in view. They are decorations, which unlike Monaco's tokens can come from a whole tree. */
export function coloursFor(model: Model, visible: readonly monaco.Range[]): monaco.editor.IModelDeltaDecoration[] {
  const language = LANGUAGES.find(({ id }) => id === model.getLanguageId())
  const lines = { first: (visible[0]?.startLineNumber ?? 1) - 50, last: (visible.at(-1)?.endLineNumber ?? 1) + 50 }
  const within = {
    from: model.getOffsetAt({ lineNumber: lines.first, column: 1 }),
    to: model.getOffsetAt({ lineNumber: lines.last, column: 1 }),
  }
  return (language?.highlight(model.getValue(), within) ?? []).map((token) => ({
    range: rangeOf(model, token),
    options: { inlineClassName: `token-${token.kind}` },
  }))
}

function quickFixes(model: Model, range: monaco.Range): monaco.languages.CodeActionList {
  const actions = (problemsByModel.get(model) ?? []).flatMap(({ fix, ...problem }): monaco.languages.CodeAction[] => {
    if (!fix || !monaco.Range.areIntersectingOrTouching(range, rangeOf(model, problem))) return []
    const edits = fix.edits.map((edit) => ({
      resource: model.uri,
      versionId: model.getVersionId(),
      textEdit: { range: rangeOf(model, edit), text: edit.insert },
    }))
    return [{ title: fix.title, kind: 'quickfix', isPreferred: true, edit: { edits } }]
  })
  return { actions, dispose: () => undefined }
}

for (const { id, comments } of LANGUAGES) {
  monaco.languages.register({ id })
  monaco.languages.setLanguageConfiguration(id, {
    comments: { lineComment: comments.line, blockComment: comments.block },
    brackets: [
      ['(', ')'],
      ['{', '}'],
    ],
    autoClosingPairs: [
      { open: '(', close: ')' },
      { open: '{', close: '}' },
    ],
  })
  monaco.languages.registerCodeActionProvider(id, { provideCodeActions: quickFixes })
}
