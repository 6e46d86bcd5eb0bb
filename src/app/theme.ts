// The colours that the canvas and the editor need as values. The page's own are in styles/base.css.

export interface Theme {
  readonly isDark: boolean
  readonly surface: string
  readonly floor: string
  readonly grid: string
  readonly wall: string
  readonly obstacle: string
  readonly exit: string
  readonly area: string
  readonly accent: string
  readonly people: string
  readonly line: string
  readonly fault: string
}

const darkness = matchMedia('(prefers-color-scheme: dark)')

export function currentTheme(): Theme {
  const style = getComputedStyle(document.documentElement)
  // The build shortens colours such as #ffffff, which Monaco cannot read.
  const colour = (name: string): string =>
    style
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3')
  return {
    isDark: darkness.matches,
    surface: colour('surface'),
    floor: colour('floor'),
    grid: colour('grid'),
    wall: colour('wall'),
    obstacle: colour('obstacle'),
    exit: colour('exit'),
    area: colour('muted'),
    accent: colour('accent'),
    people: colour('type'),
    line: colour('event'),
    fault: colour('error'),
  }
}

/** Returns a function that stops listening. */
export function onThemeChange(listener: () => void): () => void {
  darkness.addEventListener('change', listener)
  return () => darkness.removeEventListener('change', listener)
}
