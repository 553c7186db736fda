import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Dfa } from "../src/lexer/dfa.ts";
import { DEFAULT_LIMITS } from "../src/limits.ts";
import { literal } from "../src/patterns/regex.ts";
import { build, dfaOf, js, randomFlags, randomSource, randomText, run } from "./pattern-support.ts";

const randomRules = fc.array(fc.tuple(randomSource, randomFlags), { minLength: 1, maxLength: 3 });

const rowsOf = ({ accepts, transitions, classCount }: Dfa) =>
  accepts.map((_, state) => [
    ...transitions.subarray(state * classCount, (state + 1) * classCount),
  ]);

/** Moore's algorithm: the number of states that some text tells apart. */
function distinctStates(dfa: Dfa) {
  const rows = rowsOf(dfa);
  let keys = dfa.accepts.map(String);
  for (;;) {
    const numbers = new Map(keys.map((key, state) => [key, state]));
    const blocks = keys.map((key) => numbers.get(key));
    keys = rows.map((row, state) => `${blocks[state]}:${row.map((target) => blocks[target])}`);
    if (new Set(keys).size === numbers.size) return numbers.size;
  }
}

describe("the DFA", () => {
  it("accepts the rules that RegExp says match", () => {
    const texts = fc.array(randomText, { minLength: 40, maxLength: 40 });
    const property = fc.property(randomRules, texts, (rules, texts) => {
      const dfa = dfaOf(...rules.map(([source, flags]) => js(source, flags)));
      const oracles = rules.map(([source, flags]) => new RegExp(`^(?:${source})$`, `${flags}u`));
      expect(texts.map((text) => run(dfa, text))).toEqual(
        texts.map((text) => [...oracles.keys()].filter((rule) => oracles[rule].test(text))),
      );
    });
    fc.assert(property, { numRuns: 200 });
  });

  it("has no two states or classes alike, so only state 0 is dead", () => {
    const property = fc.property(randomRules, (rules) => {
      const dfa = dfaOf(...rules.map(([source, flags]) => js(source, flags)));
      const rows = rowsOf(dfa);
      expect(distinctStates(dfa)).toBe(rows.length);
      expect([...dfa.accepts[0], ...rows[0].filter(Boolean)]).toEqual([]);
      const columns = rows[0].map((_, index) => rows.map((row) => row[index]).join());
      expect(new Set(columns).size).toBe(dfa.classCount);
    });
    fc.assert(property, { numRuns: 200 });
  });

  it("has start states for line starts and trailing contexts", () => {
    const dfa = dfaOf(js("a"), js("^a"), js("b(?=cd)"));
    expect(run(dfa, "a", dfa.start)).toEqual([0]);
    expect(run(dfa, "a", dfa.lineStart)).toEqual([0, 1]);
    expect(run(dfa, "b")).toEqual([2]);
    expect(run(dfa, "cd", dfa.followStarts.get(2))).toEqual([0]);
    expect(run(dfa, "c", dfa.followStarts.get(2))).toEqual([]);
  });

  it("is only the dead state when there are no rules", () => {
    expect(dfaOf()).toMatchObject({ accepts: [[]], start: 0, classCount: 1, rangeStarts: [0] });
  });

  it("keeps Unicode names beside hundreds of caseless keywords in few classes", () => {
    const words = Array.from({ length: 450 }, (_, index) => `k${(index * 7919).toString(36)}`);
    const dfa = dfaOf(...words.map((word) => ({ regex: literal(word, true) })), js("[\\p{L}\\d]+"));
    expect(dfa.classCount).toBe(38);
    expect(run(dfa, words[99].toUpperCase())).toEqual([99, 450]);
    expect(run(dfa, "名前𠀀")).toEqual([450]);
  });

  it.each([
    ["many states", "(a|b)*a(a|b){30}"],
    ["huge states", "((a?){1000}){40}"],
  ])("refuses %s, naming the rule", (_, source) => {
    const limits = { ...DEFAULT_LIMITS, maxDfaStates: 12_000 };
    const { dfa, diagnostics } = build(
      [js("[a-z]+"), js("x{900}"), js(source), js("abba")],
      limits,
    );
    expect(dfa).toBeUndefined();
    expect(diagnostics).toMatchObject([
      { code: "limit", help: expect.stringContaining("maxDfaStates") },
    ]);
    expect(diagnostics[0].message).toContain("`rule2`");
  });

  it("takes its limit from the options", () => {
    const rules = [js("(a|b)*a(a|b){6}")];
    expect(build(rules, { ...DEFAULT_LIMITS, maxDfaStates: 100 }).dfa).toBeUndefined();
    expect(build(rules, { ...DEFAULT_LIMITS, maxDfaStates: 200 }).dfa?.accepts).toHaveLength(129);
  });
});
