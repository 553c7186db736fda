/** Each help about a token, a pattern or the syntax of a spec, applied as its reader would. */

import { evaluate } from "@shiftwork/runtime";
import { describe, expect, it } from "vitest";
import { buildSpec, compile, type Spec } from "../src/compile.ts";
import { sourcesOf } from "./format-support.ts";
import { diagnosticsOf, shifted } from "./lexer-support.ts";

const r = String.raw;
const literals = (text: string) => `directives: literals ${text}`;

/** The help of the first diagnostic, which must have this code, and the pieces that it quotes. */
function helpOf(spec: Spec, code: string) {
  const [first] = buildSpec(spec).diagnostics;
  expect(first?.code).toBe(code);
  const help = first.help ?? "";
  return { help, quoted: Array.from(help.matchAll(/`(.*?)`/g), ([, text]) => text) };
}

function replaced(text: string, before: string, after: string) {
  expect(text).toContain(before);
  return text.replace(before, () => after);
}

/** Checks that a spec draws no diagnostic, and gives the tokens of each input. */
function tokensOf(spec: Spec, ...inputs: string[]) {
  expect(diagnosticsOf(spec)).toEqual([]);
  return inputs.map((input) => shifted(spec, input));
}

function valuesOf(spec: Spec, ...inputs: string[]) {
  expect(diagnosticsOf(spec)).toEqual([]);
  return inputs.map((input) => evaluate(compile(spec), input, {}));
}

describe("the help for a body", () => {
  const specOf = (body: string) =>
    body.startsWith("/")
      ? literals(`tokens: t = ${body}\nproductions: s = t;`)
      : `tokens: t = ${body}\nproductions: s = 't';`;
  const expectMatches = (body: string, good: string, bad: string) =>
    expect(tokensOf(specOf(body), good, bad)).toEqual([`t:${good}`, "refused"]);

  it.each([
    [r`/\[(=*)\[[^]*?\]\1\]/`, "[=[ ]] ]=]", "[=[ ]=] ]=]"],
    [r`/<!--.*?-->/s`, "<!-- \n -->", "<!-- --> -->"],
  ])("%s becomes a delimited rule", (body, good, bad) => {
    const { quoted } = helpOf(specOf(body), "unsupported-pattern");
    const delimited = quoted.find((each) => each.startsWith("delimited("));
    const spec = replaced(specOf(body), body, delimited);
    expect(tokensOf(spec, good, bad)).toEqual([`t:${good}`, "refused"]);
  });

  // The body, the diagnostic, what gives way to which quoted piece, and a text to match and to refuse.
  // biome-ignore format: one line for each case
  it.each([
    [r`/(["'])[^"']*\1/`, "unsupported-pattern", r`(["'])[^"']*\1`, 0, `'a"'`, `'a"`],
    [r`/\/\*((?!\*\/).)*\*\//`, "unsupported-pattern", r`\/\*((?!\*\/).)*\*\/`, 1, "/* a **/", "/**/*/"],
    [r`/\/\*.*?\*\//`, "unsupported-pattern", r`\/\*.*?\*\/`, 2, "/* a **/", "/**/*/"],
    [r`/".*?"/`, "unsupported-pattern", `".*?"`, 0, '"a"', '"a\n"'],
    [r`/if\b/`, "unsupported-pattern", r`\b`, 0, "if", "iff"],
    ["/^a|^b/", "unsupported-pattern", "^a|^b", 0, "b", "ab"],
    ["/a^b/", "unsupported-pattern", "^", 1, "a^b", "ab"],
    ["/a$|b$/", "unsupported-pattern", "a$|b$", 0, "a", "ab"],
    ["/a$b/", "unsupported-pattern", "$", 1, "a$b", "ab"],
    ["/a{,3}/", "bad-pattern", "{", 3, "a{,3}", "aa"],
    [r`/a\12/`, "bad-pattern", r`\12`, 0, "a\n", "a12"],
    [r`/a\12/`, "bad-pattern", r`\12`, 1, "a\n", "a12"],
    ["/f(x/", "bad-pattern", "(", 0, "f(x", "fx"],
    ["/x)/", "bad-pattern", ")", 0, "x)", "x"],
    ["/a[0/", "syntax", "[", 3, "a[0", "a0"],
    ["/{nope}/", "undefined-name", "{nope}", 1, "{nope}", "nope"],
    [r`/\e\[/`, "bad-pattern", r`\e`, 0, "\x1b[", "e["],
    [r`/\h+/`, "bad-pattern", r`\h`, 0, " \t", "h"],
    [r`/[x\h]+/`, "bad-pattern", r`\h`, 0, "x\t", "["],
    [r`/\H+/`, "bad-pattern", r`\H`, 0, "ab", "a b"],
    [r`/a\R/`, "bad-pattern", r`\R`, 0, "a\r\n", "aR"],
    [r`/a\z/`, "bad-pattern", r`\z`, 0, "a", "az"],
    [r`/a{5000}/`, "limit", "{5000}", 1, "a".repeat(5000), "b"],
    ["/[[:alpha:]_]+/", "suspect-pattern", "[:alpha:]", 0, "x_Y", ":"],
    ["/[:digit:]+/", "suspect-pattern", "[:digit:]", 0, "42", "d"],
    ["/[[:punct:]]+/", "suspect-pattern", "[:punct:]", 0, "/[`~", "a"],
    [r`/[\uD800-\uDBFF][\uDC00-\uDFFF]/`, "surrogate-half", r`[\uD800-\uDBFF][\uDC00-\uDFFF]`, 0, "😀", "é"],
    [r`/x\uD83D[\uDE00-\uDE4F]/`, "surrogate-half", r`\uD83D[\uDE00-\uDE4F]`, 0, "x😀", "x🚀"],
    [r`/[\uD800-\uDFFF]+/`, "surrogate-half", r`[\uD800-\uDFFF]`, 0, "😀🚀", "é"],
    ['nested("|", "|")', "bad-pattern", 'nested("|", "|")', 0, "|a|", "|a|b|"],
    // Tatoo's syntax.
    ["'ax{0,2}'", "bad-pattern", "x{0,2}", 1, "axx", "axxx"],
    ["'a(x|)'", "bad-pattern", "(x|)", 0, "a", "axx"],
    ["'a[]'", "bad-pattern", "[]", 0, "a\n", "a"],
    ["'[+-]'", "bad-pattern", "-", 0, "-", ","],
    ["'[a^]'", "bad-pattern", "^", 0, "^", "b"],
    ["'a\\'", "bad-pattern", "\\", 0, "a\\", "a"],
    ["'a\\'", "bad-pattern", "\\", 1, "a'", "a"],
    ["'+'", "bad-pattern", "+", 0, "+", "++"],
    ["'a$b'", "bad-pattern", "$", 0, "a$b", "ab"],
    ["'(a'", "bad-pattern", "(", 0, "(a", "a"],
    ["'\"a'", "bad-pattern", '"', 0, '"a', "a"],
    ["'{nope}'", "undefined-name", "{nope}", 1, "{nope}", "nope"],
    [r`'\d+'`, "bad-pattern", r`\d`, 0, "42", "d"],
    [r`'[\w.]+'`, "bad-pattern", r`\w`, 0, "a_.1", "["],
    [r`'\s'`, "bad-pattern", r`\s`, 0, "\n", "s"],
    [r`'\S+'`, "bad-pattern", r`\S`, 0, "ab", "a b"],
    [r`'\v'`, "bad-pattern", r`\v`, 0, "\v", "v"],
    [r`'\0'`, "bad-pattern", r`\0`, 0, "\0", "0"],
    [r`'\x41'`, "bad-pattern", r`\x`, 0, "A", "x41"],
  ])("%s (%s) gives text to write for %s", (body, code, before, piece, good, bad) => {
    const { quoted } = helpOf(specOf(body), code);
    expectMatches(replaced(body, before, quoted[piece]), good, bad);
  });

  // The body, the help, the body after it, and a text to match and to refuse.
  // biome-ignore format: one line for each case
  it.each([
    ...[..."gymdv"].map((flag) => [`/a+/${flag}`, "leave it out", "/a+/", "aa", "b"]),
    ["/A/I", "the flags are `i`", "/A/i", "a", "b"],
    ["/(?m:a)/", "leave it out", "/(?:a)/", "a", "b"],
    [r`/\bif/`, "elsewhere leave it out", "/if/", "if", "i"],
    ["/(?<=^)a/", "`^` tests for a line start", "/^a/", "a", "b"],
    ["/a{1, 2}/", "without blanks", "/a{1,2}/", "aa", "aaa"],
    [r`/\q/`, "leave out the backslash", "/q/", "q", "\\q"],
    [r`/\Aa/`, "leave it out", "/a/", "a", "Aa"],
    [r`/\Qa+\E/`, "a backslash before each operator", r`/a\+/`, "a+", "aa"],
    ["/a(?=b*)/", "or remove it", "/a/", "a", "b"],
    ["/a(?!b*)/", "at least one character", "/a(?!b+)/", "a", "ab"],
    ["/a{0}/", "at least one character", "/a{1}/", "a", ""],
    ["/a+", "close the pattern with `/`", "/a+/", "aa", "b"],
    ["/(a{999}){999}/", "use `*` or `+`", "/(a{999})+/", "a".repeat(999), "a"],
    ["'[z-a]'", "swap its ends", "'[a-z]'", "m", "-"],
    [r`'[\.]'`, "leave out the backslash", "'[.]'", ".", "\\"],
    [r`'\ux'`, "hexadecimal digits", r`'\u78'`, "x", "u"],
    [r`'"a\d"'`, "write `[0-9]`, outside the quotes", `'"a"[0-9]'`, "a1", "ad"],
    [r`'\p{L}'`, "`/.../` has JavaScript's", r`/\p{L}/`, "é", "1"],
    ["‘a’", "use straight quotes", "'a'", "a", "b"],
  ])("%s says: %s", (body, words, mended, good, bad) => {
    expect(buildSpec(specOf(body)).diagnostics[0].help).toContain(words);
    expectMatches(mended, good, bad);
  });

  it.each([
    ["/a{1001}/", 1001, "a".repeat(1001)],
    [`/${"(".repeat(201)}a${")".repeat(201)}/`, 201, "a"],
    ["/[ab]*a[ab]{15}/", 100_000, "a".repeat(16)],
  ])("names the option that lifts a limit (%#)", (body, value, input) => {
    const option = helpOf(specOf(body), "limit").quoted.at(-1);
    expect(shifted(specOf(body), input, { [option]: value })).toBe(`t:${input}`);
  });

  it("keeps a lookahead on each alternative", () => {
    const spec = literals("tokens: t = /a(?=c)|b(?=c)/ productions: s = t ('c' | 'd');");
    const mended = replaced(spec, "a(?=c)|b(?=c)", helpOf(spec, "unsupported-pattern").quoted[0]);
    expect(tokensOf(mended, "ac", "bc", "ad")).toEqual(["t:a c", "t:b c", "refused"]);
  });

  it.each([
    [r`'[a-z]+/\\d'`, "ab/1"],
    [r`'[ \t]+'`, " \t"],
  ])("turns the quoted %s into a pattern", (body, input) => {
    const spec = literals(`tokens: t = ${body} productions: s = t;`);
    const mended = replaced(spec, body, helpOf(spec, "suspect-pattern").quoted[0]);
    expect(tokensOf(mended, input)).toEqual([`t:${input}`]);
  });

  it.each([
    [r`\h+`, r`\h`, " \t"],
    [r`a\R`, r`\R`, "a\r\n"],
    ["a++", "++", "aa"],
  ])("mends Grammatica's %s", (pattern, before, input) => {
    const fileOf = (text) =>
      sourcesOf({
        "a.grammar": `%header% GRAMMARTYPE = "LL" %tokens% T = <<${text}>> %productions% S = T ;`,
      });
    const [after] = helpOf(fileOf(pattern), "unsupported-pattern").quoted;
    expect(tokensOf(fileOf(replaced(pattern, before, after)), input)).toEqual([`T:${input}`]);
  });
});

describe("the help for a hidden token", () => {
  it.each([
    ["tokens: t = /<(?=a)/", "", "t:< a"],
    ["tokens: lt = '<' t = /<(?=a)/", "lt = '<'", "t:< a"],
    ["tokens: t = /<(?=a)/ plain = /p/", "", "t:< a"],
  ])("makes a pattern of exact text, in %s", (tokens, old, expected) => {
    const more = tokens.includes("plain") ? "| plain" : "";
    const spec = literals(`${tokens} productions: s = t 'a' | '<' 'b' ${more};`);
    const { help, quoted } = helpOf(spec, "hidden-token");
    expect(help.includes("in place of")).toBe(old !== "");
    const mended = replaced(replaced(spec, old, ""), "/<(?=a)/", `/<(?=a)/ ${quoted[0]}`);
    expect(tokensOf(mended, "<a", "<b")).toEqual([expected, expect.stringMatching(/:< b$/)]);
    expect(valuesOf(mended, "<b")).toEqual([[]]);
  });

  it("keeps such text caseless", () => {
    const spec = literals("caseless tokens: t = /x(?=1)/i productions: s = t '1' | 'x' '2';");
    const [declaration, , directive] = helpOf(spec, "hidden-token").quoted;
    const declared = replaced(spec, "productions", `${declaration} productions`);
    const mended = replaced(declared, "caseless", `caseless ${directive}`);
    expect(tokensOf(mended, "X1", "X2")).toEqual(["t:X 1", "plain:X 2"]);
  });

  // The rules, the help, the rules after it, an input and its tokens.
  // biome-ignore format: one line for each case
  it.each([
    ["tokens: a = /\\w+/ b = /\\d+/", "declare `b` before `a`", "tokens: b = /\\d+/ a = /\\w+/", "1", "b:1"],
    ["tokens: a = /\\d+/ b = /[0-9]+/", "match other text", "tokens: a = /\\d+/ b = /\\d+h/", "1h", "b:1h"],
    ["tokens: a = /[xy]/ b = /x(?!y)/", "declare `b` before `a`", "tokens: b = /x(?!y)/ a = /[xy]/", "x", "b:x"],
    ["reserved('x' 'y') tokens: a = /1/ b = /[xy]/", "take `x` out of `reserved`", "reserved('y') tokens: a = /1/ b = /[xy]/", "x", "b:x"],
    ["tokens: a b blanks: c = / |#/ comments: d = /#/", "take what `d` matches out of `c`", "tokens: a = /1/ b blanks: c = / / comments: d = /#/", "# 1", "a:1"],
  ])("in %s says: %s", (rules, words, mended, input, tokens) => {
    const specOf = (text) => literals(`${text} productions: s = a | b;`);
    expect(helpOf(specOf(rules), "hidden-token").help).toContain(words);
    expect(tokensOf(specOf(mended), input)).toEqual([tokens]);
  });

  it("names the file in which to declare it", () => {
    const filesOf = (first, second) =>
      sourcesOf({
        "a.ebnf": literals(`tokens: ${first} a = /\\w+/`),
        "b.ebnf": literals(`tokens: ${second} productions: s = a | b;`),
      });
    const { help } = helpOf(filesOf("", "b = /\\d+/"), "hidden-token");
    expect(help).toBe("declare `b` before `a`, in a.ebnf");
    expect(tokensOf(filesOf("b = /\\d+/", ""), "1")).toEqual(["b:1"]);
  });
});

describe("the help for a trap", () => {
  it.each([
    ["'<' body '>'", "<>", null],
    ["'<' body+ '>'", "<>", []],
    ["body/','*", "a,,b", ["a", null, "b"]],
    ["body/','{2}", ",b", [null, "b"]],
    ["('1' | '2')/body+", "1a21", ["1", "2", "1"]],
  ])("lets the token in %s be missing", (items, input, value) => {
    const spec = literals(`tokens: body = /[a-z]*/ productions: s = ${items};`);
    const [after, before] = helpOf(spec, "empty-token").quoted;
    expect(
      valuesOf(
        literals(`tokens: body = /[a-z]*/ productions: s = ${replaced(items, before, after)};`),
        input,
      ),
    ).toEqual([value]);
  });

  it.each([
    "directives: literals tokens: name = /[a-z]+/ blanks: _ = / / productions: s = 'print' name;",
    "directives: tokens: print = 'print' name = '[a-z]+' blanks: _ = ' ' productions: s = 'print' 'name';",
  ])("keeps a keyword from running on (%#)", (spec) => {
    expect(shifted(spec, "printer")).toBe("print name:er");
    const mended = replaced(spec, "tokens:", `${helpOf(spec, "run-on-keyword").quoted[0]} tokens:`);
    expect(tokensOf(mended, "printer", "print er")).toEqual(["refused", "print name:er"]);
  });

  it.each([
    [r`/\r?\n/`, "blanks", r`/\s+/`, "a \r\n b", "\r\n"],
    [r`'\t'`, "blanks", r`/\s+/`, "a \t b\n", "\t"],
    [r`/\r?\n/`, "comments", r`/\/\/.*\n/`, "a// note\nb", "\n"],
  ])("keeps %s from the %s", (token, section, body, input, text) => {
    const spec = literals(
      `tokens: t = ${token} ${section}: skip = ${body} productions: s = 'a' t 'b';`,
    );
    const mended = replaced(spec, body, helpOf(spec, "swallowed-token").quoted[0]);
    expect(tokensOf(mended, input)).toEqual([`a t:${text} b`]);
  });
});

describe("the help for a second operator", () => {
  it.each([
    ["line?/nl+", "(line?)/nl+", "a\n\nb", ["a", null, "b"]],
    ["line? / nl*", "(line?)/nl+", "\nb", [null, "b"]],
    ["line+/nl*", "(line+)/nl*", "ab\nc", [["a", "b"], ["c"]]],
    ["line/','+/nl+", "(line/','+)/nl+", "a,b\nc", [["a", "b"], ["c"]]],
    ["line*/nl", "line/nl*", "a\nb", ["a", "b"]],
    ["line?/nl", "(line?)/nl+", "a\n", ["a", null]],
    ["line*?", "line*", "ab", ["a", "b"]],
    ["line?+", "line*", "", []],
    ["line++", "line+", "ab", ["a", "b"]],
    ["line?{2}", "line{0,2}", "a", ["a"]],
    [
      "line{2}+",
      "(line{2})+",
      "abcd",
      [
        ["a", "b"],
        ["c", "d"],
      ],
    ],
    ["line/nl+?", "line/nl*", "", []],
  ])("writes %s as %s", (item, written, input, value) => {
    const specOf = (text) => {
      const nl = text.includes("nl") ? r`nl = '\n'` : "";
      return literals(`tokens: line = /[a-z]/ ${nl} productions: s = ${text};`);
    };
    for (const text of [item, `(${item})`]) {
      expect(diagnosticsOf(specOf(text))).toEqual(["syntax"]);
      expect(helpOf(specOf(text), "syntax").quoted).toEqual([written]);
    }
    expect(valuesOf(specOf(written), input)).toEqual([value]);
  });
});

// The spec, its help, the change that the help asks for, an input and its tokens.
// biome-ignore format: one line for each case
it.each([
  ["productions: s = 'x'? /a+/;", "declare it under `tokens:`", /productions.*/, "tokens: t = /a+/ productions: s = 'x'? t;", "xa", "x t:a"],
  ["productions: s = (/a+/);", "declare it under `tokens:`", /productions.*/, "tokens: t = /a+/ productions: s = (t);", "a", "t:a"],
  ["productions: s = 'x' / 'y';", "choices take `|`", "/", "|", "y", "y"],
  ["productions: s = 'x'/',';", "`item/','*` is a list", "','", "','*", "x,x", "x , x"],
  ["productions: s = 'x' {'y'};", "`(...)*`", "{'y'}", "('y')*", "xyy", "x y y"],
  ["productions: s = 'x' ['y'];", "`(...)?`", "['y']", "('y')?", "x", "x"],
  ["productions: s 'x';", "`name = ... ;`", "s '", "s = '", "x", "x"],
  ["productions: s = 'x'; s: Foo += 'y';", "where `=` stands", "s = 'x'; s: Foo ", "s: Foo = 'x'; s ", "y", "y"],
  [r`productions: s = '\d';`, "`\\\\` for a backslash", "\\", "\\\\", "\\d", "\\d"],
  ["/* c */ productions: s = 'x';", "with `//`", "/* c */", "// c\n", "x", "x"],
  ["productions:\u00a0s = 'x';", "a plain space", "\u00a0", " ", "x", "x"],
  ["\nproduction:\ns = 'x';", "did you mean `productions`", "production", "productions", "x", "x"],
  ["tokens: t = /a+/; productions: s = t;", "only productions end with `;`", ";", "", "a", "t:a"],
  ["tokens: t = /a/ tokens: u = /b/ productions: s = t u;", "join the two", "tokens: u", "u", "ab", "t:a u:b"],
  ["starts: productions: s = 'x';", "name a symbol", "starts:", "starts: s", "x", "x"],
  ["priorities: p = 1 lefft '+' productions: s = s '+' s | 'x';", "did you mean `left`", "lefft", "left", "x+x", "x + x"],
  ["tokens: $m = /^a/ t = /{m}b/ productions: s = t;", "in the rule that uses", "^a/ t = /", "a/ t = /^", "ab", "t:ab"],
  ["tokens: $digit = /\\d/ t = /{digt}/ productions: s = t;", "did you mean `digit`", "digt", "digit", "1", "t:1"],
  ["tokens: t = /{d}/ $d = /\\d/ productions: s = t;", "define `$d` before", "t = /{d}/ $d = /\\d/", "$d = /\\d/ t = /{d}/", "1", "t:1"],
  ["tokens: t = / +/ productions: s = 'x';", "move it to `blanks`", "tokens", "blanks", " x", "x"],
  ["indentation(nl, in, out) productions: s = 'x';", "use it in a production", "'x'", "'x' nl", "x\n", "x nl:\n"],
  ["caseless(t) tokens: t = /a+/ productions: s = t;", "the flag `i`", "caseless(t) tokens: t = /a+/", "tokens: t = /a+/i", "aA", "t:aA"],
  ["reserved(t) tokens: t = /[a-z]+/ productions: s = t;", "`reserved('if' 'else')`", "(t)", "('if' 'else')", "if", "refused"],
])("the help for %s says: %s", (text, words, before, after, input, tokens) => {
  expect(buildSpec(literals(text)).diagnostics[0].help).toContain(words);
  expect(tokensOf(literals(text.replace(before, () => after)), input)).toEqual([tokens]);
});

it("the help for sections out of order lists an order that works", () => {
  const sections = { productions: "s = 't';", blanks: "_ = ' '", tokens: "t = 'a+'" };
  const write = (names) => names.map((name) => `${name}:\n${sections[name]}\n`).join("");
  const { help } = helpOf(write(["blanks", "tokens", "productions"]), "syntax");
  const order = help.split(/\W+/).filter((word) => Object.hasOwn(sections, word));
  expect(tokensOf(write(order), " aa")).toEqual(["t:aa"]);
});
