import { expose } from 'comlink'
import { loadLanguages } from '../languages'
import { exportFiles } from './export-files'
import type { ExportService } from './export-protocol'

const service: ExportService = {
  files: exportFiles,
  video: async (order, report) => {
    await loadLanguages(order.scenario.scripts)
    return (await import('./video')).exportVideo(order, report)
  },
}

expose(service)
