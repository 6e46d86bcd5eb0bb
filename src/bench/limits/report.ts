// What it costs to refuse input past a limit and to take it just within, and how the importers grow.
import type { InputFile } from '../../formats/importer'
import { JUNK, LIMIT_CASES } from './cases'
import { type Cost, costOf } from './cost'
import * as make from './inputs'

const MOST_SECONDS = 2

/** `ONLY=DXF` keeps to the rows whose names match. */
function isWanted(name: string): boolean {
  return new RegExp(process.env.ONLY ?? '', 'i').test(name)
}

function row(name: string, ...cells: string[]): void {
  console.log([name.padEnd(26), ...cells].join('  '))
}

function written({ seconds, megabytes }: Cost): string {
  return `${seconds.toFixed(2).padStart(6)} s ${megabytes.toFixed(0).padStart(5)} MB`
}

export function reportLimits(): void {
  console.log('Just past each limit. Processor time and growth of a new process with a heap of 1 GB.')
  for (const { name, limit, files, stage } of LIMIT_CASES.filter(({ name }) => isWanted(name))) {
    const cost = costOf(files(1), stage)
    const verdict = cost.seconds > MOST_SECONDS ? 'refused, SLOWLY' : 'refused'
    row(name, written(cost), cost.outcome.includes(limit) ? verdict : `LIMIT NOT NAMED: ${cost.outcome.slice(0, 150)}`)
  }
  console.log('Junk within the limits.')
  for (const [name, junk] of Object.entries(JUNK).filter(([name]) => isWanted(name))) {
    const cost = costOf(junk())
    row(name, written(cost), cost.outcome.slice(0, 80))
  }
}

export function reportWithinLimits(): void {
  console.log('Just within each limit. Processor time and growth of a new process with a heap of 1 GB.')
  for (const { name, files, stage } of LIMIT_CASES.filter(({ name }) => isWanted(name))) {
    const cost = costOf(files(0), stage)
    row(name, written(cost), cost.outcome.slice(0, 150))
  }
}

/** Each with its usual size: that of a large building, so that starting up does not hide the growth. */
const IMPORTS: Record<string, readonly [usual: number, files: (size: number) => InputFile | InputFile[]]> = {
  'DXF, lines': [20_000, make.dxfLines],
  'DXF, furniture': [5000, (size) => make.dxf(make.dxfOutlines(size, 'furniture'))],
  'DXF, floors': [2000, (size) => make.dxf(make.dxfOutlines(size, 'walkable'))],
  'DXF, labelled spawn areas': [
    1000,
    (size) =>
      make.dxf([
        ...make.dxfOutlines(size, 'jps-distributions'),
        ...make.dxfOutlines(1, 'jps-walkablearea'),
        ...make.dxfAtPlaces(size, 'TEXT', 'jps-parameters', '1\nnumber=1\n'),
      ]),
  ],
  'WKT, rooms': [2000, make.wkt],
  'JuPedSim, journeys': [1000, make.jupedsim],
  'Zip, journeys': [1000, (size) => make.zip(make.jupedsim(size))],
  'VIPRA, obstacles': [5000, make.vipraMap],
  'VIPRA, pedestrians': [20_000, (size) => make.file('people.json', { pedestrians: make.people(size) })],
  'CSV, rows': [10_000, make.csv],
  'Jülich, rows': [100_000, make.juelich],
  'SVG, paths': [50_000, make.svg],
  'Scenario, walls': [20_000, (size) => make.stored(make.walls(size))],
  'Link, walls': [20_000, (size) => make.link(make.walls(size))],
}

export function reportImporters(): void {
  console.log('Each importer at a usual size and at ten times that. Processor time and growth of a new process.')
  for (const [name, [usual, files]] of Object.entries(IMPORTS).filter(([name]) => isWanted(name))) {
    const [small, large] = [usual, 10 * usual].map((size) => costOf(files(size)))
    const times = (key: 'seconds' | 'megabytes'): string => (large[key] / small[key]).toFixed(1)
    const growth =
      large.outcome === 'opens' ? `time ×${times('seconds')}, memory ×${times('megabytes')}` : large.outcome
    row(name, String(usual).padStart(7), written(small), written(large), growth)
  }
}
