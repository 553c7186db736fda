import type { Delimiters } from "../tables/format.ts";
import type { Index, RuleId } from "../tables/ids.ts";
import { WIDE } from "../text/code-points.ts";
import { INCOMPLETE, INVALID } from "../text/window.ts";
import { lengthOf, readCodePoint, type Scan, type ScanContext, unclosed } from "./scan.ts";
import { MALFORMED, NEEDS_INPUT, TOO_LONG } from "./status.ts";

const expressions = /* @__PURE__ */ new WeakMap<Delimiters, RegExp>();

/** Extends a match of a `delimited` rule's opening to the first closing text that is not escaped. */
export function scanDelimited(context: ScanContext, scan: Scan, start: Index): RuleId {
  const { automaton, window, maxLength } = context;
  const { units } = window;
  const delimiters = automaton.rules[scan.rule].delimited as Delimiters;
  const opening = window.slice(start, start + scan.matchLength);
  const close = closingText(delimiters, opening);
  if (close === "") return scan.rule;
  const { escape: mark = "" } = delimiters;
  // A closing text that is its own escape stands for itself when it is doubled.
  const escaping = mark === close ? mark + close : mark;
  const [first, other] = [close.charCodeAt(0), escaping.charCodeAt(0)];
  const limit = Math.min(window.limit, start + maxLength);
  if (scan.depth === 0) {
    scan.depth = 1;
    scan.length = scan.matchLength;
  }
  while (scan.depth > 0) {
    let index = start + scan.length;
    for (let unit = units[index]; index < limit; unit = units[++index]) {
      if (unit >= WIDE || unit === first || unit === other) break;
    }
    scan.length = index - start;
    const escaped = lengthOf(window, escaping, index);
    const closing = lengthOf(window, close, index);
    if (escaped === INCOMPLETE || closing === INCOMPLETE) return NEEDS_INPUT;
    if (closing > escaped) {
      scan.depth = 0;
      scan.length += closing;
    } else if (escaped > 0 && mark === close) {
      scan.length += escaped;
    } else {
      const codePoint = readCodePoint(window, index + escaped);
      if (codePoint === INCOMPLETE) return NEEDS_INPUT;
      scan.length += escaped;
      if (codePoint < 0)
        return codePoint === INVALID ? MALFORMED : unclosed(context, opening, close);
      scan.length += window.width;
    }
    if (scan.length > maxLength) return TOO_LONG;
  }
  scan.matchLength = scan.length;
  return scan.rule;
}

/** The DFA cannot tell what a group matched, so the opening is matched again for that. */
export function closingText(delimiters: Delimiters, opening: string): string {
  const { close, groups } = delimiters;
  if (!groups) return close.join("");
  const expression = expressions.get(delimiters) ?? new RegExp(groups.source, groups.flags);
  expressions.set(delimiters, expression);
  const match = expression.exec(opening);
  return close.map((part) => (typeof part === "string" ? part : (match?.[part] ?? ""))).join("");
}
