/**
 * Decides what the new text takes over from the original: the spelling of the tokens that no field
 * keeps, and for each gap, the old gap that it is or that it should look like.
 */

import type { SyntaxDocument } from "@shiftwork/runtime";
import type { SourceRange } from "../nodes/node.ts";
import type { Stored } from "../nodes/storage.ts";
import { type SourcePart, sourceOf } from "../syntax/source.ts";
import { type Alignment, align } from "./alignment.ts";
import { GapModels, type Model } from "./gap-models.ts";
import type { Grammar } from "./grammar.ts";
import { type OldGap, Original } from "./original.ts";
import type { Extent, Outline, Token } from "./outline.ts";
import { oldPartsOf } from "./parts.ts";

/** By the index of the token after the gap. The last gap has that after the last token. */
export type Models = (Model | undefined)[];

export interface Reuse {
  readonly models: Models;
  readonly links: ReadonlyMap<Extent, Alignment["links"]>;
  /** The line end and the step of indentation for new lines. */
  readonly lineEnd: string;
  readonly unit: string | undefined;
  /** The text whose errors are kept: the tokens that recovery inserted stay missing there. */
  readonly faulty: SyntaxDocument | undefined;
}

/** Changes the texts of the outline's tokens. */
export function reuse(
  grammar: Grammar,
  { tokens, extents }: Outline,
  span: Extent,
  faulty: SyntaxDocument | undefined,
): Reuse {
  const [whole, top] = extents;
  /** A root's parts include what the start puts around it, as long as it is the whole text. */
  const isRoot = (extent: Extent): boolean =>
    extent === top && span === whole && sourceOf(top.node as Stored)?.isRoot === true;
  const aligned = extents.flatMap((extent) => {
    const { node } = extent;
    const source = node && sourceOf(node);
    if (!source) return [];
    const isWithin = ({ start, end }: SourceRange): boolean =>
      start >= source.start && end <= source.end;
    const now = isRoot(extent)
      ? whole.parts.flatMap((part) => (part === top ? top.parts : part))
      : extent.parts;
    const old = oldPartsOf(node).filter((part) => isRoot(extent) || isWithin(part));
    return {
      extent,
      original: Original.of(source.tree, grammar),
      ...align(grammar, source, now, old),
    };
  });
  const { lineEnd = "\n", unit } = aligned.at(0)?.original ?? {};
  const models: Models = [];
  const links = new Map(aligned.map((each) => [each.extent, each.links]));
  if (aligned.length === 0) return { models, links, lineEnd, unit, faulty };

  const { newline } = grammar.spelling;
  const last = tokens.findLast(({ text }) => text !== "");
  for (const token of tokens) {
    if (token.terminal === newline && !token.isKept) token.text = lineEnd;
  }
  for (const { original, extent } of aligned) {
    for (const [part, old] of links.get(extent) ?? []) {
      if (!("text" in part)) continue;
      // The last line need not have a line end, as long as it is the last.
      const endedText =
        part.terminal === newline && original.gapAt(old.end) === original.gaps.at(-1);
      const keepsFault = endedText ? part === last : original.tree === faulty;
      part.text = respelled(grammar, part, old, original, keepsFault);
    }
  }

  /** For each index, that of the next token with a text. */
  const nextWord = new Int32Array(tokens.length + 1).fill(tokens.length);
  for (const { from, text } of tokens.toReversed()) {
    nextWord[from] = text === "" ? nextWord[from + 1] : from;
  }
  models.length = tokens.length + 1;
  for (const alignment of aligned) {
    const { extent, original } = alignment;
    const gaps = new GapModels(grammar, original, alignment);
    const parts = alignment.parts.filter(({ from, to }) => nextWord[from] < to);
    for (let at = 1; at < parts.length; at++) {
      const model = gaps.between(parts[at - 1], parts[at]);
      models[nextWord[parts[at].from]] = model && { ...model, extent };
    }
    if (!isRoot(extent)) continue;
    models[nextWord[0]] = { gap: original.gaps[0], relation: "same", extent };
    models[tokens.length] = { gap: original.gaps.at(-1) as OldGap, relation: "same", extent };
  }
  return { models, links, lineEnd, unit, faulty };
}

/**
 * The old text of a token, unless a field has another for it. One that was missing or broken stays so
 * only with `keepsFault`.
 */
function respelled(
  { tables }: Grammar,
  { terminal, text, isKept }: Token,
  { type, name, start, end }: SourcePart,
  { tree, mended }: Original,
  keepsFault: boolean,
): string {
  const entry = tables.terminals[terminal];
  if (type !== "token" || name !== entry.name) return text;
  const madeUp = end > start ? mended.get(start) : (entry.text ?? entry.sample ?? "");
  if (madeUp === undefined) return isKept ? text : tree.slice(start, end);
  return keepsFault && (!isKept || text === madeUp) ? tree.slice(start, end) : text;
}
