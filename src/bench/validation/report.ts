import type { Chart } from './chart'
import type { Row, Section } from './row'

export interface Findings {
  readonly section: Pick<Section, 'title' | 'method'>
  readonly rows: readonly Row[]
  readonly charts: readonly Chart[]
}

export function verdictOf({ passes }: Row): string {
  return passes === undefined ? '' : passes ? 'Pass' : '**Miss**'
}

function table(rows: readonly Row[]): string {
  const head = ['Case', 'Target', 'Result', 'Spread', 'Verdict']
  const body = rows.map((row) => [row.name, row.target, row.result, row.spread, verdictOf(row)])
  const widths = head.map((word, k) => Math.max(word.length, ...body.map((cells) => cells[k].length)))
  return [head, widths.map((width) => '-'.repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, k) => cell.padEnd(widths[k])).join(' | ')} |`)
    .join('\n')
}

/** The text of docs/validation.md. */
export function reportOf(findings: readonly Findings[]): string {
  const judged = findings.flatMap(({ rows }) => rows).filter(({ passes }) => passes !== undefined)
  const misses = findings.flatMap(({ section, rows }) =>
    rows.filter(({ passes }) => passes === false).map(({ name }) => `${name} (${section.title})`),
  )
  const opening = `# Validation

${judged.length - misses.length} of the ${judged.length} rows that have a target meet it.${misses.length > 0 ? ` These miss: ${misses.join('; ')}.` : ''}

\`npm run validate\` runs every case and writes this page. It needs the third-party files in \`../shared/data\`, beside the
checkout. The figures do not depend on the machine, except in the ring, whose plan is drawn with the machine's sines.

Every row uses the [default settings](engine.md#settings-of-the-crowd) and the \`speed\` model unless it says otherwise. A result is
the mean over the seeds from 1 on, and its spread is the least and the greatest. The defaults were fitted to the
corridor, bottleneck and single-file rows, so those show the quality of a fit and are no independent test.`
  const sections = findings.map(({ section, rows, charts }) =>
    [
      `## ${section.title}`,
      section.method,
      table(rows),
      ...charts.map(({ title, file }) => `![${title}](validation/${file}.svg)`),
    ].join('\n\n'),
  )
  return `${[opening, ...sections].join('\n\n')}\n`
}
