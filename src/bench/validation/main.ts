// Runs every case, and writes docs/validation.md and its charts. The exit status is 1 if a row misses.
// The work is shared among threads. An argument gives their number.
import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { isMainThread, parentPort, Worker } from 'node:worker_threads'
import { type Chart, drawChart } from './chart'
import { DATA_FOLDER, hasData } from './data'
import { type Findings, reportOf, verdictOf } from './report'
import type { Row, Section } from './row'
import { guidelines } from './sections/guidelines'
import { bottlenecks, corridor, singleFile } from './sections/measured'
import { a320, boeing727, timeStep } from './sections/robustness'

const SECTIONS = [corridor, bottlenecks, singleFile, guidelines, a320, boeing727, timeStep]

/** A whole section, or one run of one of its batches. */
type Job = readonly [section: number] | readonly [section: number, batch: number, run: number]

function findingsOf({ title, method, run }: Section, figures: readonly number[][]): Findings {
  const rows: Row[] = []
  const charts: Chart[] = []
  for (const found of run(figures)) {
    if ('file' in found) charts.push(found)
    else {
      rows.push(found)
      // A worker's console is silent for as long as the worker is busy.
      writeFileSync(1, `${title}: ${found.name}: ${found.result} (${found.spread}) ${verdictOf(found)}\n`)
    }
  }
  return { section: { title, method }, rows, charts }
}

function perform(job: Job): Findings | number | undefined {
  return job.length === 1 ? findingsOf(SECTIONS[job[0]], []) : SECTIONS[job[0]].batches?.[job[1]][job[2]]()
}

async function findAll(threads: number): Promise<Findings[]> {
  const findings: Findings[] = []
  const figures = SECTIONS.map(({ batches = [] }) => batches.map((): number[] => []))
  const jobs = SECTIONS.flatMap(({ batches }, section): Job[] =>
    batches ? batches.flatMap((runs, batch) => runs.map((_, run): Job => [section, batch, run])) : [[section]],
  )
  const work = async (): Promise<void> => {
    const worker = new Worker(process.argv[1])
    for (let job = jobs.shift(); job; job = jobs.shift()) {
      worker.postMessage(job)
      const [result] = await once(worker, 'message')
      if (job.length === 1) findings[job[0]] = result
      else figures[job[0]][job[1]][job[2]] = result
    }
    await worker.terminate()
  }
  await Promise.all(Array.from({ length: threads }, work))
  return SECTIONS.map((section, index) => findings[index] ?? findingsOf(section, figures[index]))
}

function publish(findings: readonly Findings[]): void {
  mkdirSync('docs/validation', { recursive: true })
  for (const chart of findings.flatMap(({ charts }) => charts)) {
    writeFileSync(`docs/validation/${chart.file}.svg`, drawChart(chart))
  }
  writeFileSync('docs/validation.md', reportOf(findings))
  if (findings.some(({ rows }) => rows.some(({ passes }) => passes === false))) process.exitCode = 1
}

if (!isMainThread) parentPort?.on('message', (job: Job) => parentPort?.postMessage(perform(job)))
else if (hasData()) publish(await findAll(Math.max(1, Number(process.argv[2]) || availableParallelism())))
else {
  console.error(`The measurements and plans to validate against are missing: there is no ${DATA_FOLDER}.`)
  process.exitCode = 1
}
