import { type Alphabet, partitionCodePoints } from "./alphabet.ts";
import { type Nfa, NONE } from "./nfa.ts";

/** The work allowed for each permitted state, so that a few huge states are refused too. */
const STEPS_PER_STATE = 300;
/** How many of the latest states are examined to find the rule that makes so many. */
const SAMPLE_SIZE = 500;

/** The subset construction. A state is a set of NFA nodes, forks left out; state 0 is the empty set. */
export class Subsets {
  readonly alphabet: Alphabet;
  /** The rows of the states that have been explored, one after another. */
  transitions = new Int32Array(1024);

  private readonly members: number[][] = [];
  private readonly classesOfSet: number[][];
  /** States with equal hashes are chained, the latest first. */
  private readonly latestWithHash = new Map<number, number>();
  private readonly earlierWithHash: number[] = [];
  /** `visits[node] === visit` marks the nodes of the latest closure. */
  private readonly visits: Int32Array;
  private visit = 0;
  private steps = 0;

  constructor(private readonly nfa: Nfa) {
    const { alphabet, classesOfSet } = partitionCodePoints(nfa.sets);
    this.alphabet = alphabet;
    this.classesOfSet = classesOfSet;
    this.visits = new Int32Array(nfa.reads.length);
    this.stateOf([]);
  }

  /** The state for the closure of the nodes in `pending`, which is used up. */
  stateOf(pending: number[]): number {
    const { reads, accepts, successors } = this.nfa;
    const { visits } = this;
    const visit = ++this.visit;
    const nodes: number[] = [];
    let hash = 0;
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      this.steps++;
      if (node === NONE || visits[node] === visit) continue;
      visits[node] = visit;
      if (reads[node] === NONE && accepts[node] === NONE) {
        for (const successor of successors[node]) pending.push(successor);
      } else {
        nodes.push(node);
        hash = addToHash(hash, node);
      }
    }
    const latest = this.latestWithHash.get(hash) ?? NONE;
    for (let state = latest; state !== NONE; state = this.earlierWithHash[state]) {
      const known = this.members[state];
      if (known.length === nodes.length && known.every((node) => visits[node] === visit))
        return state;
    }
    this.latestWithHash.set(hash, this.members.length);
    this.earlierWithHash.push(latest);
    return this.members.push(nodes) - 1;
  }

  /** Finds every state that the known ones lead to, unless there would be too many. */
  explore(maxStates: number): boolean {
    const maxSteps = maxStates * STEPS_PER_STATE;
    for (let state = 0; state < this.members.length; state++) {
      if (this.members.length > maxStates || !this.addRow(state, maxSteps)) return false;
    }
    return true;
  }

  /** For each state, the rules that it accepts, ascending. */
  accepts(): number[][] {
    const { accepts } = this.nfa;
    return this.members.map((nodes) => {
      const rules = nodes.filter((node) => accepts[node] !== NONE).map((node) => accepts[node]);
      return rules.sort((a, b) => a - b);
    });
  }

  /**
   * The rule to blame for too many states: the one whose nodes in the latest states are the most
   * numerous and the most varied.
   */
  heaviestRule(): number {
    const weights = new Map<number, number>();
    const seen = new Set<number>();
    for (const nodes of this.members.slice(-SAMPLE_SIZE)) {
      const shares = new Map<number, { hash: number; size: number }>();
      for (const node of nodes) {
        const rule = this.nfa.owners[node];
        const { hash, size } = shares.get(rule) ?? { hash: 0, size: 0 };
        shares.set(rule, { hash: addToHash(hash, node), size: size + 1 });
      }
      for (const [rule, { hash, size }] of shares) {
        if (!seen.has(hash)) weights.set(rule, (weights.get(rule) ?? 0) + size);
        seen.add(hash);
      }
    }
    return [...weights].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
  }

  /**
   * Classes that the same nodes read lead to the same state, so they are grouped first and each
   * group is closed once. The groups form a tree: each has the successors of its parent and one more.
   */
  private addRow(state: number, maxSteps: number): boolean {
    const { reads, successors } = this.nfa;
    const row = this.emptyRow(state);
    const groups: Group[] = [{ parent: 0, successor: NONE, splitBy: NONE, child: 0, target: 0 }];
    for (const node of this.members[state]) {
      if (reads[node] === NONE) continue;
      const classes = this.classesOfSet[reads[node]];
      for (let index = 0; index < classes.length; index++) {
        const parent = row[classes[index]];
        const group = groups[parent];
        if (group.splitBy !== node) {
          group.splitBy = node;
          group.child = groups.length;
          groups.push({
            parent,
            successor: successors[node][0],
            splitBy: NONE,
            child: 0,
            target: NONE,
          });
        }
        row[classes[index]] = group.child;
      }
      this.steps += classes.length;
      if (this.steps > maxSteps) return false;
    }
    this.steps += row.length;
    for (let index = 0; index < row.length && this.steps <= maxSteps; index++) {
      const group = groups[row[index]];
      if (group.target === NONE) group.target = this.stateOf(successorsOf(group, groups));
      row[index] = group.target;
    }
    return this.steps <= maxSteps;
  }

  private emptyRow(state: number): Int32Array {
    const { classCount } = this.alphabet;
    const end = (state + 1) * classCount;
    if (end > this.transitions.length) {
      const larger = new Int32Array(2 * end);
      larger.set(this.transitions);
      this.transitions = larger;
    }
    return this.transitions.subarray(end - classCount, end);
  }
}

interface Group {
  readonly parent: number;
  readonly successor: number;
  /** The last node that read some of the group's classes, and the group that they moved to. */
  splitBy: number;
  child: number;
  /** The state that its classes lead to, once known. */
  target: number;
}

function successorsOf(group: Group, groups: readonly Group[]): number[] {
  const nodes: number[] = [];
  for (let link = group; link !== groups[0]; link = groups[link.parent]) nodes.push(link.successor);
  return nodes;
}

/** A sum, so that the order of the nodes does not matter. It stays a small integer. */
function addToHash(hash: number, node: number): number {
  const mixed = Math.imul(node + 1, 0x9e3779b1);
  return (hash + (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 2)) & 0x3fffffff;
}
