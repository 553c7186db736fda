import { evaluate, recognize } from "@shiftwork/runtime";
import { describe, expect, it } from "vitest";
import { YACC, YACC_PATTERNS } from "./format-samples.ts";
import {
  accepts,
  build,
  faultsOf,
  productionsOf,
  SAVED_FORMS,
  tablesOf,
} from "./format-support.ts";

const y = (text: string) => ({ "test.y": text });

describe("a Yacc file", () => {
  it("gives its rules in Bison's order, whatever its code holds", () => {
    expect(build(y(YACC)).diagnostics).toEqual([]);
    expect(productionsOf(y(YACC))).toEqual([
      "statement.list:",
      "statement.list: statement.list statement ;",
      "statement: expr",
      "statement_action:",
      "statement: LET NAME statement_action = expr",
      "statement: error",
      "program: statement.list",
      "expr: NUMBER",
      "expr: NAME",
      "expr: expr + expr [1 left]",
      "expr: expr - expr [1 left]",
      "expr: expr * expr [2 left]",
      "expr: - expr [3 none]",
      "expr: ( expr )",
    ]);
  });

  it.each(SAVED_FORMS)("reads the same with %s", (_, save) => {
    expect(productionsOf(y(save(YACC)))).toEqual(productionsOf(y(YACC)));
    expect(faultsOf(y(save("@\n%%\ns: 'a'\n  ) ;")))).toEqual(["1:1 syntax", "4:3 syntax"]);
  });

  it("turns named references into labels", () => {
    const labels = build(y(YACC)).grammar?.alternatives.flatMap(({ fields }) =>
      fields.flatMap(({ label }) => label ?? []),
    );
    expect(labels).toEqual(["init_value", "left", "right"]);
  });

  it.each([
    ["an apostrophe that is no literal", "{ n = 1'000; }"],
    ["escaped quotes", String.raw`{ f("\"}", '\'', "\\"); }`],
    ["a comment that goes on after a backslash", "{ // \\\n } \n }"],
    ["digraphs", "{ if (a) <% b; } c; { d; %> }"],
    ["the oldest form of an action", "= { a; }"],
    ["the options of a GLR rule", "%dprec 2 %merge <pick> %expect 1 { a; }"],
  ])("skips %s", (_, action) => {
    expect(productionsOf(y(`%%\ns: 'a' ${action} | 'b'`))).toEqual(["s: a", "s: b"]);
  });

  it("makes a rule of each action but the last", () => {
    expect(productionsOf(y("%%\ns: {} 'a' %?{ ok } {} {} ; s_action: 'b'"))).toEqual([
      "s_action_2:",
      "s_action_3:",
      "s_action_4:",
      "s: s_action_2 a s_action_3 s_action_4",
      "s_action: b",
    ]);
  });

  it("takes declarations among the rules, and aliases before their declaration", () => {
    const text = `%left "+"\n%%\ns: s "+" s | A ; ; | B\n%token A, B PLUS "+";\ns: t\nt: 'c'`;
    expect(productionsOf(y(text))).toEqual([
      "s: s PLUS s [1 left]",
      "s: A",
      "s: B",
      "s: t",
      "t: c",
    ]);
  });

  it("keeps a character and a string of one text apart", () => {
    const { parser } = build(y(`%token PLUS "+"\n%expect 0\n%%\ns: '+' | "+" | '-' | "-"`));
    expect(parser?.counts.conflicts).toEqual({ shiftReduce: 0, reduceReduce: 0 });
  });

  it("reads character escapes, and an alias in quotes as the text inside", () => {
    const tables = tablesOf(
      y(String.raw`%token IF "'if'" %% s: '\n' '\'' '\\' '\0' "\u00e9\t" IF`),
    );
    expect(accepts(tables, "\n'\\\0é\tif")).toBe(true);
  });

  it("takes names that objects have", () => {
    const text = "%token __proto__ %left constructor %% toString: __proto__ constructor";
    expect(productionsOf(y(text))).toEqual(["toString: __proto__ constructor [1 left]"]);
  });
});

describe("conflicts in a Yacc file", () => {
  const ambiguous = "%%\ne: e '+' e | 'n'";

  it("are warnings without %expect", () => {
    expect(build(y(ambiguous)).ok).toBe(true);
    expect(faultsOf(y(ambiguous), "warning")).toHaveLength(1);
  });

  it("must be as many as %expect and %expect-rr say", () => {
    const twoRules = "%%\ns: a | b; a: 'n'; b: 'n'";
    expect(build(y(`%expect 1 ${ambiguous}`)).ok).toBe(true);
    expect(build(y(`%expect 2 ${ambiguous}`)).ok).toBe(false);
    expect(build(y(`%expect 0 ${twoRules}`)).ok).toBe(false);
    expect(build(y(`%expect-rr 1 ${twoRules}`)).ok).toBe(true);
  });

  it.each([
    ["%expect-rr 3", "s: a | b | e", true],
    ["%expect-rr 0", "s: a | b", true],
    ["%expect 1 %expect-rr 3", "s: e", true],
    ["%expect 1 %expect-rr 3", "s: a | b | e", false],
    ["%expect 0 %expect-rr 3", "s: e", false],
    ["%expect-rr 3 %glr-parser", "s: a | b", false],
    ["%glr-parser %expect 1 %expect-rr 3", "s: e", false],
    ["%glr-parser %expect-rr 1", "s: a | b | e", false],
    // Bison refuses this one, but it says what is so.
    ["%expect 1 %expect-rr 1", "s: a | b | e", true],
  ])("need meet %%expect-rr only in a GLR parser: %s %s", (declarations, start, builds) => {
    const rules = "a: 'x'; b: 'x'; e: e '+' e | 'n'";
    expect(build(y(`${declarations} %% ${start}; ${rules}`)).ok).toBe(builds);
  });

  it("stay where a rule is denied a precedence", () => {
    const conflicts = (text: string) => build(y(text)).parser?.counts.conflicts.shiftReduce;
    expect(conflicts(`%left '+' ${ambiguous}`)).toBe(0);
    expect(conflicts(`%left '+' %no-default-prec ${ambiguous}`)).toBe(1);
    expect(conflicts("%left '+' %token NONE %% e: e '+' e %prec NONE | 'n'")).toBe(1);
  });

  it("go to the earlier rule, also when that is a mid-rule action", () => {
    const early = tablesOf(y("%% s: a 'x' 'y' | 'n' {} 'x' 'z'; a: 'n'"));
    const late = tablesOf(y("%% s: a 'x' 'y'; a: 'n'; s: 'n' {} 'x' 'z'"));
    expect([accepts(early, "nxz"), accepts(early, "nxy")]).toEqual([true, false]);
    expect([accepts(late, "nxz"), accepts(late, "nxy")]).toEqual([false, true]);
  });
});

describe("a second file", () => {
  it("gives tokens their patterns, in place of a prose alias too", () => {
    const tables = tablesOf({ "calc.y": YACC, "tokens.ebnf": YACC_PATTERNS });
    expect(accepts(tables, "let x = -(1 + y) * 23;\nx - 1;")).toBe(true);
    expect(() => recognize(tables, "1 + ;")).toThrow("line 1, column 5");
    expect(JSON.stringify(evaluate(tables, "1 + 2 * 3;"))).toContain('["1",["2","3"]]');
  });

  it("writes `_` for a dot or a dash in a token's name", () => {
    const tables = tablesOf({
      "test.y": "%token a-b a_b c.d %% s: a-b a_b c.d",
      "tokens.ebnf": "tokens: a_b_2 = /1/ a_b = /2/ c_d = /3/",
    });
    expect(accepts(tables, "123")).toBe(true);
  });
});

describe("a faulty Yacc file", () => {
  it("has all its syntax errors reported in one run", () => {
    const text = String.raw`%token
%expect many
%%
a: 'xy' | '\q' ;
b: %empty 'c' | 'd' %prec ;
c 'e' ;
d: "open ;`;
    expect(faultsOf(y(text)).filter((fault) => fault.endsWith("syntax"))).toEqual(
      ["2:1", "2:9", "4:4", "4:12", "5:4", "5:27", "6:1", "7:4"].map((place) => `${place} syntax`),
    );
  });

  it.each([
    ["", "1:1 syntax"],
    ["s: 'a'", "1:1 syntax"],
    ["%%\n", "1:3 syntax"],
    ["%%\ns: 'a' { if (a) {\n}", "2:8 syntax"],
    ["%{\nint a;", "1:1 syntax"],
    ["%%\ns: 'a' /* open", "2:8 syntax"],
    ["%%\ns: missing", "2:4 undefined-name"],
    ["%start missing\n%%\ns: 'a'", "1:8 undefined-name"],
    ["%token t\n%%\ns: t; t: 'a'", "3:7 duplicate-name"],
    ["%left 'a'\n%right 'a'\n%%\ns: 'a'", "2:8 duplicate-name"],
  ])("%j is refused at %s", (text, fault) => {
    expect(faultsOf(y(text))).toEqual([fault]);
  });

  it("draws a warning for what cannot be honoured", () => {
    const text = "%glr-parser\n%lfet 'a'\n%token END 0\n%%\ns: 'a' end; end: ';' | END";
    expect(faultsOf(y(text), "warning")).toEqual(["2:1 ignored-directive", "5:24 end-in-rule"]);
  });
});
