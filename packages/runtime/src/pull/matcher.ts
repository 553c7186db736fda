import { checkCount } from "../buffers/argument-checks.ts";
import { Marks } from "../buffers/marks.ts";
import { ReaderBuffer } from "../buffers/reader-buffer.ts";
import { DEAD, LexerAutomaton, type RuleSet } from "../lexer/automaton.ts";
import { LEXER_FEATURES } from "../lexer/features.ts";
import { Lexer } from "../lexer/lexer.ts";
import { SUCCEEDS } from "../lexer/memo-table.ts";
import { NEEDS_INPUT } from "../lexer/status.ts";
import type { LexerTable } from "../tables/format.ts";
import { WIDE } from "../text/code-points.ts";
import { TextWindow } from "../text/window.ts";
import { checkTable, rulesNamed } from "./selection.ts";

/** The table of a single pattern, as `compilePattern` makes it. */
export interface PatternTable extends LexerTable<"pattern"> {
  readonly ignoreCase: boolean;
}

const NO_LENGTH = -1;

/**
 * Finds the longest match of one rule at a given place. It neither searches nor consumes, and here
 * an empty match counts.
 */
export class Matcher<Rule extends string = string> {
  readonly #table: LexerTable | PatternTable;
  readonly #rules: readonly number[];
  readonly #active: RuleSet;
  #marks!: Marks;
  /** The length of the string's byte order mark. A buffer's position is already past its own. */
  #skipped = 0;
  #start = 0;
  #length = NO_LENGTH;
  #text = "";
  #hasReadEnd = false;

  /** For a table of one rule. */
  constructor(table: LexerTable<Rule>, input?: string | ReaderBuffer);
  /** For one rule of a table. */
  constructor(table: LexerTable<Rule>, rule: NoInfer<Rule>, input: string | ReaderBuffer);
  constructor(
    table: LexerTable<Rule>,
    second?: string | ReaderBuffer,
    third?: string | ReaderBuffer,
  ) {
    this.#table = checkTable(table);
    const isNamed = third !== undefined || table.rules.length > 1;
    this.#rules = isNamed ? rulesNamed(table, second as string) : [0];
    this.#active = LexerAutomaton.of(table).ruleSet(this.#rules);
    this.reset((isNamed ? third : second) ?? "");
  }

  /** Whether the rule matches at the beginning of the string, or at the buffer's position. */
  matchFromBeginning(): boolean {
    return this.matchFrom(0);
  }

  /**
   * Whether the rule matches at the string's index `start`, or so many units past the buffer's
   * position. An attempt at a leading byte order mark begins after it.
   */
  matchFrom(start: number): boolean {
    this.#start = Math.max(checkCount("start", start, 0), this.#skipped);
    this.reset();
    const distance = this.#start - this.#skipped;
    const marks = this.#marks;
    if (marks.window.limit === 0) marks.reach(0);
    if (marks.reach(distance - 1)) this.#length = this.#lengthAt(distance);
    else this.#hasReadEnd = true;
    const from = marks.end + distance;
    if (this.#length > 0) this.#text = marks.window.slice(from, from + this.#length);
    return this.#length !== NO_LENGTH;
  }

  /** Where the last attempt began. It survives `reset`. */
  start(): number {
    return this.#start;
  }

  /** Where the match ends, or `start()` if there is none. */
  end(): number {
    return this.#start + Math.max(0, this.#length);
  }

  /** The length of the match, or -1 if there is none. */
  length(): number {
    return this.#length;
  }

  /** Whether the last attempt looked past the end, so that more input could change its result. */
  hasReadEndOfString(): boolean {
    return this.#hasReadEnd;
  }

  /** Whether a pattern has the flag `i`, or whether a rule takes its ASCII letters in either case. */
  isCaseInsensitive(): boolean {
    const table = this.#table;
    if ("ignoreCase" in table) return table.ignoreCase;
    return ignoresCase(LexerAutomaton.of(table), this.#active.lineStart, this.#rules);
  }

  /** Forgets the match, and moves to another input if one is given. */
  reset(input?: string | ReaderBuffer): void {
    if (input instanceof ReaderBuffer) {
      this.#marks = input.marks;
      this.#skipped = 0;
    } else if (input !== undefined) {
      if (typeof input !== "string") throw new TypeError("expected a string or a `ReaderBuffer`");
      this.#marks = new Marks(TextWindow.of(input));
      this.#skipped = this.#marks.end;
    }
    this.#length = NO_LENGTH;
    this.#text = "";
    this.#hasReadEnd = false;
  }

  /** The match, or "" if there is none. */
  toString(): string {
    return this.#text;
  }

  #lengthAt(distance: number): number {
    const lexer = new Lexer(
      LexerAutomaton.of(this.#table),
      this.#marks.window,
      Number.POSITIVE_INFINITY,
      { ...LEXER_FEATURES, indentation: undefined },
    );
    const winner = this.#decide(lexer, distance, () => lexer.match(this.#active));
    if (winner >= 0) return this.#rules.includes(winner) ? lexer.end - lexer.start : NO_LENGTH;
    return this.#rules.some((rule) => this.#matchesEmpty(lexer, distance, rule)) ? 0 : NO_LENGTH;
  }

  #matchesEmpty(lexer: Lexer, distance: number, rule: number): boolean {
    const { automaton, window, longest } = lexer;
    const { start, lineStart, rules } = this.#table;
    const state = window.isLineStart(lexer.start) ? lineStart : start;
    if (!automaton.accepts[state].includes(rule)) return false;
    const { follow } = rules[rule];
    const { trailingContext } = longest;
    if (!follow || !trailingContext) return true;
    const scan = (): number => trailingContext.scan(rule, lexer.start);
    return (this.#decide(lexer, distance, scan) === SUCCEEDS) !== follow.negated;
  }

  /**
   * Runs a scan to its result. The window first claims that more input may come, so that a scan
   * which looks past the end says so by giving `NEEDS_INPUT`.
   */
  #decide(lexer: Lexer, distance: number, scan: () => number): number {
    const marks = this.#marks;
    const { window } = marks;
    for (;;) {
      const { ended } = window;
      lexer.start = marks.end + distance;
      window.ended = false;
      const result = scan();
      window.ended = ended;
      if (result !== NEEDS_INPUT) return result;
      if (marks.fill()) continue;
      this.#hasReadEnd = true;
      return scan();
    }
  }
}

/**
 * Whether `rules` take some ASCII letter, and treat every ASCII text as they treat its lower case.
 * Tables keep no flags, so this walks the DFA along a text and its lower case side by side.
 */
function ignoresCase(automaton: LexerAutomaton, start: number, rules: readonly number[]): boolean {
  const has = (state: number, part: "matching" | "live"): boolean =>
    state !== DEAD && automaton.rulesOf(state)[part].some((rule) => rules.includes(rule));
  const pairs = new Map([[`${start} ${start}`, [start, start]]]);
  let takesLetter = false;
  for (const [state, lowerState] of pairs.values()) {
    if (has(state, "matching") !== has(lowerState, "matching")) return false;
    for (let character = 0; character < WIDE; character++) {
      const lower = String.fromCharCode(character).toLowerCase().charCodeAt(0);
      const pair = [automaton.step(state, character), automaton.step(lowerState, lower)];
      if (has(pair[0], "live") !== has(pair[1], "live")) return false;
      if (!has(pair[0], "live")) continue;
      takesLetter ||= lower !== character;
      pairs.set(pair.join(" "), pair);
    }
  }
  return takesLetter;
}
