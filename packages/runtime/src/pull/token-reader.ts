/**
 * What the tokenizers and the scanner share: a lexer on a buffer's marks. The marks are the only
 * record of the place, so a program may move them by hand, or give one buffer to several tokenizers.
 *
 * A buffer that cannot load at once makes a method give `NEEDS_INPUT`, or undefined; calling it again
 * after a load resumes where it stopped.
 */

import { checkCount } from "../buffers/argument-checks.ts";
import type { Marks } from "../buffers/marks.ts";
import { IllegalStateError } from "../errors/illegal-state.ts";
import type { Fault, ParseError } from "../errors/parse-error.ts";
import { quote } from "../errors/quoting.ts";
import type { Wasm } from "../kernel/kernel.ts";
import type { LexerAutomaton } from "../lexer/automaton.ts";
import { expecting, findFault, type Vocabulary } from "../lexer/faults.ts";
import { LEXER_FEATURES } from "../lexer/features.ts";
import { DEFAULT_MAX_TOKEN_LENGTH, Lexer } from "../lexer/lexer.ts";
import {
  AT_END,
  BAD_SIZE,
  MALFORMED,
  NEEDS_INPUT,
  NO_MATCH,
  TOO_LONG,
  UNCLOSED,
  UNDECIDED,
} from "../lexer/status.ts";
import type { LexerTable } from "../tables/format.ts";
import type { Location } from "../text/line-counter.ts";
import { LineTracker } from "./line-tracker.ts";
import type { ReadAhead } from "./read-ahead.ts";
import { checkTable, type Rules, type Selection, Selector } from "./selection.ts";

/** The options of a tokenizer or a scanner. */
export interface TokenizerOptions {
  /** The input's name, for messages. */
  readonly file?: string;
  /** The most units in a token. The default is 2²⁸. */
  readonly maxTokenLength?: number;
  /** For a scanner without an activator: as for a parse. */
  readonly wasm?: Wasm | false;
}

/** A match of a rule, and where it begins. */
export interface Token<Rule extends string = string> extends Location {
  readonly rule: Rule;
  readonly text: string;
}

const NO_OFFSET = -1;

export class TokenReader {
  readonly selector: Selector;
  /** The rule that was last consumed, until its text is discarded. */
  taken = NO_MATCH;
  /** Whether that rule's text is to stay, as the beginning of the next match's. */
  private keepsText = false;
  private lexer: Lexer;
  private readonly lines = new LineTracker();
  private blanks: Selection | undefined;
  /** An offset at which no blank matched, so that blanks need not be tried there again. */
  private noBlankAt = NO_OFFSET;
  /** What `look` last asked for. */
  private asked: Selection | undefined = undefined;
  /** The match that `look` found and `take` has not consumed: its rule, offset and length. */
  private found = NO_MATCH;
  private foundAt = NO_OFFSET;
  private foundLength = 0;

  /** Without `blanks`, nothing is skipped, not even a line end that indentation joins. */
  constructor(
    readonly table: LexerTable,
    readonly marks: Marks,
    blanks: Rules | undefined,
    private readonly options: TokenizerOptions,
  ) {
    if (Symbol.iterator in Object(options)) {
      throw new TypeError("expected options, not a rule: give several rules as one array");
    }
    this.selector = Selector.of(checkTable(table));
    const skipped = blanks === undefined ? undefined : this.selector.select([blanks]);
    this.blanks = skipped?.names.length || table.indentation ? skipped : undefined;
    this.lexer = this.newLexer(this.selector.automaton);
  }

  /** A reader like this one, on another input. */
  on(marks: Marks): TokenReader {
    return new TokenReader(this.table, marks, this.blanks, this.options);
  }

  /** The wanted rule that matches after any blanks, or a status. Consumes only the blanks. */
  look(selection: Selection): number {
    if (selection === this.asked && this.hasMatch() && !this.marks.adapter) return this.found;
    this.asked = selection;
    const rule = this.lookOnFastPath(selection);
    if (rule === UNDECIDED) return this.lookOnSlowPath(selection);
    this.foundAt = this.marks.window.base + this.marks.end;
    this.found = rule;
    return rule;
  }

  /** `look` and `take` in one. */
  advance(selection: Selection): number {
    let rule = this.hasMatch() ? UNDECIDED : this.lookOnFastPath(selection);
    if (rule >= 0) {
      this.marks.position = this.marks.end += this.foundLength;
      this.taken = rule;
      this.found = NO_MATCH;
    } else {
      rule = this.look(selection);
      if (rule >= 0) this.take();
    }
    return rule;
  }

  readAhead(ahead: ReadAhead, selection: Selection): void {
    if (!this.mayTakeFastPath()) return;
    this.lexer.start = this.marks.end;
    ahead.fill(this.lexer, selection);
  }

  /** Consumes the match that `look` found, and returns its rule. */
  take(): number {
    if (!this.hasMatch()) {
      throw new IllegalStateError("there is no match to consume: `hasNext` must succeed first");
    }
    const { lexer, found } = this;
    this.found = NO_MATCH;
    lexer.start = this.marks.end;
    lexer.end = lexer.start + this.foundLength;
    if ((lexer.indentation ?? lexer.sizes) && this.marks.undo === undefined) this.saveLexer();
    this.consume(found);
    return found;
  }

  /** Whether nothing is left but blanks, which are consumed. */
  isAtEnd(): boolean | undefined {
    if (this.hasMatch()) return false;
    if (this.blanks !== undefined) {
      this.discard();
      if (this.skipBlanks(this.blanks) === NEEDS_INPUT) return undefined;
    }
    const status = this.match(this.selector.select([]));
    return status === NEEDS_INPUT ? undefined : status === AT_END;
  }

  /** The token that was last consumed. */
  token(): Token {
    const { marks, taken } = this;
    if (taken < 0) throw new IllegalStateError("there is no current token: consume one first");
    const rule = this.selector.names[taken];
    const text = marks.text();
    if (marks.adapter ?? marks.sourceMap) {
      const { offset, line, column } = marks.locate(marks.start);
      return { rule, text, offset, line, column };
    }
    const { lines } = this;
    const offset = marks.window.base + marks.start;
    lines.moveTo(marks.window, offset);
    return { rule, text, offset, line: lines.line, column: offset + lines.columnBias };
  }

  /** Why `look(selection)` gave `status` and no rule. */
  errorFor(
    selection: Selection,
    status: number,
    expected = selection.names,
  ): ParseError | undefined {
    const { blanks } = this;
    const isInBlank = status === UNCLOSED && blanks && this.match(blanks) === UNCLOSED;
    const fault = this.findFault(isInBlank ? blanks : selection);
    const described = fault && expecting(fault, [...expected], expected.map(quote));
    return described && this.marks.errorFor(described, this.options.file);
  }

  /**
   * The fast path, for blanks and a token that end just where the DFA stops. Gives a rule and sets
   * `foundLength`, or gives `NO_MATCH`, or `UNDECIDED` if the slow path must decide.
   */
  private lookOnFastPath(selection: Selection): number {
    const { marks, lexer } = this;
    const { window } = lexer;
    if (!this.mayTakeFastPath()) return UNDECIDED;
    const blanks = selection.isVerbatim ? undefined : this.blanks;
    let start = marks.end;
    lexer.start = start;
    const limit = lexer.fastPathLimit();
    this.taken = NO_MATCH;
    marks.undo = undefined;
    for (;;) {
      marks.start = marks.end = marks.position = start;
      if (start >= limit) return UNDECIDED;
      const unit = window.units[start];
      const mayBeBlank = blanks !== undefined && blanks.mayBeginWith[unit] === 1;
      const tried = mayBeBlank ? blanks : selection;
      if (tried.mayBeginWith[unit] === 0) return NO_MATCH;
      const state = lexer.startState(tried.active, start);
      const rule = tried.automaton.matchPlain(window, state, start, limit, lexer);
      if (rule < 0 || tried.wanted[rule] === 0) return UNDECIDED;
      const { end } = lexer;
      if (!mayBeBlank) {
        this.foundLength = end - start;
        return rule;
      }
      start = end;
    }
  }

  private mayTakeFastPath(): boolean {
    return !this.keepsText && this.lexer.indentation === undefined && !this.isStale();
  }

  private lookOnSlowPath(selection: Selection): number {
    this.found = NO_MATCH;
    this.discard();
    if (this.blanks !== undefined && !selection.isVerbatim) {
      const status = this.skipBlanks(this.blanks);
      if (status === NEEDS_INPUT || status === UNCLOSED) return status;
    }
    let rule = this.match(selection);
    while (this.blanks !== undefined && rule === this.table.indentation?.joined) {
      this.skip(rule);
      rule = this.match(selection);
    }
    if (rule < 0) return rule;
    if (selection.wanted[rule] === 0) return NO_MATCH;
    const { lexer } = this;
    this.foundAt = lexer.window.base + lexer.start;
    this.foundLength = lexer.end - lexer.start;
    this.found = rule;
    return rule;
  }

  /** The marks do not hold the indentation and the sizes, so a restart must put those back as well. */
  private saveLexer(): void {
    const { indentation, sizes } = this.lexer;
    this.marks.onRestart(() => {
      this.lexer.indentation = indentation;
      this.lexer.sizes = sizes;
      this.found = NO_MATCH;
      this.noBlankAt = NO_OFFSET;
    });
  }

  private hasMatch(): boolean {
    const { window, end } = this.marks;
    return this.found >= 0 && this.foundAt === window.base + end && window === this.lexer.window;
  }

  private discard(): void {
    if (this.keepsText) return;
    this.taken = NO_MATCH;
    this.marks.discard();
  }

  private skipBlanks(blanks: Selection): number {
    const { marks } = this;
    if (this.noBlankAt === marks.window.base + marks.end && !this.isStale()) return NO_MATCH;
    let rule = this.match(blanks);
    for (; rule >= 0 && blanks.wanted[rule] === 1; rule = this.match(blanks)) this.skip(rule);
    // An indent or a dedent takes up no text, so something else may follow at the same offset.
    if (rule === NO_MATCH) this.noBlankAt = marks.window.base + marks.end;
    return rule;
  }

  private skip(rule: number): void {
    this.consume(rule);
    this.discard();
  }

  private consume(rule: number): void {
    this.marks.accept(this.lexer.end);
    this.lexer.consume(rule);
    this.taken = rule;
    this.keepsText = this.table.rules[rule].keepsText === true;
  }

  /** The active rule that wins at the buffer's `end`, or a status. */
  private match(selection: Selection): number {
    const { marks } = this;
    this.prepareFor(selection);
    const { lexer } = this;
    let rule: number;
    do {
      marks.position = lexer.start = marks.end;
      rule = lexer.match(selection.active);
    } while (rule === NEEDS_INPUT && marks.fill());
    marks.adapter?.afterMatch?.();
    if (rule === MALFORMED || rule === TOO_LONG || rule === BAD_SIZE)
      throw this.errorFor(selection, rule);
    return rule;
  }

  private findFault(selection: Selection): Fault | undefined {
    const { marks } = this;
    this.prepareFor(selection);
    const words = vocabularyOf(this.table);
    let fault: Fault | undefined;
    do {
      this.lexer.start = marks.end;
      fault = findFault(this.lexer, selection.active, words);
    } while (!fault && marks.fill());
    marks.adapter?.afterMatch?.();
    return fault;
  }

  /** Whether the text may have changed since the last match. */
  private isStale(): boolean {
    return this.marks.adapter !== undefined || this.marks.window !== this.lexer.window;
  }

  private prepareFor({ automaton }: Selection): void {
    if (this.isStale()) this.refresh();
    if (automaton === this.lexer.automaton) return;
    // The selector has started over, and a lexer's memo holds states of its own automaton.
    const { indentation, sizes } = this.lexer;
    this.lexer = this.newLexer(automaton);
    this.lexer.sizes = sizes;
    this.lexer.indentation = indentation;
    this.blanks &&= this.selector.select([this.blanks]);
  }

  private refresh(): void {
    if (this.marks.window !== this.lexer.window) this.lexer = this.newLexer(this.lexer.automaton);
    this.marks.adapter?.beforeMatch();
    this.lexer.longest.memo?.clear();
    this.noBlankAt = NO_OFFSET;
  }

  private newLexer(automaton: LexerAutomaton): Lexer {
    const { maxTokenLength = DEFAULT_MAX_TOKEN_LENGTH } = this.options;
    if (maxTokenLength !== Number.POSITIVE_INFINITY)
      checkCount("maxTokenLength", maxTokenLength, 1);
    return new Lexer(automaton, this.marks.window, maxTokenLength, LEXER_FEATURES);
  }
}

function vocabularyOf({ rules }: LexerTable): Vocabulary {
  return {
    nameOf: (rule) => rules[rule].name,
    show: (rule, text) => {
      const { name } = rules[rule];
      return text === name || text.trim() === "" ? quote(name) : `${name} ${quote(text)}`;
    },
  };
}
