/** Keeps indentation in step with the parser when recovery inserts or deletes a token. */

import { Layout } from "../lexer/layout.ts";
import type { Level } from "../lexer/levels.ts";
import { BAD_DEDENT } from "../lexer/status.ts";

export function copyLayout<L extends Layout | undefined>(layout: L): L {
  return layout && (Object.assign(new Layout(layout.rules), layout) as L);
}

export function layoutAfterInserting(before: Layout, rule: number): Layout {
  const layout = copyLayout(before);
  if (rule === layout.rules.indent) {
    // A level between two columns: it holds this line, and the next one at its column leaves it.
    layout.level = layout.audibleLevel();
    layout.width = layout.level.width + 0.5;
    layout.level = { width: layout.width, outer: layout.level };
  } else if (rule === layout.rules.dedent) {
    layout.level = silenced(layout.level);
  } else if (rule === layout.rules.newline) {
    layout.lineIsEmpty = layout.awaitsToken;
  } else {
    layout.countBracket(rule);
    // The same object lets the tokens that were read with it be used again.
    if (layout.depth === before.depth) return before;
  }
  return layout;
}

/** `rule` may also be a status, for text that is no token. */
export function layoutAfterDeleting(before: Layout, rule: number, isEmpty: boolean): Layout {
  const layout = copyLayout(before);
  if (rule === layout.rules.indent || rule === layout.rules.dedent) {
    layout.consumeToken(rule, true);
    if (rule === layout.rules.indent) layout.level = silenced(layout.level);
  } else if (rule === BAD_DEDENT) {
    layout.level = { ...layout.audibleLevel(), forgivenWidth: layout.width };
  } else if (rule === layout.rules.newline && isEmpty) {
    layout.lineIsEmpty = true;
  } else {
    layout.isMeasuring = false;
    layout.awaitsToken = layout.lineIsEmpty;
  }
  return layout;
}

export function layoutAfterPopping(before: Layout, rule: number): Layout {
  const layout = copyLayout(before);
  if (rule === layout.rules.indent) layout.level = silenced(layout.level);
  else if (layout.rules.closers.includes(rule)) layout.depth++;
  else if (layout.rules.openers.includes(rule) && layout.depth > 0) layout.depth--;
  return layout;
}

/** The same levels, with the innermost that is not yet silent made so. */
function silenced(level: Level): Level {
  const inner: Level[] = [];
  let outer = level;
  for (; outer.isSilent && outer.outer; outer = outer.outer) inner.push(outer);
  const changed: Level = { ...outer, isSilent: true };
  return inner.reduceRight((under, each) => ({ ...each, outer: under }), changed);
}
