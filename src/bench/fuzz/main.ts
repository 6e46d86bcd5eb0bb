// `npm run fuzz`. Cases are tried in a thread, so that one which hangs or fills the memory can be stopped and named.
import { mkdirSync, writeFileSync } from 'node:fs'
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads'
import { Command, InvalidArgumentError } from 'commander'
import { LANGUAGES, loadLanguage } from '../../languages'
import { type Case, inputOf, TARGETS, tryCase } from './targets'

/** A case that takes this many seconds of processor time is a hang. */
const HANG = 5
const FINDINGS = 'dist/findings'

interface Order {
  readonly first: Case
  readonly last: number
  /** The number of the case in hand, or -1 before the first; and how many were taken. */
  readonly progress: Int32Array
}

function work({ first, last, progress }: Order): void {
  for (let { number } = first; number <= last; number++) {
    Atomics.store(progress, 0, number)
    try {
      if (tryCase({ ...first, number })) Atomics.add(progress, 1, 1)
    } catch (error) {
      parentPort?.postMessage([number, error instanceof Error ? error.stack : `Thrown: ${String(error)}`])
    }
  }
}

function processorTime(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1e6
}

const kinds = new Set<string>()

/** Of the faults that are thrown from one place, only the first is told. */
function tell(one: Case, fault: string): void {
  const lines = fault.split('\n').map((line) => line.slice(0, 300))
  const kind = `${one.target} ${lines[0].replace(/\d+/g, '').slice(0, 70)} ${lines.find((line) => /^\s+at /.test(line))}`
  if (kinds.has(kind)) return
  kinds.add(kind)
  const { name, bytes } = inputOf(one)
  const path = `${FINDINGS}/${one.target}-${one.seed}-${one.number}-${name}`
  mkdirSync(FINDINGS, { recursive: true })
  writeFileSync(path, bytes)
  console.log(`${lines.slice(0, 4).join('\n')}\n  Input: ${path}`)
  console.log(`  Again: npm run fuzz -- ${one.target} --seed ${one.seed} --case ${one.number}`)
  process.exitCode = 1
}

/** Watches a thread until it is done, the time is up or a case hangs. */
function watch(order: Order, deadline: number): Promise<void> {
  const { first, progress } = order
  const worker = new Worker(new URL(import.meta.url), {
    workerData: order,
    resourceLimits: { maxOldGenerationSizeMb: 1024, stackSizeMb: 1 },
  })
  let [number, since] = [-1, processorTime()]
  const stop = (): void => {
    clearInterval(timer)
    worker.terminate()
  }
  const timer = setInterval(() => {
    const [now, inHand] = [processorTime(), Atomics.load(progress, 0)]
    if (inHand === number && number >= 0 && now - since > HANG) {
      tell({ ...first, number }, `No answer in ${HANG} s.`)
      stop()
    } else if (inHand !== number) {
      ;[number, since] = [inHand, now]
      if (now > deadline) stop()
    }
  }, 100)
  worker.on('message', ([number, fault]) => tell({ ...first, number }, fault))
  worker.on('error', (error) => tell({ ...first, number: progress[0] }, String(error)))
  return new Promise<void>((resolve) => worker.on('exit', () => resolve())).finally(() => clearInterval(timer))
}

async function fuzz(names: string[], flags: { seed: number; seconds: number; case?: number }): Promise<void> {
  const targets = names.length > 0 ? names : Object.keys(TARGETS)
  for (const target of targets) {
    const deadline = flags.case === undefined ? processorTime() + flags.seconds / targets.length : Infinity
    const [start, last] = [flags.case ?? 0, flags.case ?? 2 ** 30]
    const progress = new Int32Array(new SharedArrayBuffer(8))
    let number = start
    do {
      progress[0] = -1
      await watch({ first: { seed: flags.seed, target, number }, last, progress }, deadline)
      number = progress[0] + 1
    } while (number > 0 && number <= last && processorTime() < deadline)
    console.log(`${target}: ${number - start} cases, of which ${progress[1]} were taken`)
  }
  console.log(`Kinds of fault: ${kinds.size}`)
}

function whole(text: string): number {
  if (/^\d+$/.test(text)) return Number(text)
  throw new InvalidArgumentError('It should be a whole number.')
}

await Promise.all(LANGUAGES.map(loadLanguage))
if (isMainThread) {
  const program = new Command('npm run fuzz --')
  await program
    .addArgument(program.createArgument('[TARGET...]', 'all, if none is named').choices(Object.keys(TARGETS)))
    .option('--seed <N>', 'the same seed gives the same cases', whole, 1)
    .option('--seconds <N>', 'processor time, shared among the targets', whole, 120)
    .option('--case <N>', 'try only this case', whole)
    .action(fuzz)
    .parseAsync()
} else work(workerData)
