import type { CodePointSet, Regex } from "../patterns/pattern.ts";

/**
 * In `Nfa.reads` and `Nfa.accepts`, marks a node that reads or accepts nothing. In place of a node,
 * it stands for an expression that never matches.
 */
export const NONE = -1;

/**
 * Thompson's automaton, built from the end of each expression backwards so that nothing needs
 * patching. A node reads a set, accepts, or forks without reading. Each can reach an accepting one.
 */
export class Nfa {
  /** The distinct sets that nodes read. */
  readonly sets: CodePointSet[] = [];
  /** For each node: an index into `sets`, the rule that it accepts, and its successors. */
  readonly reads: number[] = [];
  readonly accepts: number[] = [];
  readonly successors: number[][] = [];
  /** For each node, the rule that it was made for. */
  readonly owners: number[] = [];

  private owner = NONE;
  private readonly setsByIdentity = new Map<CodePointSet, number>();
  private readonly setsByContent = new Map<string, number>();

  /** Adds an expression of the rule `owner` that accepts as `accepted`, and gives its entry. */
  add(regex: Regex, owner: number, accepted: number): number {
    this.owner = owner;
    return this.compile(regex, this.node(NONE, [], accepted));
  }

  private compile(regex: Regex, next: number): number {
    if (next === NONE) return NONE;
    switch (regex.kind) {
      case "set":
        return regex.set.length === 0 ? NONE : this.node(this.indexOf(regex.set), [next]);
      case "sequence":
        return regex.parts.reduceRight((rest, part) => this.compile(part, rest), next);
      case "choice":
        return this.fork(regex.parts.map((part) => this.compile(part, next)));
      case "repeat":
        return this.repeat(regex.body, regex.min, regex.max, next);
    }
  }

  private repeat(body: Regex, min: number, max: number, next: number): number {
    let entry = next;
    let required = min;
    if (max === Infinity) {
      const loop = this.node(NONE, [next]);
      const again = this.compile(body, loop);
      if (again !== NONE) this.successors[loop].push(again);
      // The copy in the loop also counts as one of the required copies. Otherwise each nested `+`
      // would double the size.
      entry = min === 0 ? loop : again;
      required--;
    } else {
      // `x{0,3}` is `(x(x(x)?)?)?`, which keeps the subsets small.
      for (let count = min; count < max; count++)
        entry = this.fork([this.compile(body, entry), next]);
    }
    for (let count = 0; count < required; count++) entry = this.compile(body, entry);
    return entry;
  }

  private fork(targets: readonly number[]): number {
    const live = targets.filter((target) => target !== NONE);
    return live.length > 1 ? this.node(NONE, live) : (live[0] ?? NONE);
  }

  private node(read: number, successors: number[], accepted = NONE): number {
    this.reads.push(read);
    this.accepts.push(accepted);
    this.owners.push(this.owner);
    return this.successors.push(successors) - 1;
  }

  private indexOf(set: CodePointSet): number {
    let index = this.setsByIdentity.get(set);
    if (index === undefined) {
      const content = set.join();
      index = this.setsByContent.get(content) ?? this.sets.push(set) - 1;
      this.setsByContent.set(content, index);
      this.setsByIdentity.set(set, index);
    }
    return index;
  }
}
