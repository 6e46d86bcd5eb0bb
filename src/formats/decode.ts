import { withPlainLineEnds } from '../scenario/scenario'

/** Bytes 0x80 to 0x9F in Windows-1252. Some versions of Node decode these wrongly, so they are mapped here. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ'

/** The code pages that an older DXF may name in its header, other than 1250 to 1258. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  874: 'windows-874',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
}

export interface Decoded {
  readonly text: string
  /** The file is not Unicode and names no code page, so it was taken for Windows-1252. */
  readonly isGuess: boolean
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with plain line ends; none if the file is not text. */
export function decodeText(bytes: Uint8Array): Decoded | undefined {
  const { text: raw, isGuess } = decodeBytes(bytes)
  // DOS programs end a text with Control-Z, and some writers pad it with zeros.
  const text = withoutPadding(raw)
  return text.includes('\0') ? undefined : { text: withoutFence(withPlainLineEnds(text)), isGuess }
}

/** Text copied from a chat or a wiki may still be in its Markdown fence. Its lines keep their numbers. */
function withoutFence(text: string): string {
  return text.startsWith('```') ? text.replace(/^```.*/, '').replace(/```\s*$/, '') : text
}

function withoutPadding(text: string): string {
  let end = text.length
  while (end > 0 && '\0\x1a'.includes(text[end - 1])) end--
  return text.slice(0, end)
}

function decodeBytes(bytes: Uint8Array): Decoded {
  const as = (encoding: string, fatal = false): Decoded => ({
    text: new TextDecoder(encoding, { fatal }).decode(bytes),
    isGuess: false,
  })
  const [first, second, third, fourth] = bytes
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && fourth === 0)) return as('utf-16le')
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0)) return as('utf-16be')
  try {
    return as('utf-8', true)
  } catch {
    const { text } = as('latin1')
    const page = /\$DWGCODEPAGE\s+3\s+ANSI_(874|932|936|949|950|125[0-8])\s/i.exec(text.slice(0, 2000))?.[1]
    if (page && page !== '1252') return as(CODE_PAGES[page] ?? `windows-${page}`)
    return { text: text.replace(/[\u0080-\u009f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]), isGuess: !page }
  }
}
