import { loadLanguages } from '../languages'
import { exportFiles } from './export-files'
import type { ExportService } from './export-protocol'
import { serve } from './serve'

const service: ExportService = {
  files: exportFiles,
  video: async (order, report) => {
    await loadLanguages(order.scenario.scripts)
    return (await import('./video')).exportVideo(order, report)
  },
}

serve(service)
