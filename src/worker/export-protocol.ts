// What the page asks of the worker that makes runs for export. To cancel, the page ends the worker.
import type { Order } from '../simulation/exported-run'
import type { Colouring } from './protocol'

export interface ExportService {
  files(order: FilesOrder, report: Report): Promise<Made>
  video(order: VideoOrder, report: Report): Promise<Made>
}

export interface FilesOrder extends Omit<Order, 'exporters' | 'thinning'> {
  /** That of an exporter. */
  readonly id: string
}

export interface VideoOrder {
  readonly scenario: Order['scenario']
  readonly colouring: Colouring
  /** Simulated seconds for each second of video. */
  readonly speed: number
}

export interface Headway {
  readonly text: string
  /** From 0 to 1. */
  readonly share: number
}

export type Report = (headway: Headway) => void

export interface Made {
  /** To follow the scenario's title. */
  readonly name: string
  readonly content: Blob
  readonly notes: readonly string[]
}
