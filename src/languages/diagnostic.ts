import type { Span, TextEdit } from './text'

/** A change to the text that mends a fault. */
export interface Fix {
  readonly title: string
  readonly edits: readonly TextEdit[]
}

interface Extras {
  readonly fix?: Fix
  /** A less likely way to mend it. */
  readonly otherFix?: Fix
  /** The name of a location that would mend it by being drawn. */
  readonly missingLocation?: string
  /** The earlier place that this one clashes with. */
  readonly related?: Span
}

export interface Diagnostic extends Span, Extras {
  readonly severity: 'error' | 'warning'
  readonly message: string
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error'
}

/** A text that is not a script at all would otherwise give thousands. */
const MOST_OF_A_KIND = 200

/** Looking for near misses among very many names, very many times, would hold up typing. */
const MOST_SUGGESTIONS = 50

/** All that is said of a script that is past the limit of its size. */
export const TOO_LONG: Diagnostic = {
  from: 0,
  to: 1,
  severity: 'error',
  message: 'This script is longer than the limit of 1 MB. Split it into several files.',
}

/** A node may stand for its span, but whoever copies a diagnostic must not get the whole tree with it. */
function plain(extras: Extras): Extras {
  const { related } = extras
  return related ? { ...extras, related: { from: related.from, to: related.to } } : extras
}

/** Collects what the checks of one file find. */
export class Report {
  private readonly errors: Diagnostic[]
  private readonly warnings: Diagnostic[]
  private suggestions = 0

  constructor(earlier: readonly Diagnostic[] = []) {
    this.errors = earlier.filter(isError).slice(0, MOST_OF_A_KIND)
    this.warnings = earlier.filter(({ severity }) => severity === 'warning').slice(0, MOST_OF_A_KIND)
  }

  get errorCount(): number {
    return this.errors.length
  }

  get hasErrors(): boolean {
    return this.errors.length > 0
  }

  get isFull(): boolean {
    return this.errors.length >= MOST_OF_A_KIND
  }

  /** Whether one more unknown name is worth a search for the one that was meant. Each asking counts. */
  maySuggest(): boolean {
    return this.suggestions++ < MOST_SUGGESTIONS
  }

  error({ from, to }: Span, message: string, extras: Extras = {}): void {
    if (this.errors.length < MOST_OF_A_KIND)
      this.errors.push({ from, to, severity: 'error', message, ...plain(extras) })
  }

  warning({ from, to }: Span, message: string, extras: Extras = {}): void {
    if (this.warnings.length < MOST_OF_A_KIND)
      this.warnings.push({ from, to, severity: 'warning', message, ...plain(extras) })
  }

  /** In the order of the text. */
  get diagnostics(): Diagnostic[] {
    return [...this.errors, ...this.warnings].sort((a, b) => a.from - b.from)
  }
}

export function replaceWith({ from, to }: Span, insert: string): Fix {
  return { title: `Change to ${insert}`, edits: [{ from, to, insert }] }
}

export function insertAt(offset: number, insert: string, title: string): Fix {
  return { title, edits: [{ from: offset, to: offset, insert }] }
}

export function removal({ from, to }: Span, title = 'Remove it'): Fix {
  return { title, edits: [{ from, to, insert: '' }] }
}
