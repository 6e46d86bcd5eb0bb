// Which facts a lag mode sees, when a fact wakes it, and which facts it can never see again.
import { type Fact, NEVER } from './fact'

/** `last` is `lag 1`, and the modes that start with `rel` are those that start with `lag`. */
export interface Lag {
  readonly mode: 'now' | 'all' | 'latest' | 'at' | 'before' | 'after' | 'lag' | 'lagBefore' | 'lagAfter'
  readonly ticks: number
}

export const NOW: Lag = { mode: 'now', ticks: 0 }
export const ALL: Lag = { mode: 'all', ticks: 0 }

/** Times are whole millionths of a tick, so that 0.1 + 0.2 is 0.3. */
export function asTime(ticks: number): number {
  return Math.round(ticks * 1e6) / 1e6
}

/** Less than the difference between any two times. */
const HAIR = 2.5e-7

/** Passing facts are seen if they were asserted from `from` to `to`, and permanent ones if they held at `moment`. */
export interface Window {
  readonly from: number
  readonly to: number
  readonly moment: number
  /** A passing fact that was retracted by this time is not seen. */
  readonly gone: number
}

/** Whether it sees only earlier ticks, so that nothing done in this one can change what it finds. */
export function looksBack({ mode, ticks }: Lag): boolean {
  return mode === 'lagBefore' || (mode === 'lag' && ticks > 0)
}

export function windowOf(lag: Lag, now: number): Window {
  const { mode, ticks } = lag
  const time = mode === 'lag' || mode === 'lagBefore' || mode === 'lagAfter' ? asTime(now - ticks) : ticks
  const gone = looksBack(lag) ? now - HAIR : now
  switch (mode) {
    case 'now':
      return { from: now, to: now, moment: now, gone }
    case 'at':
    case 'lag':
      return { from: time, to: time, moment: Math.min(time, now), gone }
    case 'before':
    case 'lagBefore':
      return { from: -Infinity, to: time - HAIR, moment: Math.min(time - HAIR, now), gone }
    case 'after':
    case 'lagAfter':
      return { from: time + HAIR, to: Infinity, moment: now, gone }
    default:
      return { from: -Infinity, to: Infinity, moment: now, gone }
  }
}

/** When a rule is due because a fact that it reads in this mode was asserted or retracted at `time`, if ever. */
export function dueAfter({ mode, ticks }: Lag, time: number): number | undefined {
  if (mode === 'lag') return asTime(time + ticks)
  if (mode === 'lagBefore') return asTime(time + ticks + 1)
  const misses =
    (mode === 'at' && ticks !== time) || (mode === 'before' && ticks <= time) || (mode === 'after' && ticks >= time)
  return misses ? undefined : time
}

/** How much of the history of one template the rules can see. */
export class Reach {
  /** Some rule retracts such facts, which may uncover those before the latest. */
  isRetracted = false
  private passingTicks = 0
  private permanentTicks = 0
  private readonly fixed: Window[] = []
  /** The slots that are tested by clauses in the mode `latest`, if there are any such clauses. */
  private latestBy: number[] | undefined

  widen(lag: Lag, tested: readonly number[]): void {
    const { mode, ticks } = lag
    if (mode === 'latest') this.latestBy = [...new Set([...(this.latestBy ?? []), ...tested])]
    if (mode === 'at' || mode === 'before' || mode === 'after') this.fixed.push(windowOf(lag, NEVER - 1))
    if (mode === 'lag' || mode === 'lagBefore') this.permanentTicks = Math.max(this.permanentTicks, ticks)
    if (mode === 'lag' || mode === 'lagAfter') this.passingTicks = Math.max(this.passingTicks, ticks)
    if (mode === 'all' || mode === 'lagBefore') this.passingTicks = Infinity
  }

  /** The slots by which passing facts are grouped, if the latest of each group must be kept too. */
  get groups(): readonly number[] | undefined {
    return this.isRetracted ? undefined : this.latestBy
  }

  /** Whether a rule may see a fact now or later, leaving `groups` aside. */
  covers({ isPermanent, stamp, until }: Fact, now: number): boolean {
    if (isPermanent) {
      const held = ({ moment }: Window): boolean => stamp <= moment && moment < until
      return until >= now - this.permanentTicks - HAIR || this.fixed.some(held)
    }
    if (until < now) return false
    if (stamp >= now - this.passingTicks - HAIR || (this.latestBy && this.isRetracted)) return true
    return this.fixed.length > 0 && this.fixed.some(({ from, to }) => from <= stamp && stamp <= to)
  }
}
