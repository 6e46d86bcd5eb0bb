import { createElement, type ReactNode } from 'react'
import type { SvgNode } from '../../analysis/charts/svg'

export function toReact({ tag, attributes, children }: SvgNode): ReactNode {
  const props = Object.entries(attributes).map(([name, value]) => [
    /^(aria|data)-/.test(name) ? name : name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
    value,
  ])
  const asButton = attributes['data-target'] === undefined ? {} : { role: 'button', tabIndex: 0 }
  return createElement(
    tag,
    { ...Object.fromEntries(props), ...asButton },
    ...children.map((child) => (typeof child === 'string' ? child : toReact(child))),
  )
}
