import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { continuationsOf } from "../src/patterns/derivatives.ts";
import type { Pattern } from "../src/patterns/pattern.ts";
import { printPattern } from "../src/patterns/print-pattern.ts";
import { matchesEmpty, matchesText, onlyText, shortestText } from "../src/patterns/regex.ts";
import {
  build,
  js,
  patternOf,
  randomFlags,
  randomSource,
  randomText,
  read,
  type Syntax,
  sameLanguage,
} from "./pattern-support.ts";

const macros = new Map([
  ["ab", js("a|b").regex],
  ["notA", js("[^a]").regex],
]);

/** The rows of a table whose columns are two or more blanks apart. */
function table({ raw }: TemplateStringsArray) {
  return raw[0]
    .trim()
    .split(/\n\s*/)
    .map((line) => line.split(/ {2,}/));
}

function readsAs(syntax: Syntax, rows: string[][]) {
  it.each(rows)("reads %s as %s", (text, printed, flags = "") => {
    expect(printPattern(patternOf(syntax, text, flags, macros))).toBe(printed);
  });
}

function refuses(syntax: Syntax, rows: string[][]) {
  it.each(rows)("refuses %s at column %s: %s", (text, column, words) => {
    const { pattern, diagnostics } = read(syntax, text, "", macros);
    expect(pattern).toBeUndefined();
    expect(diagnostics).toMatchObject([
      { column: +column, message: expect.stringContaining(words) },
    ]);
  });
}

describe("Tatoo's syntax", () => {
  readsAs(
    "tatoo",
    table`
      ^a|bc$                            /^(a|bc)(?=[\n\r])/
      a+/ab                             /a+(?=ab)/
      a, -.                             /a, -[^]/
      "a*\""+                           /(a\*")+/
      a+?                               /(a+)?/
      a{3,2}b{2,}c{1,2}                 /a{3}b{2,}c{1,2}/
      {ab}{ab}                          /[ab][ab]/
      \u41\b\u00411                     /A\x08A1/
      [\]\-\^.[]                        /[\-.\[\]\^]/
      [\u0080-\uffff]                   /[^\x00-\x7f]/
      [^\u0080-\uffff]                  /[\x00-\x7f]/
      \ud83d\ude00+                     /😀+/
      \ud83d[\ude00-\ude02]             /[😀-😂]/
      [\ud83d\ude00-😂]                 /[😀-😂]/
    `,
  );
  refuses(
    "tatoo",
    table`
      a|         3   empty
      a()        3   empty
      a""        2   empty
      a[]        2   empty
      a^b        2   only begin
      (a$)       3   only end
      a/b/c      4   only stand once
      ab\d       3   not an escape
      [\.]       2   not an escape in a class
      [a-]       3   must be escaped
      [z-a]      2   out of order
      a{0,2}     2   from 1 up
      a(b        2   never closed
      a)         2   nothing to close
      *a         1   nothing to repeat
      a{b}       2   no macro
      a{1001}    2   limit
    `,
  );

  it("ignores a trailing context that may be empty, with a warning", () => {
    const { pattern, diagnostics } = read("tatoo", "a/b*");
    expect(pattern).toEqual(js("a"));
    expect(diagnostics).toMatchObject([{ severity: "warning", code: "empty-context" }]);
  });
});

describe("JavaScript's syntax", () => {
  readsAs(
    "javascript",
    table`
      \d+(\.\d+)?                       /\d+(\.\d+)?/
      [a-zA-Z_][a-zA-Z0-9_]*            /[A-Z_a-z]\w*/
      [a-z]\w*                          /[a-z]\w*/i        i
      SELECT                            /select/i          iu
      a(?i:b).                          /a[Bb][^]/         s
      \-\"\'\ \_                        /-"' _/
      [\w-.]{]}                         /[\w\-.]\{\]\}/
      {ab}{2}[{ab}]                     /[ab]{2}[ab{}]/
      {ab}{notA}                        /[ab][^a]/i        i
      [\p{L}_]\u{1F600}\ud83d\ude00     /[\p{L}_]😀😀/
      ^(?:a|bc)$                        /^(a|bc)$/
      a(?!b|cd)                         /a(?!b|cd)/
      a(?=\s|$)                         /a(?!\S)/
    `,
  );
  refuses(
    "javascript",
    table`
      (a)\1         4   back-reference
      a[\12]        3   octal
      (?<n>a)\k<n>  8   back-reference
      \"(?<=a)b     3   lookbehind
      a(?=b)c       2   lookahead
      a|b(?=c)      4   lookahead
      a\b           2   word boundary
      {ab}.*?       6   lazy
      ^a|b          1   start of the whole
      a$b           2   end of the whole
      a(?!b*)       2   never match
      a{,3}         2   malformed
      a\q           2   not an escape
      a(b           2   never closed
      a[b(          2   never closed
      a)b           2   nothing to close
      a|*           3   nothing to repeat
      [z-a]         4   out of order
      a\p{Nope}     2   property
      {nope}        1   no macro
      a{1001}       2   limit
    `,
  );

  it.each(["g", "m", "v", "x", "ii"])("refuses the flags %s", (flags) => {
    const { pattern, diagnostics } = read("javascript", "a", flags);
    expect(pattern).toBeUndefined();
    expect(diagnostics[0].message).toContain(`flag \`${flags[0]}\``);
  });
});

describe("Grammatica's syntax", () => {
  readsAs(
    "grammatica",
    table`
      \<\<[^\\\>]\\<                    /<<[^>\\]</
      \a\e\0101\x41\'}]                 /\x07\x1bAA'\}\]/
      \s.                               /[\t-\r ][^\n\r\x85\u2028\u2029]/
      [0-9-_[][^]                       /[\d\-\[_][^]/
      [\x41-\x43]                       /[\-AC]/
      ^[\x41-\x43]{2}\p{Alpha}          /[A-C]{2}[A-Za-z]/
      0x[0-9a-f]+                       /0x[\da-f]+/i      i
    `,
  );
  refuses(
    "grammatica",
    table`
      [0-9+))       1   never closed
      a.*?          3   lazy
      a*+           3   possessive
      [\w&&[^a]]    4   Java's
      \Qa\E         1   Java's
    `,
  );

  it("warns where Java's engine would take a shorter alternative", () => {
    expect(read("grammatica", "a{1}|ab").diagnostics).toMatchObject([{ code: "pattern-differs" }]);
    expect(read("grammatica", "ab{1}|a").diagnostics).toEqual([]);
    expect(read("grammatica", "a|ab").diagnostics).toEqual([]);
  });
});

describe.each(["javascript", "tatoo"] as const)("limits in %s", (syntax) => {
  it.each([
    ["deep groups", `${"(".repeat(100_000)}a${")".repeat(100_000)}`],
    ["nested counts", "((a{1000}){1000}){1000}"],
  ])("refuses %s", (_, text) => {
    expect(read(syntax, text).diagnostics).toMatchObject([{ code: "limit" }]);
  });

  it.each([
    ["double", "{m}{m}", 18],
    ["nest", "{m}b", 201],
  ])("refuses macros that %s", (_, text, soundCount) => {
    let { regex } = js("a");
    const next = () => read(syntax, text, "", new Map([["m", regex]]));
    for (let count = 0; count < soundCount; count++) regex = (next().pattern as Pattern).regex;
    expect(next().diagnostics).toMatchObject([{ code: "limit" }]);
  });
});

describe("random patterns", () => {
  it("print as text that reads back to the same language", () => {
    const property = fc.property(randomSource, randomFlags, (source, flags) => {
      const pattern = js(source, flags);
      const [, text, printedFlags] = /^\/(.+)\/(i?)$/.exec(printPattern(pattern)) as string[];
      expect(new RegExp(text, "u").source).toBe(text);
      expect(sameLanguage(js(text, printedFlags).regex, pattern.regex)).toBe(true);
    });
    fc.assert(property, { numRuns: 200 });
  });

  it("answer questions about their texts as RegExp does", () => {
    const property = fc.property(randomSource, fc.array(randomText), (source, texts) => {
      const { regex } = js(source);
      const oracle = new RegExp(`^(?:${source})$`, "u");
      const [shortest, only] = [shortestText(regex), onlyText(regex)];
      expect(matchesEmpty(regex)).toBe(oracle.test(""));
      if (shortest !== undefined) expect(shortest).toMatch(oracle);
      for (const text of texts) {
        expect(matchesText(regex, text)).toBe(oracle.test(text));
        if (!text || !oracle.test(text)) continue;
        expect([...(shortest as string)].length).toBeLessThanOrEqual([...text].length);
        expect([undefined, text]).toContain(only);
      }
    });
    fc.assert(property, { numRuns: 300 });
  });

  it.each(["javascript", "tatoo", "grammatica"] as const)("mutated, never break %s", (syntax) => {
    const junk = fc.constantFrom(...'\\()[]{}|*+?^$/"-,09upk<=!&\ud83d', "", "{ab}", "(?", "\\u");
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), junk), { maxLength: 4 });
    const property = fc.property(randomSource, edits, (source, edits) => {
      const text = edits.reduce((text, [place, removed, added]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + added + text.slice(at + removed);
      }, source);
      const { pattern, diagnostics } = read(syntax, text, "", macros);
      const errors = diagnostics.filter(({ severity }) => severity === "error");
      expect(errors).toHaveLength(pattern ? 0 : 1);
      if (pattern) expect(build([pattern]).diagnostics).toEqual([]);
      else expect(errors[0].column).toBeLessThanOrEqual(text.length + 1);
    });
    fc.assert(property, { numRuns: 1000 });
  });
});

it("tells where a text goes on into a longer match, as RegExp does", () => {
  const beginnings = (text: string) => [...text].map((_, at, all) => all.slice(0, at + 1).join(""));
  const text = fc.string({ unit: fc.constantFrom(..."aab1"), maxLength: 3 });
  fc.assert(
    fc.property(randomSource, text, text, (source, word, after) => {
      const oracle = new RegExp(`^(?:${source})$`, "u");
      const continuations = continuationsOf(js(`(?:${source})`).regex, word);
      expect(continuations.some(matchesEmpty)).toBe(false);
      expect(
        beginnings(after).some((more) => continuations.some((regex) => matchesText(regex, more))),
      ).toBe(beginnings(after).some((more) => oracle.test(word + more)));
    }),
    { numRuns: 1000 },
  );
});
