import { evaluate, parseStream } from "@shiftwork/runtime";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compileModule } from "../src/codegen/generate-module.ts";
import { buildSpec, compile } from "../src/compile.ts";
import { roundTrip } from "./convert-support.ts";
import { accepts } from "./format-support.ts";
import { runs, textsUpTo } from "./lr-support.ts";
import { errorsOf, parse, spec } from "./spec-support.ts";
import { isUnfolded, toSpec, valuesOf, writtenSpecs } from "./unfolding-support.ts";

const LOWERED: [productions: string, values: Record<string, unknown>][] = [
  ["s = (name ';')* name ;", { a: [[], "a"], "a; b; c": [["a", "b"], "c"] }],
  ["s = ('a' ';')* 'a' ;", { a: [], "a; a": [["a", ";"]] }],
  [
    "s = name/','* ','? ;",
    { "": [[], false], ",": [[], true], "a, b": [["a", "b"], false], "a,": [["a"], true] },
  ],
  ["s = name? name number ;", { "a 1": [null, "a", "1"], "a b 1": ["a", "b", "1"] }],
  ["s = name* name number ;", { "a 1": [[], "a", "1"], "a b c 1": [["a", "b"], "c", "1"] }],
  ["s = name* '!' '1' | name+ '!' '2' ;", { "! 1": [], "a ! 1": ["a"], "a b ! 2": ["a", "b"] }],
  [
    "s = name+ '!' | name name '?' ;",
    { "a !": ["a"], "a b c !": ["a", "b", "c"], "a b ?": ["a", "b"] },
  ],
  ["s = name{3,} '!' | name* '?' ;", { "a b c d !": ["a", "b", "c", "d"], "a b ?": ["a", "b"] }],
  ["s = name{0,40} name '!' ;", { "a !": [[], "a"], "a b c !": [["a", "b"], "c"] }],
  [
    "s = name+ '!' '1' | name+ name '!' '2' ;",
    { "a b ! 1": ["a", "b"], "a b c ! 2": [["a", "b"], "c"] },
  ],
  ["s = (name | number) '!' '1' | name '!' '2' ;", { "a ! 1": "a", "7 ! 1": "7", "b ! 2": "b" }],
  [
    "s = (name/','* ','? ';')* name? ;",
    {
      "a, b,; ; c": [
        [
          [["a", "b"], true],
          [[], false],
        ],
        "c",
      ],
    },
  ],
  ["s = list<name> ; list<x> = (x ',')* x? ;", { "a, b": [["a"], "b"], "a,": [["a"], null] }],
];

describe("a conflict that comes only from lowering", () => {
  it.each(LOWERED)("is none in %s", (productions, values) => {
    const tables = compile(spec(productions));
    for (const [input, value] of Object.entries(values)) {
      expect(evaluate(tables, input, {}), input).toEqual(value);
    }
  });

  it.each(LOWERED)("does not keep %s from being converted", (productions) => {
    expect(roundTrip({ "s.ebnf": spec(productions) }).copy.grammar?.unfoldedFrom).toBeDefined();
  });

  it("is none between two equal lists in Tatoo's style", () => {
    const text = `tokens: n = '[0-9]' c = ',' x = 'x' y = 'y'
      productions: s = 'n'/'c'* 'x' | 'n'/'c'* 'y' | 'n'{30} 'c' 'x' 'x' | 'n'{30} 'c' 'y' ;`;
    expect(parse(text, "1,2y")).toEqual(["1", "2"]);
    expect(parse(text, `${"7".repeat(30)},y`)).toHaveLength(30);
    roundTrip({ "s.ebnf": text });
  });

  it("leaves the module's types as the written form has them", () => {
    const classesOf = (mark: string) => {
      const pairs = "pairs:(key:name '=' value:number { Pair })*";
      const text = spec(`s = ${pairs} ${mark} rest:name/','* ${mark} more:','? { All } ;`);
      return compileModule(text, { language: "d.ts" }).match(/^export [a-z ]*class .*?^}/gms);
    };
    expect(classesOf("")).toEqual(classesOf("'!'"));
    expect(classesOf("")?.join()).toContain("class Pair");
  });

  it("is none beside inlined rules, whose handlers keep their ranges", () => {
    const text = spec("s = u (name ';' { G })* name u ; u = '<' number? '>' { U } ;", "inline(u)");
    function range() {
      return [this.start, this.end];
    }
    expect(parse(text, "<> a; b <1>", { U: range, G: range })).toEqual([
      [0, 2],
      [[3, 5]],
      "b",
      [8, 11],
    ]);
  });

  it("is none in any version", () => {
    const text = spec(
      "s = (name { Old } | number { New:v2 }) '!' '1' | (name | number) '!' '2' ;",
      "",
      "versions: v1 v2: v1",
    );
    const tables = compile(text);
    const verdicts = (version: string) =>
      ["a ! 1", "7 ! 1", "7 ! 2"].map((input) => accepts(tables, input, { version }));
    expect([verdicts("v1"), verdicts("v2")]).toEqual([
      [true, false, true],
      [true, true, true],
    ]);
  });

  it("leaves priorities to settle what they did", () => {
    const text = spec(
      `e = e '+' e | e '*' e | '[' e/','* ','? ']' | number
         | 'if' name? name 'then' e ('else' e)? ;`,
      "",
      "priorities: short = 1 right 'then' long = 2 right 'else' sum = 3 left '+' product = 4 left '*'",
    );
    expect(parse(text, "[1 * 2 + 3 + 4,]")).toEqual([[[[["1", "2"], "3"], "4"]], true]);
    expect(parse(text, "if a then if b c then 1 else 2")).toEqual([
      null,
      "a",
      ["b", "c", "1", "2"],
      null,
    ]);
  });

  it("is not reported beside a conflict of the author's", () => {
    const text = spec("s = '[' e/','* ','? ']' ;\ne = e '+' e | number ;");
    expect(errorsOf(text)).toEqual(["3:5 conflict"]);
  });
});

describe("a conflict stays", () => {
  it.each([
    "s = name? name? ;",
    "s = name* name* ;",
    "s = name+ name+ ;",
    "s = (name name?)* ;",
    "s = name/','* ','? ','? ;",
    "s = name* | name+ ;",
  ])("in the ambiguous %s, and is told in the author's terms", (productions) => {
    const { diagnostics, grammar } = buildSpec(spec(productions));
    expect(diagnostics.map(({ code }) => code)).toContain("conflict");
    expect(grammar?.unfoldedFrom).toBeUndefined();
  });

  it("where only the ranks of two terminals would choose a reading", () => {
    const text = spec("s = 'b' 'a'? 'a'? ;", "", "priorities: low = 1 left 'a' high = 2 left 'b'");
    expect(errorsOf(text)).toEqual([expect.stringContaining("conflict")]);
  });

  it("under `expect`, which settles it", () => {
    const tables = compile(spec("s = name? name number ;", "expect(1, 0)"));
    expect([accepts(tables, "a b 1"), accepts(tables, "a 1")]).toEqual([true, false]);
  });

  it("if unfolding would pass `maxExpansion`", () => {
    const text = spec(
      "s = ('a' | 'b' | 'c') '!' '1' | 'a' '!' '2' | 'b'? 'b' '?' | 'c'? 'c' '=' | 'd'? 'd' 'd' ;",
    );
    expect(errorsOf(text)).toEqual([]);
    expect(errorsOf(text, { maxExpansion: 1 })[0]).toContain("conflict");
  });
});

describe("the option `items`", () => {
  async function itemsOf(productions: string, input: string) {
    const items: unknown[] = [];
    const tables = compile(spec(`${productions} item = name ;`));
    await parseStream(tables, [...input], { items: "item", onItem: (item) => items.push(item) });
    return items;
  }

  it.each([
    ["s = item/','* ','? ;", "a, b, c,", "abc"],
    ["s = item* item '!' ;", "a b c !", "ab"],
    ["s = item* '!' '1' | item+ '!' '2' ;", "a b ! 1", "ab"],
    ["s = item+ '!' | item item '?' ;", "a !", "a"],
    ["s = item+ '!' | item item '?' ;", "a b c !", "abc"],
    ["s = item+ '!' | item item '?' ;", "a b ?", ""],
    ["s = (number ';')* number item* ;", "1; 2 a b", "ab"],
  ])("gets each item of %s in %j", async (productions, input, items) => {
    expect(await itemsOf(productions, input)).toEqual([...items]);
  });

  it("refuses a list whose last item is known only after what follows it", async () => {
    const productions = "s = item+ '!' '1' | item+ item '!' '2' ;";
    await expect(itemsOf(productions, "a ! 1")).rejects.toThrow(RangeError);
  });
});

describe("against a parser that tries every derivation", () => {
  const TEXTS = textsUpTo(5);

  it.each([true, false])(
    "an unfolded spec has its verdicts and values (literals: %s)",
    (literals) => {
      const property = fc.property(writtenSpecs, (written) => {
        const { text, ids } = toSpec(written, literals);
        fc.pre(isUnfolded(text));
        const tables = compile(text);
        let input = "";
        const handlerOf = (id: string) =>
          function (...fields: unknown[]) {
            return [id, input.slice(this.start, this.end), ...fields];
          };
        const productions = Object.fromEntries([...ids.values()].map((id) => [id, handlerOf(id)]));
        for (input of TEXTS) {
          const values = accepts(tables, input) ? [evaluate(tables, input, { productions })] : [];
          expect(values, `${text}\n${input}`).toEqual(valuesOf(written, ids, input));
        }
      });
      fc.assert(property, runs(40));
    },
  );
});
