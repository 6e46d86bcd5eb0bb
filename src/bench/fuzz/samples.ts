// Sound input of each kind, for the fuzzer to damage. Paths are from the root of the checkout.
import { readdirSync, readFileSync } from 'node:fs'
import { box } from '../../geometry/rectangle'
import type { ScriptFile } from '../../scenario/scenario'
import * as make from '../limits/inputs'

export function filesIn(folder: string, ending: string): ScriptFile[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => ({ name, text: readFileSync(`${folder}/${name}`, 'utf8') }))
}

/** The blocks of code in the manual that are marked as this language. */
export function manualBlocks(mark: string): string[] {
  const block = new RegExp(`^\`\`\`${mark}\n([^]*?)^\`\`\``, 'gm')
  return filesIn('docs', '.md').flatMap(({ text }) => [...text.matchAll(block)].map(([, code]) => code))
}

export const STORED = filesIn('src/formats/fixtures/stored', '.footfall.json').map(({ text }) => text)

const groups = (text: string): string => `${text.trim().replace(/\s+/g, '\n')}\n`
const outline = (layer: string, x: number, side: number): string =>
  groups(
    `0 LWPOLYLINE 8 ${layer} 70 1 ${box(x, 1, x + side, 1 + side)
      .map(([x, y]) => `10 ${x} 20 ${y}`)
      .join(' ')}`,
  )

const SHAPES = groups(`0 LINE 8 wall 10 0 20 0 11 12 21 0
  0 ARC 8 wall 10 6 20 6 40 2 50 0 51 90 230 -1
  0 CIRCLE 8 column 10 3 20 3 40 0.4
  0 ELLIPSE 8 desk 10 8 20 3 11 1 21 0 40 0.5 41 0 42 6.283
  0 SPLINE 8 wall 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 2 41 1 10 0 20 5 10 2 20 8 10 4 20 5
  0 SPLINE 8 wall 70 1 11 9 21 7 11 10 21 8 11 11 21 7
  0 POLYLINE 8 zone 70 1 0 VERTEX 10 1 20 1 42 0.5 0 VERTEX 10 2 20 1 0 VERTEX 10 2 20 2 0 SEQEND
  0 SOLID 8 seat 10 5 20 1 11 6 21 1 12 5 22 2
  0 POINT 8 start 10 4 20 4 0 POINT 8 exit 10 11 20 1
  0 INSERT 8 seat 2 chair 10 7 20 1 41 2 42 1 50 30 70 2 71 2 44 1 45 1`)
const BLOCKS = groups('0 BLOCK 2 chair 10 0 20 0 0 LWPOLYLINE 8 0 70 1 10 0 20 0 42 1 10 0.4 20 0 0 ENDBLK')
const JOURNEY = [
  outline('jps-walkablearea', 0, 20),
  outline('jps-distributions', 1, 3),
  outline('jps-waypoints', 8, 2),
  outline('jps-exits', 17, 2),
  groups(`0 LWPOLYLINE 8 jps-journeys 10 2 20 2 10 9 20 2 10 18 20 2
    0 MTEXT 8 jps-parameters 10 2 20 2 1 number=3\\Pradius=0.2 0 TEXT 8 jps-parameters 10 9 20 2 1 waiting_time=5`),
]
export const DRAWINGS = [make.dxf([SHAPES], BLOCKS), make.dxf(JOURNEY)].map(({ bytes }) =>
  Buffer.from(bytes).toString(),
)

export const FLOORS = [
  'POLYGON ((0 0, 20 0, 20 10, 0 10, 0 0), (14 1, 15 1, 15 2, 14 1))',
  'SRID=4;GEOMETRYCOLLECTION (MULTIPOLYGON Z (((0 0 1, 9 0 1, 9 9 1, 0 0 1))), POLYGON EMPTY)',
]

const at = (x: number, more: object = {}): object => ({ coordinates: box(x, 4, x + 2, 6), ...more })
const late = { use_premovement: true, premovement_param_a: 2, premovement_param_b: 1 }
export const CONFIGS = ['gamma', 'lognormal', 'weibull', 'uniform'].map((law) =>
  JSON.stringify({
    config: { simulation_settings: { baseSeed: 7, simulationParams: { max_simulation_time: 60 } } },
    distributions: {
      a: at(1, { parameters: { number: 9, v0: 1, radius: 0.2, ...late, premovement_distribution: law } }),
      b: at(4, {
        parameters: { percentage: 20, distribution_mode: 'fill', use_flow_spawning: true, flow_end_time: 5 },
      }),
    },
    checkpoints: { c: at(8, { waiting_time: 2, waiting_time_distribution: 'gaussian', waiting_time_std: 1 }) },
    zones: { z: at(11, { speed_factor: 0.5 }) },
    exits: { e: at(17) },
    journeys_v2: [
      { id: 'j', sequence: ['a', 'c', 'e'] },
      { id: 'k', sequence: ['b', 'e'] },
    ],
    journey_weights: { a: { j: 1, k: 2 } },
  }),
)

const corners = (x: number): object[] => box(x, 0, x + 2, 2).map(([x, y]) => ({ x, y }))
export const VIPRA = [
  {
    obstacles: [corners(3)],
    spawns: [corners(0)],
    objectives: [{ type: 'exit', polygons: [corners(8)] }],
    areas: { bar: [corners(5)] },
  },
  { pedestrians: make.people(3) },
  {
    simulation: { main: { timestep_size: [0.01, 0.02], max_timestep: 500, random_seed: 3 } },
    model: { Calm: { meanMaxSpeed: { min: 1, max: 1.2 } } },
    behavior_model: { main: { behaviors: ['a'] } },
  },
].map((json) => JSON.stringify(json))

export const TABLES = [...manualBlocks('csv'), 'id,x,y,radius\n,cm,cm,m\n1,"1,200.5",2,0.2\nTotal,1\n', '1 2\n3 4\n']
export const TRAJECTORIES = [
  '# framerate: 25 fps\n# id frame x/cm y/cm z/cm\n1 0 215 265 176\n1 3 214 266 176\n2 1 5 6 170\n',
]

/** The headers of a PNG and a JPEG of 3 by 2 pixels, and an SVG. */
export const PICTURES = [
  Buffer.from('89504e470d0a1a0a0000000d49484452000000030000000208020000001216f14d', 'hex'),
  Buffer.from('ffd8ffe000104a46494600010100000100010000ffc0000b080002000301011100ffd9', 'hex'),
  Buffer.from('<?xml version="1.0"?><!-- a --><!DOCTYPE svg><svg width="3cm" height="2cm" viewBox="0 0 3 2"></svg>'),
]

export const LOG = `{"time": 0, "trigger": "heartbeat", "properties": {"speed": 1, "state": "calm"}}
{"time": 1.5, "trigger": "taskFinished", "params": {"name": "wait", "near": true}}
{"time": 9, "trigger": "heartbeat", "properties": {"speed": null}}\n`

export const DEFINITIONS = `input_phenomenon(cough(P), event).
input_phenomenon(masked(P), state).
input_phenomenon(trip(P), dynamic).
event_phenomenon risk(P) := cough(P) and tnot start(masked(P)).
state_phenomenon long(P) := filter(masked(P), greater(2)).
dynamic_phenomenon safe(P) := masked(P) before trip(P).\n`

export const STREAM = `input_event_instant(cough(p1),7).
input_state_interval(masked('p 2'),[3,6]). % a remark
input_state_interval(masked(f([1,2.5])),[4,inf]).
input_dynamic_phenomenon_interval(trip('p 2'),[8,9])\n`
