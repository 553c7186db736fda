import type { TokenStyle } from "@shiftwork/runtime";
import { textEnd } from "./blocks.ts";
import { elementsIn, type SyntaxElement } from "./elements.ts";

/** An entry of a document's outline. `start` and `end` are those of the whole declaration. */
export interface OutlineSymbol {
  readonly name: SyntaxElement;
  readonly style: TokenStyle;
  readonly start: number;
  readonly end: number;
  readonly children: OutlineSymbol[];
}

/** Deeper symbols are listed at this depth, since those who read an outline recurse. */
const DEEPEST = 100;

export function symbolsOf(root: SyntaxElement): OutlineSymbol[] {
  const symbols: OutlineSymbol[] = [];
  const open: OutlineSymbol[] = [];
  for (const name of elementsIn(root)) {
    const { declaration, style = "name" } = name;
    if (!declaration || name.text.trim() === "") continue;
    const { start } = declaration;
    const end = Math.max(name.end, textEnd(declaration));
    const isOutside = (outer: OutlineSymbol): boolean =>
      outer.name.declaration === declaration || outer.start > start || outer.end < end;
    while (open.length > 0 && isOutside(open[open.length - 1])) open.pop();
    const symbol = { name, style, start, end, children: [] };
    (open.at(-1)?.children ?? symbols).push(symbol);
    if (open.length < DEEPEST) open.push(symbol);
  }
  return symbols;
}
