/** Keeps indentation in step with the parser when recovery inserts, deletes or pops a token. */

import type { IndentState } from "../lexer/indent-state.ts";
import type { Level } from "../lexer/levels.ts";
import { BAD_DEDENT } from "../lexer/status.ts";
import type { RuleId } from "../tables/ids.ts";

export function afterInserting(state: IndentState, rule: RuleId): IndentState {
  const { rules } = state;
  if (rule === rules.indent) {
    // A level between two columns: it holds this line, and the next one at its column leaves it.
    const outer = state.currentLevel();
    const width = outer.width + 0.5;
    return state.with({ width, level: { width, outer } });
  }
  if (rule === rules.dedent) return state.with({ level: withoutBlock(state.level) });
  if (rule === rules.newline) return state.with({ lineIsEmpty: state.awaitsToken });
  const depth = state.depthAfter(rule);
  // The same object lets the tokens that were read with it be used again.
  return depth === state.depth ? state : state.with({ depth });
}

/** `rule` may also be a status, for text that is no token. */
export function afterDeleting(state: IndentState, rule: RuleId, isEmpty: boolean): IndentState {
  const { rules } = state;
  if (rule === rules.dedent) return state.afterToken(rule, true);
  if (rule === rules.indent) {
    const indented = state.afterToken(rule, true);
    return indented.with({ level: withoutBlock(indented.level) });
  }
  if (rule === BAD_DEDENT) {
    return state.with({ level: { ...state.currentLevel(), toleratedWidth: state.width } });
  }
  if (rule === rules.newline && isEmpty) return state.with({ lineIsEmpty: true });
  return state.with({ isMeasuring: false, awaitsToken: state.lineIsEmpty });
}

export function afterPopping(state: IndentState, rule: RuleId): IndentState {
  const { rules, depth } = state;
  if (rule === rules.indent) return state.with({ level: withoutBlock(state.level) });
  if (rules.closers.includes(rule)) return state.with({ depth: depth + 1 });
  return rules.openers.includes(rule) && depth > 0 ? state.with({ depth: depth - 1 }) : state;
}

/** The same levels, of which the innermost that has a block in the parser now has none. */
function withoutBlock(level: Level): Level {
  const inner: Level[] = [];
  let outer = level;
  for (; outer.hasNoBlock && outer.outer; outer = outer.outer) inner.push(outer);
  const changed: Level = { ...outer, hasNoBlock: true };
  return inner.reduceRight((under, each) => ({ ...each, outer: under }), changed);
}
