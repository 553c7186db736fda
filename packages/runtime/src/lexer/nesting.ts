import type { Index, RuleId } from "../tables/ids.ts";
import { INCOMPLETE, INVALID } from "../text/window.ts";
import { lengthOf, readCodePoint, type Scan, type ScanContext, unclosed } from "./scan.ts";
import { MALFORMED, NEEDS_INPUT, TOO_LONG } from "./status.ts";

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
    if (codePoint < 0) return codePoint === INVALID ? MALFORMED : unclosed(context, open);
    scan.depth += Math.sign(opener - closer);
    scan.length += closer || opener || window.width;
    if (scan.length > maxLength) return TOO_LONG;
  }
  scan.matchLength = scan.length;
  return scan.rule;
}
