import { entryOf, languageOf } from '../../languages'
import type { Language } from '../../languages/service'
import type { Span } from '../../languages/text'
import * as monaco from './monaco'

export type Model = monaco.editor.ITextModel

export function rangeOf(model: Model, { from, to }: Span): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(from), model.getPositionAt(to))
}

const languages = new WeakMap<Model, Language>()

export function createModel(name: string, text: string): Model {
  const model = monaco.editor.createModel(text, entryOf(name)?.id)
  const language = languageOf(name)
  if (language) languages.set(model, language)
  model.setEOL(monaco.editor.EndOfLineSequence.LF)
  model.updateOptions({ tabSize: 2, insertSpaces: true })
  return model
}

export function languageIn(model: Model): Language | undefined {
  return languages.get(model)
}
