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
