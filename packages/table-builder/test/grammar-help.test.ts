/** Each help about names, rules, LL(k) choices and foreign formats, applied as its reader would. */

import { evaluate } from "@shiftwork/runtime";
import { describe, expect, it } from "vitest";
import { buildSpec, type CompileOptions } from "../src/compile.ts";
import { checkLL } from "../src/ll/check-ll.ts";
import { type Files, sourcesOf } from "./format-support.ts";

const r = String.raw;

interface Case {
  readonly files: Files;
  readonly code: string;
  /** Words of the help that the edit follows. */
  readonly says: string;
  /** Pairs of old and new text. In the new text, `$1` is the first piece that the help quotes. */
  readonly edits?: readonly [string, string][];
  readonly values: Record<string, unknown>;
  /** The options and the lookahead of the LL check, before and after. */
  readonly options?: readonly [CompileOptions, CompileOptions];
  readonly ll?: readonly [number, number];
}

function built(files: Files, options?: CompileOptions, k?: number) {
  return buildSpec(sourcesOf(files), options, (grammar, reporter) => {
    if (k) checkLL(grammar, k, reporter);
  });
}

/** The edited spec must draw no diagnostic at all, and give each input its value. */
function follow({ files, code, says, edits = [], values, options, ll }: Case) {
  const { diagnostics } = built(files, options?.[0], ll?.[0]);
  const help = diagnostics.find((diagnostic) => diagnostic.code === code)?.help ?? "";
  expect(help).toContain(says);
  const pieces = Array.from(help.matchAll(/`(.*?)`/g), ([, piece]) => piece);
  const edited = { ...files };
  for (const [before, after] of edits) {
    const name = Object.keys(edited).find((each) => edited[each].includes(before));
    if (!name) throw new Error(`no file has ${before}`);
    const text = after.replace(/\$(\d)/g, (_, number) => pieces[number - 1]);
    edited[name] = edited[name].replace(before, () => text);
  }
  const { tables, diagnostics: left } = built(edited, options?.[1], ll?.[1]);
  expect(left.map(({ message }) => message)).toEqual([]);
  for (const [input, value] of Object.entries(values)) {
    expect(evaluate(tables, input, {}), input).toEqual(value);
  }
}

type Row = [files: Files, code: string, says: string, edits: Case["edits"], values: Case["values"]];

function itFollows(rows: Row[]) {
  it.each(rows.map(([files, code, says, edits, values]) => ({ files, code, says, edits, values })))(
    "$code: $says",
    follow,
  );
}

const tatoo = (text: string) => ({ "s.ebnf": text });
const ebnf = (productions: string, before = "") =>
  tatoo(`directives: literals ${before} tokens: n = /[0-9]/ productions: ${productions}`);

// biome-ignore format: one line for each case
describe("the help for a name", () => itFollows([
  [ebnf("s = iten n; item = n;"), "undefined-name", "did you mean", [["iten", "$1"]], { 12: ["1", "2"] }],
  [ebnf("s = 'if' n | if '!' n;"), "undefined-name", "did you mean", [["| if", "| $1"]], { "if!1": "1" }],
  [ebnf("s = s '+' s [summ] | n;", "priorities: sum = 1 left '+'"), "undefined-name", "did you mean", [["summ", "$1"]], { "1+2+3": [["1", "2"], "3"] }],
  [ebnf("s = n { A:olde };", "versions: older"), "undefined-name", "did you mean", [[":olde ", ":$1 "]], { 1: "1" }],
  [ebnf("s = 'select' n;", "caseless('selct')"), "undefined-name", "did you mean", [["selct", "$1"]], { SELECT1: "1" }],
  [ebnf("s = n t; t = n;", "drop('t')"), "undefined-name", "goes without quotes", [["'t'", "t"]], { 12: "1" }],
  [ebnf("s = n gap n;", "blanks: gap = / +/"), "wrong-symbol", "move its declaration", [["blanks: gap = / +/ tokens:", "$1 gap = / +/"]], { "1 2": ["1", " ", "2"] }],
  [ebnf("s = n; s = '-' n n;"), "duplicate-name", "adds alternatives", [["; s =", "; s $1"]], { 1: "1", "-12": ["1", "2"] }],
  [tatoo("tokens: digit = '[0-9]' productions: s = digt;"), "undefined-name", "did you mean", [["digt", "$1"]], { 1: "1" }],
  [tatoo("tokens: digit = '[0-9]' productions: s = 'digt';"), "undefined-name", "did you mean", [["digt", "$1"]], { 1: "1" }],
  [tatoo("tokens: n = '[0-9]' key = 'if' productions: s = if 'n';"), "undefined-name", "did you mean", [["= if", "= $1"]], { if1: "1" }],
  [tatoo("tokens: n = '[0-9]' productions: s = 't'; t = 'n';"), "wrong-symbol", "remove the quotes", [["'t'", "t"]], { 1: "1" }],
  [tatoo("tokens: n = '[0-9]' productions: s = n;"), "wrong-symbol", "write `'n'`", [["= n", "= $1"]], { 1: "1" }],
  [tatoo("tokens: n = '[0-9]' productions: s = n 'n';"), "wrong-symbol", "each pattern as `/…/`", [["tokens", "$3 $2 tokens"], ["'[0-9]'", "/[0-9]/"], ["'n'", "n"]], { 12: ["1", "2"] }],
  [tatoo("tokens: n = '[0-9]' productions: s = 'n' 'x';"), "undefined-name", "declare it under", [["tokens:", "$1 x = 'x'"]], { "1x": "1" }],
  [tatoo("tokens: n = '[0-9]' productions: s = 'n' '+';"), "undefined-name", "name without quotes", [["tokens", "$3 $2 tokens"], ["'[0-9]'", "/[0-9]/"], ["'n'", "n"]], { "1+": "1" }],
  [tatoo("tokens: n = '[0-9]' branches: b productions: s = b;"), "unsupported-branch", "take it out of the branches", [["branches: b", ""], [";", "; b = 'n';"]], { 1: "1" }],
  [tatoo("directives: literals "), "empty-spec", "productions under", [["literals", "literals $2 s = x:'a';"]], { a: "a" }],
]));

describe("the help for a directive", () => {
  // biome-ignore format: one line for each case
  itFollows([
    [ebnf("s = t n; t = n;", "dorp(t)"), "unknown-directive", "did you mean", [["dorp", "$1"]], { 12: "2" }],
    [ebnf("s = t n; t = n;", "discard(t)"), "unknown-directive", " drop,", [["discard", "drop"]], { 12: "2" }],
    [ebnf("s = t; t = '(' t ')' | n;", "inline(t)"), "recursive-inline", "take it out", [["inline(t)", ""]], { "((1))": "1" }],
    [ebnf("s = (n nl)* | in out;", r`indentation(nl, in, out) blanks: b = /\s+|#.*/`), "swallowed-line-end", "leave line ends out", [[r`\s`, "$1"]], { "1 # a\n2": ["1", "2"] }],
    [ebnf("s = (n nl)* | in out;", r`indentation(nl, in, out) comments: c = /#.*|\s/`), "swallowed-line-end", "leave line ends out", [[r`\s`, "$1"]], { "1 # a\n2": ["1", "2"] }],
  ]);

  // The directive, what the spec needs for its example, and an input that gives the value "1".
  // biome-ignore format: one line for each case
  it.each([
    ["undirected", "", "s = n;", "1"],
    ["keywords", "tokens: name = /[a-z]+/", "s = 'if' n | name;", "if1"],
    ["reserved", "tokens: name = /[a-z]+/", "s = n | name;", "1"],
    ["caseless", "", "s = 'select' n 'from';", "SELECT1From"],
    ["indentation", "", "s = n newline | indent dedent;", "1\n"],
    ["brackets", "", "s = '(' s ')' | '[' n ']';", "([1])"],
    ["tabsize", "indentation(nl, in, out)", "s = n nl | in out;", "1\n"],
    ["verbatim", "tokens: text = /[a-z]+/ blanks: b = / /", "s = n | text;", "1"],
    ["drop", "tokens: token = /[a-z]+/", "s = token n;", "a1"],
    ["inline", "", "s = rule; rule = n;", "1"],
    ["reclassify", "tokens: name = /[a-z]+/ typeName", "s = n | name | typeName;", "1"],
    ["expect", "", "s = s '+' s | n;", "1"],
    ["forbid", "tokens: token = /<>/", "s = n;", "1"],
  ])("gives an example of %s that can be copied", (directive, sections, productions, input) => {
    const wrong = `${directive}(1, 2, 3)`;
    const tokens = sections.includes("tokens:") ? sections : `${sections} tokens:`;
    const text = `directives: literals ${wrong} ${tokens.replace("tokens:", "tokens: n = /[0-9]/")}`;
    const files = tatoo(`${text} productions: ${productions}`);
    follow({ files, code: "bad-directive", says: "write it like", edits: [[wrong, "$1"]], values: { [input]: "1" } });
  });
});

// biome-ignore format: one line for each case
describe("the help for a rule", () => itFollows([
  [ebnf("s = '(' s ')';"), "unproductive-start", "add one that does not", [[";", " | n;"]], { "(1)": "1" }],
  [ebnf("s = n | t; t = '-' t;"), "unproductive-rule", "add one that does not", [["'-' t", "'-' t | '!' n"]], { "-!1": "1" }],
  [ebnf("s = n n; t = '-' n;"), "unused-rule", "use it in another rule", [["n n", "n n | t"]], { "-1": "1" }],
  [ebnf("s = n n; t = '-' n;"), "unused-rule", "write `starts:", [["productions:", "$1 productions:"]], { 12: ["1", "2"] }],
  [ebnf("t = '-' n; s = n n;", "starts: s"), "unused-rule", "move it below", [["starts: s", "$1"], ["t = '-' n; s = n n;", "s = n n; t = '-' n;"]], { 12: ["1", "2"] }],
  [ebnf("s = n n; t = n;"), "unused-rule", "remove it", [["t = n;", ""]], { 12: ["1", "2"] }],
  [ebnf("s = (n?)*;"), "cyclic-grammar", "match at least one token", [["n?", "n"]], { "": [], 12: ["1", "2"] }],
  [ebnf("s = t | n; t = s | '-' n;"), "cyclic-grammar", "remove an alternative", [["s | '-'", "'-'"]], { 1: "1", "-2": "2" }],
  [ebnf("s = s '!'? | n;"), "cyclic-grammar", "one more token", [["'!'?", "'!'"]], { "1!!": "1" }],
]));

describe("the help for a limit", () => {
  it.each([
    ["counts", ebnf("s = n{3};"), { maxExpansion: 1 }],
    ["inlining", ebnf("s = t t t; t = n | '-' n;", "inline(t)"), { maxExpansion: 1 }],
    ["parameters", ebnf("s = t<u<n>>; t<x> = x; u<x> = x x x;"), { maxExpansion: 1 }],
  ])("on %s names the option that lifts it", (_, files, low) => {
    const options = [low, { maxExpansion: 100 }] as const;
    follow({
      files,
      code: "limit",
      says: "`maxExpansion` lifts",
      options,
      values: { 123: ["1", "2", "3"] },
    });
  });

  // biome-ignore format: one line for each case
  itFollows([
    [ebnf("s = ((n{1,1000} ','){1,1000} ';'){1,1000};"), "limit", "use `*` or `+`", Array(3).fill(["{1,1000}", "$2"]), { "12,3,;": [[["1", "2"], ["3"]]] }],
  ]);
});

describe("the help of the LL(k) check", () => {
  const choice = ebnf("s = n '!' | n '?' n;");
  const list = ebnf("s = (n ',')* n;");
  // biome-ignore format: one line for each case
  it.each<Case>([
    { files: choice, code: "ll-conflict", says: "have in common", ll: [1, 1], edits: [["n '!' | n '?' n", "n ('!' | '?' n)"]], values: { "1?2": ["1", "2"] } },
    { files: choice, code: "ll-conflict", says: "look further", ll: [1, 2], values: { "1?2": ["1", "2"] } },
    { files: list, code: "ll-conflict", says: "begin differently", ll: [1, 1], edits: [["(n ',')* n", "n (',' n)*"]], values: { "1,2": ["1", ["2"]] } },
    { files: list, code: "ll-conflict", says: "look further", ll: [1, 2], values: { "1,2": [["1"], "2"] } },
    { files: ebnf("s = s '+' term | term; term = n;"), code: "left-recursion", says: "write a repetition", ll: [1, 1], edits: [["s '+' term | term", "$1"]], values: { "1+2+3": ["1", ["2", "3"]] } },
    { files: choice, code: "limit", says: "raise the option", ll: [2, 2], options: [{ maxLookaheadSteps: 1 }, { maxLookaheadSteps: 1000 }], values: { "1!": "1" } },
  ])("$code: $says", follow);
});

const yacc = (text: string) => ({ "s.y": text, "n.ebnf": "tokens: N = /[0-9]/" });

// biome-ignore format: one line for each case
describe("the help in a Yacc file", () => itFollows([
  [yacc("%token N %% s: 'if' N;"), "syntax", "double quotes", [["'if'", '"if"']], { if1: "1" }],
  [yacc("%token N %% s: '' | N;"), "syntax", "`%empty`", [["''", "$1"]], { "": [], 1: "1" }],
  [yacc(`%token N %% s: "if" N | if '!' N;`), "undefined-name", "did you mean", [["| if", "| $1"]], { "if!1": "1" }],
  [yacc(`%token N IF "if" %% s: if N;`), "undefined-name", "did you mean", [[": if", ": $1"]], { if1: "1" }],
  [yacc("%token N END 0 %% s: N END | '(' s ')';"), "end-in-rule", "that no rule uses", [["s: N END", "top: s END; s: N"]], { "(1)": "1" }],
  [yacc("%token N %% s: N N; t: N;"), "unused-rule", "write `%start", [["%%", "$1 %%"]], { 12: ["1", "2"] }],
  [yacc("%token N %start s %% b: a; s: a; a: b | N;"), "endless-reduction", "remove an alternative", [["b: a;", ""], ["b | N", "N"]], { 1: "1" }],
]));

const grammatica = (tokens: string, productions: string) => ({
  "s.grammar": `%header% GRAMMARTYPE = "LL" %tokens% DIGIT = <<[0-9]>> ${tokens} %productions% ${productions}`,
});

// biome-ignore format: one line for each case
describe("the help in a Grammatica file", () => itFollows([
  [grammatica("", 'S = DIGIT "+" DIGIT ;'), "undefined-name", "declare it under", [["%tokens%", '$1 PLUS = "+"']], { "1+2": ["1", "2"] }],
  [grammatica("", "S = DIGT ;"), "undefined-name", "did you mean", [["DIGT", "$1"]], { 1: "1" }],
  [grammatica('GAP = " " %ignore%', "S = DIGIT GAP DIGIT ;"), "wrong-symbol", "remove its", [["%ignore%", ""]], { "1 2": ["1", "2"] }],
]));

const xml = (rules: string, body = '<right id="t"/>', more = "") => ({
  "s.xlex": `<lexer>${rules}</lexer>`,
  "s.xpars": `<parser><terminal id="t"/><start id="s"/>
    <production id="p"><lhs id="s"/><rhs>${body}</rhs></production>${more}</parser>`,
  "s.xtls": '<tools><rule id="t" terminal="t"/></tools>',
});
const main = (regex: string) => `<rule-xml id="t"><main>${regex}</main></rule-xml>`;
const DIGIT = '<interval from="0" to="9"/>';
const T = main(DIGIT);
const MACRO = `<define-macro-xml name="digit">${DIGIT}</define-macro-xml>`;
const USE = main('<macro name="digit"/>');

// biome-ignore format: one line for each case
describe("the help in Tatoo's XML", () => itFollows([
  [xml(main(`<letter value="a"/>${DIGIT}`)), "bad-element", "in a `<cat>`", [["<main>", "<main>$1"], ["</main>", "</cat></main>"]], { a1: "a1" }],
  [xml(main(`<letter value="a"/>${DIGIT}`)), "bad-element", "or an `<or>`", [["<main>", "<main>$2"], ["</main>", "</or></main>"]], { a: "a", 1: "1" }],
  [xml(MACRO + main('<macro name="digt"/>')), "undefined-name", "did you mean", [["digt", "$1"]], { 1: "1" }],
  [xml(USE + MACRO), "undefined-name", "before its use", [[USE + MACRO, MACRO + USE]], { 1: "1" }],
  [xml(main(r`<cat><string value="\d"/>${DIGIT}</cat>`)), "bad-pattern", "write a backslash", [["\\", "$1"]], { "\\d1": "\\d1" }],
  [xml(main(`<cat><string value="&x;"/>${DIGIT}</cat>`)), "bad-xml", "write `&` as", [["&", "$2"]], { "&x;1": "&x;1" }],
  [xml(main('<intervall from="0" to="9"/>')), "unknown-element", "did you mean", [["intervall", "$1"]], { 1: "1" }],
  [xml(`<rule-xml id="t"><body>${DIGIT}</body></rule-xml>`), "unknown-element", "expected `<main>`", [["<body>", "$1"], ["</body>", "</main>"]], { 1: "1" }],
  [xml('<rule id="t" patern="[0-9]"/>'), "unknown-attribute", "did you mean", [["patern", "$1"]], { 1: "1" }],
  [xml('<rule id="t" regex="[0-9]"/>'), "unknown-attribute", "it takes", [["regex", "$2"]], { 1: "1" }],
  [xml(T, undefined, '<production id="q"><lhs id="u"/><rhs><right id="t"/><right id="t"/></rhs></production>'), "unused-rule", "add `<start", [['<start id="s"/>', '<start id="s"/>$1']], { 1: "1" }],
]));

it("the help for an empty XML spec names its elements", () => {
  const [{ code, help }] = built({ "s.xlex": "<lexer></lexer>" }).diagnostics;
  expect([code, help]).toEqual([
    "empty-spec",
    expect.stringContaining("`<rule>` in the `<lexer>`"),
  ]);
  const { tables } = built({ "s.xlex": '<lexer><rule id="t" pattern="a"/></lexer>' });
  expect(tables?.lexer.rules.map(({ name }) => name)).toEqual(["t"]);
});
