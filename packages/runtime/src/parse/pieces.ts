/**
 * Gives the text of counted tokens to the application in pieces, so that a long one is never held.
 * All pieces but the last are taken from the lexer while it waits for input. The parser then sees
 * only the rest, which is the last piece.
 */

import type { Engine } from "../engine/engine.ts";
import { MADE_UP, type Observer } from "../engine/observer.ts";
import { Readings } from "../glr/readings.ts";
import { EVENT } from "../kernel/kernel.ts";
import type { Tables } from "../tables/format.ts";
import type { Index } from "../tables/ids.ts";
import type { Input, TextWindow } from "../text/window.ts";

export type PieceHandler = (piece: Input, terminal: string, isLast: boolean) => unknown;

export class Pieces {
  /** By terminal. */
  readonly #isCounted: boolean[] = [];

  constructor(
    private readonly tables: Tables,
    private readonly window: TextWindow,
    private readonly onPiece: PieceHandler,
  ) {
    for (const { counted, terminal = 0 } of tables.lexer.rules) {
      if (counted) this.#isCounted[terminal] = true;
    }
    if (this.#isCounted.length === 0) {
      throw new RangeError("`onPiece` takes the text of `counted` tokens, and the spec has none");
    }
  }

  /** Gives away what has arrived of a counted token that the engine waits for. */
  drain(engine: Engine): void {
    const { lexer, driver, recoverer } = engine;
    const { start } = lexer;
    const { limit } = this.window;
    if (start === limit || !lexer.sizes || recoverer?.isWaiting()) return;
    const stack = engine.stack();
    const { counted } = stack.exactRules();
    if (counted === undefined || (stack instanceof Readings && stack.isInDoubt)) return;
    driver.flush();
    lexer.sizes = lexer.sizes.afterPiece(limit - start);
    lexer.start = limit;
    this.#give(lexer.automaton.rules[counted].terminal ?? 0, start, limit, false);
  }

  /**
   * An observer that gives away the last piece of each counted token. `next` sees a token without
   * text in the place of its last unit, which is the same wherever the input was cut.
   */
  before(next: Observer | undefined): Observer {
    return {
      pop: () => next?.pop(),
      setTable: (table) => next?.setTable?.(table),
      replay: (log, from, to, madeUp) => {
        for (let event = from; event < to; event += EVENT) {
          if (log[event] < 0 || !this.#isCounted[log[event]] || log[event + 2] === MADE_UP)
            continue;
          const [terminal, start, end] = log.subarray(event, event + EVENT);
          const length = Math.min(1, end - start);
          next?.replay(log, from, event, madeUp);
          from = event + EVENT;
          this.#give(terminal, start, end, true);
          log[event + 1] = end - length;
          log[event + 2] = MADE_UP;
          next?.replay(log, event, from, { text: "", isInserted: false, length });
        }
        next?.replay(log, from, to, madeUp);
      },
    };
  }

  #give(terminal: number, start: Index, end: Index, isLast: boolean): void {
    const { window } = this;
    const piece = window.bytesOf?.(terminal, start, end) ?? window.slice(start, end);
    this.onPiece(piece, this.tables.terminals[terminal].name, isLast);
  }
}
