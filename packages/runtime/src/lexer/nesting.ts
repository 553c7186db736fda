import type { Index, RuleId } from "../tables/ids.ts";
import { INCOMPLETE, INVALID, type TextWindow } from "../text/window.ts";
import { readCodePoint, type Scan, type ScanContext } from "./scan.ts";
import { MALFORMED, NEEDS_INPUT, TOO_LONG, UNCLOSED } from "./status.ts";

/** Extends a match of a `nested` rule's opener to the closer that balances it. */
export function scanNesting(context: ScanContext, scan: Scan, start: Index): RuleId {
  const { automaton, window, maxLength } = context;
  const { open = "", close = "" } = automaton.rules[scan.rule].nesting ?? {};
  if (scan.depth === 0) {
    scan.depth = 1;
    scan.length = scan.matchLength;
  }
  while (scan.depth > 0) {
    const index = start + scan.length;
    const closer = lengthOf(window, close, index);
    const opener = closer === 0 ? lengthOf(window, open, index) : 0;
    if (closer === INCOMPLETE || opener === INCOMPLETE) return NEEDS_INPUT;
    const codePoint = readCodePoint(window, index);
    if (codePoint < 0) return codePoint === INVALID ? MALFORMED : UNCLOSED;
    scan.depth += Math.sign(opener - closer);
    scan.length += closer || opener || window.width;
    if (scan.length > maxLength) return TOO_LONG;
  }
  scan.matchLength = scan.length;
  return scan.rule;
}

/** The units that `text` takes up if it stands at `start`, or else 0, or `INCOMPLETE`. */
function lengthOf(window: TextWindow, text: string, start: Index): number {
  let index = start;
  for (let at = 0; at < text.length; index += window.width) {
    const codePoint = readCodePoint(window, index);
    if (codePoint !== text.codePointAt(at)) return codePoint === INCOMPLETE ? INCOMPLETE : 0;
    at += codePoint > 0xffff ? 2 : 1;
  }
  return index - start;
}
