import { expose } from 'comlink'
import { exportFiles } from './export-files'
import type { ExportService } from './export-protocol'

const service: ExportService = {
  files: exportFiles,
  video: async (order, report) => (await import('./video')).exportVideo(order, report),
}

expose(service)
