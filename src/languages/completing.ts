// What every language's completion needs. Offers are written in the snippet syntax of Monaco.

/** No word is longer, and a pattern that ends in `$` would be slow on a whole text. */
const LONGEST_WORD = 200

/** What has been typed of a word at an offset. The pattern must end in `$`. */
export function typedBefore(text: string, offset: number, word = /[\p{L}\p{M}\p{N}_]*$/u): string {
  return word.exec(text.slice(Math.max(0, offset - LONGEST_WORD), offset))?.[0] ?? ''
}

/** A text as a snippet that writes just that. */
export function literally(text: string): string {
  return text.replace(/[$}\\]/g, '\\$&')
}

/** A blank to fill in, with a suggestion in it. Tab visits the blanks by their places, from 1. */
export function blank(place: number, text: string): string {
  return `\${${place}:${literally(text)}}`
}
