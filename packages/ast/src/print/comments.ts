/** Gives each comment of the nodes that are printed its gap: the old one, or else one beside its node. */

import { countWhile } from "../nodes/binary-search.ts";
import type { SourceRange } from "../nodes/node.ts";
import { type NodeSource, sourceOf } from "../syntax/source.ts";
import type { Grammar } from "./grammar.ts";
import { type OldGap, Original } from "./original.ts";
import type { Extent, Outline } from "./outline.ts";
import { sourcesIn } from "./parts.ts";
import type { Reuse } from "./reuse.ts";
import { isMark, SEPARATOR } from "./spacing.ts";

/** A comment, by its old gap and its index there. */
export interface OldComment {
  readonly gap: OldGap;
  readonly index: number;
  readonly text: string;
}

/** The comments of a gap: those that go with the token before it, and with the token after it. */
export interface GapComments {
  readonly trailing: OldComment[];
  readonly leading: OldComment[];
}

/** The result is indexed as `models` is. */
export function placeComments(
  grammar: Grammar,
  { tokens, extents }: Outline,
  span: Extent,
  { models, links }: Reuse,
): Map<number, GapComments> {
  const placed = new Map<number, GapComments>();
  if (!extents.some(({ node }) => node && sourceOf(node))) return placed;
  const words = tokens.filter(({ text }) => text !== "");
  /** From here on a gap is known by the number of words before it. */
  const wordsBefore = [0];
  for (const { text, from } of tokens) wordsBefore.push(wordsBefore[from] + (text === "" ? 0 : 1));
  const indexOf = (place: number): number => words[place]?.from ?? tokens.length;
  const oldGapAt = (place: number): OldGap | undefined => {
    const model = place < 0 || place > words.length ? undefined : models[indexOf(place)];
    return model?.relation === "same" ? model.gap : undefined;
  };

  /** Goes from a node's edge toward the comment's old gap, over the tokens that still lie between. */
  const approach = (place: number, edge: OldGap, { gap }: OldComment): number => {
    const step = Math.sign(gap.index - edge.index);
    let at = place;
    for (let old = edge; old !== gap && oldGapAt(at) === old; at += step) {
      if (at + step < 0 || at + step > words.length) break;
      old = gap.original.gaps[old.index + step];
    }
    return at;
  };

  /** Where the old gaps between a node's parts are now: after the same part, or else before it. */
  const innerPlaces = (extent: Extent, original: Original): Map<OldGap, number> => {
    const pairs = [...(links.get(extent) ?? [])].filter(([, old]) => old.end > old.start);
    return new Map([
      ...pairs.map(([part, old]) => [original.gapAt(old.start), wordsBefore[part.from]] as const),
      ...pairs.map(([part, old]) => [original.gapAt(old.end), wordsBefore[part.to]] as const),
    ]);
  };

  /** A comment that ended a line goes after a comma, and before a `newline`. */
  const atLineEnd = (place: number, { gap, text }: OldComment): number => {
    const { spelling } = grammar;
    if (!gap.beginsLine && words[place - 1]?.terminal === spelling.newline) return place - 1;
    const isBeforeComma = place < words.length && isMark(words[place], SEPARATOR);
    return isBeforeComma && spelling.endsLine(text) ? place + 1 : place;
  };

  const commentsAt = (place: number): GapComments => {
    const comments = placed.get(indexOf(place)) ?? { trailing: [], leading: [] };
    placed.set(indexOf(place), comments);
    return comments;
  };
  // A part of a text is printed without the comments around it.
  const printed = span.node && sourceOf(span.node);
  const isLeftOut = ({ tree }: NodeSource, { start, end }: SourceRange, place: number): boolean =>
    tree === printed?.tree &&
    (end <= printed.start || start >= printed.end) &&
    (place <= wordsBefore[span.from] || place >= wordsBefore[span.to]);

  // Children come first, since their comments are nearer to their tokens.
  for (const extent of extents.toReversed()) {
    const sources = extent.node ? sourcesIn(extent.node) : [];
    const [first, last] = [wordsBefore[extent.from], wordsBefore[extent.to]];
    let inner: Map<OldGap, number> | undefined;
    for (const side of ["leading", "trailing"] as const) {
      const owned = sources.flatMap((each) =>
        each.comments(side).map((range) => ({ each, range })),
      );
      for (const { each, range } of side === "leading" ? owned.reverse() : owned) {
        const [{ tree, start, end }] = sources;
        const original = Original.of(each.tree, grammar);
        const comment = commentAt(original, range);
        const [edge, offset] = side === "leading" ? [first, start] : [last, end];
        inner ??= innerPlaces(extent, Original.of(tree, grammar));
        let place =
          each.tree !== tree || (range.start >= start && range.end <= end)
            ? (inner.get(comment.gap) ?? edge)
            : approach(edge, original.gapAt(offset), comment);
        if (side === "trailing" && oldGapAt(place) !== comment.gap)
          place = atLineEnd(place, comment);
        if (!isLeftOut(each, range, place)) commentsAt(place)[side].push(comment);
      }
    }
  }
  for (const { leading } of placed.values()) leading.reverse();
  return placed;
}

function commentAt(original: Original, range: SourceRange): OldComment {
  const gap = original.gapAt(range.start);
  const index = countWhile(gap.comments, ({ end }) => end <= range.start);
  const { start, end } = gap.comments[index];
  return { gap, index, text: original.tree.slice(start, end) };
}
