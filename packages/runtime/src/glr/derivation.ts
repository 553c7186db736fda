/**
 * The events of a reading that no observer has seen yet, as a binary tree: those on the left, those on
 * the right, and then its own. Readings share what they have in common.
 *
 * A reduction has its symbols on the right, as a list of pairs. A token has the comments before it on
 * the left. A symbol that was on the stack before the readings split is undefined, since its events
 * have been logged.
 */

import { ACCEPT, type ActionTable, flipReduction } from "../lr/action-table.ts";
import type { Offset } from "../tables/ids.ts";
import { unpack } from "../tables/packing.ts";

/** The code of a derivation that has no event of its own. No reduction has it. */
export const PAIR = ACCEPT;

const UNSETTLED = -1;

export class Derivation {
  /** How many preferred alternatives it uses. */
  weight = UNSETTLED;
  /** Other derivations of the same text as the same symbol. */
  rivals: Derivation[] | undefined = undefined;

  /** `code` is as in the log. A reduction has no `start`, and its `end` is that of its last token. */
  constructor(
    public code: number,
    public left: Derivation | undefined,
    public right: Derivation | undefined,
    readonly start: Offset,
    readonly end: Offset,
  ) {}

  copy(): Derivation {
    const copy = new Derivation(this.code, this.left, this.right, this.start, this.end);
    copy.rivals = this.rivals?.slice();
    return copy;
  }
}

/** Adds the tokens, comments and reductions of derivations to `events`. The last comes first. */
export function collectBackwards(pending: (Derivation | undefined)[], events: Derivation[]): void {
  while (pending.length > 0) {
    for (let next = pending.pop(); next; next = next.right) {
      if (next.code !== PAIR) events.push(next);
      if (next.left) pending.push(next.left);
    }
  }
}

/** Picks the best of rival derivations, by the order that `#compare` defines. */
export class Preference {
  readonly #weights: readonly number[];

  constructor(private readonly table: ActionTable) {
    [this.#weights = []] = unpack(table.tables.preferences ?? "");
  }

  /**
   * Makes each derivation under `root` the best of itself and its rivals, the innermost first. No more
   * rivals may come. With `keepsLosers`, the others stay as its rivals, the best first.
   */
  settle(root: Derivation, keepsLosers: boolean): void {
    for (const pending = [root]; pending.length > 0; ) {
      const count = pending.length;
      const derivation = pending[count - 1];
      const { code, left, right, rivals } = derivation;
      if (derivation.weight === UNSETTLED) {
        if (left?.weight === UNSETTLED) pending.push(left);
        if (right?.weight === UNSETTLED) pending.push(right);
        for (const rival of rivals ?? []) if (rival.weight === UNSETTLED) pending.push(rival);
        if (pending.length > count) continue;
        const own = code < PAIR ? (this.#weights[flipReduction(code)] ?? 0) : 0;
        derivation.weight = own + (left?.weight ?? 0) + (right?.weight ?? 0);
        if (rivals) this.#choose(derivation, rivals, keepsLosers);
      }
      pending.pop();
    }
  }

  /** The index of the best of some derivations of the whole input. */
  best(derivations: readonly Derivation[], keepsLosers: boolean): number {
    for (const each of derivations) this.settle(each, keepsLosers);
    const [best, ...losers] = derivations.toSorted((a, b) => this.#compare(a, b));
    if (keepsLosers) best.rivals = [...(best.rivals ?? []), ...losers];
    return derivations.indexOf(best);
  }

  #choose(derivation: Derivation, rivals: Derivation[], keepsLosers: boolean): void {
    derivation.rivals = undefined;
    const first = derivation.copy();
    first.weight = derivation.weight;
    const compare = (a: Derivation, b: Derivation): number => this.#compare(a, b);
    const best = rivals.reduce((a, b) => (compare(b, a) < 0 ? b : a), first);
    derivation.code = best.code;
    derivation.right = best.right;
    derivation.weight = best.weight;
    if (keepsLosers)
      derivation.rivals = [first, ...rivals].filter((each) => each !== best).sort(compare);
  }

  /**
   * Negative if `first` is the better. More preferred alternatives win; then the production that was
   * written first; then the longer text in the first symbol whose lengths differ; and then the first
   * symbols that differ decide likewise.
   */
  #compare(first: Derivation, second: Derivation): number {
    const pending = [first, second];
    while (pending.length > 0) {
      const b = pending.pop() as Derivation;
      const a = pending.pop() as Derivation;
      if (a === b || a.code >= 0) continue;
      const [p, q] = [flipReduction(a.code), flipReduction(b.code)];
      const order = b.weight - a.weight || p - q;
      if (order !== 0) return order;
      const [ours, theirs] = [this.symbolsOf(a), this.symbolsOf(b)];
      for (let index = 0; index < ours.length; index++) {
        const shortfall = (theirs[index]?.end ?? -1) - (ours[index]?.end ?? -1);
        if (shortfall !== 0) return shortfall;
      }
      for (let index = ours.length - 1; index >= 0; index--) {
        const [our, their] = [ours[index], theirs[index]];
        if (our && their) pending.push(our, their);
      }
    }
    return 0;
  }

  symbolsOf({ code, right }: Derivation): (Derivation | undefined)[] {
    const symbols: (Derivation | undefined)[] = [];
    for (let count = this.table.productions[2 * flipReduction(code)]; count > 0; count--) {
      symbols.push(count > 1 ? right?.left : right);
      right = right?.right;
    }
    return symbols;
  }
}
