// Sightings of people, in any order and with gaps, made into a recording.
import { groups, max, median, min, pairs, sum } from 'd3-array'
import { length, roundTo } from '../geometry/vector'
import { counted, InputError } from '../scenario/input-error'
import { LIMITS } from '../scenario/limits'
import type { Recording, Track } from '../scenario/measures'
import type { Pedestrian } from '../scenario/scenario'
import type { Part } from './importer'

/** One row of a file, in metres. */
export interface Sighting {
  readonly line: number
  readonly id: number
  readonly frame: number
  readonly x: number
  readonly y: number
}

const DECIMALS = 4
const MOST_POSITIONS = 5_000_000
const LONGEST_SECONDS = 86_400
/** In m/s. A crowd that is typically faster than this has the wrong unit or frame rate. */
const FASTEST = 10

export function recordingFrom(
  sightings: readonly Sighting[],
  fps: number,
  name: string,
): Omit<Part, 'read'> & { readonly recording: Recording } {
  const people = groups(sightings, ({ id }) => id)
    .sort(([a], [b]) => a - b)
    .map(([, own]) => inOrder(own, name))
  const first = min(people, ([{ frame }]) => frame) ?? 0
  const frames = people.map((own) => own[own.length - 1].frame - own[0].frame + 1)
  checkSize(sightings, sum(frames), fps, name)
  const recording = { name, fps, tracks: people.map((own) => trackOf(own, first, fps)) }
  const missing = sum(frames) - sum(people, (own) => own.length)
  const speed = fps * (median(people.flatMap((own) => pairs(own, metresPerFrame))) ?? 0)
  return {
    recording,
    starters: recording.tracks.map(
      ({ start, x, y }): Pedestrian => ({ x: x[0], y: y[0], ...(start > 0 && { start }) }),
    ),
    notes: [
      ...(first === 0 ? [] : [`Its first frame, ${first}, is time 0.`]),
      ...(missing === 0 ? [] : [`Gaps of ${counted(missing, 'frame')} in all were bridged by straight lines.`]),
    ],
    warnings:
      speed > FASTEST ? [`People move at about ${Math.round(speed)} m/s. Check the unit and the frame rate.`] : [],
  }
}

function metresPerFrame(from: Sighting, to: Sighting): number {
  return length(to.x - from.x, to.y - from.y) / (to.frame - from.frame)
}

/** A row that is merely repeated does no harm. */
function inOrder(own: Sighting[], name: string): Sighting[] {
  return own
    .sort((a, b) => a.frame - b.frame)
    .filter(({ id, frame, x, y, line }, k) => {
      const before = own[k - 1]
      if (before?.frame !== frame) return true
      if (before.x === x && before.y === y) return false
      throw new InputError(
        `${name}, lines ${before.line} and ${line}: person ${id} is in two places in frame ${frame}. Remove one row, or give it another id.`,
      )
    })
}

function checkSize(sightings: readonly Sighting[], positions: number, fps: number, name: string): void {
  const span = (key: 'x' | 'y' | 'frame'): number =>
    (max(sightings, (one) => one[key]) ?? 0) - (min(sightings, (one) => one[key]) ?? 0)
  if (positions > MOST_POSITIONS || span('frame') / fps > LONGEST_SECONDS) {
    throw new InputError(
      `${name} is past the limit of 5,000,000 positions or 24 hours, counting its gaps. Check its frame numbers, or keep a part of it.`,
    )
  }
  if (Math.max(span('x'), span('y')) > LIMITS.extent) {
    throw new InputError(`The people in ${name} span more than the limit of 2 km. Check the unit in its header.`)
  }
}

function trackOf(own: readonly Sighting[], first: number, fps: number): Track {
  const along = (axis: 'x' | 'y'): number[] =>
    own.flatMap((from, k) => {
      const to = own[k + 1] ?? from
      const frames = to.frame - from.frame || 1
      return Array.from({ length: frames }, (_, passed) =>
        roundTo(from[axis] + ((to[axis] - from[axis]) * passed) / frames, DECIMALS),
      )
    })
  return { id: own[0].id, start: (own[0].frame - first) / fps, x: along('x'), y: along('y') }
}
