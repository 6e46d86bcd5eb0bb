// Damage done to a sample, as by a slip of the hand, a faulty program or a broken download.
import { RandomStream } from '../../engine/random'

/** The draws of one case, which follow from the seed, the target and the case's number alone. */
export class Dice {
  private readonly stream: RandomStream
  private readonly number: number
  private draws = 0

  constructor(seed: number, target: string, number: number) {
    this.stream = new RandomStream(seed, target)
    this.number = number
  }

  below(bound: number): number {
    return Math.floor(bound * this.stream.uniform(this.number, this.draws++))
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)]
  }
}

const NUMBERS = '0 -1 -0 0.5 1 2 1e-9 1e-320 255 65536 4294967296 1e15 1e308 -1e308 1e999 nan'.split(' ')
const NAMES = ['__proto__', 'constructor', 'toString', 'length', 'null', 'true', 'é', 'İ', '😀', '\ud800']
const MARKS = [...'()[]{}"\'\\,.:;=-+*/%#@!$?<>|\n\t \0\r\u00a0\u2028\ufeff“', '/*', '//', '']
const TOKEN = /\d+(?:\.\d+)?|[\p{L}_]+|\s+|[\s\S]/gu

function withOneSlip(text: string, other: string, dice: Dice): string {
  const byLine = dice.below(4) === 0
  const cut = (whole: string): string[] => whole.match(byLine ? /[^\n]*\n|[^\n]+/g : TOKEN) ?? ['']
  const [parts, others] = [cut(text), cut(other)]
  const [at, from, length] = [dice.below(parts.length), dice.below(others.length), 1 + dice.below(6)]
  // A number for a number or a word for a word often leaves the text valid, and so gets further in.
  const swap = (kind: RegExp, choices: readonly string[]): string[] => {
    const places = parts.flatMap((part, k) => (kind.test(part) ? k : []))
    return places.length > 0 && choices.length > 0 ? parts.with(dice.pick(places), dice.pick(choices)) : parts
  }
  const words = (some: readonly string[]): string[] => some.filter((part) => /^\p{L}/u.test(part))
  const slips = [
    () => parts.toSpliced(at, length),
    () => parts.slice(0, at),
    () => parts.toSpliced(at, dice.below(2), dice.pick(MARKS)),
    () => parts.toSpliced(at, dice.below(length), ...others.slice(from, from + length)),
    () => {
      const stretch = parts.slice(at, at + length).join('')
      return parts.toSpliced(at, 0, stretch.repeat(stretch.length > 20 ? 1 : dice.pick([1, 1, 150, 3000])))
    },
    () => swap(/^\d/, NUMBERS),
    () => swap(/^\d/, NUMBERS),
    () => swap(/^\p{L}/u, NAMES),
    () => swap(/^\p{L}/u, words(parts)),
    () => swap(/^\p{L}/u, words(others)),
  ]
  return dice.pick(slips)().join('')
}

/** One of some texts, with a few slips in it. */
export function mutatedText(samples: readonly string[], dice: Dice): string {
  let text = dice.pick(samples)
  for (let left = dice.pick([1, 1, 1, 2, 3, 6]); left > 0; left--) text = withOneSlip(text, dice.pick(samples), dice)
  return text
}

export function mutatedBytes(samples: readonly Uint8Array[], dice: Dice): Uint8Array {
  const bytes = Uint8Array.from(dice.pick(samples))
  for (let left = 1 + dice.below(4); left > 0; left--)
    bytes[dice.below(bytes.length)] = dice.pick([0, 0x7f, 0xff, dice.below(256)])
  return dice.below(6) === 0 ? bytes.subarray(0, dice.below(bytes.length)) : bytes
}

const VALUES = [null, true, '', 'a', '__proto__', [], {}, [[]], [null], 0, -1, 0.5, 1e-9, 1e9, 1e308]

/** Valid JSON in which one value has been dropped, doubled or replaced. */
export function mutatedJson(samples: readonly string[], dice: Dice): string {
  const root: unknown = JSON.parse(dice.pick(samples))
  const slots: [owner: Record<string, unknown>, key: string][] = []
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return
    for (const [key, item] of Object.entries(value)) {
      slots.push([value as Record<string, unknown>, key])
      visit(item)
    }
  }
  visit(root)
  const [[owner, key], [otherOwner, otherKey]] = [dice.pick(slots), dice.pick(slots)]
  if (Array.isArray(owner) && dice.below(4) === 0) owner.push(owner[Number(key)])
  else owner[key] = dice.pick([undefined, structuredClone(otherOwner[otherKey]), dice.pick(VALUES), dice.pick(VALUES)])
  return JSON.stringify(root)
}
