// A static host as plain as they come: it compresses, and tags files so that browsers can ask whether they have changed.
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join, relative } from 'node:path'
import { gzipSync } from 'node:zlib'

const SUB_PATH = '/lab/crowds/'
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
}

/** The built site: the contents of each file, by its path. */
function builtSite() {
  const paths = readdirSync('dist/site', { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
  return new Map(paths.map((path) => [relative('dist/site', path), readFileSync(path)]))
}

const packings = new WeakMap()

function packed(body) {
  if (!packings.has(body))
    packings.set(body, { tag: `"${createHash('sha1').update(body).digest('hex')}"`, bytes: gzipSync(body) })
  return packings.get(body)
}

/** Serves the built site from a sub-path. Its `files` can be replaced, and `sent` lists every body that went out. */
export async function staticHost() {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1')
    const file = pathname.slice(SUB_PATH.length) || 'index.html'
    const body = pathname.startsWith(SUB_PATH) && host.files.get(file)
    if (!body) return response.writeHead(404).end()
    const { tag, bytes } = packed(body)
    if (request.headers['if-none-match'] === tag) return response.writeHead(304).end()
    host.sent.push({ file, body, size: bytes.length, time: Date.now() })
    const type = TYPES[extname(file)] ?? 'application/octet-stream'
    return response.writeHead(200, { 'content-type': type, 'content-encoding': 'gzip', etag: tag }).end(bytes)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const host = {
    files: builtSite(),
    sent: [],
    address: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
    close: () => server.close().closeAllConnections(),
  }
  return host
}
