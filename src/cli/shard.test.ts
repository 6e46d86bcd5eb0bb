import { expect, test } from 'vitest'
import { launchedShard, readShard } from './shard'

const array = (id, min, max, count, step = 1) =>
  `SLURM_ARRAY_TASK_ID=${id} SLURM_ARRAY_TASK_MIN=${min} SLURM_ARRAY_TASK_MAX=${max} SLURM_ARRAY_TASK_COUNT=${count} SLURM_ARRAY_TASK_STEP=${step}`
const shardIn = (text) => launchedShard(Object.fromEntries(text.split(' ').map((entry) => entry.split('='))))
const BATCH = 'SLURM_JOB_ID=9 SLURM_PROCID=0 SLURM_NTASKS=8'

test.each([
  ['nothing', '', 0, 1],
  ['Open MPI in a batch script', `${BATCH} OMPI_COMM_WORLD_RANK=2 OMPI_COMM_WORLD_SIZE=3`, 2, 3],
  ['MPICH', 'PMI_RANK=1 PMI_SIZE=4', 1, 4],
  ['a batch script alone', BATCH, 0, 1],
  ['srun with some of the tasks', `${BATCH} SLURM_STEP_ID=0 SLURM_PROCID=3 SLURM_STEP_NUM_TASKS=4`, 3, 4],
  ['an array from 1', `${BATCH} ${array(10, 1, 10, 10)}`, 9, 10],
  ['an array in steps', array(20, 10, 40, 4, 10), 1, 4],
  ['srun within an array', `${array(2, 0, 2, 3)} SLURM_PROCID=1 SLURM_STEP_NUM_TASKS=4`, 9, 12],
])('under %s, a process finds its share', (_, environment, rank, size) => {
  expect(shardIn(environment)).toEqual({ rank, size })
})

test.each([array(3, 1, 7, 3), 'PMI_RANK=4 PMI_SIZE=4'])('%s gives no share', (environment) => {
  expect(() => shardIn(environment)).toThrow('--shard I/N')
})

test('shards may be counted from 0 or from 1', () => {
  expect(['0/3', '1/3', '2/3', '3/3'].map((text) => readShard(text).rank)).toEqual([0, 1, 2, 0])
})
