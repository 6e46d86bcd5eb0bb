// All that the editor may ask of a language about a text.
import type { Language, Surroundings } from '../../languages/service'
import { applyEdits, type Span } from '../../languages/text'
import type { ScriptFile } from '../../scenario/scenario'
import type { Dice } from './mutation'

/** Words that show a value which the code did not expect, unless the input itself has them. */
const LEAK = /\bundefined\b|\[object |\bNaN\b|native code/

export function requireClear(message: string, input: string): void {
  const leak = LEAK.exec(message)?.[0]
  if (message.trim() === '' || (leak && !input.includes(leak))) throw new Error(`An unclear message: ${message}`)
}

export function askEverything(language: Language, script: ScriptFile, around: Surroundings, dice: Dice): void {
  const { name, text } = script
  const requireWithin = (what: string, spans: readonly Span[] = []): void => {
    const stray = spans.find(({ from, to }) => !(from >= 0 && from <= to && to <= Math.max(1, text.length)))
    if (stray) throw new Error(`${what} lies outside the text, from ${stray.from} to ${stray.to}.`)
  }
  const diagnostics = language.check(text, around, name)
  requireWithin('A diagnostic', diagnostics)
  for (const { message, fix } of diagnostics) {
    requireClear(message, text)
    requireWithin('A fix', fix?.edits)
  }
  language.check(text, { locations: [], hasPlan: false }, name)
  requireWithin('A token', language.highlight(text, { from: 0, to: text.length }))
  requireWithin('An outline entry', language.outline?.(text))
  requireWithin('A fold', language.folds?.(text))
  requireWithin('A mention', language.names?.mentions(text))
  requireWithin(
    'An action',
    language.actions?.(text).flatMap(({ at, off }) => [at, ...off]),
  )
  const tidying = language.format?.(text) ?? []
  requireWithin('An edit of the layout', tidying)
  if (diagnostics.length === 0) language.check(applyEdits(text, tidying), around, name)
  const { parameters, locations } = language
  for (const { name } of parameters?.list(text).slice(0, 2) ?? [])
    requireWithin('An edit', parameters?.set(text, name, 1))
  for (const { name } of locations?.list(text).slice(0, 2) ?? [])
    requireWithin('An edit', locations?.remove(text, name))
  const cursors = [dice.below(text.length + 1), dice.below(text.length + 1), diagnostics.at(0)?.to ?? text.length]
  for (const offset of cursors.map((cursor) => Math.min(cursor, text.length))) {
    requireClear(language.describe(text, offset) ?? 'None.', text)
    language.complete?.(text, offset, around)
    language.hover?.(text, offset, around)
  }
}
