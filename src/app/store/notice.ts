import { create } from 'zustand'
import { InputError } from '../../scenario/input-error'

/** A message over the page. Plain news goes by itself. */
export interface Notice {
  readonly isFault: boolean
  /** It stays until it is dismissed. */
  readonly stays: boolean
  readonly title: string
  readonly lines: readonly string[]
}

export const useNotice = create<{ readonly notice: Notice | undefined }>(() => ({ notice: undefined }))

export function tell(title: string, lines: readonly string[], stays = false): void {
  useNotice.setState({ notice: { isFault: false, stays, title, lines } })
}

export function tellFault(title: string, error: unknown): void {
  if (!(error instanceof InputError)) console.error(error)
  useNotice.setState({
    notice: { isFault: true, stays: true, title, lines: [error instanceof Error ? error.message : String(error)] },
  })
}

export function dismissNotice(): void {
  useNotice.setState({ notice: undefined })
}
