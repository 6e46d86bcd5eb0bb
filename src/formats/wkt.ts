// A walkable area as well-known text: polygons whose first ring is the outline and whose other rings are holes.
import type { Polygon } from '../geometry/polygon'
import type { Point } from '../geometry/vector'
import { lineAndColumn } from '../languages/text'
import { counted, InputError } from '../scenario/input-error'
import { LIMITS } from '../scenario/limits'
import { BLANK_PLAN } from '../scenario/scenario'
import type { Importer, Part, Source } from './importer'
import { lineRound, polygonOf, tidy } from './outlines'
import { enclosedAmong } from './shape-index'

const OPENING =
  /^\s*"?(?:SRID=\d+;\s*)?(?=(?:(?:MULTI)?(?:POLYGON|LINESTRING|POINT)|GEOMETRYCOLLECTION)\s*(?:ZM?|M)?\s*(?:\(|EMPTY))/i
const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i

/** Reads the text word by word. The libraries for this say that a text is wrong, but not where. */
class Reader {
  private readonly source: Source
  private readonly words = /[(),]|[^\s(),";]+/g
  private readonly extras: number
  private segments = 0
  private next: RegExpExecArray | null

  constructor(source: Source, from: number) {
    this.source = { ...source, text: source.text.replace(/[\u2013\u2212]/g, '-') }
    this.extras = /^[^(]*(ZM)/i.test(source.text.slice(0, 100)) ? 2 : 1
    this.words.lastIndex = from
    this.next = this.words.exec(this.source.text)
  }

  /** The rings of every polygon in the text. */
  all(): Point[][][] {
    const polygons: Point[][][][] = []
    while (this.next) polygons.push(this.geometry(true))
    return polygons.flat()
  }

  private geometry(isOutermost: boolean): Point[][][] {
    const kinds = isOutermost ? /^((MULTI)?POLYGON|GEOMETRYCOLLECTION)(ZM?|M)?$/i : /^(MULTI)?POLYGON(ZM?|M)?$/i
    const kind = this.need(kinds, 'POLYGON or MULTIPOLYGON').toUpperCase()
    this.take(/^(ZM?|M)$/i)
    const rings = (): Point[][] => this.list(() => this.ring())
    if (kind.startsWith('POLYGON')) return [rings()]
    return kind.startsWith('MULTI') ? this.list(rings) : this.list(() => this.geometry(false)).flat()
  }

  private list<T>(item: () => T): T[] {
    if (this.take(/^EMPTY$/i)) return []
    this.need(/^\($/, 'an opening bracket')
    const items = [item()]
    while (this.take(/^,$/)) items.push(item())
    this.need(/^\)$/, 'a comma or a closing bracket')
    return items
  }

  /** Its last point repeats its first, so each of the others stands for a segment. */
  private ring(): Point[] {
    this.segments--
    return this.list(() => this.point())
  }

  private point(): Point {
    if (++this.segments > LIMITS.wallSegments) {
      throw new InputError(`${this.source.name} has more than the limit of 500,000 wall segments. Simplify it.`)
    }
    const point: Point = [Number(this.need(NUMBER, 'a number for x')), Number(this.need(NUMBER, 'a number for y'))]
    // A height and a measure may follow, but two more numbers in a flat polygon are a point that has lost its comma.
    for (let k = 0; k < this.extras; k++) this.take(NUMBER)
    return point
  }

  private take(pattern: RegExp): string | undefined {
    const word = this.next?.[0]
    if (word === undefined || !pattern.test(word) || Math.abs(Number(word)) === Infinity) return undefined
    this.next = this.words.exec(this.source.text)
    return word
  }

  private need(pattern: RegExp, what: string): string {
    const word = this.take(pattern)
    if (word !== undefined) return word
    const { name, text } = this.source
    const { line, column } = lineAndColumn(text, this.next?.index ?? text.trimEnd().length)
    const fault = this.next
      ? `${what} should come here, not "${this.next[0].slice(0, 20)}". Correct it, or export the file again.`
      : 'the file stops in the middle. Save or download it again.'
    throw new InputError(`${name}:${line}:${column}: ${fault}`)
  }
}

function read(source: Source): Part | undefined {
  const opening = OPENING.exec(source.text.slice(0, 10_000))
  if (!opening) return undefined
  const drawn = new Reader(source, opening[0].length).all().map((rings) => rings.map((ring) => polygonOf(tidy(ring))))
  const floors = drawn.filter(([outline]) => outline).map((rings) => rings.filter((ring) => ring !== undefined))
  if (floors.length === 0) {
    throw new InputError(`${source.name} holds no polygon with an area. Give it the outline of the walkable floor.`)
  }
  const outlines = floors.map(([outline]) => outline)
  const holes = floors.flatMap((rings) => rings.slice(1))
  // A hole with more floor in it cannot be solid.
  const enclosed = enclosedAmong(outlines)
  const isSolid = (hole: Polygon): boolean => !enclosed.anyIn(hole)
  const flat = drawn.flat().length - floors.flat().length
  return {
    plan: {
      ...BLANK_PLAN,
      walls: [...outlines, ...holes.filter((hole) => !isSolid(hole))].map(lineRound),
      obstacles: holes.filter(isSolid),
    },
    isBareFloor: true,
    read:
      counted(outlines.length, 'walkable area') + (holes.length > 0 ? ` with ${counted(holes.length, 'hole')}` : ''),
    notes: flat > 0 ? [`Left out ${counted(flat, 'ring')} with no area.`] : [],
  }
}

export const wktFloor: Importer = { kind: 'a walkable area (.wkt)', read }
