import { type Condition, type EventDeclaration, type Name, type Test, testsIn } from '../syntax'
import { compileDeed } from './atoms'
import { SELF } from './attributes'
import { CompiledCondition } from './conditions'
import { Draws } from './draws'
import type { Names } from './names'
import { OWN_TARGETS } from './targets'
import { type CompiledTest, compileTest } from './tests'

export interface CompiledEvent {
  /** Starts or ends the event if its time has come. */
  update(): void
  isPending(): boolean
}

/** In the order in which they must be updated. */
export function compileEvents(events: readonly EventDeclaration[], names: Names): CompiledEvent[] {
  const compiled = new Map(events.map((event) => [event, compileEvent(event, names)]))
  return causesFirst(events).flatMap((event) => compiled.get(event) ?? [])
}

/** An event has no pedestrian of its own, so its draws and clocks are those of this one. */
const ANYONE = 0
const ONLY_ANYONE = Int32Array.of(ANYONE)

function compileEvent(declaration: EventDeclaration, names: Names): CompiledEvent {
  const { world } = names
  const event = names.event(declaration.name as Name)
  // The response is no part of the key, so that switching it off leaves the event's times alone.
  const draws = new Draws(world.randomness, { ...declaration, atoms: [] })
  const compile = (condition: Condition | undefined): CompiledCondition =>
    new CompiledCondition(condition, names, draws, (test) => compileEventTest(test, names, draws))
  const start = compile(declaration.start)
  const end = declaration.end && compile(declaration.end)
  const effects = declaration.atoms.map((atom) => compileDeed(atom, SELF, names, draws))
  const ending = names.remember({ isDue: false })
  return {
    update(): void {
      event.advanceTo(world.step)
      start.tick(ONLY_ANYONE, 1)
      const starts = !event.occurring && start.holds(ANYONE)
      if (starts) {
        event.start()
        for (const effect of effects) effect(ANYONE, true)
      }
      end?.tick(ONLY_ANYONE, 1)
      if (!end || !event.occurring) return
      // An event lasts at least one step, but an end that falls in its first step is not lost.
      if (starts) ending.isDue = end.holds(ANYONE)
      else if (ending.isDue || end.holds(ANYONE)) event.end()
    },
    isPending: () => (event.occurring ? ending.isDue || end?.isPending(ANYONE) === true : start.isPending(ANYONE)),
  }
}

/** A test about a pedestrian is true when anyone passes it. */
function compileEventTest(test: Test, names: Names, draws: Draws): CompiledTest {
  const compiled = compileTest(test, OWN_TARGETS, names, draws)
  if (compiled.isImpersonal) return compiled
  const { crowd } = names.world
  return {
    holds(): boolean {
      for (let k = 0; k < crowd.insideCount; k++) if (compiled.holds(crowd.inside[k])) return true
      return false
    },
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
