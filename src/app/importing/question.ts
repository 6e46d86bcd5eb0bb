// The drawing whose layers and unit the user is being asked about.
import { create } from 'zustand'
import type { Choices, Survey } from '../../formats/dxf/survey'

export interface Question {
  /** Tells one question from the next, even about the same file. */
  readonly number: number
  readonly name: string
  readonly survey: Survey
  /** With nothing, the drawing is not opened. */
  answer(choices?: Choices): void
}

export const useQuestion = create<{ readonly question: Question | undefined }>(() => ({ question: undefined }))

let asked = 0

/** A new question cancels the one that is open. */
export function askAbout(name: string, survey: Survey): Promise<Choices | undefined> {
  useQuestion.getState().question?.answer()
  return new Promise((resolve) => {
    const answer = (choices?: Choices): void => {
      if (useQuestion.getState().question?.answer === answer) useQuestion.setState({ question: undefined })
      resolve(choices)
    }
    useQuestion.setState({ question: { number: ++asked, name, survey, answer } })
  })
}
