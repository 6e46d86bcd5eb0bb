// Which share of a sweep is this process's, among several that do not talk to each other.
import { InvalidArgumentError } from 'commander'
import { InputError } from '../scenario/input-error'

/** It makes the runs whose index leaves `rank` when divided by `size`. */
export interface Shard {
  readonly rank: number
  readonly size: number
}

type Environment = Readonly<Record<string, string | undefined>>

const WHOLE: Shard = { rank: 0, size: 1 }

/** N/N is 0/N, so that counting from 0 and counting from 1 both cover every run. */
export function readShard(text: string): Shard {
  const [, rank, size] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).map(Number)
  if (!(size >= 1 && rank <= size)) throw new InvalidArgumentError('Write it as I/N, such as 2/8, with I at most N.')
  return { rank: rank % size, size }
}

/** From what `mpirun`, `srun` or a Slurm job array tells a process. The tasks of an array may each have several ranks. */
export function launchedShard(environment: Environment): Shard {
  const [task, process] = [arrayTask(environment), rankInLaunch(environment)]
  return { rank: task.rank * process.size + process.rank, size: task.size * process.size }
}

function checked(rank: number, size: number, source: string): Shard {
  if (Number.isInteger(rank) && Number.isInteger(size) && rank >= 0 && rank < size) return { rank, size }
  throw new InputError(`The share of this process cannot be told from ${source}. Give it with --shard I/N.`)
}

function rankInLaunch(environment: Environment): Shard {
  // A batch script is told of all the job's tasks, though it runs only once. Only `srun` starts a step.
  const isBatchScript = environment.SLURM_JOB_ID && !(environment.SLURM_STEP_ID ?? environment.SLURM_STEPID)
  const names = [
    ['OMPI_COMM_WORLD_RANK', 'OMPI_COMM_WORLD_SIZE'],
    ['PMI_RANK', 'PMI_SIZE'],
    ['SLURM_PROCID', 'SLURM_STEP_NUM_TASKS'],
    ...(isBatchScript ? [] : [['SLURM_PROCID', 'SLURM_NTASKS']]),
  ].find((pair) => pair.every((name) => environment[name]))
  return names ? checked(Number(environment[names[0]]), Number(environment[names[1]]), names.join(' and ')) : WHOLE
}

function arrayTask(environment: Environment): Shard {
  const [id, count, min = 0, max, step = 1] = ['ID', 'COUNT', 'MIN', 'MAX', 'STEP']
    .map((name) => environment[`SLURM_ARRAY_TASK_${name}`])
    .map((text) => (text ? Number(text) : undefined))
  if (id === undefined) return WHOLE
  const size = max === undefined ? count : (max - min) / step + 1
  const hasGaps = count !== undefined && count !== size
  return checked(
    (id - min) / step,
    hasGaps ? Number.NaN : Number(size),
    'its job array, whose ids must be evenly spaced',
  )
}
