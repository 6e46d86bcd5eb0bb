import { expose } from 'comlink'

/** The message that names the lock which a worker holds for as long as it lives. */
export interface Lifeline {
  readonly lifeline: string
}

/** Answers the page's calls. No event tells a page that the browser has ended a worker, but its locks come free. */
export function serve(service: unknown): void {
  expose(service)
  // There are no locks on a site without HTTPS, and they are refused where storage is blocked.
  // biome-ignore lint/style/noRestrictedGlobals: a worker has a navigator of its own
  navigator.locks
    ?.request(`footfall worker ${crypto.randomUUID()}`, (lock) => {
      if (lock) postMessage({ lifeline: lock.name } satisfies Lifeline)
      return new Promise(() => {})
    })
    .catch(() => {})
}
