// A PNG, JPEG or SVG to trace.
import { imageMeta } from 'image-meta'
import { InputError } from '../scenario/input-error'
import type { Importer, Part, Source } from './importer'

const SVG_START = /^(?:\s|<\?[^>]*>|<!--(?:[^-]|-(?!->))*-->|<!DOCTYPE[^>[]*(?:\[[^\]]*\])?\s*>)*(?=<svg[\s>])/i
/** From this EXIF orientation on, a photograph is shown turned by a right angle. */
const TURNED = 5

function dataUrl(type: string, bytes: Uint8Array): string {
  let binary = ''
  for (let at = 0; at < bytes.length; at += 0x4000) binary += String.fromCharCode(...bytes.subarray(at, at + 0x4000))
  return `data:image/${type};base64,${btoa(binary)}`
}

/** Width over height. */
function aspectOf(bytes: Uint8Array, name: string, advice: string): number {
  try {
    const { width = 0, height = 0, orientation = 1 } = imageMeta(bytes)
    const aspect = orientation >= TURNED ? height / width : width / height
    if (aspect > 0 && aspect < Infinity) return aspect
  } catch {
    // The library's reasons are in its own terms; the message below is in the user's.
  }
  throw new InputError(`${name} is a picture whose size cannot be read. ${advice}`)
}

function pictureIn({ name, bytes, text }: Source): Part['picture'] {
  const opening = String.fromCharCode(...bytes.subarray(0, 4))
  const type = opening === '\x89PNG' ? 'png' : opening.startsWith('\xff\xd8\xff') ? 'jpeg' : undefined
  if (type) return { image: dataUrl(type, bytes), aspect: aspectOf(bytes, name, 'Save or download it again.') }
  const prologue = SVG_START.exec(text.slice(0, 10_000))?.[0]
  if (prologue === undefined) return undefined
  const root = text.slice(prologue.length, text.indexOf('>', prologue.length) + 1)
  const encode = (markup: string): Uint8Array => new TextEncoder().encode(markup)
  // The text is UTF-8 from here on, whatever it declared, and browsers draw nothing without the namespace.
  const opened = /\sxmlns\s*=/.test(root) ? root : root.replace(/^<svg/i, '<svg xmlns="http://www.w3.org/2000/svg"')
  const markup = prologue.replace(/^\s*<\?xml\s[^>]*>/, '') + opened + text.slice(prologue.length + root.length)
  const sizes = root.match(/\s(width|height|viewBox)\s*=\s*("[^"%]*"|'[^'%]*')/g) ?? []
  const plainRoot = `<svg ${sizes.map(withPlainSpacing).join(' ')}></svg>`
  return {
    image: dataUrl('svg+xml', encode(markup)),
    aspect: aspectOf(encode(plainRoot), name, 'Give its <svg> a viewBox, or a width and a height.'),
  }
}

/** The library reads an attribute only with single spaces between its numbers, and none elsewhere. */
function withPlainSpacing(attribute: string): string {
  const [name, value] = attribute.split('=')
  const words = value
    .replace(/["']/g, '')
    .trim()
    .split(/[\s,]+/)
  return `${name.trim()}="${words.join(' ')}"`
}

function read(source: Source): Part | undefined {
  const picture = pictureIn(source)
  const notes = ['Its size is a guess: set the scale before tracing. It has no effect on a run.']
  return picture && { picture, read: 'a picture to lay under the plan', notes }
}

export const pictureFile: Importer = { kind: 'a picture to trace (.png, .jpg or .svg)', read }
