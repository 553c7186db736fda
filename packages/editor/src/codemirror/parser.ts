/**
 * A Lezer parser on `SyntaxTree`. CodeMirror tells a parser of an edit only by the **fragments** of old
 * trees that are unchanged, so the edits are taken to be the gaps between those of the newest tree.
 */

import { type Input, Parser, type PartialParse, type Tree, type TreeFragment } from "@lezer/common";
import type { SyntaxTree } from "@shiftwork/ast";
import { type ChangedText, ParseError, type SlicedParse, type Tables } from "@shiftwork/runtime";
import { SyntaxElement } from "../elements.ts";
import type { TreeMaker } from "./trees.ts";

interface Range {
  readonly from: number;
  readonly to: number;
}

/** What a Lezer tree was made from. */
export type Source =
  /** `isWhole` is false if the parse was ended before the text did. */
  | { readonly root: SyntaxElement; readonly isWhole: boolean; readonly failure?: undefined }
  /** An error that recovery cannot get past, such as a limit. */
  | { readonly root?: undefined; readonly failure: ParseError };

export class SyntaxTreeParser extends Parser {
  readonly sources = new WeakMap<Tree, Source>();

  /** `empty` is the tree of no text. A first parse is an edit of it. */
  constructor(
    private readonly tables: Tables,
    private readonly empty: SyntaxTree,
    private readonly trees: TreeMaker,
  ) {
    super();
  }

  createParse(
    input: Input,
    fragments: readonly TreeFragment[],
    ranges: readonly Range[],
  ): PartialParse {
    const origin = ranges[0].from;
    const length = ranges[ranges.length - 1].to - origin;
    // Within another language, the gaps between the ranges may have changed, so nothing is reused.
    const isAlone = ranges.length === 1 && length === input.length;
    const newest = fragments.find(({ tree }) => isAlone && this.sources.get(tree)?.root)?.tree;
    const source = newest && this.sources.get(newest);
    const old = source?.root ? source : undefined;
    const tree = old?.root.origin.tree ?? this.empty;
    const kept = fragments.filter((fragment) => fragment.tree === newest);
    const steps = tree.revise({
      length,
      units: (from, to) => read(input, ranges, origin + from, origin + to),
      ...editsBetween(kept, tree.length, length, old?.isWhole ?? false),
    });
    return this.#partialParse(steps, origin, length);
  }

  #partialParse(steps: SlicedParse<SyntaxTree>, origin: number, length: number): PartialParse {
    let hasBegun = false;
    const finish = (source: Source): Tree => {
      const tree = source.root ? this.trees.treeOf(source.root) : this.trees.failure(length);
      this.sources.set(tree, source);
      return tree;
    };
    const parse = {
      parsedPos: origin,
      stoppedAt: null as number | null,
      stopAt: (position: number): void => {
        parse.stoppedAt = position;
      },
      advance: (): Tree | null => {
        const { parsedPos, stoppedAt } = parse;
        const isCut =
          hasBegun && parsedPos >= (stoppedAt ?? Infinity) && parsedPos < origin + length;
        hasBegun = true;
        try {
          const { done, value } = steps.next(isCut);
          parse.parsedPos = origin + (done ? value.length : value);
          if (!done) return null;
          return finish({ root: SyntaxElement.rootOf(this.tables, value), isWhole: !isCut });
        } catch (failure) {
          if (failure instanceof ParseError) return finish({ failure });
          throw failure;
        }
      },
    };
    return parse;
  }
}

/** The text between two positions, with a space for each unit that is in none of the ranges. */
function read(input: Input, ranges: readonly Range[], from: number, to: number): string {
  let text = "";
  for (const range of ranges) {
    const [start, end] = [Math.max(from, range.from), Math.min(to, range.to)];
    if (start < end) text = text.padEnd(start - from) + input.read(start, end);
  }
  return text.padEnd(to - from);
}

function editsBetween(
  fragments: readonly TreeFragment[],
  oldLength: number,
  newLength: number,
  wasWhole: boolean,
): Pick<ChangedText, "edits" | "growthAfter"> {
  const edits: { start: number; end: number; growth: number }[] = [];
  let start = 0;
  const replace = (end: number, growth: number, always = false): void => {
    if (always || start < end || growth !== (edits.at(-1)?.growth ?? 0))
      edits.push({ start, end, growth });
  };
  for (const { from, to, offset } of fragments) {
    replace(from + offset, -offset);
    start = to + offset;
  }
  replace(oldLength, newLength - oldLength, !wasWhole);
  return { edits, growthAfter: (index) => edits[index]?.growth ?? 0 };
}
