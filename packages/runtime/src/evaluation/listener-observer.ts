import { MADE_UP, type MadeUpToken, type Observer } from "../engine/observer.ts";
import type { Listener } from "../engine/options.ts";
import { EVENT } from "../kernel/kernel.ts";
import { COMMENT } from "../lexer/automaton.ts";
import { flipReduction } from "../lr/action-table.ts";
import type { Recipe, Tables } from "../tables/format.ts";
import type { TextWindow } from "../text/window.ts";
import { operandsOf } from "./steps.ts";

/** An observer that tells the listener of each event just before `next` sees it. */
export function withListener(
  tables: Tables,
  window: TextWindow,
  listener: Listener | undefined,
  next: Observer | undefined,
): Observer | undefined {
  if (!listener) return next;
  const tellCalls = (recipe: Recipe): void => {
    if (typeof recipe !== "object" || recipe === null) return;
    for (const operand of operandsOf(recipe)) tellCalls(operand);
    if (recipe[0] === "call") listener.reduce?.(tables.alternatives[recipe[1]].name);
  };
  return {
    pop: () => next?.pop(),
    setTable: (table) => next?.setTable?.(table),
    replay(log: Int32Array, from: number, to: number, madeUp: MadeUpToken): void {
      for (let event = from; event < to; event += EVENT) {
        const code = log[event];
        const isComment = code >= COMMENT;
        if (!(code < 0 ? listener.reduce : isComment ? listener.comment : listener.shift)) continue;
        next?.replay(log, from, event, madeUp);
        from = event;
        if (code < 0) {
          tellCalls(tables.productions[flipReduction(code)][2]);
          continue;
        }
        const start = log[event + 1];
        const isMadeUp = log[event + 2] === MADE_UP;
        const end = isMadeUp ? start + madeUp.length : log[event + 2];
        const text = isMadeUp ? madeUp.text : window.slice(start, end);
        const { name } = isComment ? tables.lexer.rules[code - COMMENT] : tables.terminals[code];
        listener[isComment ? "comment" : "shift"]?.(
          name,
          text,
          window.base + start,
          window.base + end,
        );
      }
      next?.replay(log, from, to, madeUp);
    },
  };
}
