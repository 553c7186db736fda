import type { BitMatrix } from "./bit-matrix.ts";

/** For each node, the nodes that its edges lead to. */
export type Digraph = readonly (readonly number[])[];

export function emptyLists<Item = number>(length: number): Item[][] {
  return Array.from({ length }, () => []);
}

/** Tarjan's strongly connected components. Each comes after all those that it has an edge to. */
export function components(graph: Digraph): number[][] {
  const FINISHED = graph.length + 1;
  const found: number[][] = [];
  // A node's place on `open`, from 1, and the lowest such place that it is known to reach.
  const place = new Int32Array(graph.length);
  const lowest = new Int32Array(graph.length);
  const nextEdge = new Int32Array(graph.length);
  const open: number[] = [];
  const path: number[] = [];
  for (let root = 0; root < graph.length; root++) {
    if (place[root] === 0) path.push(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (place[node] === 0) place[node] = lowest[node] = open.push(node);
      if (nextEdge[node] < graph[node].length) {
        const target = graph[node][nextEdge[node]];
        if (place[target] === 0) {
          path.push(target);
        } else {
          lowest[node] = Math.min(lowest[node], lowest[target]);
          nextEdge[node]++;
        }
        continue;
      }
      path.pop();
      if (lowest[node] < place[node]) continue;
      const component = open.splice(place[node] - 1);
      for (const member of component) lowest[member] = FINISHED;
      found.push(component);
    }
  }
  return found;
}

/** The components in which a node can come back to itself. */
export function cyclicComponents(graph: Digraph): number[][] {
  return components(graph).filter(
    (nodes) => nodes.length > 1 || graph[nodes[0]].includes(nodes[0]),
  );
}

/** Adds to each node's set those of all the nodes it reaches: DeRemer and Pennello's `Digraph`. */
export function closeOver(graph: Digraph, sets: BitMatrix): void {
  for (const component of components(graph)) {
    const leader = component[0];
    for (const node of component) {
      if (node !== leader) sets.addAll(leader, sets, node);
      for (const target of graph[node]) sets.addAll(leader, sets, target);
    }
    for (let i = 1; i < component.length; i++) sets.addAll(component[i], sets, leader);
  }
}

/** The nodes that can be reached from `roots`, in breadth-first order. */
export function reach(
  roots: Iterable<number>,
  successors: (node: number) => Iterable<number>,
): Set<number> {
  const reached = new Set(roots);
  for (const node of reached) for (const target of successors(node)) reached.add(target);
  return reached;
}

/** A shortest way from `start` back to itself, without that last step. There must be one. */
export function shortestCycle(graph: Digraph, start: number): number[] {
  const previous = new Map([[start, start]]);
  const cycle: number[] = [];
  for (const node of previous.keys()) {
    if (graph[node].includes(start)) {
      for (let step = node; step !== start; step = previous.get(step) ?? start) cycle.push(step);
      break;
    }
    for (const target of graph[node]) if (!previous.has(target)) previous.set(target, node);
  }
  return [start, ...cycle.reverse()];
}
