import { phenomenaOf } from '../../analysis/measures/phenomena'
import type { World } from '../../engine/world'
import { line } from '../tables'
import { type Exporter, rounded } from './exporter'

/** A row for each interval or instant, in order of start. One that is still going on has no end, and its duration so far. */
export function phenomenaTable(world: World): string {
  const rows: { start: number; text: string }[] = []
  const phenomena = phenomenaOf(world)
  const widest = Math.max(0, ...phenomena.map(({ arity }) => arity))
  const places = Array.from({ length: widest }, (_, k) => k)
  for (const phenomenon of phenomena) {
    const until = phenomenon.until()
    phenomenon.forEach(({ args }, start, end) => {
      const duration = end < Infinity ? end - start : until - start
      const times = [start, end, duration].map((seconds) => (Number.isFinite(seconds) ? rounded(seconds) : ''))
      rows.push({ start, text: line([phenomenon.name, ...times, ...places.map((k) => args[k] ?? '')]) })
    })
  }
  const header = line(['phenomenon', 'start', 'end', 'duration', ...places.map((k) => `argument_${k + 1}`)])
  rows.sort((a, b) => a.start - b.start)
  return header + rows.map(({ text }) => text).join('')
}

export const phenomenaExport: Exporter = {
  id: 'phenomena',
  label: 'Intervals of the phenomena',
  help: 'When each held, and for whom',
  format: 'CSV',
  language: 'phenomena',
  start: ({ world }, create) => ({ finish: () => create('phenomena.csv')(phenomenaTable(world)) }),
}
