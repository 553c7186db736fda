/**
 * Chevrotain, tuned as its performance guide says: one parser instance, cached alternatives, offsets
 * as the only positions, and the first-character optimisation enforced.
 */

import {
  type CstNode,
  CstParser,
  createToken,
  EmbeddedActionsParser,
  type IOrAlt,
  Lexer,
  type TokenType,
} from "chevrotain";
import { type Contender, NUMBER, recogniser, STRING, stringValue } from "./contender.ts";

const token = (name: string, pattern: string | RegExp): TokenType => createToken({ name, pattern });

const Space = createToken({ name: "Space", pattern: /[ \t\r\n]+/, group: Lexer.SKIPPED });
const Text = token("Text", STRING);
const Numeral = token("Numeral", NUMBER);
const Comma = token("Comma", ",");
const Colon = token("Colon", ":");
const OpenBrace = token("OpenBrace", "{");
const CloseBrace = token("CloseBrace", "}");
const OpenBracket = token("OpenBracket", "[");
const CloseBracket = token("CloseBracket", "]");
const True = token("True", "true");
const False = token("False", "false");
const Null = token("Null", "null");
const PUNCTUATION = [Comma, Colon, OpenBrace, CloseBrace, OpenBracket, CloseBracket];
const TOKENS = [Space, Text, Numeral, ...PUNCTUATION, True, False, Null];

const lexer = new Lexer(TOKENS, { positionTracking: "onlyOffset", ensureOptimizations: true });

/** The grammar without actions. It builds a CST or nothing, as its base class decides. */
function plainParser(Base: typeof CstParser): CstParser & { value(): CstNode } {
  class JsonParser extends Base {
    private choices: IOrAlt<unknown>[] | undefined;

    value = this.RULE("value", () => {
      this.choices ??= [
        { ALT: () => this.CONSUME(Text) },
        { ALT: () => this.CONSUME(Numeral) },
        { ALT: () => this.SUBRULE(this.object) },
        { ALT: () => this.SUBRULE(this.array) },
        { ALT: () => this.CONSUME(True) },
        { ALT: () => this.CONSUME(False) },
        { ALT: () => this.CONSUME(Null) },
      ];
      this.OR(this.choices);
    });

    object = this.RULE("object", () => {
      this.CONSUME(OpenBrace);
      this.OPTION(() => {
        this.SUBRULE(this.member);
        this.MANY(() => {
          this.CONSUME(Comma);
          this.SUBRULE2(this.member);
        });
      });
      this.CONSUME(CloseBrace);
    });

    member = this.RULE("member", () => {
      this.CONSUME(Text);
      this.CONSUME(Colon);
      this.SUBRULE(this.value);
    });

    array = this.RULE("array", () => {
      this.CONSUME(OpenBracket);
      this.OPTION(() => {
        this.SUBRULE(this.value);
        this.MANY(() => {
          this.CONSUME(Comma);
          this.SUBRULE2(this.value);
        });
      });
      this.CONSUME(CloseBracket);
    });

    constructor() {
      super(TOKENS, { nodeLocationTracking: Base === CstParser ? "onlyOffset" : "none" });
      this.performSelfAnalysis();
    }
  }
  return new JsonParser();
}

class ValueParser extends EmbeddedActionsParser {
  private choices: IOrAlt<unknown>[] | undefined;

  value = this.RULE("value", (): unknown => {
    this.choices ??= [
      { ALT: () => stringValue(this.CONSUME(Text).image) },
      { ALT: () => Number(this.CONSUME(Numeral).image) },
      { ALT: () => this.SUBRULE(this.object) },
      { ALT: () => this.SUBRULE(this.array) },
      { ALT: () => this.CONSUME(True) && true },
      { ALT: () => this.CONSUME(False) && false },
      { ALT: () => this.CONSUME(Null) && null },
    ];
    return this.OR(this.choices);
  });

  object = this.RULE("object", () => {
    const object: Record<string, unknown> = {};
    this.CONSUME(OpenBrace);
    this.MANY_SEP({
      SEP: Comma,
      DEF: () => {
        const key = stringValue(this.CONSUME(Text).image);
        this.CONSUME(Colon);
        object[key] = this.SUBRULE(this.value);
      },
    });
    this.CONSUME(CloseBrace);
    return object;
  });

  array = this.RULE("array", () => {
    const array: unknown[] = [];
    this.CONSUME(OpenBracket);
    this.OPTION(() => {
      array.push(this.SUBRULE(this.value));
      this.MANY(() => {
        this.CONSUME(Comma);
        array.push(this.SUBRULE2(this.value));
      });
    });
    this.CONSUME(CloseBracket);
    return array;
  });

  constructor() {
    super(TOKENS);
    this.performSelfAnalysis();
  }
}

function parseWith<T>(
  parser: (CstParser | EmbeddedActionsParser) & { value(): T },
  text: string,
): T {
  const { tokens, errors } = lexer.tokenize(text);
  parser.input = tokens;
  const value = parser.value();
  if (errors.length + parser.errors.length > 0) throw new Error("not JSON");
  return value;
}

export function scan(): Contender<string> {
  return { run: (text) => lexer.tokenize(text).tokens.length };
}

export function recognize(): Contender {
  const parser = plainParser(EmbeddedActionsParser as unknown as typeof CstParser);
  return recogniser((text) => parseWith(parser, text) === undefined, String);
}

export function evaluate(): Contender<string> {
  const parser = new ValueParser();
  return { run: (text) => parseWith(parser, text) };
}

export function tree(): Contender<string, CstNode> {
  const parser = plainParser(CstParser);
  const count = ({ name, children }: CstNode): number =>
    Object.values(children)
      .flat()
      .reduce(
        (sum, child) => sum + ("children" in child ? count(child) : 0),
        Number(name === "member" || name === "array"),
      );
  return { run: (text) => parseWith(parser, text), summarise: count };
}
