// Recorded trajectories of real people, replayed.
import { type Bounds, boundsOf, type Point } from '../geometry/vector'
import type { Recording, Track } from '../scenario/measures'
import { Recorder } from './recorder'
import { SAMPLE_EVERY, type siteOf } from './run-recorder'

function endOf({ start, x }: Track, { fps }: Recording): number {
  return start + (x.length - 1) / fps
}

export function durationOf(recording: Recording): number {
  return recording.tracks.reduce((latest, track) => Math.max(latest, endOf(track, recording)), 0)
}

/** Between two frames, on the straight line from one to the other. */
function placeAt({ start, x, y }: Track, fps: number, time: number): Point {
  const frame = Math.max(0, Math.min(x.length - 1, (time - start) * fps))
  const [before, after] = [Math.floor(frame), Math.ceil(frame)]
  return [x[before] + (frame - before) * (x[after] - x[before]), y[before] + (frame - before) * (y[after] - y[before])]
}

/** Where those who are in view at a time are. */
export function ghostsAt(recording: Recording, time: number): Point[] {
  return recording.tracks
    .filter((track) => track.start <= time && time <= endOf(track, recording))
    .map((track) => placeAt(track, recording.fps, time))
}

export function extentOfRecording({ tracks }: Recording): Bounds {
  return boundsOf(tracks.flatMap(({ x, y }) => x.map((_, frame): Point => [x[frame], y[frame]])))
}

/** Takes a whole recording through the measures of a run. Someone has left when their track ends. */
export function measureRecording(recording: Recording, site: ReturnType<typeof siteOf>): Recorder {
  const { tracks, fps } = recording
  const recorder = new Recorder({
    ...site,
    bounds: extentOfRecording(recording),
    people: tracks.length,
    groups: ['measured'],
    memberships: tracks.map(() => [0]),
  })
  const { strides } = recorder
  const duration = durationOf(recording)
  for (let sample = 1; strides.to < duration; sample++) {
    strides.open(Math.min(duration, sample * SAMPLE_EVERY))
    tracks.forEach((track, person) => {
      const end = endOf(track, recording)
      if (track.start > strides.to || (end <= strides.from && strides.hasBegun(person))) return
      if (!strides.hasBegun(person)) strides.begin(person, track.start, track.x[0], track.y[0])
      strides.add(person, Math.min(end, strides.to), ...placeAt(track, fps, strides.to), end <= strides.to)
    })
    recorder.observe()
  }
  return recorder
}
