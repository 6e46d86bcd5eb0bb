// The files of an export, gathered in memory to be downloaded as one.

import { Zip, ZipDeflate } from 'fflate'
import { EXPORTERS } from '../formats/exports'
import { loadLanguages } from '../languages'
import { ExportedRun } from '../simulation/exported-run'
import type { FilesOrder, Made, Report } from './export-protocol'
import { headwayOf, throttled } from './headway'

const MOST_BYTES = 512e6

type Files = Map<string, Uint8Array[]>

/** If the frames would take more than `mostBytes`, the run is made again and fewer of them are kept. */
export async function exportFiles(order: FilesOrder, report: Report, mostBytes: number = MOST_BYTES): Promise<Made> {
  await loadLanguages(order.scenario.scripts)
  const exporters = EXPORTERS.filter(({ id }) => id === order.id)
  const tell = throttled(report)
  const encoder = new TextEncoder()
  for (let thinning = 1; ; ) {
    const run = new ExportedRun({ ...order, exporters, thinning })
    const { simulation, period } = run
    const { world } = simulation
    const files: Files = new Map()
    let bytes = 0
    await run.start((name) => {
      const pieces: Uint8Array[] = []
      files.set(name, pieces)
      return (piece) => {
        pieces.push(typeof piece === 'string' ? encoder.encode(piece) : piece)
        bytes += pieces[pieces.length - 1].length
      }
    })
    const headway = (): ReturnType<typeof headwayOf> =>
      headwayOf(simulation, thinning > 1 ? 'Running again, to keep fewer frames' : undefined)
    let isFull = false
    while (!simulation.finished && !isFull) {
      run.step()
      tell(headway)
      isFull = world.step % period === 0 && bytes + run.heldBytes > mostBytes
    }
    if (!isFull) {
      report({ text: 'Writing the file', share: 1 })
      const seconds = world.timeOf(period)
      const thinned = `The recording would have passed the page's limit of 512 MB, so it has a frame every ${seconds} s in place of every ${world.timeOf(period / thinning)} s. The command line keeps them all.`
      return { notes: [...(thinning > 1 ? [thinned] : []), ...run.finish()], ...asOne(files, order.id) }
    }
    // The rest of the run, unrecorded, shows how much more there is. Some formats grow with time, and others with
    // the time that people spend inside.
    const { step, pedestrianSteps } = world
    files.clear()
    run.abandon()
    while (!simulation.finished) {
      simulation.advance(1)
      tell(headway)
    }
    thinning *= Math.floor(Math.max(world.step / step, world.pedestrianSteps / pedestrianSteps || 1)) + 1
  }
}

function asOne(files: Files, id: string): Omit<Made, 'notes'> {
  const blobOf = (pieces: Uint8Array[]): Blob => new Blob(pieces as BlobPart[], { type: 'application/octet-stream' })
  const [[first, pieces]] = files
  if (files.size === 1) return { name: first, content: blobOf(pieces) }
  const packed: Uint8Array[] = []
  const zip = new Zip((error, piece) => {
    if (error) throw error
    packed.push(piece)
  })
  for (const [name, own] of files) {
    const entry = new ZipDeflate(name, { level: 1 })
    zip.add(entry)
    for (const piece of own) entry.push(piece)
    entry.push(new Uint8Array(), true)
  }
  zip.end()
  return { name: `${id}.zip`, content: blobOf(packed) }
}
