import { readFileSync } from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { workspace } from './testing'

const folder = workspace({
  'desk.scenic':
    'param gap = 2\nspot = new Point\ndesk = new Object at (1, 2), facing 90 deg\nego = new Pedestrian left of desk by gap',
  'clash.scenic': 'new Object at (0, 0), in floor\nnew Object offset by (1, 1)',
  'never.scenic': 'x = Range(0, 1)\nrequire x > 2',
  'crowd.scenic':
    'new Exit at (9, 9), with name "hatch"\nfor i in range(5): new Pedestrian in location("seats"), with goal "hatch"',
  'hall.footfall.json': readFileSync('public/examples/pillar.footfall.json'),
})
const { footfall } = folder
afterAll(folder.remove)

test('place prints the ego, the objects and the parameters', () => {
  expect(JSON.parse(footfall('place', 'desk.scenic', '--set', 'gap=3', '--json').stdout)).toMatchObject({
    ego: 1,
    params: { gap: 3 },
    objects: [
      {
        name: 'desk',
        class: 'Object',
        position: [1, 2, 0],
        orientation: [Math.PI / 2, 0, 0],
        parentOrientation: [0, 0, 0],
      },
      {
        name: 'ego',
        position: [1, expect.closeTo(-1.7, 9), 0],
        parentOrientation: [Math.PI / 2, 0, 0],
        properties: { radius: 0.2 },
      },
    ],
  })
  expect(footfall('place', 'desk.scenic').stdout).toMatch(/^ego +Pedestrian +1.000 +-0.700 +0.000 +90.0 /m)
})

test('a run starts from the layout of its seed, and its tables and report have what was placed', () => {
  const inputs = ['hall.footfall.json', 'crowd.scenic', '--seed', '7']
  const [, ...people] = JSON.parse(footfall('place', ...inputs, '--json').stdout).objects
  footfall('run', ...inputs, '--out', 'out', '--export', 'report')
  const rows = folder
    .read('out/pedestrians.csv')
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(','))
  expect(rows.map((row) => [Number(row[3]), row[6]])).toEqual(
    people.map(({ position }) => [expect.closeTo(position[0], 3), 'hatch']),
  )
  expect(folder.read('out/report.html')).toContain('2 exits')
})

test('check finds conflicts and a requirement that cannot be met, and needs no plan', () => {
  const { status, stdout } = footfall('check', 'clash.scenic', 'crowd.scenic')
  expect([status, stdout.match(/^\S+ error: \S+ \S+/gm)]).toEqual([
    1,
    [
      'clash.scenic:1:12: error: The position',
      'clash.scenic:1:23: error: The position',
      'clash.scenic:2:12: error: "offset by"',
    ],
  ])
  expect(footfall('check', 'crowd.scenic')).toMatchObject({ status: 0, stdout: '' })
  expect(footfall('check', 'never.scenic').stdout).toMatch(/^never.scenic:2:1: error: .*"require x > 2"/)
  expect(footfall('place', 'never.scenic')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('failed most'),
  })
})
