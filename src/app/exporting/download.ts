import type { Scenario } from '../../scenario/scenario'

/** Some browsers start to read a download only after the click has returned. In milliseconds. */
const KEPT_FOR = 60_000

/** Hands the user a file. The browser mends a name that their system does not allow. */
export function download(name: string, content: Blob | string, type = 'text/plain'): void {
  const anchor = document.createElement('a')
  anchor.href = URL.createObjectURL(typeof content === 'string' ? new Blob([content], { type }) : content)
  anchor.download = name
  anchor.click()
  setTimeout(() => URL.revokeObjectURL(anchor.href), KEPT_FOR)
}

/** What the names of a scenario's files start with. */
export function titleForFiles({ title }: Scenario): string {
  return title.trim() || 'scenario'
}
