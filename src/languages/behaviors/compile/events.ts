import { type Condition, type EventDeclaration, type Name, type Test, testsIn } from '../syntax'
import { SELF } from './attributes'
import { compileCondition, compileTest, type Predicate } from './conditions'
import { Draws } from './draws'
import type { Names } from './names'

/** One function for each event, which brings it up to date, in the order in which they must be called. */
export function compileEvents(events: readonly EventDeclaration[], names: Names): (() => void)[] {
  const updates = new Map(events.map((event) => [event, compileEvent(event, names)]))
  return causesFirst(events).flatMap((event) => updates.get(event) ?? [])
}

function compileEvent(declaration: EventDeclaration, names: Names): () => void {
  const { world } = names
  const event = names.event(declaration.name as Name)
  const draws = new Draws(world.randomness, declaration)
  const compile = (condition: Condition | undefined): Predicate =>
    condition ? compileCondition(condition, (test) => compileEventTest(test, names, draws)) : () => false
  const starts = compile(declaration.start)
  const ends = compile(declaration.end)
  let endIsDue = false
  return () => {
    event.advanceTo(world.step)
    if (event.occurring) {
      if (endIsDue || ends(0)) event.end()
    } else if (starts(0)) {
      event.start()
      // An event lasts at least one step, but an end that falls in its first step is not lost.
      endIsDue = ends(0)
    }
  }
}

/** A test about a pedestrian is true when anyone passes it. */
function compileEventTest(test: Test, names: Names, draws: Draws): Predicate {
  const holds = compileTest(test, SELF, names, draws)
  if ('event' in test) return holds
  const { crowd } = names.world
  return () => {
    for (let k = 0; k < crowd.insideCount; k++) if (holds(crowd.inside[k])) return true
    return false
  }
}

/** Each event after those that it reads, so that their order in the file does not matter. A circle is cut at its first. */
function causesFirst(events: readonly EventDeclaration[]): EventDeclaration[] {
  const byKey = new Map(events.map((event) => [event.name?.key, event]))
  const ordered = new Set<EventDeclaration>()
  const opened = new Set<EventDeclaration>()
  const stack = events.toReversed()
  for (let event = stack.pop(); event; event = stack.pop()) {
    if (opened.has(event)) {
      ordered.add(event)
      continue
    }
    opened.add(event)
    stack.push(event)
    for (const test of [...testsIn(event.start), ...testsIn(event.end)]) {
      const cause = 'event' in test ? byKey.get(test.event.key) : undefined
      if (cause && !opened.has(cause)) stack.push(cause)
    }
  }
  return [...ordered]
}
