// Hands the services of every language to Monaco.
import { LANGUAGES, loadLanguage } from '../../languages'
import type { Language } from '../../languages/service'
import type { Problem } from '../../simulation/problems'
import { languageIn, type Model, rangeOf } from './model'
import * as monaco from './monaco'
import { completions, foldings, formatting, hovers, renames } from './providers'
import { type Remedy, remediesFor } from './remedies'

const MEND = 'footfall.mend'

const problemsByModel = new WeakMap<Model, readonly Problem[]>()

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
  const language = languageIn(model)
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
  const actions = (problemsByModel.get(model) ?? [])
    .filter((problem) => monaco.Range.areIntersectingOrTouching(range, rangeOf(model, problem)))
    .flatMap(remediesFor)
    .map((remedy) => ({
      title: remedy.title,
      kind: 'quickfix',
      command: { id: MEND, title: remedy.title, arguments: [remedy] },
    }))
  return { actions, dispose: () => undefined }
}

monaco.editor.registerCommand(MEND, (_, remedy: Remedy) => remedy.apply())

for (const entry of LANGUAGES) {
  monaco.languages.register({ id: entry.id })
  // Monaco tells of a language when it first has a text in it.
  monaco.languages.onLanguage(entry.id, async () => offerServices(entry.id, await loadLanguage(entry)))
}

function offerServices(id: string, language: Language): void {
  const { comments, indentation, quotes = [] } = language
  monaco.languages.setLanguageConfiguration(id, {
    comments: comments && { lineComment: comments.line, blockComment: comments.block },
    indentationRules: indentation && {
      increaseIndentPattern: indentation.opens,
      decreaseIndentPattern: indentation.closes,
    },
    wordPattern: /[!@#$]?[\p{L}_][\p{L}\p{M}\p{N}_-]*|[!@#$]|\d+(?:\.\d+)?/gu,
    brackets: [
      ['(', ')'],
      ['{', '}'],
      ['[', ']'],
    ],
    autoClosingPairs: [
      { open: '(', close: ')' },
      { open: '{', close: '}' },
      { open: '[', close: ']' },
      ...quotes.map((quote) => ({ open: quote, close: quote })),
    ],
  })
  monaco.languages.registerCodeActionProvider(id, { provideCodeActions: quickFixes })
  if (language.complete) monaco.languages.registerCompletionItemProvider(id, completions(language))
  if (language.hover) monaco.languages.registerHoverProvider(id, hovers(language))
  if (language.folds) monaco.languages.registerFoldingRangeProvider(id, foldings(language))
  if (language.format) monaco.languages.registerDocumentFormattingEditProvider(id, formatting(language))
  if (language.names) monaco.languages.registerRenameProvider(id, renames(language))
}
