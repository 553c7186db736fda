import { quote } from "@shiftwork/runtime";
import { LexemeScanner } from "../lexemes.ts";

/** `code` is in braces or `%{ %}`, a `tag` is a `<type>`, and a `label` is a `[name]`. */
export type YaccKind =
  | ("name" | "character" | "string" | "number" | "directive" | "code" | "tag" | "label")
  | (":" | "|" | ";" | "=" | "%%");

const NAME = /[A-Za-z_.][\w.-]*/y;
const NUMBER = /0[xX][\da-fA-F]+|\d+/y;
const DIRECTIVE = /%[A-Za-z][\w-]*/y;
const LABEL = /\[\s*[A-Za-z_.][\w.-]*\s*\]/y;
const PUNCTUATION = /[:|;=]/y;
/** Commas count as blanks, and so does the mark that a preprocessor leaves. */
const IGNORED = /,|#line [^\r\n]*/y;
/** `_("text")` is an alias that is to be translated. */
const TRANSLATED = /_\(\s*(?=")/y;
const CLOSING_PARENTHESIS = /\s*\)/y;

/**
 * What matters inside code. Escapes and numbers such as `1'000` are units: their quotes open
 * nothing.
 */
const CODE_MARK = /\\.|\b\d[\w']*|["'{}]|\/[*/]|<%|%[>}]/gs;
const TAG_MARK = /->|[<>]/g;
const LITERAL_MARK = /\\(?:\r\n|.)|["'\r\n]/gs;
const LINE_END = /\\(?:\r\n|.)|[\r\n]/gs;

const ESCAPE = /\\(?:([0-7]{1,3})|(x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8})|(.))/gs;
const ESCAPES: Readonly<Record<string, string>> = {
  ...{ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" },
  ...{ "\\": "\\", "'": "'", '"': '"', "?": "?" },
};

/** The lexemes of a Yacc file, up to its second `%%`. */
export class YaccScanner extends LexemeScanner<YaccKind> {
  private inRules = false;

  protected scanLexeme(first: string): boolean {
    if (first === "%") return this.scanPercent();
    if (first === "'" || first === '"') return this.scanLiteral(first);
    if (first === "{") return this.scanCode("{");
    if (first === "<") return this.scanTag();
    if (first === "_" && this.match(TRANSLATED)) {
      this.scanLiteral('"');
      this.match(CLOSING_PARENTHESIS);
      return true;
    }
    return (
      this.add("name", this.match(NAME)) ||
      this.add(first as YaccKind, this.match(PUNCTUATION)) ||
      this.add("number", this.match(NUMBER)) ||
      this.add("label", this.match(LABEL)?.slice(1, -1).trim()) ||
      this.match(IGNORED) !== undefined
    );
  }

  private scanPercent(): boolean {
    if (this.match(/%%/y)) {
      this.add("%%", "%%");
      if (this.inRules) this.position = this.text.length;
      this.inRules = true;
      return true;
    }
    if (this.text.startsWith("%{", this.position)) return this.scanCode("%{");
    // A semantic predicate takes the place of an action.
    if (this.match(/%\?\s*(?=\{)/y)) return this.scanCode("{");
    return this.add("directive", this.match(DIRECTIVE)?.replaceAll("_", "-"));
  }

  private scanCode(open: "{" | "%{"): boolean {
    const start = this.position;
    this.position += open.length;
    let depth = 1;
    for (let mark = this.seek(CODE_MARK); mark; mark = this.seek(CODE_MARK)) {
      if (mark === '"' || mark === "'") this.closeLiteral(mark);
      else if (mark === "//") this.seekLineEnd();
      else if (mark === "/*") {
        this.position -= mark.length;
        this.skipComment();
      } else if (open === "%{") depth = mark === "%}" ? 0 : 1;
      else if (mark === "{" || mark === "<%") depth++;
      else if (mark === "}" || mark[0] === "%") depth--;
      if (depth === 0) return this.add("code", open);
    }
    this.unclosed(start, open);
    return true;
  }

  private scanTag(): boolean {
    const start = this.position;
    let depth = 0;
    for (let mark = this.seek(TAG_MARK); mark; mark = this.seek(TAG_MARK)) {
      if (mark !== "->") depth += mark === "<" ? 1 : -1;
      if (depth === 0) return this.add("tag", "");
    }
    this.unclosed(start, "<");
    return true;
  }

  private scanLiteral(delimiter: string): boolean {
    const from = ++this.position;
    if (!this.closeLiteral(delimiter)) {
      const message = `this ${quote(delimiter)} is not closed on its line`;
      this.reporter.error("syntax", this.span(from - 1, from), message);
      this.seekLineEnd();
      return true;
    }
    const text = this.readEscapes(from, this.position - 1);
    if (delimiter === '"') return this.add("string", text);
    if ([...text].length === 1) return this.add("character", text);
    this.reporter.error("syntax", this.span(), "a character literal must hold one character", {
      help:
        text === ""
          ? "write `%empty` for a rule without symbols"
          : "put longer text in double quotes",
    });
    return this.add("character", text || "?");
  }

  /** Moves past the closing quote. A quote that its line does not close stands for itself. */
  private closeLiteral(delimiter: string): boolean {
    const from = this.position;
    for (let mark = this.seek(LITERAL_MARK); mark; mark = this.seek(LITERAL_MARK)) {
      if (mark === delimiter) return true;
      if (mark === "\r" || mark === "\n") break;
    }
    this.position = from;
    return false;
  }

  private readEscapes(from: number, to: number): string {
    const read = (written: string, octal = "", hex = "", other = "", offset = 0): string => {
      const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(hex.slice(1), 16);
      const character = code <= 0x10ffff ? String.fromCodePoint(code) : ESCAPES[other];
      if (character) return character;
      const span = this.span(from + offset, from + offset + written.length);
      this.reporter.error("syntax", span, `unknown escape ${quote(written)}`);
      return "?";
    };
    return this.text.slice(from, to).replace(ESCAPE, read);
  }

  private seekLineEnd(): void {
    while (this.seek(LINE_END)?.startsWith("\\"));
  }

  /** Moves past the next match of a global pattern, or else to the end of the file. */
  private seek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text);
    this.position = found ? pattern.lastIndex : this.text.length;
    return found?.[0];
  }
}
