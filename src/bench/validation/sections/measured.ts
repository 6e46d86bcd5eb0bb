// The cases that have measured crowds to match.
import type { Point } from '../../../geometry/vector'
import { withPreset } from '../../../scenario/presets'
import { DEFAULT_SETTINGS } from '../../../scenario/settings'
import { JULICH_FLOW, julichFlow, passageFlow, SEYFRIED } from '../bottlenecks'
import { julichStarts, singleFileBands } from '../data'
import { deviation, type Finding, isWithin, overSeeds, type Row, type Section, spreadOf } from '../row'
import { corridorSpeed, JULICH_CORRIDOR, RING, ringSpeed, rootMeanSquare, weidmann } from '../speeds'
import { mean } from '../trial'

/** Persons/(m·s). */
const IMO_FLOW = 1.3

export const corridor: Section = {
  title: 'Speed and density',
  method: `A corridor 1.8 m wide starts filled at each density. Speeds are those of the middle of the crowd, from 20 to 30 s.
The measurements are from Forschungszentrum Jülich.`,
  *run(): Iterable<Finding> {
    const results = JULICH_CORRIDOR.map(
      ([density]) => [density, overSeeds(5, (s) => corridorSpeed(s, density))] as const,
    )
    const against = (name: string, reference: (k: number) => number): Row & { error: number } => {
      const errorOf = (speedAt: (speeds: number[]) => number): number =>
        rootMeanSquare(results.map(([, speeds], k) => speedAt(speeds) - reference(k)))
      const bySeed = results[0][1].map((_, seed) => errorOf((speeds) => speeds[seed]))
      const error = errorOf(mean)
      return { name, target: '', result: `${error.toFixed(3)} m/s RMS`, spread: spreadOf(bySeed, 3), error }
    }
    const measured = against('Corridor, all densities', (k) => JULICH_CORRIDOR[k][1])
    yield { ...measured, target: 'Within 0.15 m/s RMS', passes: measured.error <= 0.15 }
    for (const [k, [density, speeds]] of results.entries()) {
      const target = `${JULICH_CORRIDOR[k][1]} m/s`
      yield {
        name: `${density} persons/m²`,
        target,
        result: `${mean(speeds).toFixed(2)} m/s`,
        spread: spreadOf(speeds, 2),
      }
    }
    const ownError = rootMeanSquare(JULICH_CORRIDOR.map(([density, speed]) => speed - weidmann(density)))
    yield {
      ...against("Weidmann's curve", (k) => weidmann(JULICH_CORRIDOR[k][0])),
      target: `None: the measurements are ${ownError.toFixed(2)} m/s RMS from it`,
    }
    const points = Array.from({ length: 35 }, (_, k): Point => [(k + 1) / 10, weidmann((k + 1) / 10)])
    yield {
      file: 'corridor',
      title: 'Speed against density in a corridor',
      x: { label: 'Density, persons/m²', min: 0, max: 3.5, step: 0.5 },
      y: { label: 'Speed, m/s', min: 0, max: 1.6, step: 0.2 },
      results,
      measured: JULICH_CORRIDOR,
      curve: { label: 'Weidmann', points },
    }
  },
}

function flowRow(name: string, flows: readonly number[], reference: number, unit: string): Row {
  return {
    name,
    target: `${reference} ${unit} ± 15%`,
    result: `${mean(flows).toFixed(2)} (${deviation(mean(flows), reference)})`,
    spread: spreadOf(flows, 2),
    passes: isWithin(0.15, mean(flows), reference),
  }
}

export const bottlenecks: Section = {
  title: 'Bottlenecks',
  method: `At the 0.5 m gap, 75 people start from their first recorded positions in an experiment at Forschungszentrum Jülich
(DOI 10.34735/ped.2018.1). The five wider flows were measured by Seyfried et al. (2009). For those, 60 people start at
3.3 persons/m² in a corridor 4 m wide, 3 m before a passage 2.8 m long. A flow runs from the first person to the last.`,
  *run(): Iterable<Finding> {
    const starts = julichStarts()
    const narrow = overSeeds(20, (s) => julichFlow(s, starts))
    yield flowRow('0.5 m', narrow, JULICH_FLOW, 'persons/s')
    const results: [number, number[]][] = [[0.5, narrow]]
    for (const [width, reference] of SEYFRIED) {
      const flows = overSeeds(20, (s) => passageFlow(s, width))
      results.push([width, flows.map((flow) => flow * width)])
      yield flowRow(`${width} m`, flows, reference, 'persons/(m·s)')
    }
    for (const [width, reference] of SEYFRIED.filter((_, k) => k % 2 === 0)) {
      const flows = overSeeds(10, (s) => passageFlow(s, width, 0.02))
      const row = flowRow(`${width} m, in a thin wall`, flows, reference, '')
      yield { ...row, target: 'None; against the passage', passes: undefined }
    }
    const cautious = overSeeds(20, (s) => passageFlow(s, 1, 0.2), withPreset(DEFAULT_SETTINGS, 'imo'))
    yield flowRow('1 m door, 0.2 m deep, `imo` preset', cautious, IMO_FLOW, 'persons/(m·s)')
    const measured: Point[] = [[0.5, JULICH_FLOW], ...SEYFRIED.map(([width, flow]): Point => [width, width * flow])]
    const times = (factor: number): Point[] => measured.map(([width, flow]) => [width, factor * flow])
    yield {
      file: 'bottlenecks',
      title: 'Flow against the width of a bottleneck',
      x: { label: 'Width, m', min: 0.4, max: 1.3, step: 0.1 },
      y: { label: 'Flow, persons/s', min: 0, max: 3, step: 0.5 },
      results,
      measured,
      band: { label: '± 15%', low: times(0.85), high: times(1.15) },
    }
  },
}

export const singleFile: Section = {
  title: 'Single file (RiMEA 16)',
  method: `People walk round a ring ${RING} m long and 0.5 m wide. Speeds are taken from 30 to 90 s. The band is the 10th to 90th
percentile of measured speeds, as shipped with JuPedSim Web. It goes on to 6.7 persons/m, but bodies 0.4 m across fill a
line at 2.5, so denser files cannot be simulated at the default radius.`,
  *run(): Iterable<Finding> {
    const bands = singleFileBands().filter(({ density }) => density * 2 * DEFAULT_SETTINGS['crowd.radius'] < 0.99)
    const results: [number, number[]][] = []
    for (const { density, low, high } of bands) {
      const speeds = overSeeds(3, (s) => ringSpeed(s, Math.round(density * RING)))
      results.push([density, speeds])
      yield {
        name: `${density.toFixed(1)} persons/m`,
        target: `${low.toFixed(2)}–${high.toFixed(2)} m/s`,
        result: `${mean(speeds).toFixed(2)} m/s`,
        spread: spreadOf(speeds, 2),
        passes: speeds.every((speed) => speed >= low && speed <= high),
      }
    }
    const edge = (side: 'low' | 'high'): Point[] => bands.map((band) => [band.density, band[side]])
    yield {
      file: 'single-file',
      title: 'Speed against density in single file',
      x: { label: 'Density, persons/m', min: 0, max: 2.5, step: 0.5 },
      y: { label: 'Speed, m/s', min: 0, max: 1.6, step: 0.2 },
      results,
      band: { label: 'Measured, 10th to 90th percentile', low: edge('low'), high: edge('high') },
    }
  },
}
