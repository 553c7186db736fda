/** The syntax of a Yacc file, without its code and with no symbol resolved. */

import { quote } from "@shiftwork/runtime";
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { Span } from "../../diagnostics/source.ts";
import type { Associativity, Word } from "../../syntax/spec.ts";
import type { Lexeme, LexemeCursor } from "../lexemes.ts";
import type { YaccKind } from "./yacc-scanner.ts";

/** A name, a character or a string. In a rule, also the `code` of a mid-rule action. */
export type YaccSymbol = Lexeme<YaccKind>;

export interface YaccFile {
  /** Every symbol of a `%token` or a precedence declaration. */
  readonly tokens: { symbol: YaccSymbol; number?: number; alias?: YaccSymbol }[];
  /** From the loosest to the tightest. */
  readonly levels: { associativity: Associativity; symbols: YaccSymbol[]; span: Span }[];
  readonly starts: Word[];
  readonly rules: YaccRule[];
  shiftReduce?: Word;
  reduceReduce?: Word;
  /** Whether the file asks for a GLR parser. */
  glr?: boolean;
  /** Whether a rule without `%prec` takes the precedence of its last terminal. */
  defaultPrecedence: boolean;
}

export interface YaccRule {
  readonly name: Word;
  readonly items: readonly { readonly symbol: YaccSymbol; readonly label?: Word }[];
  readonly precedence?: YaccSymbol;
  /** Of two readings that meet, the one whose rule has the higher `%dprec` wins. */
  readonly dynamicPrecedence: number;
  readonly span: Span;
}

const ASSOCIATIVITIES: Readonly<Record<string, Associativity>> = {
  "%left": "left",
  "%right": "right",
  "%nonassoc": "nonassoc",
  "%binary": "nonassoc",
  "%precedence": "none",
};

/** These shape the generated code, not the grammar. */
const IGNORED = `code debug define defines destructor error-verbose file-prefix fixed-output-files
  header ident initial-action language lex-param locations name-prefix no-lines nterm output param
  parse-param printer pure-parser require skeleton token-table type union verbose yacc`;

/** Each may stand inside a rule, and takes one argument. */
const RULE_OPTIONS = ["%dprec", "%merge", "%expect", "%expect-rr"];

export class YaccParser {
  private readonly file: YaccFile = {
    tokens: [],
    levels: [],
    starts: [],
    rules: [],
    defaultPrecedence: true,
  };

  constructor(
    private readonly cursor: LexemeCursor<YaccKind>,
    private readonly reporter: Reporter,
  ) {}

  parse(): YaccFile {
    const { cursor } = this;
    while (!this.atSectionEnd() && !this.atRule()) this.readDeclaration("a declaration or `%%`");
    cursor.expect("%%", "`%%` before the rules");
    while (!this.atSectionEnd()) {
      if (this.atRule()) this.readRules();
      else this.readDeclaration("a rule");
    }
    if (this.file.rules.length === 0) cursor.unexpected("a rule");
    return this.file;
  }

  private atSectionEnd(): boolean {
    return this.cursor.at("%%") || this.cursor.at("end");
  }

  /** Semicolons are optional, so only the colon tells a rule's name from a symbol. */
  private atRule(): boolean {
    const { cursor } = this;
    return cursor.at("name") && cursor.at(":", cursor.at("label", 1) ? 2 : 1);
  }

  private atBoundary(): boolean {
    const { cursor } = this;
    return cursor.at("directive") || cursor.at(";") || this.atSectionEnd() || this.atRule();
  }

  private acceptSymbol(): YaccSymbol | undefined {
    const { cursor } = this;
    if (this.atRule()) return undefined;
    return cursor.accept("name") ?? cursor.accept("character") ?? cursor.accept("string");
  }

  private readDeclaration(expected: string): void {
    const { cursor } = this;
    if (cursor.accept(";") || (cursor.peek().text === "%{" && cursor.accept("code"))) return;
    const directive = cursor.expect("directive", expected);
    if (!directive || !this.readDirective(directive)) {
      while (!this.atBoundary()) cursor.next();
    }
  }

  /** Gives false if the directive's arguments are to be skipped. */
  private readDirective({ text, span }: Word): boolean {
    const { cursor, file, reporter } = this;
    if (text === "%token" || text === "%term") {
      this.readTokens(true);
    } else if (text in ASSOCIATIVITIES) {
      const symbols = this.readTokens(false);
      file.levels.push({ associativity: ASSOCIATIVITIES[text], symbols, span });
    } else if (text === "%start") {
      if (!cursor.at("name")) cursor.unexpected("a name");
      while (cursor.at("name") && !this.atRule()) file.starts.push(cursor.next());
    } else if (text === "%expect" || text === "%expect-rr") {
      file[text === "%expect" ? "shiftReduce" : "reduceReduce"] = cursor.expect(
        "number",
        "a count",
      );
    } else if (text === "%default-prec" || text === "%no-default-prec") {
      file.defaultPrecedence = text === "%default-prec";
    } else if (text === "%glr-parser" || text === "%nondeterministic-parser") {
      file.glr = true;
    } else {
      if (!IGNORED.split(/\s+/).includes(text.slice(1))) {
        reporter.warning("ignored-directive", span, `unknown directive ${quote(text)} is ignored`);
      }
      return false;
    }
    return true;
  }

  private readTokens(withAliases: boolean): YaccSymbol[] {
    const { cursor } = this;
    const symbols: YaccSymbol[] = [];
    for (;;) {
      cursor.accept("tag");
      const symbol = this.acceptSymbol();
      if (!symbol) break;
      const number = cursor.accept("number");
      const alias = withAliases && symbol.kind !== "string" ? cursor.accept("string") : undefined;
      this.file.tokens.push({ symbol, number: number && Number(number.text), alias });
      symbols.push(symbol);
    }
    if (symbols.length === 0) cursor.unexpected("a token");
    return symbols;
  }

  private readRules(): void {
    const { cursor } = this;
    const name = cursor.next();
    cursor.accept("label");
    for (let opener = cursor.accept(":"); opener; opener = cursor.accept("|")) {
      this.readRule(name, opener);
      while (cursor.accept(";"));
    }
  }

  private readRule(name: Word, opener: Word): void {
    const { cursor, reporter } = this;
    const items: YaccRule["items"][number][] = [];
    let precedence: YaccSymbol | undefined;
    let dynamicPrecedence = 0;
    let empty: Word | undefined;
    for (;;) {
      const symbol = this.acceptSymbol() ?? this.acceptAction();
      const directive = cursor.at("directive") ? cursor.peek().text : "";
      if (symbol) {
        items.push({ symbol, label: cursor.accept("label") });
      } else if (directive === "%empty") {
        empty = cursor.next();
      } else if (directive === "%prec") {
        const { span } = cursor.next();
        if (precedence) reporter.error("syntax", span, "a rule can have only one `%prec`");
        precedence = this.acceptSymbol() ?? cursor.unexpected("a token");
      } else if (RULE_OPTIONS.includes(directive)) {
        const { span } = cursor.next();
        const argument = cursor.expect(
          directive === "%merge" ? "tag" : "number",
          `the argument of ${directive}`,
        );
        if (directive === "%dprec") dynamicPrecedence = Number(argument?.text ?? 0);
        if (directive === "%merge" && this.file.glr) {
          const message =
            "`%merge` is ignored: of two readings, the rule that is written first wins";
          reporter.warning("ignored-directive", span, message);
        }
      } else if (cursor.at("|") || this.atBoundary()) {
        break;
      } else {
        cursor.unexpected("a symbol, an action, `|` or `;`");
        cursor.next();
      }
    }
    if (items.at(-1)?.symbol.kind === "code") items.pop();
    if (empty && items.length > 0) {
      reporter.error("syntax", empty.span, "`%empty` stands in a rule that is not empty");
    }
    const first = items[0]?.symbol ?? empty ?? opener;
    const { source, start } = first.span;
    const span = { source, start, end: (items.at(-1)?.symbol ?? first).span.end };
    this.file.rules.push({ name, items, precedence, dynamicPrecedence, span });
  }

  /** An action may have a type before it, or the `=` of the oldest Yacc. */
  private acceptAction(): YaccSymbol | undefined {
    const { cursor } = this;
    if ((cursor.at("tag") || cursor.at("=")) && cursor.at("code", 1)) cursor.next();
    return cursor.accept("code");
  }
}
