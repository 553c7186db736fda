import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { describeCorpus } from "../../../test/support/corpus.ts";
import { buildSpec, type CompileOptions, type Spec } from "../src/compile.ts";
import { SpecError } from "../src/diagnostics/spec-error.ts";
import { checkLL } from "../src/ll/check-ll.ts";
import { firstK, followK } from "../src/ll/first-follow.ts";
import { LookAheadSet } from "../src/ll/look-ahead-set.ts";
import { derives, isTerminal, runs, specOf, textsUpTo, toEbnf, toys } from "./lr-support.ts";

const setOf = (k: number, ...words: string[]) =>
  new LookAheadSet(
    k,
    words.map((word) => [...word]),
  );
const wordsOf = (set: Iterable<readonly string[]> = []) =>
  [...set].map((tokens) => tokens.join(""));

describe("LookAheadSet", () => {
  it("cuts what is added, and keeps the order and the first flag", () => {
    const set = setOf(2, "bcd", "", "a", "bc").add(["a"], true).add(["z"], true);
    expect(`${set}`).toBe("{(b c), (), (a), (z)}");
    expect([set.isRepetitive(["a"]), set.isRepetitive(["z"])]).toEqual([false, true]);
    expect([set.size, set.getMinLength(), set.getMaxLength()]).toEqual([4, 0, 2]);
    expect(set.getInitialTokens()).toEqual(["b", "a", "z"]);
    expect([setOf(2).getMinLength(), setOf(2).getMaxLength()]).toEqual([0, 0]);
    expect(() => new LookAheadSet(-1)).toThrow(RangeError);
  });

  it("removes members, and leaves no trace of them", () => {
    const set = setOf(2, "ab", "cd", "c").add(["e"], true).addEmpty();
    expect([`${set}`, set.isRepetitive()]).toEqual(["{(a b), (c d), (c), (e), ()}", true]);
    set.removeAll(setOf(3, "ab", "c", "", "cde", "x"));
    expect([`${set}`, set.getInitialTokens()]).toEqual(["{(c d), (e)}", ["c", "e"]]);
    expect([set.isOverlap(setOf(1, "a")), set.isOverlap(setOf(1, "c"))]).toEqual([false, true]);
    expect([set.intersects(setOf(1, "c")), set.intersects(setOf(1, "e"))]).toEqual([false, true]);
    expect([set.isRepetitive(), set.removeAll([["e"]]).isRepetitive()]).toEqual([true, false]);
    expect(set.removeAll(set).size).toBe(0);
  });

  it("combines, and an empty set leaves the other as it is", () => {
    expect(wordsOf(setOf(2, "", "1", "23").createCombination(setOf(2, "45")))).toEqual([
      "45",
      "14",
      "23",
    ]);
    expect(wordsOf(setOf(1).createCombination(setOf(3, "abc")))).toEqual(["abc"]);
    expect(wordsOf(setOf(1, "a").createCombination(setOf(3)))).toEqual(["a"]);
  });

  it("filters and steps", () => {
    const set = setOf(3, "123", "1", "2");
    expect(wordsOf(set.createFilter(setOf(1, "1")))).toEqual(["23", ""]);
    expect(wordsOf(set.createFilter(setOf(1)))).toEqual(wordsOf(set));
    expect([wordsOf(set.createNextSet("1")), set.createNextSet("1").maxLength]).toEqual([
      ["23", ""],
      2,
    ]);
  });

  it("has an intersection that is repetitive only where both are", () => {
    const flagged = setOf(1, "a").createRepetitive();
    const flags = [flagged, setOf(1, "a")].map((other) =>
      flagged.createIntersection(other).isRepetitive(["a"]),
    );
    expect(flags).toEqual([true, false]);
  });

  it("agrees with lists of words", () => {
    const words = fc.uniqueArray(fc.stringMatching(/^[ab]{0,3}$/), { maxLength: 5 });
    const property = fc.property(words, words, (ours, theirs) => {
      const [a, b] = [setOf(3, ...ours), setOf(3, ...theirs)];
      const common = ours.filter((word) => theirs.includes(word));
      const overlaps = ours.filter((x) => theirs.some((y) => x.startsWith(y) || y.startsWith(x)));
      expect([wordsOf(a.createIntersection(b)), a.hasIntersection(b)]).toEqual([
        common,
        common.length > 0,
      ]);
      expect([wordsOf(a.createOverlaps(b)), a.hasOverlap(b)]).toEqual([
        overlaps,
        overlaps.length > 0,
      ]);
      for (const y of theirs) expect(a.isNext(y)).toBe(ours.some((x) => y.startsWith(x)));
    });
    fc.assert(property);
  });
});

function llFaults(spec: Spec, k: number, options?: CompileOptions) {
  let before = 0;
  let found: ReturnType<typeof buildSpec>["diagnostics"] = [];
  buildSpec(spec, options, (grammar, reporter) => {
    before = reporter.diagnostics.length;
    checkLL(grammar, k, reporter);
    found = reporter.diagnostics.slice(before);
  });
  return found;
}

describe("FIRST_k and FOLLOW_k", () => {
  const spec = specOf("s = '(' list ')' '!'? ; list = 'x'/','{0,2} ;", "inline(list)");

  it("follow the rules as written", () => {
    expect(wordsOf(firstK(spec, 4).get("list")).sort()).toEqual(["", "x", "x,x"]);
    expect(wordsOf(firstK(spec, 3).get("s")).sort()).toEqual(["()", "()!", "(x)", "(x,"]);
    expect(wordsOf(followK(spec, 2).get("list")).sort()).toEqual([")!", ")end of input"]);
    expect([...firstK(spec, 1).keys()]).toEqual(["s", "list"]);
  });

  it("has as short members just the short texts of the language", () => {
    const property = fc.property(toys(), (toy) => {
      const first = wordsOf(firstK(toEbnf(toy, "expect(0, 0)"), 3).get("S"));
      const texts = textsUpTo(4).filter((text) => derives(toy, text));
      expect(first.filter((word) => word.length < 3).sort()).toEqual(
        texts.filter((text) => text.length < 3).sort(),
      );
      expect(first).toEqual(expect.arrayContaining(texts.map((text) => text.slice(0, 3))));
    });
    fc.assert(property, runs(25));
  });

  it("refuses what it cannot do", () => {
    const wide = specOf("s = ('a' | 'b' | 'c')* ;");
    expect(() => firstK(wide, 40, { maxLookaheadSteps: 100_000 })).toThrow("maxLookaheadSteps");
    expect(() => firstK("productions: s = t ;", 1)).toThrow(SpecError);
    expect(() => followK(spec, 0)).toThrow(RangeError);
  });
});

describe("the LL(k) check", () => {
  const said = (productions: string, k: number) =>
    llFaults(specOf(productions), k).map(({ message, notes }) => [message, ...notes].join("; "));

  it("names alternatives, with a sequence that fits each", () => {
    const productions = "s = name '=' number | name '=' name | number ;";
    expect(said(productions, 2)).toEqual([
      "2 tokens cannot choose among 2 alternatives of `s`; with each of them, `name '='` can come next",
    ]);
    expect(said(productions, 3)).toEqual([]);
  });

  it("names repetitions as they are written", () => {
    const productions = "s = '[' number/','* ','? ']' ;";
    expect(said(productions, 1)).toEqual([
      "1 token cannot tell whether to read more of `number/','*` or to go past it; either way, `','` can come next",
    ]);
    expect(said(productions, 2)).toEqual([]);
  });

  it("names left recursion once", () => {
    expect(said("a = b '+' | name ; b = number? a ;", 1)[0]).toBe(
      "`a` can begin with itself, by way of `b`",
    );
    expect(said("e = e '+' name | name ;", 1)).toEqual(["`e` can begin with itself"]);
  });

  it("takes a large k, and stops at the limit", () => {
    const spec = specOf("s = name* '!' | name* '?' ;");
    expect(llFaults(spec, 1000).map(({ code }) => code)).toEqual(["ll-conflict"]);
    expect(llFaults(spec, 1e9, { maxLookaheadSteps: 10_000 }).map(({ code }) => code)).toEqual([
      "limit",
    ]);
  });

  it("finds a clash just where FIRST_k and FOLLOW_k overlap", () => {
    const property = fc.property(toys(), fc.integer({ min: 1, max: 3 }), (toy, k) => {
      const spec = toEbnf(toy);
      const { diagnostics } = buildSpec(spec);
      const faults = llFaults(spec, k);
      fc.pre(
        ![...diagnostics, ...faults].some(({ code }) => /^un(used-rule|prod)|left-rec/.test(code)),
      );
      const [first, follow] = [firstK(spec, k), followK(spec, k)];
      const sets = toy.rules.map(({ head, body }) =>
        [
          ...body.map((s) => (isTerminal(s) ? setOf(k, s) : first.get(s))),
          follow.get(head),
        ].reduce<LookAheadSet>((all, part) => all.createCombination(part ?? all), setOf(k, "")),
      );
      const clashes = toy.rules.some((a, i) =>
        toy.rules.some((b, j) => i < j && a.head === b.head && sets[i].hasIntersection(sets[j])),
      );
      expect(faults.length > 0).toBe(clashes);
    });
    fc.assert(property, runs(20));
  });
});

describeCorpus("yacc", "the LL(k) check of a large grammar", (corpus) => {
  it("comes to an end without meeting the limit", () => {
    const faults = llFaults([{ name: "postgresql.y", text: corpus.text("postgresql.y") }], 2);
    expect(new Set(faults.map(({ code }) => code))).toEqual(
      new Set(["left-recursion", "ll-conflict"]),
    );
  });
});
