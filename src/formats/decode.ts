import { withPlainLineEnds } from '../scenario/scenario'

/** Bytes 0x80 to 0x9F in Windows-1252. Some versions of Node decode these wrongly, so they are mapped here. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ'

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with plain line ends; none if the file is not text. */
export function decodeText(bytes: Uint8Array): string | undefined {
  // DOS programs end a text with Control-Z, and some writers pad it with zeros.
  const text = withoutPadding(decodeBytes(bytes))
  return text.includes('\0') ? undefined : withoutFence(withPlainLineEnds(text))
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

function decodeBytes(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && fourth === 0))
    return new TextDecoder('utf-16le').decode(bytes)
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0))
    return new TextDecoder('utf-16be').decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return new TextDecoder('latin1')
      .decode(bytes)
      .replace(/[\u0080-\u009f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80])
  }
}
