/** Finds, for a gap between two parts of a node, the old gap that it is or should look like. */

import { type Alignment, type Part, roleOf } from "./alignment.ts";
import type { Grammar } from "./grammar.ts";
import type { OldGap, Original } from "./original.ts";
import type { Extent } from "./outline.ts";
import { CLOSER, isKeyword, isMark, OPENER, SEPARATOR } from "./spacing.ts";

export interface Model {
  readonly gap: OldGap;
  /**
   * The gap is the `same` if both its neighbours are as before, and `beside` if one is. Otherwise it
   * only lay between parts that are `alike`.
   */
  readonly relation: "same" | "beside" | "alike";
  /** The node whose parts it lies between. */
  readonly extent: Extent;
}

/** The models that one node offers. */
export class GapModels {
  /** The roles on both sides of each gap, and a gap for each such pair. */
  readonly #byGap = new Map<OldGap, string>();
  readonly #byRoles = new Map<string, OldGap>();

  constructor(
    private readonly grammar: Grammar,
    private readonly original: Original,
    private readonly alignment: Alignment,
  ) {}

  between(left: Part, right: Part): Omit<Model, "extent"> | undefined {
    const { original, alignment } = this;
    const [oldLeft, oldRight] = [alignment.links.get(left), alignment.links.get(right)];
    // The gap in which an empty block lay leads up to the block's end, and not to its new items.
    const wasEmpty = oldRight && !("text" in right) && oldRight.end === oldRight.start;
    if (wasEmpty && this.#breaksLine(original.gapAt(oldRight.start))) return undefined;
    const after = oldLeft && original.gapAt(oldLeft.end);
    const before = oldRight && original.gapAt(oldRight.start);
    if (before && before === after) return { gap: before, relation: "same" };
    if (this.#byGap.size === 0) this.#index();
    const roles = `${this.#roleOf(left)} ${this.#roleOf(right)}`;
    const beside = [before, after].find((gap) => gap && this.#byGap.get(gap) === roles);
    if (beside) return { gap: beside, relation: "beside" };
    if (before?.beginsLine && before.index > 0) return { gap: before, relation: "beside" };
    // A keyword that ends a block keeps its line, whatever becomes of the block.
    const isWord = "text" in right && isKeyword(right) && this.grammar.spelling.newline < 0;
    if (isWord && before && this.#byGap.has(before) && this.#breaksLine(before)) {
      return { gap: before, relation: "beside" };
    }
    // A token keeps its distance from an operand that has gained or lost its brackets.
    if (
      before &&
      this.#byGap.has(before) &&
      isPlain(right) &&
      (looks(left, CLOSER) || this.#touches(before, -1, CLOSER))
    ) {
      return { gap: before, relation: "beside" };
    }
    if (
      after &&
      this.#byGap.has(after) &&
      isPlain(left) &&
      (looks(right, OPENER) || this.#touches(after, 1, OPENER))
    ) {
      return { gap: after, relation: "beside" };
    }
    const alike = this.#byRoles.get(roles) ?? this.#byRoles.get(this.#roleOf(right));
    return alike && { gap: alike, relation: "alike" };
  }

  /** Whether the old token on one side of a gap has that look. */
  #touches(gap: OldGap, side: -1 | 1, look: RegExp): boolean {
    const { gaps, tree } = this.original;
    const [before, after] = side < 0 ? [gaps[gap.index - 1], gap] : [gap, gaps[gap.index + 1]];
    return look.test(tree.slice(before.end, after.start));
  }

  #breaksLine({ start, end }: OldGap): boolean {
    return /[\r\n]/.test(this.original.tree.slice(start, end));
  }

  #index(): void {
    const { original } = this;
    const parts = this.alignment.oldParts.filter(({ start, end }) => end > start);
    const roles = parts.map(({ field, name }) => roleOf(field, name));
    for (let at = 1; at < parts.length; at++) {
      const gap = original.gapAt(parts[at].start);
      this.#byGap.set(gap, `${roles[at - 1]} ${roles[at]}`);
      this.#byRoles.set(`${roles[at - 1]} ${roles[at]}`, gap);
      // If the only item of a list has a line of its own, so has the next.
      if (this.#breaksLine(gap) && parts[at].field !== undefined) this.#byRoles.set(roles[at], gap);
    }
  }

  #roleOf(part: Part): string {
    return roleOf(
      part.field,
      "text" in part ? this.grammar.tables.terminals[part.terminal].name : "",
    );
  }
}

function looks(part: Part, look: RegExp): boolean {
  return "text" in part && isMark(part, look);
}

/** Whether a part is a token other than a bracket, a separator or a line end. */
function isPlain(part: Part): boolean {
  return "text" in part && ![OPENER, CLOSER, SEPARATOR, /^\s/].some((look) => look.test(part.text));
}
