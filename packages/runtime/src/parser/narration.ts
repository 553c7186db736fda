import type { Tables } from "../tables/format.ts";
import type { TextWindow } from "../text/window.ts";
import { flipReduction } from "./action-table.ts";
import { EVENT, type Observer } from "./driver.ts";
import { MADE_UP, type MadeUpToken } from "./made-up.ts";
import type { Listener } from "./options.ts";
import { CALL, type Step, stepFor } from "./steps.ts";

/** Tells a listener of each event, just before `next` sees it. */
export class Narration implements Observer {
  constructor(
    private readonly tables: Tables,
    private readonly listener: Listener,
    private readonly window: TextWindow,
    private readonly madeUp: MadeUpToken,
    private readonly next: Observer | undefined,
  ) {}

  replay(log: Int32Array, from: number, to: number): void {
    const { listener, window, tables } = this;
    for (let event = from; event < to; event += EVENT) {
      const code = log[event];
      if (code < 0) {
        this.tellCalls(stepFor(tables, flipReduction(code)));
      } else if (listener.shift) {
        const start = log[event + 1];
        const isMadeUp = log[event + 2] === MADE_UP;
        const end = isMadeUp ? start + this.madeUp.length : log[event + 2];
        const text = isMadeUp ? this.madeUp.text : window.slice(start, end);
        listener.shift(tables.terminals[code].name, text, window.base + start, window.base + end);
      }
      this.next?.replay(log, event, event + EVENT);
    }
  }

  private tellCalls(step: Step): void {
    for (const operand of step.operands) this.tellCalls(operand);
    if (step.kind === CALL) this.listener.reduce?.(this.tables.alternatives[step.index].name);
  }
}
