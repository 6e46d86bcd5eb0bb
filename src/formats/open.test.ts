import { describe, expect, test } from 'vitest'
import { BLANK_SCENARIO } from '../scenario/scenario'
import { combine, openFiles, readPart, reportOn } from './open'
import { textFile } from './testing'

const outline = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : { x, y: numbers[i + 1] }))
const MAP = {
  obstacles: [outline(0, 0, 4, 0, 4, 1, 0, 0), outline(0, 5, 4, 5), outline(9, 9)],
  spawns: [outline(0, 2, 4, 2, 4, 4, 0, 4)],
  objectives: [
    { type: 'Exit', polygons: [outline(8, 0, 9, 0, 9, 1), outline(8, 4, 9, 4, 9, 5)] },
    { type: 'gift shop', polygons: [outline(5, 0, 6, 0, 6, 1)] },
  ],
  areas: [],
}
const PEOPLE = {
  pedestrians: [
    { x: 1, y: 3, z: 0 },
    { x: '2.5', y: 3 },
  ],
}
const SCRIPT = '// Café – “slow”\nTypes: a .\nSelector: Type: a Select: 10–20% .\n'
const [map, people, script] = [
  textFile('hall.json', MAP),
  textFile('people.json', PEOPLE),
  textFile('slow.bhvr', SCRIPT),
]

describe('VIPRA files', () => {
  test('a map gives obstacles, walls, exits, named areas and spawn areas, and says what it left out', () => {
    expect(openFiles([map]).plan).toEqual({
      obstacles: [
        [
          [0, 0],
          [4, 0],
          [4, 1],
        ],
      ],
      walls: [
        [
          [0, 5],
          [4, 5],
        ],
      ],
      exits: [
        {
          name: 'exit1',
          polygon: [
            [8, 0],
            [9, 0],
            [9, 1],
          ],
        },
        {
          name: 'exit2',
          polygon: [
            [8, 4],
            [9, 4],
            [9, 5],
          ],
        },
      ],
      areas: [
        {
          name: 'gift_shop',
          polygons: [
            [
              [5, 0],
              [6, 0],
              [6, 1],
            ],
          ],
        },
      ],
      sources: [],
      spawns: [
        {
          polygon: [
            [0, 2],
            [4, 2],
            [4, 4],
            [0, 4],
          ],
          count: 2,
        },
      ],
    })
    expect(reportOn([readPart(map)])[0]).toContain('Left out 1 shape with too few points.')
  })

  test('pedestrians replace the people of the plan, in whichever order they come', () => {
    const together = openFiles([people, script, map])
    expect([together.pedestrians, together.plan.spawns[0].count]).toEqual([
      [
        { x: 1, y: 3 },
        { x: 2.5, y: 3 },
      ],
      0,
    ])
    expect([people, script, map].reduce((open, file) => combine(open, [readPart(file)]), BLANK_SCENARIO)).toEqual(
      together,
    )
  })

  test('comments and trailing commas are fine', () => {
    expect(openFiles([textFile('p', '// two\n{"pedestrians": [{"x": 1, "y": 2,},], /* end */}')]).pedestrians).toEqual([
      { x: 1, y: 2 },
    ])
  })
})

test('a file is known by its content, not its name', () => {
  const renamed = openFiles([
    { ...map, name: 'hall.bhvr' },
    { ...people, name: 'x.txt' },
    { ...script, name: 'slow.txt' },
  ])
  expect(renamed).toEqual(openFiles([map, people, script]))
})

test('a script replaces its namesake, and two of one name that come together are both kept', () => {
  const other = textFile('slow.bhvr', 'Types: b .')
  expect(combine(openFiles([script]), [readPart(other)]).scripts).toEqual([{ name: 'slow.bhvr', text: 'Types: b .' }])
  expect(openFiles([script, other]).scripts.map(({ name }) => name)).toEqual(['slow.bhvr', 'slow-1.bhvr'])
})

test.each([
  ['', 'bad.json is empty'],
  ['{"obstacles": [\n  [{"x": 1 "y": 2}]]}', 'bad.json:2:12: a comma is missing'],
  ['{"obstacles": [[{"x": 1, "y"', 'the file stops in the middle'],
  ['{"obstacles": [[{"x": 1, "y": "two"}]]}', 'bad.json: obstacles[0][0].y should be a number'],
  ['{"pedestrians": [{"x": 1}]}', 'bad.json: pedestrians[0].y is missing'],
  ['{"pedestrians": [{"x": 1e999, "y": 0}]}', 'pedestrians[0].x should be a number'],
  ['{"pedestrians": [{"x": 0, "y": 0}, {"x": 2500, "y": 0}]}', 'the limit is 2 km'],
  [JSON.stringify({ pedestrians: Array(200_001).fill({ x: 0, y: 0 }) }), 'the limit is 200,000'],
  ['{"colour": "red"}', 'bad.json is not a file that Footfall can open'],
  ['Dear Ann,\nhere is the plan.', 'bad.json is not a file that Footfall can open'],
  ['\x01\0\0\0\x02', 'bad.json is not a file that Footfall can open'],
  ['{"format": "Footfall ", "version": 1, "plan": {}, "pedestrians": []}', 'format should be "footfall"'],
  ['{"format": "footfall", "version": 99}', 'made by a newer Footfall'],
  ['{"format": "footfall", "version": 1, "settings": {"dt": 0}}', 'settings.dt must be a number from 0.0005 to 0.1 s'],
  ['{"format": "footfall", "version": 1, "plan": {"wals": []}}', 'plan has an unknown entry "wals"'],
])('broken file %# is refused with a message that says where', (text, message) => {
  expect(() => openFiles([textFile('bad.json', text)])).toThrow(message)
})

test('a Markdown fence is ignored, and a map may hold its pedestrians', () => {
  const fenced = textFile('hall.json', `\`\`\`json\n${JSON.stringify({ ...MAP, ...PEOPLE })}\n\`\`\`\n`)
  expect(openFiles([fenced])).toEqual(openFiles([map, people]))
})

test('two plans at once are refused', () => {
  expect(() => openFiles([map, { ...map, name: 'other.json' }])).toThrow('hall.json and other.json are both plans')
})
