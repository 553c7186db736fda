import { describe, expect, it } from "vitest";
import { diagnosticsOf, shifted } from "./lexer-support.ts";

const warnings = (spec: string) => diagnosticsOf(`directives: literals ${spec}`);

describe("a token that can never win", () => {
  const tokens = "tokens: name = /[a-z]+/ hex = /[a-f]+/";

  it("is reported with the rule that hides it", () => {
    expect(warnings(tokens)).toEqual(["hidden-token `hex` `name`"]);
    expect(warnings(`${tokens} productions: s = name | hex;`)).toEqual([
      "hidden-token `hex` `name`",
    ]);
  });

  it("may be hidden by several rules together", () => {
    expect(warnings("tokens: a = /a+/ b = /b+/ c = /a|b/")).toEqual(["hidden-token `c` `a` `b`"]);
  });

  it("may be a blank, or be hidden by reserved words", () => {
    expect(warnings("blanks: a = /\\s+/ b = / /")).toEqual(["hidden-token `b` `a`"]);
    expect(warnings("reserved('a' 'b') tokens: c = /[ab]/ productions: s = c;")).toEqual([
      "hidden-token `c` `a` `b`",
    ]);
  });

  it("is not one that wins in some state of the parser", () => {
    expect(warnings(`${tokens} productions: s = name | hex | '#' hex;`)).toEqual([]);
  });

  it("is not one whose rival comes only with the lookaheads of a merged state", () => {
    expect(warnings(`${tokens} productions: s = '1' x name | '2' x '.'; x = '!' hex?;`)).toEqual(
      [],
    );
  });

  it("is one whose rival can always come after a reduction", () => {
    const hidden = ["hidden-token `hex` `name`"];
    expect(warnings(`${tokens} productions: s = '1' x name; x = '!' hex?;`)).toEqual(hidden);
    expect(warnings(`${tokens} productions: s = name | e hex; e = ;`)).toEqual(hidden);
  });

  it("is not one whose rival needs a context", () => {
    expect(warnings("tokens: a = /^x/ b = /x(?=y)/ c = /x(?!y)/ d = /x/")).toEqual([]);
    expect(warnings("tokens: a = /x(?=y)/ b = /x(?=y)/")).toEqual(["hidden-token `b` `a`"]);
  });
});

it("warns of a rule that matches nothing, or only the empty text", () => {
  expect(warnings("tokens: a = /x[]/ b = /x{0}/ c = /x*/ d = /y(?=z)/")).toEqual([
    "empty-rule `a`",
    "empty-rule `b`",
  ]);
});

describe("an unused token", () => {
  it("is reported", () => {
    expect(warnings("tokens: a = /a/ b = /b/ productions: s = a;")).toEqual(["unused-token `b`"]);
  });

  it.each([
    ["reserved", "reserved('goto') tokens: a = /[a-z]+/ productions: s = a;"],
    ["forbidden", "forbid(b, 'no') tokens: a = /a/ b = /b+/ productions: s = a;"],
    ["the error terminal", "tokens: a = /a/ error: oops productions: s = a;"],
    ["a level that no block needs", "indentation(nl, in, out) productions: s = ('a' nl)*;"],
    ["in a spec without productions", "tokens: a = /a/"],
  ])("is not reported if it is %s", (_, spec) => {
    expect(warnings(spec)).toEqual([]);
  });
});

describe("a swallowed token", () => {
  const spec = (token, skipped, directives = "") =>
    `directives: literals ${directives} tokens: end = ${token} ${skipped} productions: s = 'a' end 'a';`;
  const space = String.raw`blanks: skip = /\s+/`;

  it.each([
    [String.raw`/\r?\n/`, space, "a \na"],
    [String.raw`/\r\n/`, space, "a \r\na"],
    [String.raw`/[;\n]/`, space, "a \na"],
    [String.raw`/\s*\n/`, space, "a\n a"],
    [String.raw`'\t'`, space, "a \ta"],
    [String.raw`/^\t/`, space, "a\n\ta"],
    [String.raw`/\n/`, String.raw`comments: skip = /#.*\n?/`, "a# note\na"],
  ])("is %s beside %s", (token, skipped, input) => {
    expect(diagnosticsOf(spec(token, skipped))).toEqual(["swallowed-token `skip` `end`"]);
    expect(shifted(spec(token, skipped), input)).toBe("refused");
  });

  it.each([
    [String.raw`/\s*\n\s*/`, space, "a \n a"],
    [String.raw`/\s+/`, space, "a \n a"],
    [String.raw`/\r?\n/`, String.raw`blanks: skip = /[ \t]+/`, "a \n a"],
    [String.raw`/\n/`, String.raw`blanks: skip = /\s/`, "a \n a"],
    [String.raw`/\n/`, String.raw`blanks: fold = /\n +/ join = /\\\n/`, "a\n \\\n\na"],
    [String.raw`/\n/`, String.raw`comments: skip = /#.*|\(\*[^*]*\*\)/`, "a(*\n*)# note\na"],
  ])("is not %s beside %s", (token, skipped, input) => {
    expect(diagnosticsOf(spec(token, skipped))).toEqual([]);
    expect(shifted(spec(token, skipped), input)).toMatch(/^a end:\s+ a$/);
  });

  it.each(["/[^]/", String.raw`/\W/`, "/[^<]+/"])("is not the catch-all %s", (token) => {
    expect(diagnosticsOf(spec(token, space))).toEqual([]);
  });

  it("is reported without productions too", () => {
    expect(warnings(`tokens: end = '\\n' ${space}`)).toEqual(["swallowed-token `skip` `end`"]);
  });

  it("is not one that comes only beside verbatim text", () => {
    const tokens = `verbatim(text) tokens: text = /[a-z ]+/ end = '\\n' ${space}`;
    expect(warnings(`${tokens} productions: s = '<' (text | end)* '>';`)).toEqual([]);
  });
});

describe("a token that can match the empty text", () => {
  const check = (rules) => warnings(`tokens: body = /[a-z]*/ productions: ${rules}`);

  it.each([
    "s = '<' body '>';",
    "s = body;",
    "s = '<' inner '>'; inner = body;",
    "s = '<' body? '>' | '[' body ']';",
    "s = body/','*;",
    "s = pair<body>; pair<x> = x '=' x;",
  ])("is reported in %s", (rules) => {
    expect(check(rules)).toEqual(["empty-token `body`"]);
  });

  it.each([
    "s = '<' body? '>';",
    "s = '<' (body | '!')* '>';",
    "s = '<' body '>' | '<' '>';",
    "s = '<' inner '>'; inner = body | ;",
    "s = '<' inner? '>'; inner = body;",
  ])("is not reported in %s", (rules) => {
    expect(check(rules)).toEqual([]);
  });
});

describe("a keyword that runs into a name", () => {
  const spec = (rules, directives = "", tokens = "") =>
    `directives: literals ${directives} tokens: name = /[a-z][a-z0-9]*/ ${tokens}
     blanks: space = / +/ productions: ${rules}`;

  it.each([
    ["s = 'print' name;", "", "", "print", "a"],
    ["s = ('print' | 'read' | 'skip') name;", "", "", "print", "a"],
    ["s = verb name; verb = 'print';", "", "", "print", "a"],
    ["s = name ':' 'not' 'in';", "", "", "not", "in"],
    ["s = name ':' 'goto' line;", "", "line = /\\d+/", "goto", "1"],
    ["s = name | 'not in' name;", "", "", "not in", "a"],
    ["s = 'PRINT' name;", "caseless", "", "print", "a"],
    ["s = 'print' name;", "reserved('print')", "", "print", "a"],
  ])("is reported once in %s %s", (rules, directives, tokens, keyword, rest) => {
    const text = spec(rules, directives, tokens);
    expect(diagnosticsOf(text)).toEqual([
      `run-on-keyword \`${keyword}${rest}\` \`${keyword}\` \`${rest}\``,
    ]);
    expect(shifted(text, (rules.includes(":") ? "x:" : "") + keyword + rest)).not.toBe("refused");
  });

  it.each([
    ["s = 'print' name;", "keywords(name)", ""],
    ["s = 'print' name;", "undirected", ""],
    ["s = print name;", "", "print = /print(?!\\w)/"],
    ["s = 'print' name | name;", "", ""],
    ["s = 'print' '(' name ')';", "", ""],
    ["s = 'PRINT' name;", "", ""],
    ["s = verb name | name | '(' verb ')'; verb = 'print';", "", ""],
    ["s = name ':' 'SAY' text;", "", "text = /[^:]+/"],
  ])("is not reported in %s %s", (rules, directives, tokens) => {
    expect(diagnosticsOf(spec(rules, directives, tokens))).toEqual([]);
  });

  it("is reported without blanks only if the rest is a name", () => {
    const tokens = "tokens: name = /[a-z]\\w*/ n = /\\d+/";
    expect(warnings(`${tokens} productions: s = 'print' name '=' n;`)).toHaveLength(1);
    expect(warnings(`${tokens} productions: s = name '-' 'v' n;`)).toEqual([]);
  });
});

describe("a surrogate in a pattern", () => {
  it.each(
    String.raw`[\uD800-\uDBFF][\uDC00-\uDFFF] \uD83D[\uDE00-\uDE4F]|\uD83E[\uDD00-\uDDFF]
    [\uD800-\uDFFF]{2} [a-z\uD800-\uDFFF]+ (\uD83D)(\uDE00) \u{d83d}\u{de00}`.split(/\s+/),
  )("is reported once in %s", (pattern) => {
    expect(warnings(`tokens: e = /${pattern}/`)).toEqual(["surrogate-half"]);
  });

  it.each(
    String.raw`\uD83D\uDE00 [\uD83D\uDE00-\uD83D\uDE4F] [^\uD800-\uDFFF] [\0-\uFFFF] \p{Cs}`.split(
      " ",
    ),
  )("is not reported in %s", (pattern) => {
    expect(warnings(`tokens: e = /${pattern}/`)).toEqual([]);
  });
});

it.each(["'[]'", "'[x]'", "'a-z'", "'**'", "/[:a-z:]/", String.raw`/\[:alpha:]/`])(
  "does not take %s for another syntax",
  (body) => {
    expect(warnings(`tokens: t = ${body}`)).toEqual([]);
  },
);
