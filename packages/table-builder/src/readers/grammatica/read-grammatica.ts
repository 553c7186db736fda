/**
 * Grammatica's `.grammar` files, said in the terms of `.ebnf`. Its lexer knows nothing of the parser,
 * which is `undirected`, and its error tokens are `forbid`. Nothing here checks that a grammar is LL.
 */

import { quote } from "@shiftwork/runtime";
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { Source, Span } from "../../diagnostics/source.ts";
import { type Bounds, OPERATORS } from "../../patterns/operators.ts";
import {
  type Definition,
  type Directive,
  type Expression,
  emptySpecFile,
  type Item,
  type Sequence,
  type SpecFile,
  type Word,
} from "../../syntax/spec.ts";
import type { LexemeCursor } from "../lexemes.ts";
import { type GrammaticaKind, GrammaticaScanner } from "./grammatica-scanner.ts";
import { type TokenDeclaration, toRules } from "./grammatica-tokens.ts";

const BRACKETS: Readonly<Record<string, { closer: GrammaticaKind; bounds?: Bounds }>> = {
  "(": { closer: ")" },
  "[": { closer: "]", bounds: OPERATORS["?"] },
  "{": { closer: "}", bounds: OPERATORS["*"] },
};

/** Reads a `.grammar` file. */
export function readGrammatica(source: Source, reporter: Reporter): SpecFile {
  const cursor = new GrammaticaScanner(source, reporter).scan();
  return { ...emptySpecFile(source), ...new GrammaticaParser(cursor, reporter).parse() };
}

class GrammaticaParser {
  private readonly directives: Directive[] = [];
  /** By upper-cased name without underscores, which is how Grammatica compares declarations. */
  private readonly declared = new Map<string, Word>();
  private readonly tokenWithText = new Map<string, string>();

  constructor(
    private readonly cursor: LexemeCursor<GrammaticaKind>,
    private readonly reporter: Reporter,
  ) {}

  parse(): Partial<SpecFile> {
    const { cursor, directives } = this;
    const caseless = this.readHeader();
    cursor.expect("%tokens%");
    const tokens = this.readSection("a token", (name) => this.readToken(name));
    const rules = toRules(tokens, caseless, this.reporter);
    const definitions = cursor.accept("%productions%")
      ? this.readSection("a production", (name) => this.readProduction(name))
      : [];
    if (!cursor.at("end")) cursor.unexpected("the end of the file");
    return { directives, rules, definitions };
  }

  /** Reads entries that begin with `name =`, and after a fault goes on at the next one. */
  private readSection<Entry>(entry: string, read: (name: Word) => Entry): Entry[] {
    const { cursor } = this;
    const entries: Entry[] = [];
    while (!this.atSectionEnd()) {
      const name = cursor.expect("name", entry);
      if (name && cursor.expect("=")) entries.push(read(name));
      else this.skipEntry();
    }
    return entries;
  }

  private atEntry(): boolean {
    return this.cursor.at("name") && this.cursor.at("=", 1);
  }

  private atSectionEnd(): boolean {
    return (["%tokens%", "%productions%", "end"] as const).some((kind) => this.cursor.at(kind));
  }

  private skipEntry(): void {
    this.cursor.skipUntil(() => this.atEntry() || this.atSectionEnd());
  }

  /** Tells whether the tokens ignore case. */
  private readHeader(): boolean {
    const { cursor, reporter } = this;
    const { span } = cursor.peek();
    const opened = cursor.expect("%header%");
    const header = new Map(
      this.readSection("a header entry", ({ text }) => [text, cursor.expect("string", "a string")]),
    );
    const type = header.get("GRAMMARTYPE");
    if (opened && type?.text !== "LL") {
      reporter.error("syntax", type?.span ?? span, 'the header must say `GRAMMARTYPE = "LL"`');
    }
    const caseless = /^(no|false)$/i.test(header.get("CASESENSITIVE")?.text ?? "");
    for (const name of ["literals", "undirected"]) this.direct(name, span);
    if (caseless) this.direct("caseless", span);
    return caseless;
  }

  private direct(text: string, span: Span, ...words: Word[]): void {
    this.directives.push({ name: { text, span }, arguments: words });
  }

  private declare(name: Word): void {
    const key = name.text.toUpperCase().replaceAll("_", "");
    const other = this.declared.get(key) ?? name;
    this.declared.set(key, other);
    if (other === name) return;
    const clash = other.text === name.text ? "" : `, as ${quote(other.text)}`;
    this.reporter.error(
      "duplicate-name",
      name.span,
      `${quote(name.text)} is already declared${clash}`,
      {
        related: [{ span: other.span, message: "declared here" }],
        notes: clash ? ["Grammatica compares declared names without case and underscores"] : [],
      },
    );
  }

  private readToken(name: Word): TokenDeclaration {
    const { cursor } = this;
    this.declare(name);
    const value = cursor.accept("regex") ?? cursor.expect("string", "a string or a `<<regex>>`");
    if (value?.kind === "string") this.tokenWithText.set(value.text, name.text);
    const error = cursor.accept("%error%");
    if (error) {
      const message = { text: error.text || "unrecognized token found", span: error.span };
      this.direct("forbid", error.span, name, { ...message, quoted: true });
    }
    return { name, value, ignored: !error && cursor.accept("%ignore%") !== undefined };
  }

  private readProduction(name: Word): Definition {
    this.declare(name);
    const alternatives = this.readAlternatives(0);
    if (!this.cursor.expect(";")) this.skipEntry();
    return { name, parameters: [], extending: false, alternatives };
  }

  private readAlternatives(depth: number): Sequence[] {
    const { cursor } = this;
    const alternatives: Sequence[] = [];
    do {
      const first = cursor.peek();
      const items: Item[] = [];
      for (let expression = this.readItem(depth); expression; expression = this.readItem(depth)) {
        items.push({ expression });
      }
      if (items.length === 0) cursor.unexpected("a name, a string, `(`, `[` or `{`");
      alternatives.push({ items, span: cursor.spanFrom(first) });
    } while (cursor.accept("|"));
    return alternatives;
  }

  private readItem(depth: number): Expression | undefined {
    const { cursor } = this;
    const first = cursor.peek();
    const bracket = BRACKETS[first.kind];
    const element = bracket ? this.readGroup(bracket.closer, depth + 1) : this.readReference();
    if (!element) return undefined;
    const operator = cursor.peek().kind in OPERATORS && !bracket?.bounds && cursor.next();
    const bounds = operator ? OPERATORS[operator.kind] : bracket?.bounds;
    return bounds
      ? { kind: "repetition", element, ...bounds, span: cursor.spanFrom(first) }
      : element;
  }

  private readGroup(closer: GrammaticaKind, depth: number): Expression | undefined {
    const { cursor, reporter } = this;
    const opener = cursor.next();
    const { maxNesting } = reporter.limits;
    if (depth > maxNesting) {
      const message = `brackets are nested more than ${maxNesting} deep (option \`maxNesting\`)`;
      reporter.error("limit", opener.span, message);
      this.skipEntry();
      return undefined;
    }
    const alternatives = this.readAlternatives(depth);
    const related = [{ span: opener.span, message: "opened here" }];
    cursor.expect(closer, quote(closer), { related });
    const [{ items }] = alternatives;
    if (alternatives.length === 1 && items.length === 1) return items[0].expression;
    return { kind: "group", alternatives, span: cursor.spanFrom(opener) };
  }

  private readReference(): Expression | undefined {
    const { cursor } = this;
    if (this.atEntry() || !(cursor.at("name") || cursor.at("string"))) return undefined;
    const { kind, text, span } = cursor.next();
    const token = kind === "name" ? text : this.tokenWithText.get(text);
    if (token === undefined) {
      this.reporter.error("undefined-name", span, `no token has the text ${quote(text)}`, {
        help: "declare it under `%tokens%`",
      });
    }
    const name = { text: token ?? text, quoted: token === undefined, span };
    return { kind: "reference", name, arguments: [], span };
  }
}
