import { zipSync } from 'fflate'
import { afterAll, expect, test } from 'vitest'
import { dxfText, office } from '../formats/dxf/testing'
import { area, scenarioFiles } from '../formats/jupedsim/testing'
import { workspace } from './testing'

const zones = { 'jps-zones_0': area(5, 0, 9, 10, { speed_factor: 0.5 }) }
const hall = Object.fromEntries(scenarioFiles({ zones }).map(({ name, bytes }) => [name, bytes]))
const { footfall, read, summary, remove } = workspace({
  ...hall,
  'hall.zip': zipSync(hall),
  'office.dxf': dxfText(office(), { unit: 4 }),
})
afterAll(remove)

test('a JuPedSim scenario runs the same as a zip, a folder and two files, and the report says what was read', () => {
  const fingerprints = [['.'], ['hall.zip'], ['geometry.wkt', 'config.json']].map((inputs) => {
    const { stderr } = footfall('run', ...inputs, '--out', 'out')
    expect(stderr).toContain(
      'config.json: note: Read a JuPedSim scenario with 1 person, 1 distribution, 2 exits and 1 zone.',
    )
    return summary().fingerprint
  })
  expect([new Set(fingerprints).size, summary().exited]).toEqual([1, 1])
})

test('--layer gives a layer its role, and a wrong header is warned of', () => {
  const { stderr } = footfall('run', 'office.dxf', '--layer', 'team=spawn', '--layer', 'A-FURN=ignore', '--out', 'out')
  expect(stderr).toContain('office.dxf: warning: The header says millimetres')
  expect(stderr).toContain('office.dxf: note: Left out the layer A-FURN.')
  expect(summary()).toMatchObject({ pedestrians: 3, exited: 3 })
})

test('--unit overrules the header and the guess', () => {
  expect(footfall('convert', 'office.dxf', '--unit', 'yd', '-o', 'out/yards.json').stderr).not.toContain('header')
  expect(JSON.parse(read('out/yards.json')).plan.walls[0][1]).toEqual([10.973, 0])
})

test.each([
  ['check office.dxf --layer Team', 2, 'NAME=ROLE'],
  ['check office.dxf --layer Team=people', 2, 'ROLE is walls, obstacles'],
  ['check office.dxf --unit furlong', 2, 'mm'],
  ['check office.dxf --layer Taem=spawns', 1, 'Did you mean Team?'],
  ['check hall.zip --unit mm', 1, 'are for a DXF drawing'],
  ['check config.json', 1, 'together with its geometry.wkt'],
])('"footfall %s" exits with %i and a message', (words, status, message) => {
  expect(footfall(...words.split(' '))).toMatchObject({ status, stderr: expect.stringContaining(message) })
})
