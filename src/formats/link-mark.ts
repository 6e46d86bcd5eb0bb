// Telling a link from other text, for which the page need not load the code that unpacks one.

export const MARK = '#scenario='

export function isLink(text: string): boolean {
  return /^\s*<?[^\s#]*#scenario=/.test(text)
}
