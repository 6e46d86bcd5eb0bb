/** A directed graph, as the successors of each node. */
export type Graph = readonly (readonly number[])[]

/** Gives each node the number of its strongly connected component. Edges lead only to equal or lower numbers. */
export function componentsOf(graph: Graph): number[] {
  // Tarjan's algorithm, with a stack of its own: a chain of rules may be longer than the call stack is deep.
  const component = graph.map(() => -1)
  const order = graph.map(() => -1)
  const lowest = graph.map(() => 0)
  const open: number[] = []
  let [visited, found] = [0, 0]
  for (let root = 0; root < graph.length; root++) {
    const path = order[root] < 0 ? [{ node: root, next: 0 }] : []
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const { node } = top
      if (order[node] < 0) {
        order[node] = lowest[node] = visited++
        open.push(node)
      }
      const successor = graph[node][top.next++]
      if (successor === undefined) {
        path.pop()
        const parent = path.at(-1)?.node
        if (parent !== undefined) lowest[parent] = Math.min(lowest[parent], lowest[node])
        if (lowest[node] < order[node]) continue
        for (const member of open.splice(open.lastIndexOf(node))) component[member] = found
        found++
      } else if (order[successor] < 0) path.push({ node: successor, next: 0 })
      else if (component[successor] < 0) lowest[node] = Math.min(lowest[node], order[successor])
    }
  }
  return component
}

/** For each node, the most nodes that a path to it passes. Only the first `counted` nodes count, and a circle as one. */
export function levelsOf(graph: Graph, component: readonly number[], counted: number): number[] {
  const levels = graph.map(() => 0)
  const counting = new Set(component.slice(0, counted))
  const sourcesFirst = [...graph.keys()].sort((a, b) => component[b] - component[a])
  for (const node of sourcesFirst) {
    const own = component[node]
    for (const successor of graph[node]) {
      const next = component[successor]
      if (next !== own) levels[next] = Math.max(levels[next], levels[own] + Number(counting.has(own)))
    }
  }
  return component.map((own) => levels[own])
}
