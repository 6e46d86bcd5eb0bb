/** What two names are compared by: case is ignored, and so is how an accent was typed. */
export function nameKey(name: string): string {
  return name.normalize().toLowerCase()
}

/** A label from another program as a name that a script can use: one word that starts with a letter. */
export function asName(label: string): string {
  const word = label.trim().replace(/[^\p{L}\p{M}\p{N}_-]+/gu, '_')
  return /^[\p{L}_]/u.test(word) ? word : `_${word}`
}

/** The first of `stem1`, `stem2`, … that is not taken. */
export function unusedName(stem: string, taken: Iterable<string>, ending = ''): string {
  const keys = new Set([...taken].map(nameKey))
  let number = 1
  while (keys.has(nameKey(`${stem}${number}${ending}`))) number++
  return `${stem}${number}${ending}`
}
