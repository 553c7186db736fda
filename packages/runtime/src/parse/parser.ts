import { Control } from "../engine/control.ts";
import type { Engine } from "../engine/engine.ts";
import type { ParseOptions, ParserControl } from "../engine/options.ts";
import { IllegalStateError } from "../errors/illegal-state.ts";
import { Evaluation, insertionsFor } from "../evaluation/evaluation.ts";
import type { Evaluator } from "../evaluation/evaluator.ts";
import { ItemObserver } from "../evaluation/item-observer.ts";
import { withListener } from "../evaluation/listener-observer.ts";
import { Stack } from "../lr/stack.ts";
import type { Names, Tables } from "../tables/format.ts";
import { checkTables } from "../tables/integrity.ts";
import { slidingWindow } from "../text/sliding.ts";
import { adoptEncoding, type Input, PIECE } from "../text/window.ts";
import { ALL_FEATURES, createEngine } from "./assembly.ts";
import { Pieces } from "./pieces.ts";
import { pinPlaces } from "./pinning.ts";
import { withPolicy } from "./whole.ts";

/** The options of a parse whose input comes in chunks. */
export interface ParserOptions<N extends Names = Names> extends ParseOptions<N> {
  /** Without one, the input is only checked, and the result is undefined. */
  readonly evaluator?: Evaluator;
  /** A non-terminal whose outermost lists give each item to `onItem`, and stay empty. */
  readonly items?: string;
  onItem?(item: unknown): unknown;
  /**
   * Gets the content of each `counted` token as it arrives, in the form of its value. The token's
   * value is then empty, and only a `maxTokenLength` that is given bounds its size.
   */
  onPiece?(piece: Input, terminal: N["terminal"], isLast: boolean): unknown;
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
  readonly #control: Control;
  readonly #evaluation: Evaluation | undefined;
  readonly #pieces: Pieces | undefined;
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
    const parseOptions = withPolicy(options);
    const window = slidingWindow("utf-8");
    const evaluation =
      evaluator && new Evaluation(tables, evaluator, window, insertionsFor(tables, parseOptions));
    const values =
      items !== undefined && onItem && evaluation
        ? new ItemObserver(Stack.initial(tables, options), evaluation, items, onItem)
        : evaluation;
    const told = withListener(tables, window, options.listener, values);
    checkTables(tables);
    this.#pieces = options.onPiece && new Pieces(tables, window, options.onPiece);
    const observer = this.#pieces?.before(told) ?? told;
    this.#evaluation = evaluation;
    this.#engine = createEngine(tables, window, parseOptions, observer, ALL_FEATURES);
    this.#engine.beforeSlide = pinPlaces.bind(null, this.#engine, evaluation);
    this.#control = new Control(this.#engine);
    const { lexer } = this.#engine;
    if (this.#pieces)
      lexer.sizes = lexer.sizes?.withLimit(options.maxTokenLength ?? Number.MAX_SAFE_INTEGER);
  }

  /** Parses one more chunk, which is not kept. The chunks must be all strings or all bytes. */
  push(chunk: Input): void {
    const engine = this.#engine;
    const { window } = engine;
    adoptEncoding(window, chunk);
    this.#act(() => {
      for (let from = 0; from < chunk.length && !engine.isAccepted; from += PIECE) {
        const to = from + PIECE;
        engine.release();
        window.append(typeof chunk === "string" ? chunk.slice(from, to) : chunk.subarray(from, to));
        if (!engine.run()) this.#pieces?.drain(engine);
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
    this.#control.isClosed = true;
    engine.driver.dispose();
    return this.#evaluation?.topValue as Value;
  }

  /** Exactly the terminals that can come after the tokens shifted so far. */
  expected(): N["terminal"][] {
    this.#checkReady();
    return this.#control.expected();
  }

  /** Shifts a token that is not in the input, after the tokens shifted so far. It must be expected. */
  supply(terminal: N["terminal"], text?: string): void {
    this.#checkReady();
    this.#control.checkSupply(terminal);
    this.#act(() => {
      this.#catchUp();
      this.#control.supply(terminal, text);
    });
  }

  /** Goes on in another grammar version. Throws if that version lacks a construct that is open. */
  setVersion(version: N["version"]): void {
    this.#act(() => this.#catchUp());
    this.#control.setVersion(version);
  }

  /** Takes the parse and its handlers to the end of the input so far, even if recovery wants more. */
  #catchUp(): void {
    const { recoverer, driver } = this.#engine;
    if (recoverer?.isWaiting()) recoverer.settle();
    driver.flush();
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
      this.#control.isClosed = true;
      throw error;
    }
  }
}
