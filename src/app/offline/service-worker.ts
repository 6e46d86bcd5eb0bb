// Keeps a copy of the whole site. It is built on its own, as a classic script, and can import nothing.
//
// Each version has a cache, in which the page comes last and so marks it as whole. A new worker waits until the last
// tab of the old one is closed, and only then deletes older caches. Meanwhile the old worker serves both versions.

/** Every file of the site, relative to this one. The build fills it in. */
declare const FILES: readonly string[]

interface LastingEvent extends Event {
  waitUntil(work: Promise<unknown>): void
}

interface FetchEvent extends Event {
  readonly request: Request
  respondWith(response: Promise<Response>): void
}

/** TypeScript's own declarations for service workers cannot be used beside those of the page. */
interface Scope {
  readonly registration: { readonly scope: string }
  readonly clients: { claim(): Promise<void> }
  addEventListener(type: 'install' | 'activate', listener: (event: LastingEvent) => void): void
  addEventListener(type: 'fetch', listener: (event: FetchEvent) => void): void
  addEventListener(type: 'message', listener: (event: MessageEvent<readonly string[]>) => void): void
}

const worker = self as unknown as Scope
const HOME = worker.registration.scope
/** Several copies of the site may share a host, and with it their storage. */
const PREFIX = `footfall ${HOME} `
/** The names of these files change with their contents. */
const ASSETS = `${HOME}assets/`
const ADDRESSES = FILES.filter((file) => file !== 'index.html').map((file) => new URL(file, HOME).href)
/** A connection that has not answered in this many milliseconds counts as none. */
const PATIENCE = 4000
/** So few files are fetched at once that whatever the user asks for meanwhile finds a free connection. */
const LANES = 3

/** Newest first. */
async function cacheNames(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX)).reverse()
}

function keptIn(cacheName: string, address: string): Promise<Response | undefined> {
  return caches.match(address, { cacheName, ignoreVary: true })
}

async function newestCopy(address: string): Promise<Response | undefined> {
  for (const name of await cacheNames()) {
    const copy = await keptIn(name, address)
    if (copy) return copy
  }
  return undefined
}

async function download(address: string): Promise<Response> {
  const response = await fetch(address, { cache: address.startsWith(ASSETS) ? 'default' : 'no-cache', priority: 'low' })
  if (!response.ok) throw new Error(`${address} could not be fetched.`)
  return response
}

/** All or nothing. After a failure, the browser tries again on the next visit. */
async function keepThisVersion(): Promise<void> {
  const name = PREFIX + crypto.randomUUID()
  const cache = await caches.open(name)
  const queue = ADDRESSES.values()
  const work = async (): Promise<void> => {
    for (const address of queue) {
      const unchanged = address.startsWith(ASSETS) ? await newestCopy(address) : undefined
      await cache.put(address, unchanged ?? (await download(address)))
    }
  }
  try {
    await Promise.all(Array.from({ length: LANES }, work))
    const page = await download(HOME)
    const wanted = (await page.clone().text()).match(/(?<="\.\/)assets\/[^"]+/g)
    if (!wanted?.every((file) => FILES.includes(file))) throw new Error('The page is of another version.')
    await cache.put(HOME, page)
  } catch (error) {
    await caches.delete(name)
    throw error
  }
}

async function dropOlderVersions(): Promise<void> {
  let hasNewer = false
  for (const name of await cacheNames()) {
    if (hasNewer) await caches.delete(name)
    else hasNewer = (await keptIn(name, HOME)) !== undefined
  }
}

/** The server is asked first, so that a visit never shows an old page while there is a new one. */
async function fresh(request: Request, address: string): Promise<Response> {
  const asked = fetch(request, { cache: 'no-cache' })
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE))
  const answer = await Promise.race([asked.catch(() => undefined), late])
  if (answer && answer.status < 400) return answer
  return (await newestCopy(address).catch(() => undefined)) ?? asked
}

async function lasting(request: Request, address: string): Promise<Response> {
  return (await newestCopy(address).catch(() => undefined)) ?? fetch(request)
}

worker.addEventListener('install', (event) => event.waitUntil(keepThisVersion()))
worker.addEventListener('activate', (event) => event.waitUntil(dropOlderVersions().then(() => worker.clients.claim())))

worker.addEventListener('fetch', (event) => {
  const { request } = event
  const address = request.url.replace(/[?#].*/, '').replace(/\/index\.html$/, '/')
  if (request.method !== 'GET') return
  if (address.startsWith(ASSETS)) event.respondWith(lasting(request, address))
  else if (address === HOME || ADDRESSES.includes(address) || address.startsWith(`${HOME}examples/`))
    event.respondWith(fresh(request, address))
})

// A page names the files that it is made of, and is told whether they are this version's.
worker.addEventListener('message', ({ data, ports: [port] }) =>
  port?.postMessage(data.every((address) => ADDRESSES.includes(address))),
)
