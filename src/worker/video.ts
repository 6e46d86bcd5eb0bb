// A whole run as WebM. Each frame is drawn and encoded in turn, so a slow computer makes the same video as a fast one.
import { BufferTarget, CanvasSource, getFirstEncodableVideoCodec, Output, WebMOutputFormat } from 'mediabunny'
import { NONE } from '../engine/crowd'
import { PlanPicture } from '../formats/pictures/plan-picture'
import { InputError } from '../scenario/input-error'
import { Simulation } from '../simulation/simulation'
import { Timeline } from '../simulation/timeline'
import type { Made, Report, VideoOrder } from './export-protocol'
import { Frames } from './frames'
import { headwayOf, throttled } from './headway'
import { paint } from './paint'
import { bodiesIn, classesIn } from './scene'

const FPS = 25
const LONGEST_SECONDS = 60
const BITS_A_SECOND = 3e6
/** Pixels of video for each of the picture. */
const ZOOM = 1.28

export async function exportVideo({ scenario, colouring, speed: wanted }: VideoOrder, report: Report): Promise<Made> {
  const tell = throttled(report)
  const timeline = new Timeline(new Simulation(scenario))
  const frames = new Frames(timeline)
  const { world } = timeline.simulation
  // The pace depends on the length of the run, which only running it can tell.
  while (!timeline.isAtEnd) {
    timeline.goTo(Infinity, 50)
    tell(() => headwayOf(timeline.simulation))
  }
  const duration = world.timeOf(timeline.length)
  const speed = duration / wanted > LONGEST_SECONDS ? Math.ceil(duration / LONGEST_SECONDS) : wanted
  const { result } = frames.take({ pedestrian: NONE }).progress
  const picture = new PlanPicture({
    title: speed === 1 ? scenario.title : `${scenario.title}, at ${speed}× speed`,
    scenario: timeline.simulation.scenario,
    locations: frames.outline.locations,
    classes: classesIn(frames.outline, colouring, colouring !== 'type' || result?.byType[0].total !== 0),
  })

  const [width, height] = [picture.width, picture.height].map((side) => 2 * Math.floor((side * ZOOM) / 2))
  const codec = await getFirstEncodableVideoCodec(['vp8', 'vp9'], { width, height, bitrate: BITS_A_SECOND })
  if (!codec) {
    throw new InputError(
      'This browser cannot make a video here. Use a recent Chrome, Edge or Firefox, and an address that starts with https or is on your own computer.',
    )
  }
  const canvas = new OffscreenCanvas(width, height)
  // The encoder reads every frame, which is slow from a canvas on the graphics card.
  const context = canvas.getContext('2d', {
    alpha: false,
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D
  context.scale(ZOOM, ZOOM)
  const source = new CanvasSource(canvas, { codec, bitrate: BITS_A_SECOND })
  const target = new BufferTarget()
  const output = new Output({ format: new WebMOutputFormat(), target })
  output.addVideoTrack(source, { frameRate: FPS })
  await output.start()
  const last = Math.ceil((duration / speed) * FPS)
  for (let frame = 0; frame <= last; frame++) {
    timeline.goTo(Math.round((frame * speed) / FPS / world.dt))
    const { crowd, progress } = frames.take({ pedestrian: NONE })
    paint(context, picture.at({ time: progress.time, bodies: bodiesIn(crowd, colouring), closed: progress.closed }))
    await source.add(frame / FPS, 1 / FPS)
    tell(() => ({
      text: `Filming: ${Math.floor(progress.time)} of ${Math.ceil(duration)} s`,
      share: frame / (last || 1),
    }))
  }
  await output.finalize()
  return {
    name: 'run.webm',
    content: new Blob([target.buffer as ArrayBuffer], { type: 'video/webm' }),
    notes: speed === wanted ? [] : [`To last at most a minute, the video plays at ${speed}× speed.`],
  }
}
