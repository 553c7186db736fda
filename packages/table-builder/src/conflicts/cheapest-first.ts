/** A graph to search, whose nodes are made as they are met and remember how they were reached. */
export interface Space<Node> {
  /** Of nodes with one key, only the cheapest is visited. */
  key(node: Node): string | number;
  /** The cost so far, plus at most the cost still to come. Infinite for a dead end. */
  rank(node: Node): number;
  successors(node: Node): Iterable<Node>;
}

/** How many more nodes may be made. Searches count steps, not time, so that results repeat. */
export interface Budget {
  steps: number;
}

/** Visits nodes by ascending rank, and in order of arrival among equals: Dijkstra's search, or A*. */
export function* cheapestFirst<Node>(
  starts: Iterable<Node>,
  space: Space<Node>,
  budget: Budget = { steps: Infinity },
): Generator<Node> {
  const queue = new Heap<Node>();
  const visited = new Set<string | number>();
  const offer = (nodes: Iterable<Node>): void => {
    for (const node of nodes) {
      budget.steps--;
      const rank = space.rank(node);
      if (rank < Infinity) queue.push(node, rank);
    }
  };
  offer(starts);
  for (let node = queue.pop(); node && budget.steps > 0; node = queue.pop()) {
    const key = space.key(node);
    if (visited.has(key)) continue;
    visited.add(key);
    yield node;
    offer(space.successors(node));
  }
}

/** Numbers linked lists by their content, so that a key does not grow with its list. */
export class ListIds {
  private readonly ids = new Map<string, number>();

  /** The empty list has no number. */
  of(head: number, tail: number | undefined): number {
    const key = `${head} ${tail}`;
    const id = this.ids.get(key) ?? this.ids.size;
    this.ids.set(key, id);
    return id;
  }
}

interface Entry<Node> {
  readonly node: Node;
  readonly rank: number;
  readonly arrival: number;
}

const precedes = <Node>(a: Entry<Node>, b: Entry<Node>): boolean =>
  a.rank < b.rank || (a.rank === b.rank && a.arrival < b.arrival);

class Heap<Node> {
  private readonly entries: Entry<Node>[] = [];
  private arrivals = 0;

  push(node: Node, rank: number): void {
    const { entries } = this;
    const entry = { node, rank, arrival: this.arrivals++ };
    let hole = entries.length;
    for (; hole > 0 && precedes(entry, entries[(hole - 1) >> 1]); hole = (hole - 1) >> 1) {
      entries[hole] = entries[(hole - 1) >> 1];
    }
    entries[hole] = entry;
  }

  pop(): Node | undefined {
    const { entries } = this;
    const last = entries.pop();
    if (!last || entries.length === 0) return last?.node;
    const { node } = entries[0];
    let hole = 0;
    for (let child = 1; child < entries.length; child = 2 * hole + 1) {
      if (child + 1 < entries.length && precedes(entries[child + 1], entries[child])) child++;
      if (!precedes(entries[child], last)) break;
      entries[hole] = entries[child];
      hole = child;
    }
    entries[hole] = last;
    return node;
  }
}
