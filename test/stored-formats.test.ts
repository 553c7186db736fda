/** What users stored must open in every later release. The fixtures are never written again. */

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { compile, nodeFactory, parseTree, recognize, Scanner, TablesError } from "shiftwork";
import { fromXML, toXML } from "shiftwork/xml";
import { describe, expect, it } from "vitest";
import * as module from "./fixtures/format-1/module.ts";
import * as module2 from "./fixtures/format-2/module.ts";
import { mutantsOf } from "./support/mutants.ts";
import { typeChecker } from "./support/type-check.ts";

const bytesOf = (path: string) => readFileSync(new URL(`fixtures/${path}`, import.meta.url));
const fixture = (name: string) => bytesOf(`format-1/${name}`).toString();
const [input, xml, stored] = ["input.txt", "tree.xml", "tables.json"].map(fixture);
const options = { version: "second", recover: true, comments: true };

describe("format 1", () => {
  it.each([
    ["spec", () => parseTree(compile(fixture("spec.ebnf")), input, options)],
    ["tables", () => parseTree(JSON.parse(stored), input, options)],
    ["module", () => module.parse(input, options)],
  ])("the %s gives the stored tree", (_, parse) => {
    expect(toXML(parse(), { ranges: true })).toBe(xml);
  });

  it("the XML is read whole", () => {
    for (const factory of [module.nodeFactory, nodeFactory(JSON.parse(stored))]) {
      expect(toXML(fromXML(xml, factory), { ranges: true })).toBe(xml);
    }
  });

  it("the module evaluates, pushes and type-checks", () => {
    const evaluator = {
      tokens: { number: Number },
      productions: { Num: (_, n) => n, Sum: (a, b) => a + b },
    };
    expect(module.evaluate("let a = 1 + 2", evaluator)).toEqual([[false, ["a"], 3]]);
    const parser = module.createParser({ evaluator });
    parser.push("let b = 4");
    expect(parser.end()).toEqual([[false, ["b"], 4]]);
    expect(typeChecker({ "module.ts": fixture("module.ts") })("module.ts")).toEqual([]);
  });
});

describe("format 2", () => {
  const text = (name: string) => bytesOf(`format-2/${name}`).toString();
  const input = bytesOf("format-2/input.txt");
  const options = { comments: true };

  it.each([
    ["spec", () => parseTree(compile(text("spec.ebnf")), input, options)],
    ["tables", () => parseTree(JSON.parse(text("tables.json")), input, options)],
    ["module", () => module2.parse(input, options)],
    ["XML", () => fromXML(text("tree.xml"), module2.nodeFactory)],
  ])("the %s gives the stored tree", (_, parse) => {
    expect(toXML(parse(), { ranges: true })).toBe(text("tree.xml"));
  });

  it("the module evaluates with only the features that it names, and type-checks", () => {
    const values = module2.evaluate(input, { productions: { Data: (_, data) => data } });
    expect(values.at(-1)).toEqual(new Uint8Array(input.subarray(-12, -1)));
    expect(typeChecker({ "module.ts": text("module.ts") })("module.ts")).toEqual([]);
  });
});

describe("tables", () => {
  it("of another format are refused, with what to do", () => {
    const later = { ...JSON.parse(stored), format: 3 };
    expect(() => recognize(later, "")).toThrow(/format 3.*upgrade shiftwork, or build them again/);
    expect(() => recognize({}, "")).toThrow(TablesError);
  });

  it("may have their properties reordered", () => {
    const reverse = (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
    expect(recognize(JSON.parse(stored, reverse), "let a")).toBe(true);
  });

  it("that are damaged are refused", () => {
    const original = JSON.parse(stored);
    const parsed = (text) => {
      try {
        return JSON.parse(text);
      } catch {
        return undefined;
      }
    };
    const damaged = mutantsOf(stored)
      .map(parsed)
      .filter((tables) => tables && JSON.stringify(tables) !== JSON.stringify(original));
    fc.assert(
      fc.property(damaged, (tables) => {
        expect(() => recognize(tables, input)).toThrow(TablesError);
        expect(() => parseTree(tables, input)).toThrow(TablesError);
        if (tables.lexer && JSON.stringify(tables.lexer) !== JSON.stringify(original.lexer)) {
          expect(() => Scanner.createScanner(tables.lexer, input)).toThrow(TablesError);
        }
      }),
      { numRuns: 400 },
    );
  });
});
