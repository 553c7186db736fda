import type { Marks } from "../buffers/marks.ts";
import type { Lexer } from "../lexer/lexer.ts";
import { NO_MATCH } from "../lexer/status.ts";
import type { TextWindow } from "../text/window.ts";
import type { Scan, ScanFactory } from "../wasm/compiled-scan.ts";
import type { Selection } from "./selection.ts";

/** The tokens in a batch. V8 makes the array for a short one at a tenth of the cost. */
const BATCH = 256;
const SHORT_BATCH = 8;

/**
 * Tokens that were matched before they were asked for. When the active rules never change, a tight
 * loop can match a batch, and a step of the scanner is then small enough to be inlined in the user's
 * loop, which runs about 1.5 times as fast.
 * It reads only what is in the window, so it never waits for input.
 */
export class ReadAhead {
  /** The rule and the end of each token. */
  private tokens = new Int32Array(2 * SHORT_BATCH);
  private next = 0;
  private count = 0;
  /** Where the next token starts. The batch is not used if the program has moved the buffer. */
  private window: TextWindow | undefined = undefined;
  private base = 0;
  private start = 0;
  private scan: Scan | undefined = undefined;

  constructor(private readonly scanFor: ScanFactory | undefined) {}

  /** Consumes the next token and gives its rule, or `NO_MATCH` if there is none in the batch. */
  take(marks: Marks): number {
    const { next, tokens, start } = this;
    const { window } = marks;
    const isInPlace = marks.end === start && window === this.window && window.base === this.base;
    if (next === this.count || !isInPlace) return NO_MATCH;
    this.next = next + 2;
    marks.start = start;
    marks.position = marks.end = this.start = tokens[next + 1];
    return tokens[next];
  }

  /** Matches the plain tokens from the lexer's position on. */
  fill(lexer: Lexer, selection: Selection): void {
    const { automaton, wanted, active } = selection;
    const { window } = lexer;
    const isLong = window.limit > BATCH;
    if (isLong && this.tokens.length < 2 * BATCH) this.tokens = new Int32Array(2 * BATCH);
    const { tokens } = this;
    const limit = lexer.fastPathLimit();
    if (window !== this.window) this.scan = this.scanFor?.(selection);
    const compiled = this.scan?.(window, lexer.start, limit, tokens);
    let count = compiled ?? 0;
    for (let { start } = lexer; compiled === undefined && count < tokens.length; count += 2) {
      const rule = automaton.matchPlain(
        window,
        lexer.startState(active, start),
        start,
        limit,
        lexer,
      );
      if (rule < 0 || wanted[rule] === 0) break;
      start = lexer.end;
      tokens[count] = rule;
      tokens[count + 1] = start;
    }
    this.next = 0;
    this.count = count;
    this.window = window;
    this.base = window.base;
    this.start = lexer.start;
  }
}
