// Files of each format and language, of any size.
import { zipSync } from 'fflate'
import type { InputFile } from '../../formats/importer'
import { makeLink } from '../../formats/link'
import { box } from '../../geometry/rectangle'
import type { Point } from '../../geometry/vector'
import { BLANK_PLAN, BLANK_SCENARIO, type Scenario } from '../../scenario/scenario'
import { FORMAT } from '../../scenario/stored'

export function file(name: string, content: string | object): InputFile {
  return { name, bytes: new TextEncoder().encode(typeof content === 'string' ? content : JSON.stringify(content)) }
}

export function many<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index))
}

/** Places 2 m apart, in a square. */
function places(count: number): Point[] {
  const side = Math.ceil(Math.sqrt(count))
  return many(count, (k) => [2 * (k % side) + 0.25, 2 * Math.floor(k / side) + 0.25])
}

const squares = (count: number, side = 1): Point[][] =>
  places(count).map(([x, y]) => [...box(x, y, x + side, y + side)])

export const strokes = (count: number): Point[][] =>
  places(count).map(([x, y]) => [
    [x, y],
    [x + 1, y],
  ])

export const people = (count: number): { x: number; y: number }[] => places(count).map(([x, y]) => ({ x, y }))

export function dxf(entities: readonly string[], blocks = ''): InputFile {
  const section = (name: string, body: string): string => `0\nSECTION\n2\n${name}\n${body}0\nENDSEC\n`
  const head = section('HEADER', '9\n$INSUNITS\n70\n6\n') + section('BLOCKS', blocks)
  return file('plan.dxf', `${head + section('ENTITIES', entities.join(''))}0\nEOF\n`)
}

export const dxfLine = ([[x, y], [toX, toY]]: readonly Point[]): string =>
  `0\nLINE\n8\nwalls\n10\n${x}\n20\n${y}\n11\n${toX}\n21\n${toY}\n`

export const dxfLines = (count: number): InputFile => dxf(strokes(count).map(dxfLine))

export const dxfOutlines = (count: number, layer: string): string[] =>
  squares(count).map(
    (corners) => `0\nLWPOLYLINE\n8\n${layer}\n70\n1\n${corners.map(([x, y]) => `10\n${x}\n20\n${y}\n`).join('')}`,
  )

export const dxfAtPlaces = (count: number, type: string, layer: string, more = ''): string[] =>
  places(count).map(([x, y]) => `0\n${type}\n8\n${layer}\n10\n${x}\n20\n${y}\n${more}`)

/** Rooms with a pillar in each, which is eight segments a room. */
export function wkt(rooms: number): InputFile {
  const ring = (corners: readonly Point[]): string => `(${[...corners, corners[0]].map((p) => p.join(' ')).join(', ')})`
  const room = ([x, y]: Point): string =>
    `(${ring(box(x, y, x + 1.5, y + 1.5))}, ${ring(box(x + 0.5, y + 0.5, x + 1, y + 1))})`
  return file('geometry.wkt', `MULTIPOLYGON (${places(rooms).map(room).join(',\n')})`)
}

export const csv = (count: number): InputFile =>
  file('people.csv', `x,y,type,speed\n${places(count).join(',adult,1.3\n')},adult,1.3\n`)

export const vipraMap = (obstacles: number): InputFile =>
  file('map.json', { obstacles: squares(obstacles).map((corners) => corners.map(([x, y]) => ({ x, y }))) })

/** People who are each seen in a thousand frames. */
export function juelich(rows: number): InputFile {
  const row = (k: number): string => `${Math.floor(k / 1000)} ${k % 1000} ${(k % 1000) / 20} 1.5\n`
  return file('measured.txt', `# framerate: 25 fps\n# id frame x/m y/m\n${many(rows, row).join('')}`)
}

/** Each distribution has its own exit and journey. */
export function jupedsim(count: number, number = 1): InputFile[] {
  const byId = (stem: string, side: number, more: object): object =>
    Object.fromEntries(squares(count, side).map((coordinates, k) => [`${stem}${k}`, { coordinates, ...more }]))
  const config = {
    distributions: byId('start', 1, { parameters: { number } }),
    exits: byId('exit', 0.5, {}),
    journeys: many(count, (k) => ({ stages: [`start${k}`, `exit${k}`] })),
  }
  return [file('config.json', config), wkt(count)]
}

export const stored = (content: object): InputFile =>
  file('scenario.footfall.json', { format: FORMAT, version: 1, ...content })

export const link = (content: Partial<Scenario>): InputFile =>
  file('link.txt', makeLink({ ...BLANK_SCENARIO, ...content }, ''))

export const walls = (count: number): Pick<Scenario, 'plan'> => ({ plan: { ...BLANK_PLAN, walls: strokes(count) } })

export const zip = (files: readonly InputFile[]): InputFile => ({
  name: 'files.zip',
  bytes: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), { level: 1 }),
})

export const svg = (paths: number): InputFile =>
  file('plan.svg', `<svg viewBox="0 0 9 9">${places(paths).map(([x, y]) => `<path d="M${x} ${y}h1"/>`)}</svg>`)

/** A hall of 1 km a side with a spawn area and an exit, for these scripts to run in. */
export function hall(scripts: Record<string, string>, count = 1, settings: object = {}): InputFile {
  const plan = {
    walls: [[...box(0, 0, 1000, 1000), [0, 0]]],
    exits: [{ name: 'door', polygon: box(0, 0, 2, 2) }],
    spawns: [{ polygon: box(5, 5, 995, 995), count }],
  }
  return stored({ plan, settings, scripts: Object.entries(scripts).map(([name, text]) => ({ name, text })) })
}

/** An opening, and then as many statements as fit into so many bytes. */
function filled(bytes: number, opening: string, statement: (index: number) => string, closing = ''): string {
  let text = opening
  for (let k = 0; text.length + statement(k).length + closing.length <= bytes; k++) text += statement(k)
  return (text + closing).padEnd(bytes)
}

/** A valid script of exactly so many bytes, by its file's name. */
export const VALID: Readonly<Record<string, (bytes: number) => string>> = {
  'a.bhvr': (bytes) =>
    filled(
      bytes,
      'Types: a .\nSelector: Type: a Select: Everyone .\n',
      (k) => `Action (a):\n  Condition: ${k} seconds after !Start\n  Response: scale velocity by 0.5\n.\n`,
    ),
  'a.scenic': (bytes) => filled(bytes, '', (k) => `p${k} = new Pedestrian at (${k % 200}, ${k}), facing 90 deg\n`),
  'a.cards.json': (bytes) =>
    filled(
      bytes,
      '{"version": 1, "properties": [], "triggers": ["heartbeat"], "tasks": [{"name": "wait", "priority": 1}], "rules": [\n',
      (k) =>
        `{"trigger": "heartbeat", "match": ${JSON.stringify(many(9, (j) => `random(0, ${k + 9}) > ${j}`))}, "task": "wait"},`.padEnd(
          1100,
        ),
      ']}',
    ),
  'a.drams': (bytes) =>
    filled(
      bytes,
      '(deftemplate global::seen (n:Integer))\n',
      (k) => `(defrule global::r${k} (seen (n ${k})) => (print "${k}"))\n`,
    ),
  'a.phen': (bytes) =>
    filled(bytes, '', (k) => `state_phenomenon s${k}(P) := filter(stopped(P), greater(${k + 1})).\n`),
}

export const prose = (bytes: number): string =>
  filled(bytes, '', (k) => `On day ${k}, the people left the hall (slowly), and nobody said: "wait here".\n`)

/** The marks of all five languages, in no order. */
export function nonsense(bytes: number): string {
  const marks = [...',:."?=\n', '(a)', '[1]', '{}', '=>', ':=', 'new', 'a', '1', 'Action', 'defrule', '"rules"']
  let state = 1
  return filled(bytes, '', () => {
    state = (state * 48_271) % 0x7fffffff
    return `${marks[state % marks.length]} `
  })
}
