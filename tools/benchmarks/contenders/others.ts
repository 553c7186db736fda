/** The peers that do one kind of work each. */

import { createRequire } from "node:module";
import type { Lexer } from "moo";
import {
  COUNTED_KINDS,
  type Contender,
  NUMBER,
  objectValue,
  recogniser,
  STRING,
  stringValue,
  tokenLister,
} from "./contender.ts";

/**
 * Single characters are given as literals, which moo finds by a table and not by its `RegExp`. Only
 * blanks are searched for line ends. Strings are matched a run at a time, not a character at a time.
 */
async function mooLexer(): Promise<Lexer> {
  const { default: library } = await import("moo");
  return library.compile({
    space: { match: /[ \t\r\n]+/, lineBreaks: true },
    // biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string.
    string: /"[^"\\\x00-\x1f]*(?:\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})[^"\\\x00-\x1f]*)*"/,
    number: NUMBER,
    fixed: [..."{}[],:", "true", "false", "null"],
  });
}

export async function mooTokens(): Promise<Contender> {
  const lexer = await mooLexer();
  return tokenLister((text, visit) => {
    lexer.reset(text);
    for (let token = lexer.next(); token; token = lexer.next()) {
      visit(token.text, token.offset, token.line, token.col);
    }
  });
}

export async function moo(): Promise<Contender<string>> {
  const lexer = await mooLexer();
  return {
    run(text) {
      let count = 0;
      lexer.reset(text);
      for (let token = lexer.next(); token; token = lexer.next())
        if (token.type !== "space") count++;
      return count;
    },
  };
}

export async function peggy(): Promise<Contender<string>> {
  const { default: library } = await import("peggy");
  const parser = library.generate(String.raw`
    document = _ @value _
    value    = string / number / object / array
             / "true" { return true; } / "false" { return false; } / "null" { return null; }
    object   = "{" _ members:member|.., comma| _ "}" { return options.objectValue(members); }
    member   = @string _ ":" _ @value
    array    = "[" _ @value|.., comma| _ "]"
    comma    = _ "," _
    string   = token:$('"' ([^"\\\0-\x1f]+ / "\\" (["\\/bfnrt] / "u" [0-9a-f]i|4|))* '"')
               { return options.stringValue(token); }
    number   = token:$("-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)?)
               { return Number(token); }
    _        = [ \t\r\n]*`);
  return { run: (text) => parser.parse(text, { objectValue, stringValue }) };
}

interface Jison {
  Parser: new (grammar: object) => { yy: object; parse(text: string): unknown };
}

export function jison(): Contender<string> {
  const { Parser }: Jison = createRequire(import.meta.url)("jison");
  const rules = [
    ["[ \\t\\r\\n]+", ""],
    [STRING.source, "return 'STRING'"],
    [NUMBER.source, "return 'NUMBER'"],
    ["[{}[\\],:]|true|false|null", "return yytext"],
    ["$", "return 'END'"],
  ];
  const bnf = {
    document: [["value END", "return $1"]],
    value: [
      ["STRING", "$$ = yy.stringValue($1)"],
      ["NUMBER", "$$ = Number($1)"],
      ...["true", "false", "null"].map((word) => [word, `$$ = ${word}`]),
      ["{ }", "$$ = {}"],
      ["{ members }", "$$ = $2"],
      ["[ ]", "$$ = []"],
      ["[ items ]", "$$ = $2"],
    ],
    members: [
      ["STRING : value", "$$ = {}; $$[yy.stringValue($1)] = $3"],
      ["members , STRING : value", "$1[yy.stringValue($3)] = $5"],
    ],
    items: [
      ["value", "$$ = [$1]"],
      ["items , value", "$1.push($3)"],
    ],
  };
  const parser = new Parser({ lex: { rules }, bnf });
  parser.yy = { stringValue };
  return { run: (text) => parser.parse(text) };
}

export function builtIn(): Contender<string> {
  return { run: (text) => JSON.parse(text) };
}

/** As `builtIn`, with the summary of a tree. */
export function builtInTree(): Contender<string> {
  const count = (value: unknown): number =>
    typeof value === "object" && value !== null
      ? Object.values(value).reduce(
          (sum: number, each) => sum + count(each),
          Array.isArray(value) ? 1 : Object.keys(value).length,
        )
      : 0;
  return { ...builtIn(), summarise: count };
}

export async function acorn(): Promise<Contender<string>> {
  const { parse } = await import("acorn");
  return estreeParser((text) => parse(text, { ecmaVersion: 2024, sourceType: "module" }));
}

/** Acorn has no way to check a text but to build its tree. */
export async function acornAccepts(): Promise<Contender> {
  const { run } = await acorn();
  return recogniser((text) => run(text) !== undefined, String);
}

export async function meriyah(): Promise<Contender<string>> {
  const { parseModule } = await import("meriyah");
  return estreeParser((text) => parseModule(text, { ranges: true }));
}

function estreeParser(run: (text: string) => object): Contender<string> {
  const summarise = (root: unknown): number => {
    const values = [root];
    for (const value of values) {
      if (typeof value === "object" && value !== null)
        for (const each of Object.values(value)) values.push(each);
    }
    return values.filter((value) => COUNTED_KINDS.includes((value as { type: string })?.type))
      .length;
  };
  return { run, summarise };
}

export async function lezer(): Promise<Contender<string>> {
  const { parser } = await import("@lezer/python");
  return {
    run: (text) => parser.parse(text),
    summarise(tree: ReturnType<typeof parser.parse>) {
      let count = 0;
      for (const cursor = tree.cursor(); cursor.next(); ) {
        if (cursor.name === "FunctionDefinition" || cursor.name === "ClassDefinition") count++;
      }
      return count;
    },
  };
}
