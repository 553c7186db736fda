/** What the Yacc and Grammatica readers share: a scanner's core, and a cursor over its lexemes. */

import { codePointName, quote } from "@shiftwork/runtime";
import type { Details, Reporter } from "../diagnostics/reporter.ts";
import { type Source, type Span, textOf } from "../diagnostics/source.ts";
import type { Word } from "../syntax/spec.ts";

/** A punctuation mark's kind is its text. The last lexeme of a file has the kind `end`. */
export interface Lexeme<Kind extends string> extends Word {
  readonly kind: Kind | "end";
}

const BLANKS = /[ \t\r\n\f\v]+|\/\/[^\r\n]*/y;

/** Cuts a file that has C's blanks and comments into lexemes. */
export abstract class LexemeScanner<Kind extends string> {
  protected readonly text: string;
  protected position: number;
  private start = 0;
  private strayEnd = -1;
  private isCutShort = false;
  private readonly lexemes: Lexeme<Kind>[] = [];

  constructor(
    private readonly source: Source,
    protected readonly reporter: Reporter,
  ) {
    this.text = source.text;
    this.position = source.text.startsWith("\ufeff") ? 1 : 0;
  }

  /** Reads what stands at `position`, or gives false if no lexeme can begin there. */
  protected abstract scanLexeme(first: string): boolean;

  scan(): LexemeCursor<Kind> {
    let lastEnd = this.position;
    while (this.position < this.text.length) {
      this.start = this.position;
      if (this.match(BLANKS)) continue;
      if (this.text.startsWith("/*", this.position)) this.skipComment();
      else if (!this.scanLexeme(this.text[this.position])) this.skipStray();
      lastEnd = this.position;
    }
    this.start = this.position = lastEnd;
    this.add("end", "");
    return new LexemeCursor(this.lexemes, this.reporter, this.isCutShort);
  }

  /** Consumes a match of a sticky pattern. */
  protected match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    if (!pattern.test(this.text)) return undefined;
    const from = this.position;
    this.position = pattern.lastIndex;
    return this.text.slice(from, this.position);
  }

  /** Ends the current lexeme at `position`. Without a text there is no lexeme. */
  protected add(kind: Kind | "end", text: string | undefined): boolean {
    if (text !== undefined) this.lexemes.push({ kind, text, span: this.span() });
    return text !== undefined;
  }

  protected span(start = this.start, end = this.position): Span {
    return { source: this.source, start, end };
  }

  /** Consumes `open`, and all up to and with `close`. Gives what lies between them. */
  protected enclosed(open: string, close: string): string | undefined {
    const from = this.position + open.length;
    const to = this.text.indexOf(close, from);
    if (to < 0) return this.unclosed(this.position, open);
    this.position = to + close.length;
    return this.text.slice(from, to);
  }

  protected skipComment(): void {
    this.enclosed("/*", "*/");
  }

  /** Gives up the rest of the file. */
  protected unclosed(start: number, open: string): undefined {
    const span = this.span(start, start + open.length);
    this.reporter.error("syntax", span, `this ${quote(open)} is never closed`);
    this.position = this.text.length;
    this.isCutShort = true;
  }

  /** A run of stray characters draws one error. */
  private skipStray(): void {
    const character = this.match(/./suy) ?? "";
    if (this.start !== this.strayEnd) {
      const shown = quote(character);
      const number = character > "~" && shown.length < 5 ? ` (${codePointName(character)})` : "";
      this.reporter.error("syntax", this.span(), `unexpected character ${shown}${number}`);
    }
    this.strayEnd = this.position;
  }
}

export class LexemeCursor<Kind extends string> {
  private index = 0;
  private lastFault = -1;

  /** @param isCutShort Whether the scanner gave up, so that an early end is no further fault. */
  constructor(
    private readonly lexemes: readonly Lexeme<Kind>[],
    private readonly reporter: Reporter,
    private readonly isCutShort: boolean,
  ) {}

  peek(ahead = 0): Lexeme<Kind> {
    return this.lexemes[Math.min(this.index + ahead, this.lexemes.length - 1)];
  }

  at(kind: Kind | "end", ahead = 0): boolean {
    return this.peek(ahead).kind === kind;
  }

  next(): Lexeme<Kind> {
    const lexeme = this.peek();
    if (lexeme.kind !== "end") this.index++;
    return lexeme;
  }

  accept(kind: Kind): Lexeme<Kind> | undefined {
    return this.at(kind) ? this.next() : undefined;
  }

  expect(kind: Kind, expected = quote(kind), details?: Details): Lexeme<Kind> | undefined {
    return this.accept(kind) ?? this.unexpected(expected, details);
  }

  /** Reports the next lexeme, unless it has been reported already. */
  unexpected(expected: string, details?: Details): undefined {
    if (this.lastFault === this.index || (this.isCutShort && this.at("end"))) return;
    this.lastFault = this.index;
    const { kind, span } = this.peek();
    const found = kind === "end" ? "the end of the file" : quote(textOf(span));
    this.reporter.error("syntax", span, `expected ${expected}, found ${found}`, details);
  }

  /** Skips lexemes after a fault. The lexeme at which it stops draws no second error. */
  skipUntil(stop: () => boolean): void {
    while (!this.at("end") && !stop()) this.index++;
    this.lastFault = this.index;
  }

  /** From the beginning of `first` to the end of what has been consumed. */
  spanFrom(first: Word): Span {
    const end = this.lexemes[this.index - 1]?.span.end ?? 0;
    return { ...first.span, end: Math.max(first.span.start, end) };
  }
}
