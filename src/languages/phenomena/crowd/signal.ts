import type { RunEvent } from '../../../engine/event'
import type { Program } from '../program'
import { ticksIn } from '../recognition/network'
import type { Recogniser } from '../recognition/recogniser'
import { append, has } from '../recognition/ticks'
import { type Definition, type Formula, operandsOf, usesIn } from '../syntax'
import { TICKS_PER_SECOND } from '../vocabulary'

/**
 * Makes an event of a phenomenon without arguments. The event occurs while the phenomenon is known to hold, and for one
 * tick if it is recognised only when it is over. What was known at each tick is noted, to be played again.
 */
export class Signal {
  readonly event: RunEvent
  private readonly definition: Definition
  private readonly program: Program
  private readonly grace: number
  private sources: ReadonlySet<Definition> | undefined
  private readonly onAt: number[] = []
  private readonly pendingAt: number[] = []
  private lastCount = 0
  private lastEnd = -Infinity

  constructor(event: RunEvent, definition: Definition, program: Program, grace: number) {
    this.event = event
    this.definition = definition
    this.program = program
    this.grace = grace
  }

  /** Notes what the recogniser knows at its latest tick. */
  note(recogniser: Recogniser): void {
    const { now } = recogniser
    const [row] = recogniser.rowsOf(this.definition)
    const [count, end] = row?.times.length ? [row.times.length, row.end] : [0, -Infinity]
    const isOn = end + this.grace > now || count > this.lastCount || end > this.lastEnd
    const turns = isOn !== has(this.onAt, now - 1) || (isOn && end < Infinity && end + this.grace <= now)
    this.lastCount = count
    this.lastEnd = end
    if (isOn) append(this.onAt, now, now + 1)
    if (!this.event.isAwaited) return
    this.sources ??= sourcesOf(this.definition, this.program)
    // The event follows a tick later, and whoever reads it needs a moment to set off.
    if (turns || recogniser.waitsUntil(this.sources) > now) append(this.pendingAt, now, now + 3)
  }

  /** Starts or ends the event as of the tick before. */
  play(tick: number): void {
    const isOn = has(this.onAt, tick - 1)
    if (isOn && !this.event.occurring) this.event.start()
    else if (!isOn && this.event.occurring) this.event.end()
  }

  /** Whether someone may be waiting for it, while something has yet to last long enough. */
  isPending(tick: number): boolean {
    return has(this.pendingAt, tick)
  }
}

function sourcesOf(definition: Definition, { scope }: Program): Set<Definition> {
  const sources = new Set([definition])
  for (const { body } of sources)
    for (const use of usesIn(body)) sources.add(scope.meaningOf(use)?.definition ?? definition)
  return sources
}

/** For each definition, the ticks after the end of an interval during which an iteration may yet carry it on. */
export function gracesOf({ plans, scope }: Program): Map<Definition | undefined, number> {
  const graces = new Map<Definition | undefined, number>()
  const graceOf = (formula: Formula): number => {
    if (formula.is === 'use') return graces.get(scope.meaningOf(formula.term)?.definition) ?? 0
    if (formula.is === 'iteration') {
      const ticks = Math.ceil(ticksIn(formula.amount, TICKS_PER_SECOND))
      return formula.gap === '<' ? ticks - 1 : formula.gap === '=' ? ticks : 0
    }
    const passesOn =
      formula.is === 'pair'
        ? ['union', 'intersection', 'complement'].includes(formula.operator)
        : formula.is === 'filter' || formula.is === 'aand'
    return passesOn ? Math.max(...operandsOf(formula).map(graceOf)) : 0
  }
  for (const definition of plans.keys()) graces.set(definition, graceOf(definition.body as Formula))
  return graces
}
