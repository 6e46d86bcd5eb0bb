// Sightings of people, in any order and with gaps, made into a recording.
import { max, median, min, sum } from 'd3-array'
import { length, roundTo } from '../geometry/vector'
import { counted, InputError } from '../scenario/input-error'
import { checkRecordingSize, sideOfSpan } from '../scenario/limits'
import type { Recording, Track } from '../scenario/measures'
import type { Pedestrian } from '../scenario/scenario'
import type { Part } from './importer'

/** The rows of a file, in metres. There may be millions, so each column is an array. */
export type Sightings = Readonly<Record<'line' | 'id' | 'frame' | 'x' | 'y', Float64Array>>

const DECIMALS = 4
/** In m/s. A crowd that is typically faster than this has the wrong unit or frame rate. */
const FASTEST = 10

export function recordingFrom(
  sightings: Sightings,
  fps: number,
  name: string,
): Omit<Part, 'read'> & { readonly recording: Recording } {
  const { frame, x, y } = sightings
  const people = rowsByPerson(sightings, name).map((own) => inOrder(own, sightings, name))
  const first = min(people, ([row]) => frame[row]) ?? 0
  const last = max(people, (own) => frame[own[own.length - 1]]) ?? 0
  const positions = sum(people, (own) => frame[own[own.length - 1]] - frame[own[0]] + 1)
  checkRecordingSize(name, { positions, seconds: (last - first) / fps, side: sideOfSpan([x], [y]) })
  const recording = { name, fps, tracks: people.map((own) => trackOf(own, sightings, first, fps)) }
  const missing = positions - sum(people, (own) => own.length)
  const speed = fps * (median(metresPerFrame(people, sightings)) ?? 0)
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

/** In the order of their ids. */
function rowsByPerson({ id }: Sightings, name: string): number[][] {
  const rows = new Map<number, number[]>()
  id.forEach((person, row) => {
    if (rows.get(person)?.push(row)) return
    checkRecordingSize(name, { people: rows.set(person, [row]).size })
  })
  return [...rows].sort(([a], [b]) => a - b).map(([, own]) => own)
}

function* metresPerFrame(people: readonly number[][], { frame, x, y }: Sightings): Generator<number> {
  for (const own of people) {
    for (let k = 1; k < own.length; k++) {
      const [from, to] = [own[k - 1], own[k]]
      yield length(x[to] - x[from], y[to] - y[from]) / (frame[to] - frame[from])
    }
  }
}

/** A row that is merely repeated does no harm. */
function inOrder(own: number[], { line, id, frame, x, y }: Sightings, name: string): number[] {
  return own
    .sort((a, b) => frame[a] - frame[b])
    .filter((row, k) => {
      if (k === 0 || frame[own[k - 1]] !== frame[row]) return true
      const before = own[k - 1]
      if (x[before] === x[row] && y[before] === y[row]) return false
      throw new InputError(
        `${name}, lines ${line[before]} and ${line[row]}: person ${id[row]} is in two places in frame ${frame[row]}. Remove one row, or give it another id.`,
      )
    })
}

function trackOf(own: readonly number[], { id, frame, x, y }: Sightings, first: number, fps: number): Track {
  const along = (axis: Float64Array): number[] => {
    const values: number[] = []
    own.forEach((from, k) => {
      const to = own[k + 1] ?? from
      const frames = frame[to] - frame[from] || 1
      for (let passed = 0; passed < frames; passed++)
        values.push(roundTo(axis[from] + ((axis[to] - axis[from]) * passed) / frames, DECIMALS))
    })
    return values
  }
  return { id: id[own[0]], start: (frame[own[0]] - first) / fps, x: along(x), y: along(y) }
}
