import { IllegalStateError } from "../errors/illegal-state.ts";
import type { Names, Tables } from "../tables/format.ts";
import { type Input, PIECE, TextWindow } from "../text/window.ts";
import { Engine } from "./engine.ts";
import type { Evaluation } from "./evaluation.ts";
import type { Evaluator } from "./evaluator.ts";
import { ItemTap } from "./item-tap.ts";
import type { ParseOptions, ParserControl } from "./options.ts";
import { withPolicy } from "./whole.ts";

/** The options of a parse whose input comes in chunks. */
export interface ParserOptions<N extends Names = Names> extends ParseOptions<N> {
  /** Without one, the input is only checked, and the result is undefined. */
  readonly evaluator?: Evaluator;
  /** A non-terminal whose outermost lists give each item to `onItem`, and stay empty. */
  readonly items?: string;
  onItem?(item: unknown): unknown;
}

const REFUSALS = {
  busy: "the parser is running: a handler cannot call it, but `onToken` gets a control that can",
  ended: "the parser has ended: make a new one for another input",
  failed: "the parser stopped at an error: make a new one for another input",
};

/**
 * A push parser. Chunks may be cut anywhere. A token is shifted, and the reductions that it settles
 * are made, as soon as no active rule could make it longer.
 */
export class Parser<N extends Names = Names, Value = unknown> implements ParserControl<N> {
  readonly #engine: Engine;
  #state: "ready" | keyof typeof REFUSALS = "ready";
  #failure: unknown;

  constructor(tables: Tables<N>, options: ParserOptions<NoInfer<N>> = {}) {
    const { items, onItem, evaluator = items === undefined ? undefined : {} } = options;
    if ((items === undefined) !== (onItem === undefined)) {
      throw new TypeError("`items` and `onItem` must be given together");
    }
    if ("tokens" in options || "productions" in options) {
      throw new TypeError("handlers go in the option `evaluator`");
    }
    const tap =
      items !== undefined && onItem
        ? (engine: Engine, evaluation: Evaluation) => new ItemTap(engine, evaluation, items, onItem)
        : undefined;
    this.#engine = new Engine(tables, new TextWindow("utf-8"), evaluator, withPolicy(options), tap);
  }

  /** Parses one more chunk, which is not kept. The chunks must be all strings or all bytes. */
  push(chunk: Input): void {
    const engine = this.#engine;
    const { window } = engine;
    window.adopt(chunk);
    this.#act(() => {
      for (let from = 0; from < chunk.length && !engine.isAccepted; from += PIECE) {
        const to = from + PIECE;
        engine.release();
        window.append(typeof chunk === "string" ? chunk.slice(from, to) : chunk.subarray(from, to));
        engine.run();
      }
    });
  }

  /** Ends the input, after one last chunk if there is one, and returns its value. */
  end(chunk?: Input): Value {
    if (chunk !== undefined) this.push(chunk);
    const engine = this.#engine;
    this.#act(() => {
      engine.window.ended = true;
      engine.run();
    });
    this.#state = "ended";
    engine.control.isClosed = true;
    engine.driver.dispose();
    return engine.evaluation?.topValue as Value;
  }

  /** Exactly the terminals that can come after the tokens shifted so far. */
  expected(): N["terminal"][] {
    this.#checkReady();
    return this.#engine.control.expected();
  }

  /** Shifts a token that is not in the input, after the tokens shifted so far. It must be expected. */
  supply(terminal: N["terminal"], text?: string): void {
    const { control } = this.#engine;
    this.#checkReady();
    control.checkSupply(terminal);
    this.#act(() => {
      control.settle();
      control.supply(terminal, text);
    });
  }

  /** Goes on in another grammar version. Throws if that version lacks a construct that is open. */
  setVersion(version: N["version"]): void {
    const { control, driver } = this.#engine;
    this.#act(() => {
      control.settle();
      driver.flush();
    });
    control.setVersion(version);
  }

  #checkReady(): void {
    if (this.#state === "ready") return;
    throw new IllegalStateError(REFUSALS[this.#state], { cause: this.#failure });
  }

  /** Runs handlers. One that throws leaves the stacks half changed, so the parser cannot go on. */
  #act(action: () => void): void {
    this.#checkReady();
    this.#state = "busy";
    try {
      action();
      this.#state = "ready";
    } catch (error) {
      this.#state = "failed";
      this.#failure = error;
      this.#engine.control.isClosed = true;
      throw error;
    }
  }
}
