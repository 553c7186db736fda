import fc from "fast-check";
import { compile, evaluate, ParseError, Parser, recognize } from "shiftwork";
import { describe, expect, it } from "vitest";
import { cut, utf8 } from "./support/specs.ts";

const atom = fc.constantFrom("a", "b", "é", "😀", "[ab]", "[^a]", "\\n", "(ab)", "(a|bb)");
const piece = fc.tuple(atom, fc.constantFrom("", "", "*", "+", "?")).map((parts) => parts.join(""));
const regex = fc
  .tuple(fc.array(piece, { maxLength: 2 }), atom, fc.constantFrom("", "+"))
  .map((parts) => parts.flat().join(""));
const rule = fc.record({
  anchor: fc.constantFrom("", "", "", "^"),
  main: regex,
  look: fc.constantFrom("", "", "", "=", "!"),
  follow: regex,
});
// Long runs reach the memo of failed look-aheads, and slide the window.
const run = fc.tuple(
  fc.constantFrom("a", "b", "ab", "é", "😀", "\n", "\r\n"),
  fc.constantFrom(1, 1, 2, 45),
);
const text = fc
  .array(run, { maxLength: 8 })
  .map((runs) => runs.map(([unit, count]) => unit.repeat(count)).join(""));

/** Longest match by trying every rule on every prefix. The rules take turns in two groups. */
function oracle(rules, groups, input) {
  const matchers = rules.map(({ main, follow }) => [
    new RegExp(`^(?:${main})$`, "u"),
    new RegExp(`^(?:${follow})`, "u"),
  ]);
  const characters = [...input];
  const tokens = [];
  for (let start = 0; start < characters.length; ) {
    const isLineStart = start === 0 || /[\r\n]/.test(characters[start - 1]);
    let token: string | undefined;
    for (let end = characters.length; end > start && !token; end--) {
      const [match, rest] = [characters.slice(start, end).join(""), characters.slice(end).join("")];
      const winner = groups[tokens.length % 2].find((index) => {
        const { anchor, look } = rules[index];
        const [main, follow] = matchers[index];
        return (
          (!anchor || isLineStart) &&
          main.test(match) &&
          (!look || follow.test(rest) === (look === "="))
        );
      });
      if (winner !== undefined) [token, start] = [`r${winner} ${match}`, end];
    }
    if (!token) return [...tokens, "error"];
    tokens.push(token);
  }
  return tokens;
}

it("matches as trying every active rule on every prefix does, however the input is cut", () => {
  const lengths = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
  const group = fc.subarray([0, 1, 2, 3]).map((chosen) => [...chosen, 4]);
  const rules = fc
    .array(rule, { minLength: 4, maxLength: 4 })
    .map((four) => [...four, { anchor: "", main: "[^b]", look: "", follow: "a" }]);
  fc.assert(
    fc.property(rules, fc.tuple(group, group), text, lengths, (rules, groups, input, lengths) => {
      const declarations = rules.map(
        ({ anchor, main, look, follow }, index) =>
          `r${index} = /${anchor}${main}${look && `(?${look}${follow})`}/`,
      );
      const [odd, even] = groups.map(
        (indices) => `(${indices.map((index) => `r${index}`).join("|")})`,
      );
      const tables = compile(`directives: literals tokens: ${declarations.join("\n")}
        productions: s = | odd rest; rest = | even s; odd = ${odd.slice(1, -1)}; even = ${even.slice(1, -1)};`);
      const tokensOf = (parse) => {
        const tokens = [];
        try {
          parse({ listener: { shift: (terminal, match) => tokens.push(`${terminal} ${match}`) } });
        } catch (error) {
          if (!(error instanceof ParseError)) throw error;
          tokens.push("error");
        }
        return tokens;
      };
      const expected = oracle(rules, groups, input);
      for (const whole of [input, utf8(input)]) {
        expect(tokensOf((options) => recognize(tables, whole, options))).toEqual(expected);
        const push = (options) => {
          const parser = new Parser(tables, options);
          for (const chunk of cut(whole, lengths)) parser.push(chunk);
          parser.end();
        };
        expect(tokensOf(push)).toEqual(expected);
      }
    }),
    { numRuns: 300 },
  );
});

it("takes a keyword of several words only as whole words", () => {
  const tables = compile(`directives: literals keywords(name)
    tokens: name = /[a-z]+/ blanks: space = / +/ productions: s = name 'not in' name;`);
  expect(recognize(tables, "a not in b")).toBe(true);
  expect(() => recognize(tables, "a not inb")).toThrow(ParseError);
});

describe("a keyword of several words", () => {
  const tablesFor = (tokens: string, directives = "keywords(name)", keyword = "'not in'") =>
    compile(`directives: literals ${directives} tokens: ${tokens} blanks: space = / +/
      productions: s = (word:name | word:'not' | word:${keyword} | word:('-' | '1' | '!'))*;`);
  const wordsOf = (tables, text: string) => (evaluate(tables, text, {}) as string[]).join("|");

  it("gives way to its first word where its last runs on", () => {
    const tables = compile(`directives: literals keywords(name)
      tokens: name = /[a-z]+/ blanks: space = / +/
      productions: s = name 'not in' name { NotIn } | name 'not' name { Not } | name name { Two };`);
    const productions = Object.fromEntries(
      ["NotIn", "Not", "Two"].map((id) => [id, (...names) => `${id}(${names})`]),
    );
    const values = ["a not inb", "a not in b", "a notin"].map((text) =>
      evaluate(tables, text, { productions }),
    );
    expect(values).toEqual(["Not(a,inb)", "NotIn(a,b)", "Two(a,notin)"]);
  });

  it.each([
    ["/[a-z]+/", "not in", "not in"],
    ["/[a-z]+/", "not in1", "not in|1"],
    ["/[a-z][a-z1]*/", "not in1", "not|in1"],
    ["/[a-z]+(-[a-z]+)*/", "not in-a", "not|in-a"],
    ["/[a-z]+(-[a-z]+)*/", "not in-1", "not in|-|1"],
    ["/[a-z]{1,2}/", "not ina", "not in|a"],
    ["/(([a-z]+1?)+-?)+/", "not in-", "not|in-"],
  ])("ends where the name %s would, in %s", (name, text, words) => {
    expect(wordsOf(tablesFor(`name = ${name}`), text)).toBe(words);
  });

  it("runs on in any case if it is caseless", () => {
    const tables = tablesFor("name = /[a-z]+/i", "keywords(name) caseless");
    expect(wordsOf(tables, "NOT INb Not In b")).toBe("NOT|INb|Not In|b");
  });

  it("keeps a trailing context of its own", () => {
    const tables = tablesFor("notIn = /not in(?!!)/ name = /[a-z]+/", undefined, "notIn");
    expect(wordsOf(tables, "not in! not inb not in")).toBe("not|in|!|not|inb|not in");
  });

  it("is read the same in chunks of one character", () => {
    const words: string[] = [];
    const listener = { shift: (_, text) => words.push(text) };
    const parser = new Parser(tablesFor("name = /[a-z]+/"), { listener });
    for (const character of "not inb not in") parser.push(character);
    parser.end();
    expect(words).toEqual(["not", "inb", "not in"]);
  });
});
