import type { Problem } from '../../simulation/problems'
import { askForLocation } from '../canvas/tools'
import { change, currentScenario, withEdits } from '../store/document'

export interface Remedy {
  readonly title: string
  apply(): void
}

/** The ways to mend a problem with one click, the likeliest first. Each is one undo step. */
export function remediesFor({ file, fix, otherFix, missingLocation: name }: Problem): Remedy[] {
  if (file === undefined) return []
  const edits = [fix, otherFix].flatMap((one) =>
    one ? { title: one.title, apply: () => change(withEdits(currentScenario(), file, one.edits)) } : [],
  )
  return name ? [...edits, { title: `Draw @${name} on the plan`, apply: () => askForLocation({ name, file }) }] : edits
}
