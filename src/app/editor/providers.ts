// Each service of a language in the shape that Monaco asks for.
import { mentionAt } from '../../languages/names'
import type { Language, Offer } from '../../languages/service'
import { InputError } from '../../scenario/input-error'
import { surroundingsOf } from '../../simulation/problems'
import { change, currentScenario } from '../store/document'
import { tellFault } from '../store/notice'
import { shownScript } from '../store/view'
import { type Model, rangeOf } from './model'
import * as monaco from './monaco'
import { canRename, type Reference, withRenamed } from './renaming'

const { CompletionItemKind: Icon } = monaco.languages

const ICONS: Record<Offer['kind'], monaco.languages.CompletionItemKind> = {
  type: Icon.User,
  state: Icon.EnumMember,
  location: Icon.Field,
  event: Icon.Event,
  parameter: Icon.Variable,
  task: Icon.Function,
  own: Icon.Variable,
  label: Icon.Property,
  phrase: Icon.Text,
}

/** Monaco's hovers take only Markdown, and names come from strangers, so every sign is escaped. */
function escaped(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[!-/:-@[-`{-~]/g, '\\$&')
}

export function completions({ complete, completesAfter = [] }: Language): monaco.languages.CompletionItemProvider {
  return {
    triggerCharacters: ['@', '!', '#', '$', '(', ' ', ...completesAfter],
    provideCompletionItems(model, position, { triggerCharacter }): monaco.languages.CompletionList | undefined {
      const [text, offset] = [model.getValue(), model.getOffsetAt(position)]
      // After every space, the list would be in the way.
      if (!complete || (triggerCharacter === ' ' && text[offset - 2] !== ':')) return undefined
      const { offers, ...span } = complete(text, offset, surroundingsOf(currentScenario()))
      if (triggerCharacter === ' ' && offers.every(({ kind }) => kind === 'label')) return undefined
      const suggestions = offers.map(({ label, snippet, kind, help, goesOn }, index) => ({
        label,
        filterText: label.replace(/…$/, '').trim(),
        kind: ICONS[kind],
        documentation: help,
        range: rangeOf(model, span),
        sortText: String(index).padStart(6, '0'),
        insertText: snippet,
        // After a word that is typed in full, Enter begins a new line only if the offer is plain text.
        insertTextRules: /[$\\\n]/.test(snippet)
          ? monaco.languages.CompletionItemInsertTextRule.InsertAsSnippet
          : undefined,
        command: goesOn ? { id: 'editor.action.triggerSuggest', title: 'Go on' } : undefined,
      }))
      return { suggestions }
    },
  }
}

export function hovers({ hover }: Language): monaco.languages.HoverProvider {
  return {
    provideHover(model, position): monaco.languages.Hover | undefined {
      const help = hover?.(model.getValue(), model.getOffsetAt(position), surroundingsOf(currentScenario()))
      if (!help) return undefined
      const steps = help.steps?.map((step, k) => `${k + 1}. ${escaped(step)}`).join('\n')
      const lines = [
        help.sentence && `**${escaped(help.sentence)}**`,
        help.meaning && escaped(help.meaning),
        steps && `Worked out in this order:\n${steps}`,
      ]
      return { range: rangeOf(model, help), contents: lines.flatMap((value) => (value ? { value } : [])) }
    },
  }
}

export function foldings({ folds }: Language): monaco.languages.FoldingRangeProvider {
  return {
    provideFoldingRanges: (model) =>
      folds?.(model.getValue())
        .map((span) => rangeOf(model, span))
        .map((range) => ({ start: range.startLineNumber, end: range.endLineNumber })),
  }
}

export function formatting({ format }: Language): monaco.languages.DocumentFormattingEditProvider {
  return {
    provideDocumentFormattingEdits: (model) =>
      format?.(model.getValue()).map((edit) => ({ range: rangeOf(model, edit), text: edit.insert })),
  }
}

/** The name at a position of the script that is shown. */
export function referenceAt(
  { names }: Language,
  model: Model,
  position: monaco.IPosition,
): (Reference & { range: monaco.Range }) | undefined {
  const mention = mentionAt(names?.mentions(model.getValue()) ?? [], model.getOffsetAt(position))
  const file = shownScript(currentScenario())?.name
  return mention && file !== undefined ? { ...mention, file, range: rangeOf(model, mention) } : undefined
}

/** Monaco holds only the file that is shown, so the scenario is changed and Monaco is left nothing to do. */
export function renames(language: Language): monaco.languages.RenameProvider {
  return {
    resolveRenameLocation(model, position): monaco.languages.RenameLocation & monaco.languages.Rejection {
      const reference = referenceAt(language, model, position)
      if (reference && canRename(currentScenario(), reference)) return { range: reference.range, text: reference.name }
      const rejectReason = 'Put the cursor on a name that this scenario declares.'
      return { range: monaco.Range.fromPositions(position), text: '', rejectReason }
    },
    provideRenameEdits(model, position, typed): monaco.languages.WorkspaceEdit {
      const reference = referenceAt(language, model, position)
      const editor = monaco.editor.getEditors().find((candidate) => candidate.getModel() === model)
      const view = editor?.saveViewState()
      try {
        if (reference) change(withRenamed(currentScenario(), reference, typed))
        // The cursor would otherwise follow the change to its far end.
        editor?.restoreViewState(view ?? null)
      } catch (error) {
        if (!(error instanceof InputError)) throw error
        tellFault('The name was not changed', error)
      }
      return { edits: [] }
    },
  }
}
