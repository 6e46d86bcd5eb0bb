// Input at each limit, by each way in.
import type { InputFile } from '../../formats/importer'
import { LIMITS } from '../../scenario/limits'
import type { Stage } from './cost'
import * as make from './inputs'

export interface LimitCase {
  readonly name: string
  /** What a refusal must say. */
  readonly limit: string
  /** With 1 it is just past the limit, and with 0 just within it. */
  files(past: 0 | 1): InputFile | InputFile[]
  readonly stage?: Stage
}

type Way = LimitCase['files']

function group(title: string, limit: string, ways: Record<string, Way>, stage?: Stage): LimitCase[] {
  return Object.entries(ways).map(([way, files]) => ({ name: `${title}: ${way}`, limit, files, stage }))
}

const { pedestrians, wallSegments, extent, scriptBytes, nesting, fileBytes, positions, files } = LIMITS

const wall = (past: number): [number, number][] => [
  [5e6, 0],
  [5e6 + extent + past, 0],
]
/** A scenario file of so many bytes. */
const padded = (bytes: number): InputFile =>
  make.stored({ title: 'a'.repeat(bytes - make.stored({ title: '' }).bytes.length) })
const nested = (depth: number, core: string): string => '('.repeat(depth) + core + ')'.repeat(depth)

const NESTED: Record<string, (depth: number) => string> = {
  'a.bhvr': (depth) =>
    `${make.VALID['a.bhvr'](50)}Action (a): Condition: ${nested(depth, '!Start is starting')} Response: set velocity to {0} .`,
  'a.scenic': (depth) => `x = ${nested(depth, '1')}\n`,
  'a.cards.json': (depth) => `{"triggers": [], "tasks": [], "rules": ${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`,
  'a.drams': (depth) =>
    `(defrule global::r ${'(not '.repeat(depth - 2)}($TIME$)${')'.repeat(depth - 2)} => (print "a"))`,
  'a.phen': (depth) => `state_phenomenon s(P) := ${nested(depth - 1, 'stopped(P)')}.`,
}

function scripts(texts: typeof NESTED, size: number): Record<string, Way> {
  return Object.fromEntries(
    Object.entries(texts).map(([name, text]): [string, Way] => [name, (past) => make.file(name, text(size + past))]),
  )
}

export const LIMIT_CASES: readonly LimitCase[] = [
  ...group('Pedestrians', '200,000', {
    CSV: (past) => make.csv(pedestrians + past),
    VIPRA: (past) => make.file('people.json', { pedestrians: make.people(pedestrians + past) }),
    DXF: (past) => make.dxf(make.dxfAtPlaces(pedestrians + past, 'POINT', 'spawns')),
    JuPedSim: (past) => make.jupedsim(1, pedestrians + past),
    scenario: (past) => make.stored({ pedestrians: make.people(pedestrians + past) }),
    link: (past) => make.link({ pedestrians: make.people(pedestrians + past) }),
    zip: (past) => make.zip([make.csv(pedestrians + past)]),
  }),
  ...group(
    'Pedestrians',
    '200,000',
    {
      Placement: (past) =>
        make.hall({ 'a.scenic': `for i in range(${pedestrians + past}): new Pedestrian in floor` }, 0),
      Rules: (past) =>
        make.hall({ 'a.drams': '(defrule global::r ($TIME$) => (create Pedestrian "a"))' }, pedestrians - 500 + past),
    },
    'run',
  ),
  ...group('Segments', '500,000', {
    'DXF lines': (past) => make.dxfLines(wallSegments + past),
    'DXF blocks': (past) =>
      make.dxf(
        make.dxfAtPlaces(wallSegments / 4 + past, 'INSERT', 'furniture', '2\nseat\n'),
        `0\nBLOCK\n2\nseat\n${make.dxfOutlines(1, '0')}0\nENDBLK\n`,
      ),
    // Within 1 cm, each of these circles is 16 segments.
    'DXF curves': (past) => make.dxf(make.dxfAtPlaces(wallSegments / 16 + past, 'CIRCLE', 'walls', '40\n0.4\n')),
    WKT: (past) => make.wkt(wallSegments / 8 + past),
    VIPRA: (past) => make.vipraMap(wallSegments / 4 + past),
    scenario: (past) => make.stored(make.walls(wallSegments + past)),
    link: (past) => make.link(make.walls(wallSegments + past)),
  }),
  ...group('Extent', '2 km', {
    // A drawing over 2 km long is taken to be in millimetres.
    DXF: (past) => make.dxf([make.dxfLine(wall(past * 2e6))]),
    WKT: (past) => make.file('a.wkt', `POLYGON ((0 0, ${extent + past} 0, 0 9))`),
    CSV: (past) => make.file('a.csv', `x,y\n${wall(past).join('\n')}`),
    scenario: (past) => make.stored({ plan: { walls: [wall(past)] } }),
  }),
  ...group('Script', '1 MB', scripts(make.VALID, scriptBytes)),
  ...group('Nesting', '100', scripts(NESTED, nesting)),
  ...group('Bytes', '100 MB', {
    file: (past) => padded(fileBytes + past),
    zip: (past) => make.zip([padded(fileBytes + past)]),
    link: (past) => make.link({ title: 'a'.repeat(fileBytes - 2000 * (1 - past)) }),
  }),
  ...group(
    'Combinations',
    '600 MB',
    {
      // Everyone with everyone: each pair is a combination in several parts of the formula.
      Phenomena: (past) =>
        make.hall(
          {
            'a.phen': `state_phenomenon s(P, Q) := (inside(P, all) intersection inside(Q, all)) complement near(P, Q).`,
            'a.bhvr': `${make.VALID['a.bhvr'](50)}Location: Name: all Dimensions: Center: {500, 500} Lengths: {999, 999} .`,
          },
          past ? 1400 : 500,
        ),
    },
    'run',
  ),
  ...group('Files', '1,000', {
    zip: (past) => make.zip(make.many(files + past, (k) => make.file(`${k}.csv`, `x,y\n${k},0`))),
  }),
  ...group('Positions', '5,000,000', {
    Jülich: (past) => make.juelich(positions + past),
    scenario: (past) => {
      const x = make.many(positions + past, (k) => k % 9)
      return make.stored({ recording: { name: 'a', fps: 100, tracks: [{ id: 1, start: 0, x, y: x }] } })
    },
  }),
]

/** Input within the limits that is nothing of use. It should be turned away as quickly. */
export const JUNK: Readonly<Record<string, () => InputFile>> = {
  ...Object.fromEntries(
    Object.keys(make.VALID).flatMap((name) => [
      [`Prose: ${name}`, () => make.file(name, make.prose(scriptBytes))],
      [`Nonsense: ${name}`, () => make.file(name, make.nonsense(scriptBytes))],
    ]),
  ),
  'Empty lists: JSON': () => make.file('a.json', `{"obstacles": [${'[],'.repeat(33e6)}[]]}`),
  'Wrong entries: JSON': () => make.file('a.json', `{"obstacles": [${'1,'.repeat(5e6)}1]}`),
  'Cut short: JSON': () => make.file('a.json', JSON.stringify(make.walls(wallSegments)).slice(0, -9)),
  'Empty cells: CSV': () => make.file('a.csv', `x,y\n1,1\n${','.repeat(99e6)}`),
  'Empty lines: CSV': () => make.file('a.csv', `x,y\n${'\n'.repeat(99e6)}1,1`),
}
