// The panel's questions to the worker, and what it remembers while it is closed.
import { useCallback } from 'react'
import { create } from 'zustand'
import type { Passage } from '../../engine/script'
import type { Trace } from '../../languages/rules/inspect/traces'
import type { ConsoleReply, RulesDesk, Traced } from '../../worker/rules-protocol'
import { player } from '../store/player'
import { AT_THIS_MOMENT, useAnswer } from '../store/use-answer'
import { reveal } from '../store/view'

type Answer<Question extends keyof RulesDesk> = ReturnType<RulesDesk[Question]> | undefined

export function ask<Question extends keyof RulesDesk>(
  question: Question,
  ...given: Parameters<RulesDesk[Question]>
): Promise<Answer<Question>> {
  return player.inquire((service) => service.askRules(question, given)) as Promise<Answer<Question>>
}

/** The answer for the moment that is shown, kept up to date. */
export function useDesk<Question extends keyof RulesDesk>(
  question: Question,
  ...given: Parameters<RulesDesk[Question]>
): Answer<Question> {
  const key = JSON.stringify(given)
  const asking = useCallback(() => ask(question, ...given), [question, key])
  return useAnswer(asking, AT_THIS_MOMENT)
}

export type View = 'Facts' | 'Schedule' | 'Data graph' | 'Rule graph' | 'Console'

interface PanelState {
  /** One of the views, or the number of a writer. */
  readonly tab: View | number
  readonly isTall: boolean
  /** The class and the name that the facts are filtered by. The watched pedestrian comes before both. */
  readonly home: string | undefined
  readonly agent: string | undefined
  /** What is being traced back. It has no trace if that is no longer kept. */
  readonly traced: { readonly title: string; readonly trace: Trace | undefined } | undefined
  readonly typed: string | undefined
  readonly reply: ConsoleReply | undefined
}

export const usePanel = create<PanelState>(() => ({
  tab: 'Facts',
  isTall: false,
  home: undefined,
  agent: undefined,
  traced: undefined,
  typed: undefined,
  reply: undefined,
}))

export async function traceBack(title: string, traced: Traced): Promise<void> {
  usePanel.setState({ traced: { title, trace: await ask('trace', traced) } })
}

export function showInText({ file, from }: Passage): void {
  reveal(file, { from, to: from }, true)
}
