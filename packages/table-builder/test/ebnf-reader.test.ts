import { describe, expect, it } from "vitest";
import { Reporter } from "../src/diagnostics/reporter.ts";
import { didYouMean } from "../src/diagnostics/suggest.ts";
import { DEFAULT_LIMITS } from "../src/limits.ts";
import { readEbnf } from "../src/readers/ebnf/read-ebnf.ts";
import { bnfOf, errorsOf, grammarOf, onlyError, parse, spec } from "./spec-support.ts";

function read(text: string) {
  const reporter = new Reporter(DEFAULT_LIMITS);
  const file = readEbnf({ name: "test.ebnf", text }, reporter);
  expect(reporter.diagnostics.map(({ message }) => message)).toEqual([]);
  return file;
}

describe("Tatoo's syntax", () => {
  it("reads every section", () => {
    const file = read(`
      directives: AutoAlias
      imports: java.util.List
      priorities: low = -1.5 none  high = 2 right
      tokens: $d = '[0-9]'  n('#'):List<? extends A> = "{d}+" [high]  bare
      blanks: space = ' '
      comments: note = '%.*'
      branches: other:int [low]  eof [low]
      error: oops
      versions: v1  v2:v1
      types: 'bare':String  s:int
      attributes: depth:int
      starts: s
      productions: s = '#' [low] { One:v2 } | ;  s += 'bare'/'n'* ; // no line end`);
    expect(file).toMatchObject({
      directives: [{ name: { text: "autoalias" } }],
      imports: [{ text: "java.util.List" }],
      priorities: [{ level: -1.5 }, { level: 2, associativity: "right" }],
      rules: [
        { alias: { text: "#" }, type: { text: "List<? extends A>" }, priority: { text: "high" } },
        { name: { text: "bare" } },
        { kind: "blank" },
        { kind: "comment" },
      ],
      branches: [{ type: { text: "int" } }, { priority: { text: "low" } }],
      errorTerminal: { text: "oops" },
      versions: [{}, { parent: { text: "v1" } }],
      types: [{ symbol: { quoted: true } }, { type: { text: "int" } }],
      attributes: [{ symbol: { text: "depth" } }],
      starts: [{ text: "s" }],
      definitions: [
        { alternatives: [{ id: { text: "One" }, version: { text: "v2" } }, { items: [] }] },
        { extending: true },
      ],
    });
  });

  it("takes the words of earlier sections as names", () => {
    const file = read(`tokens: tokens:int = 'a' left = 'b' eof = 'c' blank:
      T = 'd' productions: types:int = 'tokens' ; productions = types ;`);
    expect(file.rules.map(({ name }) => name.text)).toEqual(["tokens", "left", "eof", "blank"]);
    expect(file.definitions.map(({ name }) => name.text)).toEqual(["types", "productions"]);
  });

  it("takes the longest type", () => {
    const [rule] = read("tokens: a:int[p]").rules;
    expect([rule.type?.text, rule.priority]).toEqual(["int[p]", undefined]);
  });

  it("quotes names and patterns differently", () => {
    const { rules } = read(String.raw`tokens: a('it''s') = "'" b('\'\n') = '\\'`);
    expect(rules.map(({ alias }) => alias?.text)).toEqual(["it''s", "'n"]);
  });

  it("keeps to Tatoo's order of sections", () => {
    const error = onlyError("productions: s = 'a' ;\ntokens:\n a = 'x'\n b = 'y'");
    expect(error).toMatchObject({ line: 2, message: "`tokens` must come before `productions`" });
  });
});

describe("the `literals` style", () => {
  it("reads escapes", () => {
    const { terminals } = grammarOf(spec(String.raw`s = '\'\t\\' "\u00e9\u{1F600}\x41" ;`));
    expect(terminals.slice(-2).map(({ text }) => text)).toEqual(["'\t\\", "é😀A"]);
  });

  it("takes sections in any order, with tokens ahead of blanks", () => {
    const text = `directives: literals
      productions: s = imports ; imports: string[] = x* ;
      blanks: other = /[a-z]/
      tokens: x = /x/`;
    expect(parse(text, "xyx")).toEqual(["x", "x"]);
  });

  it.each([
    "number",
    "Map<string, number[]>",
    "'a' | 'b' | null",
    "{ key: string; value?: [number, number] }",
    "readonly (A & B)[]",
    "((x: number) => void)",
  ])("reads the type %s", (type) => {
    const file = read(`directives: literals priorities: p = 1 left tokens: a: ${type} [p]`);
    expect([file.rules[0].type?.text, file.rules[0].priority?.text]).toEqual([type, "p"]);
  });

  it("ends a pattern at a slash outside a class", () => {
    expect(parse("tokens: a = /[/]\\/x/i // so\nproductions: s = 'a' ;", "//X")).toBe("//X");
  });

  it.each(["\n", "\r\n", "\r"])("reads a byte order mark and the line end %j", (end) => {
    const text = spec("s = name // one\n | number ; // two");
    expect(bnfOf(`\ufeff${text.replaceAll("\n", end)}`)).toEqual(bnfOf(text));
  });

  it("refuses a text that no lexer could hold", () => {
    const long = "a".repeat(10_000_000);
    expect(onlyError(spec(`s = '${long}' ;`)).message).toContain("`maxDfaStates`");
  });
});

describe("syntax errors", () => {
  it.each([
    ["s = ‘a’ ;", 5, "`‘` (U+2018) is a curly quote"],
    ["s =\u00a0'a' ;", 4, "a no-break space (U+00A0) cannot stand here"],
    ["s = 'a' – 'b' ;", 9, "expected `|` or `;`, found `–` (U+2013)"],
    ["s = 'a' t t = 'b' ;", 10, "the definition of `s` does not end with `;`"],
    ["s = ('a' | 'b' ;", 5, "this `(` is never closed"],
    ["s = 'a ;", 5, "this quote is not closed on its line"],
    ["s = '' ;", 5, "there is nothing between these quotes"],
    ["s = '\\d' ;", 6, "`\\d` is not an escape"],
    ["s = 'a'*? ;", 9, "operators do not stack"],
    ["s = 'a'{3,2} ;", 8, "the greatest count is below the least"],
    ["s = name/',' ;", 14, "expected `*`, `+` or a count after the separator, found `;`"],
    ["s ::= 'a' ;", 3, "expected `=`, found `::=`"],
    ["s = /* so */ 'a' ;", 5, "a spec has no `/*` comments"],
    ["s = () ;", 5, "this group is empty"],
  ])("explains %s", (productions, column, message) => {
    expect(onlyError(spec(productions))).toMatchObject({ line: 2, column, message });
  });

  it("gives all errors in one run, and no others", () => {
    const text = `directives: literals
      priorities:
        sum = 1 lft '+'
      tokens:
        $digit = /[0-9/
        number = /{digit}+/
        name /[a-z]+/
      production:
        s = s '+' t [sum]
          | ( name ]
            | number )
          | t ] ;
        t = numbr u
        u = 'u' ;`;
    expect(errorsOf(text)).toEqual([
      "3:17 syntax",
      "5:18 syntax",
      "7:14 syntax",
      "8:7 syntax",
      "10:20 syntax",
      "12:15 syntax",
      "13:13 undefined-name",
      "13:20 syntax",
    ]);
  });

  it("does not take a misspelt section for a typed token", () => {
    const error = onlyError("directives: literals tokens: a = /a/\nblank:\n  space = / /");
    expect(error.help).toBe("did you mean `blanks`?");
  });

  it("reads on as if a misspelt `literals` were right", () => {
    const error = onlyError("directives: literal tokens: a = '+' productions: s = a '-' ;");
    expect(error.help).toBe("did you mean `literals`?");
  });

  it("limits nesting and counts", () => {
    const nested = (depth: number) => spec(`s = ${"(".repeat(depth)}name${")".repeat(depth)} ;`);
    expect(parse(nested(200), "a")).toBe("a");
    expect(onlyError(nested(50_000)).message).toContain("`maxNesting`");
    expect(onlyError(spec("s = name{2,9} ;"), { maxRepeat: 8 }).message).toContain("`maxRepeat`");
  });
});

describe("suggestions", () => {
  it.each([
    ["exrp", "did you mean `expr`?"],
    ["Statement", "did you mean `statement`?"],
    ["statemnt", "did you mean `statement`?"],
    ["x", undefined],
    ["block", undefined],
  ])("for %s", (name, help) => {
    expect(didYouMean(name, ["y", "expr", "statement"])).toBe(help);
  });
});

it("blames Yacc's colon, and not what follows it", () => {
  const reporter = new Reporter(DEFAULT_LIMITS);
  readEbnf({ name: "test.ebnf", text: "directives: literals productions: s : 'a' b ;" }, reporter);
  expect(reporter.diagnostics).toMatchObject([{ message: "expected `=`, found `:`", column: 37 }]);
});
