import { describe, expect, it, vi } from "vitest";
import { compileModule } from "../src/codegen/generate-module.ts";
import { buildSpec, compile } from "../src/compile.ts";
import { compilePattern } from "../src/compile-pattern.ts";
import { Samples } from "../src/conflicts/samples.ts";
import { DEFAULT_LIMITS } from "../src/limits.ts";
import { firstK, followK } from "../src/ll/first-follow.ts";
import { Origins } from "../src/lr/origins.ts";
import { accepts } from "./format-support.ts";
import { errorsOf, spec } from "./spec-support.ts";

const times = (count: number, part: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => part(index)).join(" ");
const LONG = "n".repeat(100_000);

describe("a spec that would exhaust the heap", () => {
  it.each([
    ["nested counts", "s = (('a'{1,1000}){1,1000}){1,1000} ;"],
    ["nested counts with no conflict", "s = (('a'{1,1000} 'b'){1,1000} 'c'){1,1000} ;"],
    ["nested counts of an option", "s = ((('a'?){1000}){1000}){1000} ;"],
    ["counts nested by rules", "s = t{1,1000} ; t = u{1,1000} ; u = 'a'{1,1000} ;"],
    ["counts nested by parameters", "s = t<t<t<'a'>>> ; t<x> = x{1,1000} ;"],
    ["one count, used very often", `s = ${times(20_000, () => "'a'{1000}")} ;`],
    ["endless long instances", `s = t<'a'> ; t<x> = ${times(20_000, () => "x")} t<(x)> ;`],
    ["endless instances of a long name", `s = ${LONG}<'a'> ; ${LONG}<x> = x | ${LONG}<(x)> ;`],
    ["endless instances of a long id", `s = t<'a'> ; t<x> = x { ${LONG} } | t<(x)> ;`],
    ["many groups in a long name", `${LONG} = ${times(5000, (i) => `(f${i}:'a')`)} ;`],
    [
      "a long argument, used very often",
      `s = t<${LONG}> ; t<x> = ${times(9000, () => "x")} ; ${LONG} = 'a' ;`,
    ],
    [
      "an argument that doubles",
      `s = t0<'a'> ; ${times(60, (i) => `t${i}<x> = t${i + 1}<x/x+> ;`)} t60<x> = x ;`,
    ],
    [
      "an argument that nests",
      `s = t0<'a'> ; ${times(4000, (i) => `t${i}<x> = t${i + 1}<x{1}> ;`)} t4000<x> = x ;`,
    ],
  ])("is refused before any automaton is built: %s", (_, productions) => {
    const { diagnostics, grammar } = buildSpec(spec(productions));
    expect(diagnostics.map(({ code }) => code)).toEqual(["limit"]);
    expect(diagnostics[0].message).toContain("`maxExpansion`");
    expect(grammar).toBeUndefined();
  });

  it("is refused where a count is limited only by `maxExpansion`", () => {
    const options = { maxRepeat: Number.POSITIVE_INFINITY };
    expect(errorsOf(spec("s = 'a'{99999999999} ;"), options)).toEqual(["2:5 limit"]);
  });

  it("is not one with nested counts of a usual size", () => {
    const tables = compile(spec("s = (('a'{1,60} 'b'){1,60} 'c'){2,60} ;"));
    expect([accepts(tables, "aababc abc"), accepts(tables, "abc")]).toEqual([true, false]);
  });
});

describe("a spec with very many conflicts", () => {
  const options = (count: number) => `s = ${times(count, () => "'a'?")} ;`;
  const rules = (count: number) =>
    `s = 'b' ${times(count, (i) => `| r${i}`)} ; ${times(count, (i) => `r${i} = 'a' ;`)}`;

  it.each<[string, object, string, (count: number) => string]>([
    ["options in a row", Samples.prototype, "join", options],
    [
      "a rule after options",
      Samples.prototype,
      "beginning",
      (n) => `${options(n).slice(0, -1)} t ; t = 'b' | 'b' u ; u = ;`,
    ],
    ["rules that are alike", Origins.prototype, "of", rules],
  ])("is explained in linear work: %s", (_, prototype, method, productions) => {
    const work = (count: number) => {
      const spy = vi.spyOn(prototype as Record<string, (...values: unknown[]) => unknown>, method);
      expect(errorsOf(spec(productions(count)))[0]).toContain("conflict");
      const size = spy.mock.calls.flat(2).length;
      spy.mockRestore();
      return size;
    };
    expect(work(240)).toBeLessThan(5 * work(60));
  });

  it("names the first duplicates, and counts the rest", () => {
    const { diagnostics } = buildSpec(spec(`s = 'a' ${times(2000, () => "| 'a'")} ;`));
    const duplicates = diagnostics.filter(({ code }) => code === "duplicate-alternative");
    expect(duplicates.map(({ severity }) => severity)).toEqual(Array(50).fill("error"));
    expect(duplicates[49].notes).toEqual(["1950 further duplicates not shown"]);
  });
});

describe.each<[string, (limits: object) => unknown]>([
  ["compile", (limits) => compile(spec("s = name? name '!' ;"), limits)],
  ["compileModule", (limits) => compileModule(spec("s = name ;"), limits)],
  ["compilePattern", (limits) => compilePattern("a{2}", "", limits)],
  ["firstK", (limits) => firstK(spec("s = name ;"), 1, limits)],
  ["followK", (limits) => followK(spec("s = name ;"), 1, limits)],
])("each limit of %s", (_, call) => {
  const names = Object.keys(DEFAULT_LIMITS);

  it("must be a number from 1", () => {
    for (const name of names) {
      for (const value of [Number.NaN, 0, -1, -Infinity, "", "many", true, [9], {}, Symbol()]) {
        expect(() => call({ [name]: value })).toThrow(
          new RangeError(`\`${name}\` must be at least 1`),
        );
      }
    }
  });

  it("may be lifted, left unset, or given as text", () => {
    for (const value of [Number.POSITIVE_INFINITY, undefined, null, "5000", 5000.5]) {
      expect(call(Object.fromEntries(names.map((name) => [name, value])))).toEqual(call({}));
    }
  });
});

it.each([firstK, followK])("the lookahead of %o must be a whole number from 1", (sets) => {
  for (const k of [Number.NaN, 0, 1.5, Number.POSITIVE_INFINITY, undefined]) {
    expect(() => sets(spec("s = name ;"), k)).toThrow(RangeError);
  }
});
