// Has the site kept for use offline, and tells of a new version. It never reloads the page itself.
import { hasUnsavedWork } from '../keeping/autosave'
import { tell, useNotice } from '../store/notice'

/** How often an open tab looks for a new version, in milliseconds. It also looks whenever the user comes back to it. */
const LOOK_EVERY = 3_600_000

let hasTold = false

/** A page that was loaded after an update is newer than the worker that serves it, and so must ask. */
function isVersionOf(worker: ServiceWorker): Promise<boolean> {
  const parts = document.querySelectorAll<HTMLScriptElement | HTMLLinkElement>('script[src], link[rel=stylesheet]')
  const home = new URL('.', location.href).href
  const addresses = [...parts].map((part) => ('src' in part ? part.src : part.href))
  const { port1, port2 } = new MessageChannel()
  worker.postMessage(
    addresses.filter((address) => address.startsWith(home)),
    [port2],
  )
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => resolve(data)
  })
}

/** Waits its turn, so as not to cover a message that has not been read. */
function tellOfUpdate(): void {
  if (useNotice.getState().notice) {
    const stop = useNotice.subscribe(() => {
      stop()
      tellOfUpdate()
    })
    return
  }
  const advice = hasUnsavedWork() ? 'Use Save first, to keep your work as a file.' : 'Your work is kept.'
  tell('There is a new version of Footfall', [`Reload the page whenever you like to use it. ${advice}`], true)
}

function watch(worker: ServiceWorker | null): void {
  worker?.addEventListener('statechange', async () => {
    if (worker.state !== 'installed' || (await isVersionOf(worker)) || hasTold) return
    hasTold = true
    tellOfUpdate()
  })
}

/** Does nothing where the browser allows no service worker, as over plain HTTP or in some private windows. */
export async function keepForOffline(): Promise<void> {
  const registration = await navigator.serviceWorker?.register('./service-worker.js').catch(() => undefined)
  if (!registration) return
  watch(registration.installing)
  registration.addEventListener('updatefound', () => watch(registration.installing))
  const look = (): void => {
    if (!document.hidden) registration.update().catch(() => undefined)
  }
  document.addEventListener('visibilitychange', look)
  window.addEventListener('online', look)
  setInterval(look, LOOK_EVERY)
}
