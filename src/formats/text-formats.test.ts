// What holds for every format that is text.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { InputError } from '../scenario/input-error'
import { TestRun } from '../simulation/testing'
import { circle, dxfText, insert, label, office, pairs, polyline, rectangle } from './dxf/testing'
import { area, config, HALL } from './jupedsim/testing'
import { makeLink } from './link'
import { openFiles } from './open'
import { writeScenario } from './scenario-file'
import { damaged, QUICK, textFile } from './testing'

const json = (data) => JSON.stringify(data, null, 1)
const corners = (...numbers) => pairs(...numbers).map(([x, y]) => ({ x, y }))
const MAP = json({
  obstacles: [corners(4, 0, 5, 0, 5, 2)],
  spawns: [corners(0, 0, 3, 0, 3, 3, 0, 3)],
  objectives: [
    { type: 'exit', polygons: [corners(9, 0, 10, 0, 10, 4)] },
    { type: 'café', polygons: [corners(-1, -1, 4, -1, 4, 9, -1, 9)] },
  ],
})
const SCRIPT = `// “Slow” ones
Types: élève .
Selector: Type: élève Select: 60–70% .
Action (élève): Condition: in @café Response: scale velocity 0.5 .
`
const CONFIG = json(
  config({
    checkpoints: { café: area(2, 6, 3, 7, { waiting_time: 1 }) },
    zones: { z: area(1, 0, 2, 10, { speed_factor: 0.5 }) },
    journeys: [{ stages: ['jps-distributions_0', 'café', 'jps-exits_0'] }],
  }),
)
const DRAWING = dxfText(
  [
    ...office(),
    rectangle('Start', 8, 5, 10, 7),
    insert('Möbel', 'stool', [9, 2], 50, 30),
    label('Text', [0, 0], 'Süd'),
  ],
  {
    blocks: {
      stool: [
        [0, 0],
        circle('0', [0, 0], 0.3),
        polyline('0', [
          [0, 1, 0.5],
          [1, 1],
        ]),
      ],
    },
  },
)
const PARAMS = json({
  simulation: { main: { timestep_size: 0.02, random_seed: 5 } },
  model: { Calm: { meanMaxSpeed: [1, 2] } },
})
const whole = openFiles([textFile('map', MAP), textFile('slow.bhvr', SCRIPT)])

/** Each format's text, and the texts of the files that it runs with. */
const FORMATS = {
  'a scenario': [writeScenario(whole)],
  'a link': [`${makeLink(whole, 'https://example.org/')}\n`],
  'a behavior': [SCRIPT, MAP],
  'a VIPRA map': [MAP, SCRIPT],
  'VIPRA pedestrians': [json({ pedestrians: corners(1, 1, 2, 2.5) }), MAP],
  "VIPRA's settings": [PARAMS, MAP],
  'a DXF': [DRAWING],
  'a JuPedSim config': [CONFIG, HALL],
  WKT: [HALL, CONFIG],
  'a CSV': ['Übung – Mai\nx;y;type;speed\n1;1;élève;1,5\n2;2,5;;\n', MAP, SCRIPT],
  'an SVG': ['<svg viewBox="0 0 4 2">\n<text>Café</text>\n</svg>\n', MAP],
}

const WINDOWS_1252 = { '–': 0x96, '“': 0x93, '”': 0x94 }
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  (text) => Buffer.from([...text].map((char) => WINDOWS_1252[char] ?? char.charCodeAt(0))),
]

describe.each(Object.entries(FORMATS))('%s', (_, [text, ...others]) => {
  const open = (bytes) =>
    openFiles([{ name: 'given', bytes }, ...others.map((other, k) => textFile(`other${k}`, other))])

  test('gives one scenario and one fingerprint in UTF-8, UTF-16 and Windows-1252, with any line ends', () => {
    const scenarios = ENCODINGS.flatMap((encode) =>
      ['\n', '\r\n', '\r'].map((end) => open(encode(text.replaceAll('\n', end)))),
    )
    const runs = scenarios.map((scenario) => new TestRun(scenario).until(2))
    for (const scenario of scenarios) expect(scenario).toEqual(scenarios[0])
    expect(new Set(runs.map((run) => run.fingerprint)).size).toBe(1)
    expect(runs[0].speed()).toBeGreaterThan(0)
  })

  test('when damaged, is refused with a message or gives a scenario that can be saved', () => {
    fc.assert(
      fc.property(damaged(text), (broken) => {
        let scenario = whole
        try {
          scenario = open(Buffer.from(broken))
        } catch (error) {
          expect(error).toBeInstanceOf(InputError)
          return
        }
        expect(openFiles([textFile('saved', writeScenario(scenario))])).toEqual(scenario)
      }),
      QUICK,
    )
  })
})
