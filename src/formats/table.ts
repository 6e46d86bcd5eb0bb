// Tables as spreadsheets save them: with any separator, and perhaps a title above the header.
import Papa from 'papaparse'

export interface Row {
  /** Counted from 1. */
  readonly line: number
  readonly cells: readonly string[]
}

/** A space stands for any run of them. It comes last, as it also occurs within cells. */
export const SEPARATORS = ['\t', ';', ',', '|', ' '] as const

/** Found without splitting the text. */
export function hasMoreCells(text: string, separator: string, most: number): boolean {
  const mark = separator.charCodeAt(0)
  let cells = 0
  for (let at = 0, before = 0; at < text.length && cells <= most; at++) {
    const code = text.charCodeAt(at)
    if (code === 10 || (code === mark && (separator !== ' ' || before !== mark))) cells++
    before = code
  }
  return cells > most
}

function plainCell(cell: string): string {
  if (!/[^\w.-]/.test(cell)) return cell
  return cell
    .normalize('NFKC')
    .trim()
    .replace(/^=?"(.*)"$/, '$1')
    .replace(/^'/, '')
}

/** The rows that hold anything, without spaces round their cells or empty cells at their end. It stops past `most`. */
export function rowsOf(text: string, separator: string, most = Infinity): Row[] {
  // "x (m)" is one heading, even where spaces separate.
  const plain = separator === ' ' ? text.replace(/[^\S\n]+/g, ' ').replace(/^ | $| (?=[([])/gm, '') : text
  const rows: Row[] = []
  let line = 1
  const step = ({ data: raw }: { data: string[] }, parser: Papa.Parser): void => {
    const cells = raw.map(plainCell)
    while (cells.at(-1) === '') cells.pop()
    if (cells.length > 0 && rows.push({ line, cells }) > most) parser.abort()
    line++
    for (const cell of raw) if (cell.includes('\n')) line += cell.split('\n').length - 1
  }
  Papa.parse<string[]>(plain, { delimiter: separator, newline: '\n', step })
  return rows
}

/** The number in a cell, with a point or a comma for its decimals; not a number if there is none. */
export function numberIn(cell: string): number {
  if (/^-?\d{1,15}(?:\.\d+)?$/.test(cell)) return Number(cell) + 0
  const text = cell.replace(/^[\u2013\u2212]/, '-').replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '')
  const isGrouped = /^[-+]?\d{1,3}((,\d{3})+\.|(\.\d{3})+,)\d*$/.test(text)
  const plain = (isGrouped ? text.replace(/[.,](?=.*[.,])/g, '') : text).replace(',', '.')
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain))
    ? Number(plain) + 0
    : Number.NaN
}

/** A cell such as 1,250 that may be a thousand or one, because other cells have the other mark for their decimals. */
export function ambiguousAmong(cells: readonly string[]): string | undefined {
  const hasDecimal = (mark: string): boolean =>
    cells.some((cell) => cell.match(/[.,]/g)?.at(-1) === mark && !mayBeGrouped(cell))
  const others: Record<string, boolean> = { ',': hasDecimal('.'), '.': hasDecimal(',') }
  return cells.find((cell) => mayBeGrouped(cell) && others[cell.at(-4) ?? ''])
}

function mayBeGrouped(cell: string): boolean {
  return /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell)
}
