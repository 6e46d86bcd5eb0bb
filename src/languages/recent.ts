/** A scenario has a few scripts, and the form and the fixes try out a few texts more. */
const MOST_KEPT = 12

/** Keeps a function's answers for the texts that were asked about last: every service asks about the same few. */
export function keptForRecent<T>(work: (text: string) => T): (text: string) => T {
  const kept: { text: string; answer: T }[] = []
  return (text) => {
    const index = kept.findIndex((entry) => entry.text === text)
    const { answer } = index < 0 ? { answer: work(text) } : kept.splice(index, 1)[0]
    kept.unshift({ text, answer })
    kept.splice(MOST_KEPT)
    return answer
  }
}

/** Answers are kept for this many characters in all, and then forgotten together. */
const MOST_CHARACTERS = 2_000_000

/** Keeps a function's answers for many short texts, such as the sections of a script, most of which an edit leaves alone. */
export function keptForMany<T>(work: (text: string) => T): (text: string) => T {
  const kept = new Map<string, T>()
  let characters = 0
  return (text) => {
    const known = kept.get(text)
    if (known !== undefined) return known
    if (characters > MOST_CHARACTERS) {
      kept.clear()
      characters = 0
    }
    // A slice would keep the whole text that it was cut from alive.
    const copy = text.split('').join('')
    const answer = work(copy)
    kept.set(copy, answer)
    characters += copy.length
    return answer
  }
}
