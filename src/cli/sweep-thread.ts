// The entry of each worker thread of a sweep.

import { parentPort, workerData } from 'node:worker_threads'
import type { Run } from '../experiments/design'
import { perform } from '../experiments/perform'
import { loadLanguages } from '../languages'

await loadLanguages(workerData.scenario.scripts)
parentPort?.on('message', (run: Run) => parentPort?.postMessage(perform(workerData.scenario, workerData.design, run)))
