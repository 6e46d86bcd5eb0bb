// A PNG, JPEG or SVG to trace.
import { imageMeta } from 'image-meta'
import { InputError } from '../scenario/input-error'
import type { Importer, Part, Source } from './importer'

const SVG_START = /^(?:\s|<\?[^>]*>|<!--(?:[^-]|-(?!->))*-->|<!DOCTYPE[^>[]*(?:\[[^\]]*\])?\s*>)*(?=<svg[\s>])/i
/** From this EXIF orientation on, a photograph is shown turned by a right angle. */
const TURNED = 5
const PIXELS: Readonly<Record<string, number>> = {
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
}

function dataUrl(type: string, bytes: Uint8Array): string {
  let binary = ''
  for (let at = 0; at < bytes.length; at += 0x4000) binary += String.fromCharCode(...bytes.subarray(at, at + 0x4000))
  return `data:image/${type};base64,${btoa(binary)}`
}

/** Width over height; not a number if the file does not say. */
function rasterAspect(bytes: Uint8Array): number {
  try {
    const { width = 0, height = 0, orientation = 1 } = imageMeta(bytes)
    return orientation >= TURNED ? height / width : width / height
  } catch {
    return Number.NaN
  }
}

/** From the opening tag. The library would round the sides to whole pixels, and a plan in metres has few. */
function svgAspect(root: string): number {
  const attribute = (name: string): string => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1].trim() ?? ''
  const [width, height] = ['width', 'height'].map((name) => {
    const [, size, unit = 'px'] = /^([\d.e+-]+)\s*([a-z]{2})?$/.exec(attribute(name)) ?? []
    return Number(size) * PIXELS[unit]
  })
  const box = attribute('viewBox')
    .split(/[\s,]+/)
    .map(Number)
  return width / height || box[2] / box[3]
}

function pictureIn({ name, bytes, text }: Source): Part['picture'] {
  const sized = (image: string, aspect: number, advice: string): Part['picture'] => {
    if (aspect > 0 && aspect < Infinity) return { image, aspect }
    throw new InputError(`${name} is a picture whose size cannot be read. ${advice}`)
  }
  const opening = String.fromCharCode(...bytes.subarray(0, 4))
  const type = opening === '\x89PNG' ? 'png' : opening.startsWith('\xff\xd8\xff') ? 'jpeg' : undefined
  if (type) return sized(dataUrl(type, bytes), rasterAspect(bytes), 'Save or download it again.')
  const prologue = SVG_START.exec(text.slice(0, 10_000))?.[0]
  if (prologue === undefined) return undefined
  const root = text.slice(prologue.length, text.indexOf('>', prologue.length) + 1)
  // The text is UTF-8 from here on, whatever it declared, and browsers draw nothing without the namespace.
  const opened = /\sxmlns\s*=/.test(root) ? root : root.replace(/^<svg/i, '<svg xmlns="http://www.w3.org/2000/svg"')
  const markup = prologue.replace(/^\s*<\?xml\s[^>]*>/, '') + opened + text.slice(prologue.length + root.length)
  const image = dataUrl('svg+xml', new TextEncoder().encode(markup))
  return sized(image, svgAspect(root), 'Give its <svg> a viewBox, or a width and a height.')
}

function read(source: Source): Part | undefined {
  const picture = pictureIn(source)
  const notes = ['Its size is a guess: set the scale before tracing. It has no effect on a run.']
  return picture && { picture, read: 'a picture to lay under the plan', notes }
}

export const pictureFile: Importer = { kind: 'a picture to trace (.png, .jpg or .svg)', read }
