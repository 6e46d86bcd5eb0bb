import { create } from 'zustand'
import { between, distance, type Point, roundTo } from '../../geometry/vector'

/** What a tool shows while it works, which is no part of the scenario. */
export interface Sketch {
  /** A line through these points. */
  readonly line?: readonly Point[]
  readonly measures?: readonly Measure[]
  /** Where the pointer has snapped to. */
  readonly mark?: Point
}

/** A figure written on the plan. */
export interface Measure {
  readonly at: Point
  readonly text: string
}

export const useSketch = create<Sketch>(() => ({}))

export function sketch(shown: Sketch = {}): void {
  if (Object.keys(shown).length + Object.keys(useSketch.getState()).length > 0) useSketch.setState(shown, true)
}

export function metres(length: number): string {
  return `${roundTo(length, 2)} m`
}

export function lengthOf([from, to]: readonly [Point, Point]): Measure {
  return { at: between(from, to, 0.5), text: metres(distance(from, to)) }
}
