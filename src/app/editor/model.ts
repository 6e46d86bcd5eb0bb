import { LANGUAGES, languageOf } from '../../languages'
import type { Language } from '../../languages/service'
import type { Span } from '../../languages/text'
import * as monaco from './monaco'

export type Model = monaco.editor.ITextModel

export function rangeOf(model: Model, { from, to }: Span): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(from), model.getPositionAt(to))
}

export function createModel(name: string, text: string): Model {
  const model = monaco.editor.createModel(text, languageOf(name)?.id)
  model.setEOL(monaco.editor.EndOfLineSequence.LF)
  model.updateOptions({ tabSize: 2, insertSpaces: true })
  return model
}

export function languageIn(model: Model): Language | undefined {
  return LANGUAGES.find(({ id }) => id === model.getLanguageId())
}
