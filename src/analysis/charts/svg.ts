/** An SVG element as data. Text is always a child, never markup, so a name cannot become part of the drawing. */
export interface SvgNode {
  readonly tag: string
  readonly attributes: Readonly<Record<string, string | number | undefined>>
  readonly children: readonly (SvgNode | string)[]
}

export function node(tag: string, attributes: SvgNode['attributes'] = {}, ...children: SvgNode['children']): SvgNode {
  return { tag, attributes, children }
}

/** Text that is safe in XML and HTML, between tags or in a quoted attribute. */
export function escaped(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n]|\p{Cs}|[\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
}

export function toMarkup({ tag, attributes, children }: SvgNode): string {
  const written = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : ` ${name}="${escaped(String(value))}"`,
  )
  const inner = children.map((child) => (typeof child === 'string' ? escaped(child) : toMarkup(child)))
  return `<${tag}${written.join('')}>${inner.join('')}</${tag}>`
}

/** What the root of every drawing has, so that it stands as a file of its own. */
export function sheetOf(width: number, height: number): SvgNode['attributes'] {
  return {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': 'Inter Variable, Inter, Helvetica, Arial, sans-serif',
  }
}
