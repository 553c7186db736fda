import { describe, expect, it } from "vitest";
import { buildSpec } from "../src/compile.ts";
import { bnfOf, errorsOf, grammarOf, onlyError, parse, spec } from "./spec-support.ts";

const files = (...texts: string[]) => texts.map((text, n) => ({ name: `${n}.ebnf`, text }));

describe("Tatoo's style", () => {
  const tatoo = (productions: string) =>
    `priorities: p = 1 left tokens: a = 'a' [p] b = 'b' productions: ${productions}`;

  it("makes a fresh helper for each operator, and guesses only their priorities", () => {
    expect(bnfOf(tatoo("s = 'a'? 'b'* 'b'/'a'* ('a' 'b') 'b'* 'a' ;"))).toEqual([
      "a_optional_0 =",
      "a_optional_0 = a [p]",
      "b_star_1 =",
      "b_star_1 = b_star_1 b",
      "b_star_2_sub = b",
      "b_star_2_sub = b_star_2_sub a b [p]",
      "b_star_2 =",
      "b_star_2 = b_star_2_sub",
      "anonymous_3 = a b [p]",
      "b_star_4 =",
      "b_star_4 = b_star_4 b",
      "s = a_optional_0 b_star_1 b_star_2 anonymous_3 b_star_4 a",
    ]);
  });

  it("names alternatives by their symbols, keeping clear of ids", () => {
    const { alternatives } = grammarOf(tatoo("s = 'a' s | | 'b' | 'b' 'b' { s__b } ;"));
    expect(alternatives.map(({ name }) => name)).toEqual(["s__a_s", "s_", "s__b_2", "s__b"]);
  });

  it("starts with the start that is defined first", () => {
    const text = "tokens: a = 'a' starts: u t productions: s = t u ; t = 'a' ; u = 'a' ;";
    const { starts, nonTerminals } = grammarOf(text);
    expect(starts.map((start) => nonTerminals[start].name)).toEqual(["t", "u"]);
  });

  it("gives an automatic alias only to a token of one text", () => {
    const { terminals } = grammarOf("directives: autoalias tokens: plus = '\\+' ab2 = 'ab?'");
    expect(terminals.slice(1).map(({ alias }) => alias)).toEqual(["+", undefined]);
  });

  it("declares an automatic token once, and heeds aliases", () => {
    const text = "directives: autorule tokens: n('#') = '1' productions: s = '#' '=' 'x' '=' ;";
    expect(bnfOf(text)).toEqual(["s = n token1 x token1"]);
    expect(parse(text, "1=x=")).toEqual([]);
  });
});

describe("the `literals` style", () => {
  it("shares equal helpers", () => {
    expect(bnfOf(spec("s = name* '!' | name+ '?' | name* ;"))).toEqual([
      "name_plus = name",
      "name_plus = name_plus name",
      "name_star =",
      "name_star = name_plus",
      "s = name_star !",
      "s = name_plus ?",
      "s = name_star",
    ]);
  });

  it("takes the priority of the last terminal, even if that has none", () => {
    const text = spec("s = s '+' s | '+' name | name [p] ;", "", "priorities: p = 1 left '+'");
    expect(bnfOf(text)).toEqual(["s = s + s [p]", "s = + name", "s = name [p]"]);
  });

  it("settles a dangling `else` that is written as an option", () => {
    const priorities = "priorities: low = 1 none 'then' high = 2 none 'else'";
    const text = spec("s = 'then' s ('else' s)? | number ;", "", priorities);
    expect(parse(text, "then then 1 else 2")).toEqual([["1", "2"], null]);
  });

  it("finds a named token by its text, and quotes a literal that has a token's name", () => {
    const text = "directives: literals tokens: plus = '+' x = /y+/ productions: s = '+' 'x' x ;";
    expect(bnfOf(text)).toEqual(["s = plus 'x' x"]);
  });

  it("pairs brackets", () => {
    const { terminals } = grammarOf(spec("s = '#{' '}' '<' '>' '[' ;", "brackets('<' '>')"));
    const pairs = terminals.flatMap((t) => (t.closer ? t.name + terminals[t.closer].name : []));
    expect(pairs).toEqual(["#{}", "<>"]);
  });

  it("takes names that objects inherit", () => {
    const text = spec(
      "__proto__ = constructor:constructor 'toString' { valueOf } ; constructor = name ;",
    );
    expect(parse(text, "a toString")).toBe("a");
  });
});

describe("several files", () => {
  it("lets a later one give patterns, blanks, directives and alternatives", () => {
    const first = "directives: literals tokens: word productions: s = 'go' word ;";
    const second = `directives: literals caseless('go') tokens: word = /[a-z]+/
      blanks: space = / / productions: s += word '!' ;`;
    expect(parse(files(first, second), "GO far")).toBe("far");
    expect(parse(files(first, second), "stop !")).toBe("stop");
  });

  it("does not let an earlier one see a later one", () => {
    const error = onlyError(files("productions: s = t ;", "productions: t = ;"));
    expect(error).toMatchObject({ file: "0.ebnf", code: "undefined-name" });
  });

  it("lets an .xpars file use a list by its name", () => {
    const parser = (element: string) => `<parser><terminal id="a"/><terminal id="b"/><start id="s"/>
      <production id="p"><lhs id="s"/><rhs>
        <list id="all" element="${element}" empty="false" associativity="right"/>
        <right id="b"/><right id="all"/></rhs></production></parser>`;
    const xml = (element: string) => [
      { name: "p.xpars", text: parser(element) },
      { name: "l.ebnf", text: "tokens: a = /\\d/ b = /-/" },
    ];
    expect(parse(xml("a"), "12-345")).toEqual([
      ["1", "2"],
      ["3", "4", "5"],
    ]);
    expect(onlyError(xml("all")).code).toBe("limit");
  });
});

describe("faults of meaning", () => {
  it.each([
    [spec("s = nmae ;"), "undefined-name", "did you mean `name`?"],
    [spec("s = name [smu] ;", "", "priorities: sum = 1 left"), "undefined-name", "`sum`"],
    [spec("s = name { A:v2 } ;"), "undefined-name", "version `v2`"],
    [spec("s = name ; t += name ;"), "undefined-name", "`t`"],
    [spec("s = name ; s = number ;"), "duplicate-name", "`+=` adds alternatives"],
    [spec("name = number ;"), "duplicate-name", "symbol `name`"],
    [spec("s = name { A } | number { A } ;"), "duplicate-name", "id `A`"],
    [spec("s = a:name a:name ;"), "duplicate-name", "label `a`"],
    ["tokens: a = 'x' a = 'y'", "duplicate-name", "symbol `a`"],
    ["tokens: a = 'x' blanks: a = 'y'", "duplicate-name", "rule `a`"],
    ["tokens: a('a') = 'x'", "duplicate-name", "alias `a`"],
    ["directives: autoalias tokens: a = 'b' b = 'c'", "duplicate-name", "alias of `a`"],
    [spec("s = space ;"), "wrong-symbol", "never sees"],
    ["tokens: a = 'a' productions: s = a ;", "wrong-symbol", "needs quotes"],
    ["productions: s = 't' ; t = ;", "wrong-symbol", "remove the quotes"],
    [spec("s = name ;", "inline(name)"), "wrong-symbol", "not a non-terminal"],
    [spec("s = two<name> ; two<a, b> = a b ;"), "wrong-arguments", "takes 2 arguments"],
    [spec("s:A = name ;", "", "types: s:B"), "contradiction", "already has the type"],
    ["priorities: p = 1 left q = 2 left a tokens: a = 'a' [p]", "contradiction", "priority `p`"],
    ["branches: b productions: s = b ;", "unsupported-branch", "not supported"],
    [spec("s = name ;", "keyword(name)"), "unknown-directive", "did you mean `keywords`?"],
    [spec("s = name ;", "tabsize(wide)"), "bad-directive", "`tabsize(8)`"],
    [spec("s = name ;", "caseless(name)"), "bad-directive", "flag `i`"],
    [spec("s = '|' ;", "brackets('|' '|')"), "bad-directive", "both open and close"],
    [spec("s = name ;", "indentation(a, b, c)"), "swallowed-line-end", "`space`"],
    [spec("s = name ;", "inline(s)", "starts: s"), "bad-start", "is inlined"],
    [spec("s = a ; a = b? ; b = a ;", "inline(a b)"), "recursive-inline", "uses itself"],
    ["tokens: $m = '^a'", "bad-pattern", "macro"],
    ["// nothing", "empty-spec", "no rule"],
  ])("refuses %s", (text, code, words) => {
    const error = onlyError(text);
    expect(error.code).toBe(code);
    expect(`${error.message} ${error.help}`).toContain(words);
  });

  it("reports a fault in a rule with parameters once", () => {
    expect(errorsOf(spec("s = r<name> r<number> ; r<x> = x y ;"))).toEqual(["2:34 undefined-name"]);
  });

  it("warns of a rule with parameters that has no instance", () => {
    const { diagnostics } = buildSpec(spec("s = name number ; r<x> = x ;"));
    expect(diagnostics).toMatchObject([{ severity: "warning", code: "unused-rule" }]);
  });

  const doubling = Array.from({ length: 30 }, (_, n) => `r${n} = r${n + 1} r${n + 1} ;`).join(" ");
  const all = Array.from({ length: 30 }, (_, n) => `r${n}`).join(" ");
  it.each([
    ["endless parameters", spec("s = grow<name> ; grow<x> = x | grow<(x x)> ;"), /`grow`/],
    ["counts", spec("big = name{1,900} ;"), /`big`/],
    ["many copies", spec(`big = ${"x ".repeat(40)}; x = name | number ;`, "inline(x)"), /`big`/],
    ["long copies", spec(`s = r0 ; ${doubling} r30 = name ;`, `inline(${all})`), /`r\d+`/],
  ])("caps the expansion of %s, naming the rule", (_, text, rule) => {
    const { message } = onlyError(text, { maxExpansion: 500 });
    expect(message).toMatch(rule);
    expect(message).toContain("`maxExpansion`");
  });
});
