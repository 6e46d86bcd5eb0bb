// The parts of Scenic and Python that Footfall does not have. Each is named, never passed over.
import type { Report } from '../../diagnostic'
import type { Span } from '../../text'

export const FOR_BEHAVIORS = 'A placement only says where things start. Say what people do in a .bhvr file.'

/** A pattern, whose group is the part to mark; what that is; and what to do. */
const LEFT_OUT: readonly (readonly [RegExp, string, string])[] = [
  [/^(import|from)\s/d, 'Importing', 'Remove this line: sin, cos, sqrt and the like are there already.'],
  [/^(model|simulator)\s/d, 'A world model or simulator', 'Remove this line: the floor plan is the world.'],
  [/^(def|return)\s/d, 'A Python function', 'For a formula, write name = lambda x: ….'],
  [/^(while|break|continue)\b/d, 'This kind of loop', 'Repeat with for i in range(n):.'],
  [/^(try|except|finally|raise|assert|del|global|yield)\b/d, 'This Python statement', 'Remove it.'],
  [
    /^(behavior|monitor|scenario|compose|setup|terminate|record|take|do|wait|override|interrupt)\b/d,
    "Scenic's dynamic part",
    FOR_BEHAVIORS,
  ],
  [/^require\s+(always|eventually|next|monitor)\s/d, 'A requirement over time', FOR_BEHAVIORS],
  [
    /^(require\s*\[[^\]]*\])/d,
    'A requirement with a probability',
    'Write if Range(0, 1) < 0.5: and indent the requirement under it.',
  ],
  [/^(mutate)\b/d, 'Mutation', 'Add noise where you want it, with Normal(0, 0.1).'],
  [/\b(f)["']/d, 'An f-string', 'Join texts with +, as in "stall" + str(i).'],
  [/\s(intersects|until|implies)\s/d, 'This operator', 'Use "in", "distance from" or "can see".'],
  [/^([\w\s]+,[\w\s,]+=)[^=]/d, 'Giving several names at once', 'Give each a line of its own.'],
  [
    /^(\w+(?:\.\w+|\[.*\])+\s*=)[^=]/d,
    'Changing something once it is made',
    'Give it the property when you make it, using "with".',
  ],
  [
    /\b(?:in|on)\s+((?:not\s+)?visible)\s+\w/d,
    'The visible part of a region',
    'Add the specifier instead, as in: in hall, visible.',
  ],
  [/\b(follow)\s+\w+\s+(?:from|for)\s/d, 'This operator', 'Write field.followFrom(position, distance).'],
  [/\w\[[^\]]*(:)/d, 'A slice of a list', 'Take its items one by one, as in seats[0].'],
]

/** These are well formed too, as lists or as names. */
export const LOOKS_WELL_FORMED: RegExp = /^(require\s*\[[\d.\s]*\]|mutate\b(?!\s*=))/

export function leftOut(what: string, advice: string): string {
  return `${what} is not in Footfall's part of Scenic. ${advice}`
}

/** Says whether a line that cannot be read is one of them. */
export function reportLeftOut(text: string, { from, to }: Span, report: Report): boolean {
  const opening = text.slice(from, Math.min(to, from + 300))
  return LEFT_OUT.some(([pattern, what, advice]) => {
    const [start, end] = pattern.exec(opening)?.indices?.[1] ?? []
    if (start === undefined || end === undefined) return false
    report.error(
      { from: from + start, to: from + end },
      leftOut(`${what} (${opening.slice(start, end).trim()})`, advice),
    )
    return true
  })
}
