import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { convert, roundTrip, traceOf } from "./convert-support.ts";
import { GRAMMATICA, XLEX, XML, XPARS, XTLS, YACC, YACC_PATTERNS } from "./format-samples.ts";
import type { Files } from "./format-support.ts";

function textOf(files: Files, ...inputs: string[]) {
  const { text, original, copy } = roundTrip(files);
  for (const input of inputs) expect(traceOf(copy, input)).toEqual(traceOf(original, input));
  return text;
}

describe("converting", () => {
  it.each([
    ["ı", "t = 'ı'"],
    ["\\u{16ea0}", "t = /"],
  ])("quotes the pattern %s under `caseless` only if it has no other case", (letter, printed) => {
    const spec = `directives: literals caseless tokens: t = /${letter}/ productions: s = t;`;
    expect(textOf({ "test.ebnf": spec }, "ı", "I", "\u{16ea0}", "\u{16ebb}")).toContain(printed);
  });

  it("keeps every form that goes beyond LR(1)", () => {
    const fixture = (name: string) =>
      readFileSync(new URL(`../../../test/fixtures/format-2/${name}`, import.meta.url), "latin1");
    const text = textOf({ "test.ebnf": fixture("spec.ebnf") }, fixture("input.txt"), "{ # }");
    for (const [form] of fixture("spec.ebnf").matchAll(
      /\b(glr|prefer|shared|within|counted|delimited|implied|sameLine)\(.*/g,
    )) {
      expect(text).toContain(form);
    }
  });

  it("keeps the readings that `%dprec` picks", () => {
    const y = "%glr-parser %% s: a 'x' %dprec 1 | b 'x' %dprec 2; a: 'y'; b: 'y';";
    expect(textOf({ "test.y": y }, "yx")).toMatch(/glr.*s = b 'x'\s+\| a 'x'/s);
  });

  it("prints a Yacc grammar and its patterns as one aligned file", () => {
    const files = { "calc.y": YACC, "tokens.ebnf": YACC_PATTERNS };
    expect(textOf(files, "let x = -1 * (2 + y);", "1 + ;")).toMatchInlineSnapshot(`
      "directives:
        literals
        expect(0, 0)

      priorities:
        level1   = 1 left '+' '-'
        level2   = 2 left '*'
        NEGATION = 3 none

      tokens:
        LET    = 'let'
        NUMBER = /\\d+/
        NAME   = /[a-z]+/

      blanks:
        space = /\\s+/

      error:
        error

      starts:
        program

      productions:
        statement_list = // empty
                       | statement_list statement ';'
                       ;

        statement = expr
                  | LET NAME statement_action '=' init_value:expr
                  | error
                  ;

        statement_action = ;

        program = statement_list ;

        expr = NUMBER
             | NAME
             | left:expr '+' right:expr
             | expr '-' expr
             | expr '*' expr
             | '-' expr                  [NEGATION]
             | '(' expr ')'
             ;
      "
    `);
  });

  it("prints a Grammatica grammar", () => {
    const inputs = ["let f(1, x) - 2 # note", "1 + let", "1 -> 2"];
    expect(textOf({ "calc.grammar": GRAMMATICA }, ...inputs)).toMatchInlineSnapshot(`
      "directives:
        literals
        undirected
        forbid(ARROW, 'arrows are not sums')

      tokens:
        PLUS   = '+'
        MINUS  = '-'
        OPEN   = '('
        CLOSE  = ')'
        COMMA  = ','
        ARROW  = '->'
        LET    = 'let'
        NAME   = /[a-z]+/
        NUMBER = /\\d+/

      blanks:
        SPACE = /[\\t\\n\\r ]+/
        NOTE  = /#[^\\n\\r]*/

      productions:
        Sum = 'let'? Term (('+' | '-') Term)* ;

        Term = NUMBER+
             | NAME ('(' Sum (',' Sum)* ')')?
             ;
      "
    `);
  });

  it("prints Tatoo's XML, with the rules of one terminal joined", () => {
    expect(textOf(XML, "1 + 0xf, 2; # note", "1 < 2")).toMatchInlineSnapshot(`
      "directives:
        literals

      imports:
        java.math.BigInteger

      priorities:
        order = 1   nonassoc '<'
        sum   = 2.5 left     '+'

      tokens:
        number    = /\\d+|0[Xx][\\da-f]+/
        plus      = '+'
        less      = '<'
        comma     = ','
        semicolon = ';'

      blanks:
        space = /[\\n ]+/

      comments:
        note = /#[^\\n]*/

      versions:
        one
        two : one

      types:
        number : int

      starts:
        line
        expr

      productions:
        line: java.util.List<BigInteger> = expr/','+ ';'?  { Line } ;

        expr = number                  { Number }
             | expr '+' expr  [sum]    { Sum }
             | expr '<' expr  [order]  { Less: two }
             ;
      "
    `);
  });

  it("keeps Tatoo's style where `literals` would share or reshape a helper", () => {
    const spec = (productions: string) => ({
      "test.ebnf": `tokens: a = 'a' semi(';') = ';' productions: s = ${productions};`,
    });
    expect(textOf(spec("'a'? ';'"), "a;")).toContain("literals");
    expect(textOf(spec("'a'? ';' 'a'?"), "a;a")).not.toContain("literals");
    expect(textOf(spec("'a'* ';'"), "aa;")).not.toContain("literals");
  });

  it("keeps a fixed text a pattern where it must lose a tie", () => {
    const spec = "tokens: name = '[a-z]+' if = 'if' productions: s = 'name' | 'if' 'if';";
    expect(textOf({ "test.ebnf": spec }, "if")).toMatch(/if += \/if\//);
  });

  it("takes from a token the texts that an earlier blank wins", () => {
    const grammar = `%header% GRAMMARTYPE = "LL" %tokens%
      SKIP = <<(ab)+|b>> %ignore% WORD = <<[ab]+>> %productions% S = WORD ;`;
    const words = Array.from({ length: 62 }, (_, index) =>
      (index + 2).toString(2).slice(1).replaceAll("0", "a").replaceAll("1", "b"),
    );
    expect(textOf({ "test.grammar": grammar }, ...words)).not.toContain("/[ab]+/");
  });

  it("writes out what `autoalias` and `autorule` did", () => {
    const spec = "directives: autoalias autorule tokens: n = '0' productions: s = '0' '\\\\+' 'x';";
    expect(textOf({ "test.ebnf": spec }, "0+x")).not.toContain("auto");
  });

  it("counts the conflicts that a Yacc grammar leaves, and keeps the order that settles them", () => {
    const text = textOf({ "test.y": "%% s: a 'x' 'y'; a: 'n'; s: 'n' {} 'x' 'z'" }, "nxy", "nxz");
    expect(text).toContain("expect(0, 1)");
    expect(text).toContain("s += 'n' s_action 'x' 'z' ;");
  });

  it("renames what `.ebnf` cannot spell, without a clash", () => {
    const text = textOf({ "test.y": "%% a-b: a.b a_b; a.b: '1'; a_b: '2'" }, "12");
    expect(text).toContain("a_b_2 = a_b_3 a_b ;");
    const dollars = Object.entries(XML).map(([name, xml]) => [
      name,
      xml.replaceAll('d="plus"', 'd="p$s"').replace('l="plus"', 'l="p$s"'),
    ]);
    expect(textOf(Object.fromEntries(dollars))).toMatch(/p_s += '\+'/);
  });

  it("escapes any text", () => {
    const yacc = String.raw`%% s: '\'' '"' "'\"" '\\' '\n' '\0' "\u00a0\U0001F600"`;
    expect(textOf({ "test.y": yacc }, "'\"'\"\\\n\0\u00a0😀")).toContain(String.raw`'\u{a0}😀'`);
  });

  it("gives the same text again from its own", () => {
    const spec = `directives: literals keywords(name) reserved('goto') caseless('if')
        indentation(newline, indent, dedent) inline(tail) forbid('?', 'no questions')
      priorities: low = 1.5 right 'if'
      tokens: name("a name"): string = /[a-z]+/i
      blanks: space = / +/
      comments: note = nested('(*', '*)')
      versions: one two: one
      productions:
        s = list<name, ','> newline | 'if' n:name{2,3} ('!' | '.' { Dot }) tail [low] { If: two };
        list<item, mark> = item/mark+;
        tail = newline indent s? dedent;`;
    const text = textOf({ "test.ebnf": spec }, "a, b (* c *)\n", "goto\n", "?");
    expect(convert({ "test.ebnf": text }).text).toBe(text);
  });

  it.each([
    ["recurses on the right", XPARS.replace('separator="comma"', '$& associativity="right"')],
    ["belongs to a version", XPARS.replace('id="Line"', '$& version="two"')],
    [
      "is used twice",
      XPARS.replace(
        '<right id="semicolon" optional="true"/>',
        '<right id="semicolon"/><right id="exprs"/>',
      ),
    ],
  ])("makes a rule of a list that %s, and says so", (_, xpars) => {
    const { text, diagnostics } = roundTrip({ ...XML, "calc.xpars": xpars });
    expect(text).toMatch(/^ {2}exprs = /m);
    expect(diagnostics[0].code).toBe("changed-value");
  });
});

describe("converting refuses by name", () => {
  const tools = (from: string, to: string) => ({ ...XML, "calc.xtls": XTLS.replace(from, to) });
  const lexer = (from: string, to: string) => ({ ...XML, "calc.xlex": XLEX.replace(from, to) });

  it.each<[string, Files]>([
    ["`note` keeps its text", tools('spawn="true"', 'discard="false"')],
    ["`plus` is always active", tools('terminal="plus"', '$& always-active="true"')],
    [
      "`note` yields no terminal",
      tools('spawn="true"', 'terminal-part="plus" always-active="false"'),
    ],
    ["has the type `Map<A,B>[1]`", tools('type="int"', 'type="Map&lt;A,B>[1]"')],
    ["`hexadecimal` yields `number` in another context", lexer("{digit}+", "^{digit}+")],
    [
      "the blank `zero` wins a tie",
      lexer('<rule id="decimal"', '<rule id="zero" pattern="^0"/>$&'),
    ],
    [
      "`lost` has no production",
      { ...XML, "calc.xpars": XPARS.replace('"less"/><right', '"lost"/><right') },
    ],
    ["of `e` has no priority", { "test.y": "%left '+' %no-default-prec %% e: e '+' e | 'n'" }],
  ])("%s", (fact, files) => {
    expect(convert(files).diagnostics).toEqual([
      expect.objectContaining({ code: "not-convertible", message: expect.stringContaining(fact) }),
    ]);
  });
});
