import { END_TERMINAL } from "../tables/format.ts";
import type { Index, LexerState, Offset, RuleId, TerminalId } from "../tables/ids.ts";
import { INCOMPLETE, type TextWindow } from "../text/window.ts";
import type { LexerAutomaton, RuleSet } from "./automaton.ts";
import type { LexerFeatures } from "./features.ts";
import type { IndentState } from "./indent-state.ts";
import { LongestMatch } from "./longest-match.ts";
import type { Sizes } from "./sizes.ts";
import { AT_END, NEEDS_INPUT, NO_MATCH, UNDECIDED } from "./status.ts";

export const DEFAULT_MAX_TOKEN_LENGTH = 256 * 1024 * 1024;

/** The window is sure to hold this much of the text before the lexer's position. */
const LONGEST_OVERRUN_MATCH = 128;

/**
 * A match that was found by backing up out of what may be a broken token, as `""` is in `"""a`: its
 * offsets, and the state in which its scan began. An error right after it is explained by that scan.
 */
export interface Overrun {
  readonly start: Offset;
  readonly end: Offset;
  readonly state: LexerState;
}

/**
 * A position in a window, and the matching of rules there. The parser and the tokenizers are all
 * built on it: `match` looks and may be repeated with other rules, and `consume` moves on.
 */
export class Lexer {
  /** The indices of the last match. */
  start: Index = 0;
  end: Index = 0;
  indentation: IndentState | undefined;
  sizes: Sizes | undefined;
  longest: LongestMatch;
  /** Set if the last match is one. The second is the last of these that was consumed. */
  overrun: Overrun | undefined = undefined;
  consumedOverrun: Overrun | undefined = undefined;
  #hasBegun = false;

  constructor(
    readonly automaton: LexerAutomaton,
    readonly window: TextWindow,
    readonly maxTokenLength: number,
    features: LexerFeatures,
  ) {
    const { indentation } = automaton.table;
    this.indentation = indentation && features.indentation && new features.indentation(indentation);
    this.sizes = features.sizesOf?.(automaton);
    this.longest = new LongestMatch(automaton, window, maxTokenLength, features);
  }

  /** The rule that matches at `start`, or a status. With indentation, `rules` must hold its newline. */
  match(rules: RuleSet): RuleId {
    const found = this.#matchText(rules);
    return this.indentation ? this.indentation.adjust(this, found) : found;
  }

  /** The first result other than `NO_MATCH` that one of the sets gives. */
  matchFirst(sets: readonly RuleSet[]): RuleId {
    for (const rules of sets) {
      const found = this.match(rules);
      if (found !== NO_MATCH) return found;
    }
    return NO_MATCH;
  }

  startState(rules: RuleSet, index: Index): LexerState {
    const isAnchored = rules.lineStart !== rules.start && this.window.isLineStart(index);
    return isAnchored ? rules.lineStart : rules.start;
  }

  /** The terminal that a result of `match` is to a parser, if it is one. */
  terminalOf(found: RuleId): TerminalId | undefined {
    if (found < 0) return found === AT_END ? END_TERMINAL : undefined;
    const { kind, terminal } = this.automaton.rules[found];
    return kind === "token" ? terminal : undefined;
  }

  /** Moves past the last match, which was of `rule`. */
  consume(rule: RuleId): void {
    const { window, start, end } = this;
    this.indentation = this.indentation?.after(this, rule);
    this.sizes = this.sizes?.after(rule, window, start, end);
    if (this.overrun?.end === window.base + end) this.consumedOverrun = this.overrun;
    this.start = end;
  }

  /** The index before which a token must end for the fast path to take it. */
  fastPathLimit(): Index {
    const { window, start } = this;
    if (!this.#hasBegun || this.longest.hasRead(window.base + start)) return 0;
    return Math.min(window.limit, start + this.maxTokenLength);
  }

  /** Slides the window by `count` units, as `TextWindow.droppable` allows. */
  drop(count: number): void {
    this.window.drop(count);
    this.start -= count;
    this.end -= count;
  }

  #matchText(rules: RuleSet): RuleId {
    const { window } = this;
    if (!this.begin()) return NEEDS_INPUT;
    const { start } = this;
    const state = this.startState(rules, start);
    this.overrun = undefined;
    if (this.sizes && rules.counted !== undefined) return this.sizes.match(this, rules.counted);
    const plain = this.automaton.matchPlain(window, state, start, this.fastPathLimit(), this);
    if (plain !== UNDECIDED) {
      window.noteRead(this.end);
      return plain;
    }
    window.noteRead(start);
    if (start === window.limit) return window.ended ? AT_END : NEEDS_INPUT;
    const found = this.longest.match(state, start);
    this.end = this.longest.end;
    if (this.longest.hasOverrun && this.end - start <= LONGEST_OVERRUN_MATCH) {
      this.overrun = { start: window.base + start, end: window.base + this.end, state };
    }
    return found;
  }

  /** Moves past a byte order mark, once. Returns false if that takes more input. */
  begin(): boolean {
    if (this.#hasBegun) return true;
    const { window } = this;
    this.longest.features.begin?.(window, this.automaton);
    // A tokenizer may take over a buffer that has been read in part.
    const start = window.base + this.start > 0 ? this.start : window.skipByteOrderMark();
    if (start === INCOMPLETE) return false;
    this.start = start;
    this.#hasBegun = true;
    return true;
  }
}
