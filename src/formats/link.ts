// A link carries its scenario after the #, which browsers never send to a server:
//   #scenario=VERSION.CHECKSUM.DATA, and after a run &run=FINGERPRINT
// DATA is the stored scenario as JSON, deflated, in URL-safe base 64. CHECKSUM is the FNV-1a hash of DATA.
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate'
import { InputError } from '../scenario/input-error'
import { checkFileSize } from '../scenario/limits'
import type { Scenario } from '../scenario/scenario'
import { fromStored, toStored } from '../scenario/stored'
import type { Importer } from './importer'
import { parseJson } from './json'
import { isLink, MARK } from './link-mark'
import { wholeScenario } from './scenario-file'

const LINK_VERSION = 1
const DAMAGED =
  'This link is cut short or damaged, as chat and mail programs do to long links. Ask for it again, or for the scenario as a file.'

/** Deflate packs at most about 1,000 to 1, so a piece this long cannot overshoot the size limit by much. */
const PIECE = 4096

/** An underlay or a recording would make the link far too long, and is left out. */
export function makeLink(scenario: Scenario, base: string, fingerprint?: string): string {
  const json = JSON.stringify(toStored({ ...scenario, underlay: undefined, recording: undefined }))
  return base.split('#')[0] + linkTo(json) + (fingerprint ? `&run=${fingerprint}` : '')
}

/** The part of a link, from the #, that carries a stored scenario. */
export function linkTo(json: string): string {
  const packed = deflateSync(strToU8(json), { level: 9 })
  const data = btoa(strFromU8(packed, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
  return `${MARK}${LINK_VERSION}.${checksum(data)}.${data}`
}

/** The fingerprint that the link's sender got, if it is there whole. */
export function fingerprintIn(link: string): string | undefined {
  return /&run=([\da-f]{12})/.exec(link)?.[1]
}

export function readLink(link: string): Scenario {
  // Mail programs break a long link into lines, and a sentence may add its punctuation.
  const fragment = link.slice(link.indexOf(MARK) + MARK.length).replace(/\s|%(20|0A|0D)/gi, '')
  const [, version, sum, data] = /^(\d+)\.(?:([\da-f]{8})\.([\w-]+))?/.exec(fragment) ?? []
  if (Number(version) > LINK_VERSION) {
    throw new InputError(
      'This link was made by a newer Footfall. Open it at the address it came with, or update this one.',
    )
  }
  if (!data || checksum(data) !== sum) throw new InputError(DAMAGED)
  return fromStored(parseJson(unpack(data), 'The link'), 'The link')
}

function unpack(data: string): string {
  const decoder = new TextDecoder()
  const pieces: Uint8Array[] = []
  let size = 0
  const inflater = new Inflate((piece) => {
    size += piece.length
    checkFileSize('The link, once unpacked,', size)
    pieces.push(piece)
  })
  try {
    const packed = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true)
    for (let at = 0; at < packed.length; at += PIECE)
      inflater.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length)
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED)
  }
  return pieces.map((piece) => decoder.decode(piece, { stream: true })).join('')
}

function checksum(text: string): string {
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  return (hash >>> 0).toString(16).padStart(8, '0')
}

export const link: Importer = {
  kind: 'a share link',
  read: ({ text }) =>
    isLink(text) ? { ...wholeScenario(readLink(text)), fingerprint: fingerprintIn(text) } : undefined,
}
