// A worker cannot draw SVG, so this paints as much of it as a picture of the plan uses.
import type { SvgNode } from '../analysis/charts/svg'

type Attributes = SvgNode['attributes']

const ALIGNMENTS: Readonly<Record<string, CanvasTextAlign>> = { middle: 'center', end: 'right' }

/** The floor is the same nodes in every frame, and so is parsed once. */
const paths = new WeakMap<SvgNode, Path2D>()

function pathOf(shape: SvgNode): Path2D {
  const known = paths.get(shape)
  if (known) return known
  const { d = '', x = 0, y = 0, width, height, cx, cy, r } = shape.attributes
  const path = new Path2D(String(d))
  if (shape.tag === 'circle') path.arc(Number(cx), Number(cy), Number(r), 0, 2 * Math.PI)
  else if (shape.tag !== 'path') path.rect(Number(x), Number(y), Number(width), Number(height))
  paths.set(shape, path)
  return path
}

export function paint(context: OffscreenCanvasRenderingContext2D, shape: SvgNode, inherited: Attributes = {}): void {
  const { tag, attributes, children } = shape
  const style = { ...inherited, ...attributes }
  const [x, y] = [Number(attributes.x ?? 0), Number(attributes.y ?? 0)]
  if (tag === 'svg' || tag === 'g') {
    context.save()
    if (tag === 'svg') context.clip(pathOf(shape))
    context.translate(x, y)
    for (const child of children) if (typeof child !== 'string') paint(context, child, style)
    context.restore()
    return
  }
  if (tag === 'text') {
    context.font = `${style['font-weight'] ?? 400} ${style['font-size']}px ${style['font-family']}`
    context.textAlign = ALIGNMENTS[style['text-anchor'] ?? ''] ?? 'left'
  }
  if (style.fill !== 'none') {
    context.globalAlpha = Number(style['fill-opacity'] ?? 1)
    context.fillStyle = String(style.fill)
    if (tag === 'text') context.fillText(children.join(''), x, y)
    else context.fill(pathOf(shape))
    context.globalAlpha = 1
  }
  if (style.stroke) {
    context.strokeStyle = String(style.stroke)
    context.lineWidth = Number(style['stroke-width'] ?? 1)
    context.lineJoin = 'round'
    if (tag === 'text') context.strokeText(children.join(''), x, y)
    else context.stroke(pathOf(shape))
  }
}
