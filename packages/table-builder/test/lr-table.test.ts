import { DEFAULT_REDUCTION_ROW, evaluate, FOREIGN_ROW } from "@shiftwork/runtime";
import { describe, expect, it } from "vitest";
import { firstSets, followSets, nullableRules } from "../src/analysis/first-sets.ts";
import { buildSpec, compile } from "../src/compile.ts";
import { accepts } from "./format-support.ts";
import { codesOf, diagnosticsOf, rendered, specOf } from "./lr-support.ts";

const sum = (priorities: string, directives = "") =>
  specOf("e = e '+' e [p] | number ;", directives, priorities);
const yacc = (text: string) => [{ name: "g.y", text }];
const countsOf = (...args: Parameters<typeof buildSpec>) => buildSpec(...args).parser?.counts;

/** The productions that are reduced without looking ahead. */
function defaultReductions(spec: string) {
  const rows = buildSpec(spec).parser?.table.rows[0] ?? [];
  return rows
    .flatMap(({ kind, reductions }) =>
      kind === DEFAULT_REDUCTION_ROW ? reductions[0].production : [],
    )
    .sort();
}

describe("priorities", () => {
  it.each([
    ["left", [["1", "2"], "3"]],
    ["right", ["1", ["2", "3"]]],
  ])("%s groups equal operators", (associativity, tree) => {
    expect(evaluate(compile(sum(`p = 1 ${associativity} '+'`)), "1+2+3", {})).toEqual(tree);
  });

  it("nonassoc refuses a chain", () => {
    const tables = compile(sum("p = 1 nonassoc '+'"));
    expect(["1+2", "1+2+3"].map((text) => accepts(tables, text))).toEqual([true, false]);
  });

  it("warns of a tie, and shifts", () => {
    expect(codesOf(sum("p = 1 none '+'"))).toEqual(["priority-tie"]);
    expect(evaluate(compile(sum("p = 1 none '+'")), "1+2+3", {})).toEqual(["1", ["2", "3"]]);
  });

  it("follows the terminal if one level has two associativities", () => {
    const spec = sum("p = 1 right q = 1 left '+'");
    expect(codesOf(spec)).toEqual(["priority-tie"]);
    expect(evaluate(compile(spec), "1+2+3", {})).toEqual([["1", "2"], "3"]);
  });

  it("choose between reductions by Tatoo's rules, but not by Bison's", () => {
    const spec = (directives: string) =>
      specOf(
        "s = a | b ; a = name [low] {A} ; b = name [high] {B} ;",
        directives,
        "low = 1 left high = 2 left",
      );
    const winner = (directives: string) =>
      evaluate(compile(spec(directives)), "x", { productions: { A: () => "a", B: () => "b" } });
    expect([winner(""), winner("expect(0, 1)")]).toEqual(["b", "a"]);
  });

  it("warns of one that settles nothing", () => {
    expect(codesOf(sum("p = 1 left '+' idle = 2 left"))).toEqual(["useless-priority"]);
  });

  it("lr1 keeps an input that LALR's merging loses to a priority", () => {
    const spec = specOf("s = 'a' x 'a' | 'b' x 'b' ; x = 'a' | 'a' 'a' ;", "", "p = 1 left 'a'");
    const verdicts = (["lalr", "lr1"] as const).map((algorithm) =>
      accepts(compile(spec, { algorithm }), "b a a b"),
    );
    expect(verdicts).toEqual([false, true]);
  });
});

describe("default reductions", () => {
  it("are those with one reduction and nothing else", () => {
    expect(defaultReductions(sum("p = 1 left '+'"))).toEqual([0, 1]);
    expect(defaultReductions(sum("p = 1 right '+'"))).toEqual([1]);
    expect(defaultReductions(sum("p = 1 nonassoc '+'"))).toEqual([1]);
  });

  it("may have gotos, but are never a start", () => {
    expect(defaultReductions(specOf("s = a name b name ; a = ; b = ;"))).toEqual([0, 2]);
  });
});

describe("versions", () => {
  const spec = `directives: literals
    versions: old new: old other
    productions: s = 'a' | 'b' t ; t = u { T: new } | 'c' ; u = 'd' { D: new } | v { V: other } ; v = 'd' { E: other } ;`;

  it("never let a production of another version in", () => {
    const tables = compile(spec);
    const verdicts = ["old", "new", "other"].map((version) =>
      ["bc", "bd"].map((text) => accepts(tables, text, { version })),
    );
    expect(verdicts).toEqual([
      [true, false],
      [true, true],
      [true, false],
    ]);
  });

  it("mark states without a kernel item as foreign", () => {
    const rows = buildSpec(spec).parser?.table.rows ?? [];
    expect(rows.map((list) => list.filter(({ kind }) => kind === FOREIGN_ROW).length)).toEqual([
      3, 1, 1,
    ]);
  });

  it("conflict with an ancestor, and the message says in which", () => {
    expect(rendered(spec.replaceAll(": other", ": old"))).toContain("this conflict is `new`");
  });

  it("share their lookaheads, and the message says where that is the cause", () => {
    expect(rendered(spec.replace("{ E: other }", ""))).toContain("versions share their lookaheads");
  });
});

describe("counts", () => {
  it("leave out states that priorities cut off", () => {
    expect(countsOf(yacc("%left '+'\n%%\ne: e '+' e | e '+' e '+' 'z' | 'n';"))?.states).toBe(6);
  });

  it("are there for a grammar that fails", () => {
    expect(countsOf(yacc("%%\ns: s | 'a';"))).toEqual({
      states: 4,
      productions: 2,
      conflicts: { shiftReduce: 1, reduceReduce: 0 },
    });
  });

  it("are checked against `expect`", () => {
    const severities = (directive: string) =>
      diagnosticsOf(specOf("e = e '+' e | number ;", directive)).map(
        (d) => `${d.severity} ${d.code}`,
      );
    expect(severities("expect(1, 0)")).toEqual([]);
    expect(severities("expect")).toEqual(["warning conflict"]);
    expect(severities("expect(2, 0)")).toEqual(["error conflict-count", "error conflict"]);
  });
});

describe("faults of a grammar", () => {
  it.each([
    ["s = name ; t = (number name)* ;", ["unused-rule"]],
    ["s = name | t ; t = (t number)+ ;", ["unproductive-rule"]],
    ["s = s name ;", ["unproductive-start"]],
    ["s = name | name ;", ["duplicate-alternative"]],
    ["s = t | name ; t = s number? ;", ["cyclic-grammar"]],
    ["s = t* ; t = name? ;", ["cyclic-grammar"]],
  ])("%s", (productions, codes) => {
    expect(codesOf(specOf(productions))).toEqual(codes);
  });

  it("does not call an inlined rule unused", () => {
    expect(codesOf(specOf("s = t name ; t = number? ;", "inline(t)"))).toEqual([]);
  });

  it("refuses a table that would reduce for ever", () => {
    const spec = (level: number) =>
      specOf("s = e s number | name ; e = [p] ;", "", `q = 2 left name p = ${level} left`);
    expect(codesOf(spec(3))).toEqual(["endless-reduction"]);
    expect(codesOf(spec(1))).toEqual([]);
  });

  it("names the option that lifts the limit on states", () => {
    expect(rendered(sum("p = 1 left '+'"), { maxLrStates: 3 })).toMatch(/\[limit].*maxLrStates/s);
  });
});

describe("large grammars", () => {
  const chain = (length: number, body: (next: string) => string, last: string) =>
    specOf(
      `${Array.from({ length }, (_, i) => `r${i} = ${body(`r${i + 1}`)} ;`).join("\n")} r${length} = ${last} ;`,
    );

  it("explains a conflict at the end of a chain of 8,000 rules", () => {
    const spec = chain(8000, (next) => next, "r8000 '+' r8000 | number");
    expect(rendered(spec)).toContain("1 + 1 • + 1");
  });

  it("keeps an example short where the shortest input is astronomic", () => {
    const spec = chain(80, (next) => `${next} ${next}`, "name").replace(
      "r0 =",
      "s = s s | r0 ; r0 =",
    );
    expect(rendered(spec)).toMatch(/^(?=.*input: +<r\d+>).{1,2000}$/s);
  });
});

it("gives FIRST and FOLLOW, of inlined rules too", () => {
  const { grammar } = buildSpec(specOf("s = t name ; t = | number ;", "inline(t)"));
  if (!grammar) throw new Error("no grammar");
  const named = (sets: number[][]) => sets.map((set) => set.map((t) => grammar.terminals[t].name));
  expect(named(firstSets(grammar))).toEqual([["number", "name"], ["number"]]);
  expect(named(followSets(grammar))).toEqual([["end of input"], ["name"]]);
  expect(nullableRules(grammar)).toEqual([false, true]);
});
