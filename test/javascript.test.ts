/** The JavaScript spec, with acorn as the oracle. */

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse as acorn } from "acorn";
import {
  nodeFactory,
  ParseError,
  Parser,
  parseSyntax,
  parseTree,
  print,
  recognize,
  treeEvaluator,
} from "shiftwork";
import { describe, expect, it } from "vitest";
import { describeCorpus } from "./support/corpus.ts";
import { cut, errorOf, shippedSpec, shippedTables, utf8 } from "./support/specs.ts";

const tables = shippedTables("javascript");

/** The kinds that are compared: all but names, which ESTree repeats, and the parts of a template. */
const isCompared = (kind: string) =>
  /(Statement|Expression|Declaration|Declarator|Pattern|Literal|Definition|Clause|Specifier)$/.test(
    kind,
  ) || /^(Super|(Meta)?Property|(Spread|Rest)Element|SwitchCase|ClassBody|StaticBlock)$/.test(kind);

function placesByAcorn(text: string, sourceType): string[] {
  const places = [];
  for (const pending = [acorn(text, { ecmaVersion: 2024, sourceType })]; pending.length > 0; ) {
    const node = pending.pop();
    if (typeof node !== "object" || node === null) continue;
    if (node.type && isCompared(node.type)) places.push(`${node.type} ${node.start} ${node.end}`);
    // In `export { "a" } from "b"`, one literal is both names.
    if (node.type !== "Literal")
      for (const child of new Set(Object.values(node))) pending.push(child);
  }
  return [...new Set(places)].sort();
}

/** acorn's tree without what depends on the spelling. The spec does not mark directives. */
const shapeByAcorn = (text: string, sourceType = "script") =>
  JSON.stringify(acorn(text, { ecmaVersion: 2024, sourceType }), (key, value) =>
    ["start", "end", "directive"].includes(key) || typeof value === "bigint" ? undefined : value,
  );

function places(text: string, start): string[] {
  const found = [];
  const cursor = parseSyntax(tables, text, { start }).cursor();
  do {
    const { type, name } = cursor;
    if (type === "node" && isCompared(name)) found.push(`${name} ${cursor.start} ${cursor.end}`);
  } while (cursor.next());
  return [...new Set(found)].sort();
}

function expectAsAcorn(text: string, start = "script") {
  expect(places(text, start).join("\n"), text.slice(0, 200)).toBe(
    placesByAcorn(text, start).join("\n"),
  );
}

describe("the JavaScript spec", () => {
  const { sample, warnings } = shippedSpec("javascript", "js");

  it("builds without a warning, and reads its sample as acorn does", () => {
    expect(warnings).toEqual([]);
    expectAsAcorn(sample);
    expectAsAcorn(sample, "module");
  });

  it.each([
    "a = b / c / d; e = /f/g",
    "if (a) /b/.test(c); (a) / b / c",
    "a\n++\nb",
    "a\n(b)\n[c]\n`d`",
    "function f() { return\na }",
    "function* g() { yield\na; yield /b/ }",
    "async\nfunction f() {}",
    "async (a, {b}) => c; async (a, {b})",
    "({ a = 1, b: [c.d] } = e); ({ a, b: [c.d] })",
    "(a, b) => {}; (c)",
    "let\na\nlet: for (let in b);",
    "do a; while (b) c",
    // biome-ignore lint/suspicious/noTemplateCurlyInString: this is JavaScript's text
    "`a${`b${{ c }}`}d` + tag`\\u`",
    "a ? .5 : b?.[c]",
    "class A { #a; b = !(#a in c) && #a /**/ in d in e\n#f }",
    "for (var a = b in c); for (async of => 1;;); for (a ? b in c : d;;);",
    "async function f() {}\n(a); if (a) let\nb",
    "class A { get; *b() {} static async\nc() {} }",
    "a /*\n*/ b <!-- c\n--> d",
  ])("reads %j as acorn does", (text) => expectAsAcorn(text));

  it.each([
    "a b",
    "({ a = 1 })",
    "[a + b] = c",
    "(a.b) => c",
    "a\n=> b",
    "throw\na",
    "for (a\nb\n) c",
    "-a ** b",
    "a ?? b || c",
    "a?.b = c",
    "1a",
    "async function () {}",
    "async function f() {}.a",
    "while (a) function () {}",
    "if (a) class {}",
    "for (var a = b in c;;);",
    "for (a = b in c;;);",
    "for (async of a);",
    "class A { #a; b = #a + 1 }",
  ])("refuses %j, as acorn does", (text) => {
    expect(() => acorn(text, { ecmaVersion: 2024 })).toThrow();
    expect(() => recognize(tables, text)).toThrow(ParseError);
  });

  it("says what can come in a pattern or an expression", () => {
    expect(errorOf(() => recognize(tables, "({ a = 1 }")).expected).toEqual(
      expect.arrayContaining(["=", ")"]),
    );
    expect(errorOf(() => recognize(tables, "({ a = 1 })")).expected).toEqual(["=>"]);
  });

  it.each(["async function f(a)", "async function* f()", "export default async function ()"])(
    "is in no doubt within `%s`",
    (head) => {
      const shifted = [];
      const listener = { shift: (_, text) => shifted.push(text) };
      new Parser(tables, { start: "module", listener }).push(`${head} { x; y; `);
      expect(shifted).toContain("x");
    },
  );

  it("takes nested doubt in a number of steps that `maxReadings` hardly notices", () => {
    const text = `${"(a = ".repeat(1000)}1${")".repeat(1000)}`;
    expect(recognize(tables, text, { maxReadings: 20 })).toBe(true);
  });

  it("gives the same tree wherever the bytes are cut", () => {
    const whole = parseTree(tables, sample);
    for (const length of [1, 7]) {
      const parser = new Parser(tables, { evaluator: treeEvaluator(tables) });
      for (const chunk of cut(utf8(sample), [length])) parser.push(chunk);
      expect(whole.equals(parser.end())).toBe(true);
    }
  });

  describe("printed", () => {
    const statement = (text: string) => parseTree(tables, text).body.get(0).clone();

    it.each([
      ["a\n++b", "a;\n++b;\n"],
      ["({}).a, (function () {})", "({}).a, function () {};"],
      ["(a ?? b) || (-c) ** d", "(a ?? b) || (-c) ** d;"],
    ])("has the semicolons and brackets that %j needs", (text, printed) => {
      expect(print(parseTree(tables, text))).toBe(printed);
    });

    it.each([
      "(async function () {})()",
      "for (;;) (function () {})()",
      "if (a) (async function () {})(); else (class {}).b",
      "a: (let)[0] = 1",
      "for (var a = (b in c), d = () => (e in f);;);",
      "function* g() { for (a ? b : (c in d), yield (e in f);;); }",
      "class A { #a; b = !(#a in c) + (#a in d) }",
      "({ a: function () {}, b() {} })",
      "async () => (await (-a)) ** (await b)",
    ])("is %j to acorn too", (text) => {
      expect(shapeByAcorn(print(parseTree(tables, text)))).toBe(shapeByAcorn(text));
    });

    it("gets a semicolon only where a new line would go on with the old one", () => {
      const { root } = parseSyntax(tables, "a = 1\nb = 2 // two\nc = 3\n");
      root.body.add(1, statement("[d] = e"));
      root.body.add(3, statement("f()"));
      expect(print(root)).toBe("a = 1;\n[d] = e;\nb = 2 // two\nf();\nc = 3\n");
    });

    it("puts no line end after `return`", () => {
      const { root } = parseSyntax(tables, "function f() { return a }\nb = // note\n  c\n");
      const [declaration, { expression }] = root.body;
      const { right } = expression;
      expression.right = nodeFactory(tables).create("Identifier", "d");
      declaration.body.body.get(0).argument = right;
      expect(parseTree(tables, print(root)).equals(root)).toBe(true);
      expect(print(root)).toMatch(/return c/);
    });
  });
});

describe("the files in node_modules", () => {
  // `JS_FILES=all` takes every file.
  const isAll = process.env.JS_FILES === "all";
  const folder = fileURLToPath(new URL("../node_modules/.pnpm", import.meta.url));

  it("have acorn's kinds and places", { timeout: isAll ? 3_600_000 : 120_000 }, () => {
    const files = readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && entry.name.endsWith(".js"))
      .map((entry) => join(entry.parentPath, entry.name))
      .sort();
    let compared = 0;
    for (const file of files.filter((_, index) => isAll || index % 40 === 0)) {
      const text = readFileSync(file, "utf8");
      const start = ["script", "module"].find((sourceType) => {
        try {
          return acorn(text, { ecmaVersion: 2024, sourceType });
        } catch {
          return false;
        }
      });
      if (!start || (!isAll && text.length > 30_000)) continue;
      expectAsAcorn(text, start);
      compared++;
    }
    expect(compared).toBeGreaterThan(30);
  });
});

describeCorpus("javascript", "the JavaScript corpus", (corpus) => {
  const cases = corpus
    .text("cases.jsonl")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

  it("has its valid cases read as acorn reads them", () => {
    for (const { valid, text, goal } of cases) if (valid) expectAsAcorn(text, goal);
  });

  it("has nine tenths of its invalid cases refused", () => {
    const invalid = cases.filter(({ valid }) => !valid);
    const refused = invalid.filter(({ text, goal }) => {
      try {
        return !recognize(tables, text, { start: goal });
      } catch (error) {
        return error instanceof ParseError;
      }
    });
    expect(refused.length / invalid.length).toBeGreaterThan(0.9);
  });

  it("has its valid cases printed", () => {
    for (const { valid, text, goal: start } of cases) {
      if (!valid) continue;
      const tree = parseTree(tables, text, { start });
      const printed = print(tree, { start });
      expect(parseTree(tables, printed, { start }).equals(tree), text).toBe(true);
      expect(shapeByAcorn(printed, start), text).toBe(shapeByAcorn(text, start));
      expect(print(parseSyntax(tables, text, { start }).root, { start })).toBe(text);
    }
  });
});
