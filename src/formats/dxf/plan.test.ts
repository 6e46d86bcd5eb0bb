import { describe, expect, test } from 'vitest'
import { boundsOf } from '../../geometry/vector'
import { TestRun } from '../../simulation/testing'
import { openFiles, readPart } from '../open'
import { textFile } from '../testing'
import { guessRole } from './roles'
import { circle, dxfFile, dxfText, label, line, office, pairs, point, polyline, rectangle } from './testing'

const planOf = (...given) => openFiles([dxfFile(...given)]).plan
const summaryOf = (file) => new TestRun(openFiles([file])).until(120).simulation.summary()
const TEAM = { layers: [['team', 'spawns']] }

test("VIPRA's layers give obstacles, people, exits and named areas, in any case", () => {
  const file = dxfFile([
    rectangle('OBSTACLES', 4, 4, 5, 5),
    line('Obstacles', [0, 9], [9, 9]),
    rectangle('spawns', 0, 0, 4, 2),
    point('Spawns', [1, 3]),
    rectangle('Exit', 9, 0, 10, 1),
    rectangle('areas_Bar', 6, 6, 7, 7),
    point('first aid', [2, 7]),
  ])
  expect(openFiles([file])).toMatchObject({
    pedestrians: [{ x: 1, y: 3 }],
    plan: {
      walls: [pairs(0, 9, 9, 9)],
      obstacles: [pairs(4, 4, 5, 4, 5, 5, 4, 5)],
      spawns: [{ count: 2 }],
      exits: [{ name: 'exit' }],
      areas: [
        { name: 'Bar' },
        { name: 'first_aid', polygons: [pairs(1.75, 6.75, 2.25, 6.75, 2.25, 7.25, 1.75, 7.25)] },
      ],
    },
  })
  expect(readPart(file).survey.isInDoubt).toBe(false)
})

describe("JuPedSim's layers", () => {
  const hall = [
    rectangle('jps-walkablearea', 0, 0, 20, 10),
    rectangle('walkablearea_2', 14, 1, 15, 2),
    rectangle('jps-distributions', 1, 1, 3, 3),
    rectangle('jps-exits-west', 0, 4, 0.5, 6),
    rectangle('exits', 19, 4, 20, 6),
    circle('jps-waypoints', [10, 8], 1),
    label('jps-parameters', [2, 2], '{\\fArial|b0;number=3\\Pradius = 0,15\\Pv0=1\\Pmood=calm}'),
  ]

  test('text in a start area says who starts there, and an outline within the floor is a hole', () => {
    const { plan, notes } = readPart(dxfFile(hall))
    expect(plan).toMatchObject({ walls: [{ length: 5 }], obstacles: [{ length: 4 }] })
    expect(plan.spawns).toMatchObject([{ count: 3, radius: 0.15, speed: 1 }])
    expect(notes).toContain('Left out the unknown parameter mood.')
  })

  test.each([
    ['a polyline', [polyline('jps-journeys', pairs(2, 2, 10, 8, 19.5, 5))]],
    ['loose lines drawn backwards', [line('journeys', [19.5, 5], [10, 8]), line('journeys', [10, 8], [2, 2])]],
  ])('a journey as %s leads through its waypoint to the far exit', (_, journey) => {
    const visitors = new Set()
    const run = new TestRun(openFiles([dxfFile([...hall, ...journey])])).until(60, (now) => {
      for (const id of now.ids) if (now.distanceTo([10, 8], id) < 1.25) visitors.add(id)
    })
    expect([visitors.size, run.simulation.summary().exited, run.ids.every((id) => run.x(id) > 18)]).toEqual([
      3,
      3,
      true,
    ])
  })

  test('a faulty parameter is located', () => {
    expect(() => planOf([...hall, label('jps-parameters', [2, 2], 'number=many')])).toThrow(
      'plan.dxf: in the text at (2, 2): number should be a number',
    )
  })
})

test.each([
  ['A-WALL-FULL', 'walls'],
  ['Außenwände', 'walls'],
  ['A-GLAZ', 'walls'],
  ['0', 'walls'],
  ['A-WALL-PATT', 'ignore'],
  ['A-DOOR', 'ignore'],
  ['Türen', 'ignore'],
  ['Defpoints', 'ignore'],
  ['S-COLS', 'obstacles'],
  ['Möbel', 'obstacles'],
  ['Exit doors', 'exits'],
  ['EXIT_SIGNS', 'ignore'],
  ['Start area', 'spawns'],
])('a layer called %s is guessed to be %s', (name, role) => {
  expect(guessRole(name, undefined, false)).toBe(role)
})

test('a frozen layer is left out unless it is given a role, and an unknown layer is named', () => {
  const entities = [line('old', [0, 0], [9, 0]), line('new', [0, 1], [9, 1])]
  expect(planOf(entities, { frozen: ['OLD'] }).walls).toHaveLength(1)
  expect(planOf(entities, { frozen: ['OLD'], choices: { layers: [['old', 'walls']] } }).walls).toHaveLength(2)
  expect(() => planOf(office(), { choices: { layers: [['A-WAL', 'walls']] } })).toThrow('Did you mean A-WALL?')
})

test('layer names are read in the code page that the header names, and from escapes', () => {
  const entities = [line('\xd1\xf2\xe5\xed\xfb', [0, 0], [9, 0]), line('Caf\\U+00E9', [0, 1], [9, 1])]
  const text = dxfText(entities).replace('$INSUNITS', '$DWGCODEPAGE\n3\nANSI_1251\n9\n$INSUNITS')
  const { survey } = readPart({ name: 'plan.dxf', bytes: Buffer.from(text, 'latin1') })
  expect(survey.layers.map(({ name }) => name)).toEqual(['Стены', 'Café'])
})

describe('a closed outline', () => {
  const hull = rectangle('obstacles', 0, 0, 10, 4)
  const faraway = line('obstacles', [0, 50], [50, 50])

  test.each([
    ['a person starts in it', [faraway, point('spawns', [1, 1])]],
    ['a spawn area fills it', [faraway, rectangle('spawns', 0, 0, 10, 4)]],
    ['it holds an exit', [faraway, rectangle('exit', 9, 1, 10, 2)]],
    ['it holds seats', [faraway, line('obstacles', [2, 1], [2, 2])]],
    ['it is most of the drawing', [rectangle('exit', 9, 1, 11, 2)]],
  ])('of obstacles is walls if %s', (_, others) => {
    const { walls, obstacles } = planOf([hull, ...others])
    expect([walls[0], obstacles]).toEqual([pairs(0, 0, 10, 0, 10, 4, 0, 4, 0, 0), []])
  })

  test('of obstacles is solid if it is empty, though a spawn area covers it', () => {
    expect(planOf([hull, rectangle('spawns', -10, -10, 20, 14)]).obstacles).toHaveLength(1)
  })

  test('of walls is a room, unless it is a pillar or the two faces of a wall', () => {
    const { walls, obstacles } = planOf([
      rectangle('walls', 0, 0, 3, 3),
      rectangle('walls', 5, 0, 5.5, 0.5),
      rectangle('walls', 0, 9, 40, 9.3),
    ])
    expect([walls.length, obstacles.length]).toEqual([1, 2])
  })
})

describe('the unit', () => {
  const inMetres = summaryOf(dxfFile(office(), { choices: TEAM }))

  test.each([
    ['is right in the header', 1000, 4, undefined],
    ['is inches', 1 / 0.0254, 1, undefined],
    [
      'is metres under a header of millimetres',
      1,
      4,
      'The header says millimetres, which would make the plan 0.012 m by 0.008 m',
    ],
    ['is millimetres under a header of metres', 1000, 6, 'It was read in millimetres, and is 12 m by 8 m.'],
    ['is centimetres, with no header', 100, 0, 'names no unit. It was read in centimetres'],
  ])('%s, and the run is the same', (_, scale, unit, warning) => {
    const file = dxfFile(office(scale), { unit, choices: TEAM })
    expect(summaryOf(file)).toMatchObject({ exited: 3, fingerprint: inMetres.fingerprint })
    expect(readPart(file).warnings).toEqual(warning ? [expect.stringContaining(warning)] : [])
  })

  test('that the user gives is taken without a warning', () => {
    const { plan, warnings } = readPart(dxfFile(office(), { unit: 4, choices: { unit: 'ft' } }))
    expect([boundsOf(plan.walls[0]).maxX, warnings]).toEqual([3.658, []])
  })

  test('of a drawing in map coordinates is found too, and it runs as it would at the origin', () => {
    const file = dxfFile(office(1, [512_000, 5_640_000]), { unit: 4, choices: TEAM })
    const { exited, lastExitTime } = summaryOf(file)
    expect(exited).toBe(3)
    expect(lastExitTime).toBeCloseTo(inMetres.lastExitTime, 0)
    expect(readPart(file).warnings[1]).toContain('5,663 kilometres from the origin')
  })
})

const WALL = dxfText([line('walls', [0, 0], [12.5, 0])])
const lineOf = (text) => WALL.split('\n').indexOf(text) + 1

test.each([
  [WALL.replace('12.5', '12.5x'), `plan.dxf:${lineOf('12.5')}: "12.5x" should be a number`],
  [WALL.replace('12.5\n', '12.5\n\n'), `plan.dxf:${lineOf('12.5') + 1}: a group code should be here`],
  [WALL.slice(0, WALL.indexOf('12.5')), 'the file stops in the middle'],
  [dxfText([label('notes', [0, 0], 'Hello')]), 'has no lines in its model space'],
  ['AutoCAD Binary DXF\r\n\x1a\0\0\0x', 'is a binary DXF. Save it'],
  ['AC1032\0\0\0\0\0x', 'is a DWG drawing. Save it'],
])('faulty drawing %# is refused with a message that says where and what to do', (text, message) => {
  expect(() => openFiles([textFile('plan.dxf', text)])).toThrow(message)
})
