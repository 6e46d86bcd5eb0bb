// A dependency graph as a drawing, for the page or for a file.
import { Graph, layout } from '@dagrejs/dagre'
import { node, type SvgNode, sheetOf } from '../../analysis/charts/svg'
import { clamp, roundTo } from '../../geometry/vector'
import type { DependencyGraph, GraphEdge, GraphNode } from '../../languages/rules/inspect/graphs'

export type Inks = Record<'paper' | 'text' | 'faint' | 'rule' | 'wash' | 'given' | 'made' | 'retract' | 'cycle', string>

export const ON_SCREEN: Inks = {
  paper: 'var(--surface)',
  text: 'var(--text)',
  faint: 'var(--muted)',
  rule: 'var(--accent)',
  wash: 'var(--accent-wash)',
  given: 'var(--state)',
  made: 'var(--type)',
  retract: 'var(--error)',
  cycle: 'var(--event)',
}

const ON_PAPER: Inks = {
  paper: '#ffffff',
  text: '#1b232d',
  faint: '#5c6775',
  rule: '#4553c9',
  wash: '#ebedfb',
  given: '#0f7355',
  made: '#a04f00',
  retract: '#bf2a33',
  cycle: '#b0307a',
}

/** In pixels. Text cannot be measured here, so the width of a letter is an estimate. */
const [NODE_HEIGHT, LETTER, SMALL_LETTER, KEY_HEIGHT] = [36, 7.2, 5.8, 26]
/** How far the line from a rule to itself stands out from it. */
const LOOP = 16
const LONGEST = 30

interface Spot {
  readonly x: number
  readonly y: number
}

/** Where the nodes that are shown, and the edges between them, go. */
export interface Layout {
  readonly width: number
  readonly height: number
  readonly nodes: readonly (GraphNode & Spot & { readonly index: number; readonly width: number })[]
  readonly edges: readonly (GraphEdge & Partial<Spot> & { readonly points: readonly Spot[] })[]
}

function shortened(text: string): string {
  return text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text
}

/** Above a node or below it. The layout only leaves room for this. */
function loopOn({ x, y }: Spot, side: number): Spot[] {
  const path = [
    [-12, 0],
    [-10, LOOP - 4],
    [10, LOOP - 4],
    [12, 0],
  ]
  return path.map(([across, out]) => ({ x: x + across, y: y + side * (NODE_HEIGHT / 2 + out) }))
}

/** The end of a line, moved from the room that a node was given to the node itself. */
function onto({ y }: Spot, end: Spot): Spot {
  return { x: end.x, y: clamp(end.y, y - NODE_HEIGHT / 2, y + NODE_HEIGHT / 2) }
}

export function layOut({ nodes, edges }: DependencyGraph, shown: readonly number[]): Layout {
  const graph = new Graph({ multigraph: true }).setGraph({
    rankdir: 'LR',
    nodesep: 12,
    edgesep: 10,
    ranksep: 34,
    marginx: 12,
    marginy: 10,
  })
  const looping = new Set(edges.flatMap(({ from, to }) => (from === to ? from : [])))
  for (const index of shown) {
    const { name, home, kind } = nodes[index]
    const width =
      Math.max(LETTER * shortened(name).length, SMALL_LETTER * shortened(home).length) + (kind === 'fact' ? 30 : 20)
    graph.setNode(String(index), { width, height: NODE_HEIGHT + (looping.has(index) ? 2 * LOOP : 0) })
  }
  const drawn = edges.filter(({ from, to }) => graph.hasNode(String(from)) && graph.hasNode(String(to)))
  // Dagre sends a line far round if another runs the opposite way, so both are laid out in one direction.
  const pairs = new Set(drawn.map(({ from, to }) => `${from} ${to}`))
  const isTurned = ({ from, to }: GraphEdge): boolean => from > to && pairs.has(`${to} ${from}`)
  const ends = drawn.map((edge, k) => {
    const [v, w] = (isTurned(edge) ? [edge.to, edge.from] : [edge.from, edge.to]).map(String)
    return { v, w, name: String(k) }
  })
  for (const [k, { from, to, label }] of drawn.entries()) {
    if (from !== to)
      graph.setEdge(ends[k], { width: SMALL_LETTER * shortened(label).length, height: label ? 12 : 0, labelpos: 'c' })
  }
  layout(graph)
  const { width = 0, height = 0 } = graph.graph()
  return {
    width: Math.max(0, width),
    height: Math.max(0, height),
    nodes: shown.map((index) => ({ ...nodes[index], ...graph.node(String(index)), index })),
    edges: drawn.map((edge, k) => {
      const [start, end] = [graph.node(ends[k].v), graph.node(ends[k].w)]
      if (start === end) return { ...edge, points: loopOn(start, edge.isLater ? 1 : -1) }
      const { points, x, y } = graph.edge(ends[k])
      const path = [onto(start, points[0]), ...points.slice(1, -1), onto(end, points.at(-1))]
      return { ...edge, x, y, points: isTurned(edge) ? path.reverse() : path }
    }),
  }
}

type Line = Pick<GraphEdge, 'kind' | 'isLater' | 'cycle'>

function strokeOf(
  { kind, isLater, cycle }: Line,
  inks: Inks,
  showsCycles: boolean,
): { stroke: string } & SvgNode['attributes'] {
  const usual = kind === 'assert' ? inks.given : kind === 'retract' ? inks.retract : inks.rule
  const isDashed = kind === 'query' || kind === 'exists' || kind === 'not' || (kind === 'feeds' && isLater)
  return {
    fill: 'none',
    stroke: showsCycles && cycle ? inks.cycle : usual,
    'stroke-width': showsCycles && cycle === 'within a tick' ? 3 : 1.3,
    'stroke-dasharray': isDashed ? '5 3' : undefined,
    opacity: showsCycles && !cycle ? 0.25 : undefined,
  }
}

function drawEdge(edge: Layout['edges'][number], inks: Inks, showsCycles: boolean): SvgNode {
  const { points, label, x, y } = edge
  const at = (spot: Spot): string => `${roundTo(spot.x, 1)} ${roundTo(spot.y, 1)}`
  const [before, tip] = points.slice(-2)
  // A Catmull-Rom curve, which passes through every point and so through the label.
  const toward = (k: number, sign: number): Spot => {
    const [previous, next] = [points[k - 1] ?? points[k], points[k + 1] ?? points[k]]
    return { x: points[k].x + (sign * (next.x - previous.x)) / 7, y: points[k].y + (sign * (next.y - previous.y)) / 7 }
  }
  const bends = points.slice(1).map((point, k) => `C${at(toward(k, 1))} ${at(toward(k + 1, -1))} ${at(point)}`)
  const { opacity, ...stroke } = strokeOf(edge, inks, showsCycles)
  const turn = roundTo((Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI, 1)
  const halo = { stroke: inks.paper, 'stroke-width': 4, 'paint-order': 'stroke' }
  return node(
    'g',
    { opacity },
    node('path', { d: `M${at(points[0])}${bends.join('')}`, ...stroke }),
    node('path', { d: 'M0 0l-8 3.5v-7z', fill: stroke.stroke, transform: `translate(${at(tip)}) rotate(${turn})` }),
    ...(label && y !== undefined
      ? [node('text', { x, y: y + 3.5, 'font-size': 10, fill: inks.text, ...halo }, shortened(label))]
      : []),
  )
}

function shapeOf(
  { kind, isGiven }: Pick<GraphNode, 'kind' | 'isGiven'>,
  height: number,
  inks: Inks,
): SvgNode['attributes'] {
  if (kind === 'rule') return { rx: height / 9, fill: inks.wash, stroke: inks.rule }
  return {
    rx: height / 2,
    fill: inks.paper,
    stroke: isGiven ? inks.given : inks.made,
    'stroke-width': isGiven ? 2.2 : 1.2,
  }
}

function drawNode(own: Layout['nodes'][number], inks: Inks, isOnScreen: boolean): SvgNode {
  const { x, y, width, name, home, index, kind } = own
  const target = isOnScreen
    ? {
        'data-target': index,
        'aria-label': `${kind === 'rule' ? 'Rule' : 'Fact'} ${shortened(home)} ${shortened(name)}`,
      }
    : {}
  return node(
    'g',
    target,
    node('rect', {
      x: x - width / 2,
      y: y - NODE_HEIGHT / 2,
      width,
      height: NODE_HEIGHT,
      ...shapeOf(own, NODE_HEIGHT, inks),
    }),
    node('text', { x, y: y - 4, 'font-size': 10, fill: inks.faint }, `${shortened(home)} `),
    node('text', { x, y: y + 10, 'font-size': 12, 'font-weight': 550, fill: inks.text }, shortened(name)),
  )
}

/** What the shapes and lines that are in a drawing mean, in one row. */
export function drawKey({ nodes, edges }: Layout, inks: Inks, showsCycles: boolean): SvgNode {
  const shape = (kind: GraphNode['kind'], isGiven: boolean): SvgNode | false =>
    nodes.some((one) => one.kind === kind && one.isGiven === isGiven) &&
    node('rect', { y: 7, width: 18, height: 12, ...shapeOf({ kind, isGiven }, 12, inks) })
  const line = (test: (edge: GraphEdge) => boolean, asCycle = false): SvgNode | false => {
    const edge = edges.find(test)
    return (
      edge !== undefined &&
      node('path', { d: 'M0 13h18', ...strokeOf(asCycle ? { ...edge, kind: 'assert' } : edge, inks, asCycle) })
    )
  }
  const entries: [string, SvgNode | false][] = [
    ['rule', shape('rule', false)],
    ['given fact', shape('fact', true)],
    ['fact from rules', shape('fact', false)],
    ['retrieves', line(({ kind }) => kind === 'retrieve')],
    ['queries or tests', line(({ kind }) => /query|exists|not/.test(kind))],
    ['asserts', line(({ kind }) => kind === 'assert')],
    ['retracts', line(({ kind }) => kind === 'retract')],
    ['feeds in the same tick', line(({ kind, isLater }) => kind === 'feeds' && !isLater)],
    ['feeds in a later tick', line(({ kind, isLater }) => kind === 'feeds' && isLater)],
    ['cycle within a tick', showsCycles && line(({ cycle }) => cycle === 'within a tick', true)],
    ['cycle over ticks', showsCycles && line(({ cycle }) => cycle === 'over ticks', true)],
  ]
  let left = 12
  const parts = entries.flatMap(([text, sample]) => {
    if (!sample) return []
    const part = node(
      'g',
      { transform: `translate(${left} 0)` },
      sample,
      node('text', { x: 24, y: 17, 'font-size': 11, fill: inks.faint }, text),
    )
    left += 38 + 5.6 * text.length
    return part
  })
  return node('svg', { ...sheetOf(Math.ceil(left), KEY_HEIGHT), 'aria-hidden': 'true' }, ...parts)
}

export function drawGraph(laid: Layout, inks: Inks, showsCycles: boolean): SvgNode {
  return node(
    'svg',
    { ...sheetOf(Math.ceil(laid.width), Math.ceil(laid.height)), 'text-anchor': 'middle' },
    ...laid.edges.map((edge) => drawEdge(edge, inks, showsCycles)),
    ...laid.nodes.map((own) => drawNode(own, inks, inks === ON_SCREEN)),
  )
}

/** The graph with its key, on white. */
export function pictureOf(laid: Layout, showsCycles: boolean): SvgNode {
  const [graph, key] = [drawGraph(laid, ON_PAPER, showsCycles), drawKey(laid, ON_PAPER, showsCycles)]
  const [width, height] = [Math.max(Math.ceil(laid.width), Number(key.attributes.width)), Math.ceil(laid.height)]
  return node(
    'svg',
    sheetOf(width, height + KEY_HEIGHT),
    node('rect', { width, height: height + KEY_HEIGHT, fill: ON_PAPER.paper }),
    graph,
    node('g', { transform: `translate(0 ${height})` }, key),
  )
}
