import { END_TERMINAL, type RuleEntry } from "../tables/format.ts";
import { INCOMPLETE, type TextWindow } from "../text/window.ts";
import { type LexerAutomaton, type RuleSet, WINNER } from "./automaton.ts";
import { Layout } from "./layout.ts";
import { LongestMatch } from "./longest-match.ts";
import { AT_END, NEEDS_INPUT, NO_MATCH } from "./status.ts";

export const DEFAULT_MAX_TOKEN_LENGTH = 256 * 1024 * 1024;

/** The window is sure to hold this much of the text before the lexer's position. */
const LONGEST_OVERRUN_MATCH = 128;

/** A match that was found by backing up: its offsets, and the state in which its scan began. */
export interface Overrun {
  readonly start: number;
  readonly end: number;
  readonly state: number;
}

export function isSkipped({ kind }: RuleEntry): boolean {
  return kind === "blank" || kind === "comment";
}

/**
 * A position in a window, and the matching of rules there. The parser and the tokenizers are all
 * built on it: `match` looks and may be repeated with other rules, and `consume` moves on.
 */
export class Lexer {
  /** The indices of the last match. */
  start = 0;
  end = 0;
  layout: Layout | undefined;
  readonly longest: LongestMatch;
  /** Set if the last match, or the last one consumed, may be the beginning of a broken token. */
  overrun: Overrun | undefined = undefined;
  consumedOverrun: Overrun | undefined = undefined;
  private hasBegun = false;

  constructor(
    readonly automaton: LexerAutomaton,
    readonly window: TextWindow,
    readonly maxTokenLength = DEFAULT_MAX_TOKEN_LENGTH,
  ) {
    const { table } = automaton;
    this.layout = table.indentation && new Layout(table.indentation);
    this.longest = new LongestMatch(this.automaton, window, maxTokenLength);
  }

  /** The rule that matches at `start`, or a status. With indentation, `rules` must hold its newline. */
  match(rules: RuleSet): number {
    const found = this.matchText(rules);
    const { layout } = this;
    if (layout === undefined || (found < NO_MATCH && found !== AT_END)) return found;
    const decided = layout.decide(found, found >= 0 && isSkipped(this.automaton.rules[found]));
    if (decided !== found && decided !== this.automaton.table.indentation?.joined)
      this.end = this.start;
    return decided;
  }

  /** The first result other than `NO_MATCH` that one of the sets gives. */
  matchFirst(sets: readonly RuleSet[]): number {
    for (const rules of sets) {
      const found = this.match(rules);
      if (found !== NO_MATCH) return found;
    }
    return NO_MATCH;
  }

  startState(rules: RuleSet, index: number): number {
    const isAnchored = rules.lineStart !== rules.start && this.window.isLineStart(index);
    return isAnchored ? rules.lineStart : rules.start;
  }

  /** The terminal that a result of `match` is to a parser, if it is one. */
  terminalOf(found: number): number | undefined {
    if (found < 0) return found === AT_END ? END_TERMINAL : undefined;
    const { kind, terminal } = this.automaton.rules[found];
    return kind === "token" ? terminal : undefined;
  }

  /** Moves past the last match, which was of `rule`. */
  consume(rule: number): void {
    const { layout } = this;
    if (layout !== undefined) {
      if (!isSkipped(this.automaton.rules[rule]))
        layout.consumeToken(rule, this.start === this.end);
      else layout.consumeSkipped(rule, this.window.units, this.start, this.end);
    }
    if (this.overrun?.end === this.window.base + this.end) this.consumedOverrun = this.overrun;
    this.start = this.end;
  }

  /** The index up to which a token that ends where the DFA stops needs no further thought. */
  shortcutLimit(): number {
    const { window, start } = this;
    if (!this.hasBegun || this.longest.hasRead(window.base + start)) return 0;
    return Math.min(window.limit, start + this.maxTokenLength);
  }

  /** Slides the window by `count` units, as `TextWindow.droppable` allows. */
  drop(count: number): void {
    this.window.drop(count);
    this.start -= count;
    this.end -= count;
  }

  private matchText(rules: RuleSet): number {
    const { automaton, window } = this;
    if (!this.hasBegun && !this.begin()) return NEEDS_INPUT;
    const { start } = this;
    const state = this.startState(rules, start);
    this.overrun = undefined;
    const limit = this.shortcutLimit();
    this.end = automaton.run(window, state, start, limit);
    if (this.end < limit) {
      const rule = automaton.rows[automaton.stoppedIn + WINNER];
      if (rule >= 0 && automaton.rules[rule].nesting === undefined) return rule;
      if (automaton.stoppedIn === state && state !== automaton.barren) return NO_MATCH;
    }
    if (start === window.limit) return window.ended ? AT_END : NEEDS_INPUT;
    const found = this.longest.match(state, start);
    this.end = this.longest.end;
    if (this.longest.hasOverrun && this.end - start <= LONGEST_OVERRUN_MATCH) {
      this.overrun = { start: window.base + start, end: window.base + this.end, state };
    }
    return found;
  }

  private begin(): boolean {
    const { window } = this;
    // A tokenizer may take over a buffer that has been read in part.
    const start = window.base + this.start > 0 ? this.start : window.skipByteOrderMark();
    if (start === INCOMPLETE) return false;
    this.start = start;
    this.hasBegun = true;
    return true;
  }
}
