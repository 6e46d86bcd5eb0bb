import fc from 'fast-check'
import { expect, test } from 'vitest'
import { InputError } from '../scenario/input-error'
import { BLANK_SCENARIO } from '../scenario/scenario'
import { fromStored, toStored } from '../scenario/stored'
import { measureGhosts } from '../simulation/measured-run'
import { Simulation } from '../simulation/simulation'
import { combine, openFiles, readPart, reportOn } from './open'
import { damaged, dataFile, lacksData, QUICK, textFile } from './testing'

const HEADER = '# framerate: 2 fps\n# id frame x/m y/m z/m\n'
const ROWS = '1 0 0 1.5 1.7\n1 1 0.5 1.5 1.7\n7 3 2 2 1.8\n'
const TRACKS = [
  { id: 1, start: 0, x: [0, 0.5], y: [1.5, 1.5] },
  { id: 7, start: 1.5, x: [2], y: [2] },
]

const read = (text) => readPart(textFile('drill.txt', text))

test.each([
  ['as PedPy reads them', HEADER + ROWS],
  ['in any order, and with a row twice', `${HEADER}7 3 2 2\n1 1 0.5 1.5\n\n1 0 0 1.5 # first\n1 1 0.5 1.5`],
  ['in centimetres', '#framerate: 2\n#height in m\n# id frame x/cm y/cm\n1 0 0 150\n1 1 50 150\n7 3 200 200'],
  ['from JuPedSim', `#framerate: 2.00\n#X,Y,Z: the agents coordinates (in metres)\n\n#ID\tFR\tX\tY\tZ\n${ROWS}`],
  ['with decimal commas', HEADER + ROWS.replaceAll('.', ',')],
  ['from a spreadsheet', '2 fps;;;\nframe;id;y (m);x (m)\n0;1;1,5;0\n1;1;1,5;0,5\n;;;\n3;7;2;2\n'],
  ['with commas between', HEADER + ROWS.replaceAll(' ', ', ')],
])('trajectories are read %s', (_, text) => {
  expect(read(text).recording).toEqual({ name: 'drill.txt', fps: 2, tracks: TRACKS })
})

test('a gap is bridged by a straight line, and time starts at the first frame', () => {
  const { recording, notes } = read(`${HEADER}1 100 0 0\n1 104 2 -1\n1 105 2 0`)
  expect(recording.tracks).toEqual([{ id: 1, start: 0, x: [0, 0.5, 1, 1.5, 2, 2], y: [0, -0.25, -0.5, -0.75, -1, 0] }])
  expect(notes).toEqual(['Its first frame, 100, is time 0.', 'Gaps of 3 frames in all were bridged by straight lines.'])
})

test.each([
  [ROWS, /does not say how many frames.*"# framerate: 25 fps"/],
  [`# id frame x/m y/m\n${ROWS}`, /does not say how many frames/],
  [`# framerate: 0\n${ROWS}`, /has a frame rate of 0/],
  [`# framerate: 2\n${ROWS}`, /does not say what unit.*"# id frame x\/m/],
  [HEADER, /has no rows/],
  [`${HEADER + ROWS}7 4 far 2`, /line 6: the x cannot be read, as "far" is no number/],
  [`${HEADER}7 4 NaN 2 0\n${ROWS}`, /line 3: the x cannot be read/],
  [`${HEADER}7\t4\t\t2\t0\n${ROWS}`, /line 3: there are 4 values, where other rows have 5/],
  [`${HEADER + ROWS}7 4.5 2 2`, /line 6: the frame.*no whole number/],
  [`${HEADER + ROWS}7 4 2`, /line 6: the y cannot be read, as there is none/],
  [`${HEADER + ROWS}1 0 3 3 0`, /lines 3 and 6: person 1 is in two places in frame 0/],
  [`${HEADER + ROWS}1 900000000 3 3 0`, /limit of 5,000,000 positions/],
  [`${HEADER + ROWS}2 0 3000 3 0`, /limit of 2 km/],
])('%j is refused with a message that says what to do', (text, message) => {
  expect(() => read(text)).toThrow(message)
})

test('centimetres that are called metres get a warning', () => {
  expect(read(`${HEADER}1 0 0 0\n1 1 60 0`).warnings).toEqual([expect.stringContaining('about 120 m/s')])
})

test('only on a plan without people do simulated ones start where the measured did, and the report says so', () => {
  const parts = [read(HEADER + ROWS)]
  const alone = combine(BLANK_SCENARIO, parts)
  expect(alone.pedestrians).toEqual([
    { x: 0, y: 1.5 },
    { x: 2, y: 2, start: 1.5 },
  ])
  expect(reportOn(parts, alone)[0]).toContain('simulated people start where')
  const joined = combine({ ...BLANK_SCENARIO, pedestrians: [{ x: 9, y: 9 }] }, parts)
  expect([joined.pedestrians, joined.recording.tracks]).toEqual([[{ x: 9, y: 9 }], TRACKS])
  expect(reportOn(parts, joined)[0]).not.toContain('simulated')
})

test('a damaged file is refused, or gives a scenario that can be saved and opened', () => {
  fc.assert(
    fc.property(damaged(HEADER + ROWS), (text) => {
      try {
        const scenario = openFiles([textFile('drill.txt', text)])
        expect(fromStored(toStored(scenario), 'It').recording).toEqual(scenario.recording)
      } catch (error) {
        expect([error instanceof InputError, error.message]).toEqual([true, expect.stringContaining('drill.txt')])
      }
    }),
    QUICK,
  )
})

test.skipIf(lacksData)('in the bottleneck experiment, 75 people cross y = 0 at 1.15 a second', () => {
  const scenario = openFiles([dataFile('experiments/040_c_56_h-.txt')])
  const measures = { lines: [{ name: 'gap', from: [-3, 0], to: [3, 0] }] }
  const figures = measureGhosts(new Simulation({ ...scenario, measures })).figures()
  const value = (key) => figures.find((figure) => figure.key === key).value
  expect([scenario.pedestrians.length, value('crossings:gap')]).toEqual([75, 75])
  expect(value('flow:gap')).toBeCloseTo(1.15, 2)
})
