import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import open from 'open'
import sirv from 'sirv'
import { InputError } from '../scenario/input-error'

const HOST = '127.0.0.1'
const USUAL_PORT = 4173

/** Where links lead unless they are given another address. */
export const USUAL_ADDRESS = `http://${HOST}:${USUAL_PORT}/`

/** Serves the built page. Without a port it takes the usual one, or any free one if that is busy. */
export async function serve({ port, open: opens }: { port?: number; open?: boolean }): Promise<void> {
  const site = fileURLToPath(new URL(/* @vite-ignore */ '../site/', import.meta.url))
  if (!existsSync(site)) throw new InputError('The page has not been built. Run "npm run build" first.')
  // The names of assets change with their contents. All else is asked for anew, so that a rebuild shows at once.
  const setHeaders = (response: ServerResponse, path: string): unknown =>
    response.setHeader('Cache-Control', path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-store')
  const server = createServer(sirv(site, { dev: true, setHeaders }))
  const listen = (at: number): Promise<unknown> => once(server.listen(at, HOST), 'listening')
  await listen(port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(0)
    throw new InputError(
      `Port ${port} is ${error.code === 'EADDRINUSE' ? 'in use' : 'not available'}. Choose another with --port.`,
    )
  })
  const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`
  console.log(`Footfall is at ${address}`)
  // Where there is no browser to open, the printed address is enough.
  if (opens) await open(address).catch(() => undefined)
}
