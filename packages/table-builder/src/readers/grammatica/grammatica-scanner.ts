import { LexemeScanner } from "../lexemes.ts";

export type GrammaticaKind =
  | ("name" | "string" | "regex" | "%ignore%" | "%error%")
  | ("%header%" | "%tokens%" | "%productions%")
  | ("=" | ";" | "|" | "(" | ")" | "[" | "]" | "{" | "}" | "?" | "*" | "+");

const NAME = /[A-Za-z]\w*/y;
const PUNCTUATION = /[=;|()[\]{}?*+]|%(?:header|tokens|productions)%/y;
const IGNORE = /%ignore(?:\s[^%]*)?%/y;
const ERROR = /%error(?:\s[^%]*)?%/y;
const REGEX_MARK = /\\.|>>/gs;

/** The lexemes of a `.grammar` file. The text of an `%error%` is its message. */
export class GrammaticaScanner extends LexemeScanner<GrammaticaKind> {
  protected scanLexeme(first: string): boolean {
    if (first === '"' || first === "'") this.add("string", this.enclosed(first, first));
    else if (this.text.startsWith("<<", this.position)) this.add("regex", this.scanRegex());
    else return this.scanWord();
    return true;
  }

  private scanWord(): boolean {
    const mark = this.match(PUNCTUATION);
    return (
      this.add(mark as GrammaticaKind, mark) ||
      this.add("name", this.match(NAME)) ||
      this.add("%ignore%", this.match(IGNORE)) ||
      this.add("%error%", this.match(ERROR)?.slice("%error".length, -1).trim())
    );
  }

  private scanRegex(): string | undefined {
    const from = this.position + "<<".length;
    REGEX_MARK.lastIndex = from;
    for (let mark = REGEX_MARK.exec(this.text); mark; mark = REGEX_MARK.exec(this.text)) {
      if (mark[0] !== ">>") continue;
      this.position = REGEX_MARK.lastIndex;
      return this.text.slice(from, mark.index);
    }
    return this.unclosed(this.position, "<<");
  }
}
