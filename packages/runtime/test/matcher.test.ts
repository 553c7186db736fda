import fc from "fast-check";
import { compile, compilePattern, Matcher, ReaderBuffer, SpecError } from "shiftwork";
import { describe, expect, it } from "vitest";

describe("Matcher", () => {
  it.each([
    ["a+", "aa", 2, true],
    ["abc", "ab", -1, true],
    ["ab", "ab", 2, false],
    ["a+", "aab", 2, false],
    ["a|ab", "ab", 2, false],
    ["a*", "b", 0, false],
    ["a*", "", 0, true],
    ["a", "ba", -1, false],
    ["a*(?=b)", "b", 0, false],
    ["a*(?=b)", "c", -1, false],
    ["a(?!b)", "a", 1, true],
    [".", "😀", 2, false],
  ])("tries %s on %j", (pattern, text, length, hasReadEnd) => {
    for (const input of [text, new ReaderBuffer(text.split(""))]) {
      const matcher = new Matcher(compilePattern(pattern), input);
      expect(matcher.matchFromBeginning()).toBe(length >= 0);
      expect([matcher.length(), matcher.hasReadEndOfString()]).toEqual([length, hasReadEnd]);
      expect(`${matcher}`).toBe(text.slice(0, Math.max(0, length)));
    }
  });

  it("keeps its start, but not its match, through `reset`", () => {
    const matcher = new Matcher(compilePattern(/b+/), "abb");
    const state = () => [matcher.start(), matcher.end(), matcher.length(), `${matcher}`];
    expect(state()).toEqual([0, 0, -1, ""]);
    expect([matcher.matchFrom(1), ...state()]).toEqual([true, 1, 3, 2, "bb"]);
    matcher.reset();
    expect(state()).toEqual([1, 1, -1, ""]);
    expect([matcher.matchFrom(9), matcher.hasReadEndOfString()]).toEqual([false, true]);
    matcher.reset("b");
    expect(matcher.matchFromBeginning()).toBe(true);
  });

  it("indexes a string that has a byte order mark", () => {
    const text = "\ufeffab cd";
    const matcher = new Matcher(compilePattern(/[a-z]+/), text);
    const spans = [0, 1, 2, 3, 4].map((start) => {
      matcher.matchFrom(start);
      expect(text.slice(matcher.start(), matcher.end())).toBe(`${matcher}`);
      return `${matcher.start()}-${matcher.end()}`;
    });
    expect(spans).toEqual(["1-3", "1-3", "2-3", "3-3", "4-6"]);
    matcher.reset(new ReaderBuffer(text));
    expect([matcher.matchFromBeginning(), matcher.start(), matcher.end()]).toEqual([true, 0, 2]);
    expect(() => matcher.matchFrom(Number.NaN)).toThrow(RangeError);
    expect(`${matcher}`).toBe("ab");
  });

  it("counts from a buffer's position, and consumes nothing", () => {
    const buffer = new ReaderBuffer(`${"a".repeat(16_383)}\nbb`);
    buffer.read(16_383);
    const matcher = new Matcher(compilePattern("^b+"), buffer);
    expect([matcher.matchFrom(2), matcher.matchFrom(1), `${matcher}`]).toEqual([false, true, "bb"]);
    expect(buffer.read(9)).toBe("\nbb");
  });

  it("takes a rule of a table, with its rivals", () => {
    const { lexer } = compile(`directives: literals keywords(name) caseless('as')
      tokens: name = /[a-z]+/  productions: s = 'as' name ;`);
    const matcher = new Matcher(lexer, "as", "AS asy");
    expect([matcher.matchFrom(0), matcher.matchFrom(3)]).toEqual([true, false]);
    expect(matcher.isCaseInsensitive()).toBe(true);
    expect(new Matcher(lexer, "name", "").isCaseInsensitive()).toBe(false);
    expect(() => new Matcher(lexer, "nmae", "")).toThrow("there is no rule `nmae`");
  });

  it("takes a pattern's flags, and refuses what a DFA cannot match", () => {
    const matcher = new Matcher(compilePattern(/é\d/gi), "É1");
    expect([matcher.matchFromBeginning(), matcher.isCaseInsensitive()]).toEqual([true, true]);
    expect(new Matcher(compilePattern("a")).isCaseInsensitive()).toBe(false);
    expect(() => compilePattern(/(a)\1/)).toThrow(SpecError);
  });

  it("finds the longest prefix that RegExp accepts", () => {
    const patterns = ["a?(ab)?", "(a|b)*abb", "a{2,3}b?", "(ab|a)(ba)*", "[^a]*"];
    const tables = patterns.map((pattern) => compilePattern(pattern));
    const texts = fc.string({ unit: fc.constantFrom("a", "b") });
    fc.assert(
      fc.property(fc.nat(patterns.length - 1), texts, (which, text) => {
        let length = text.length;
        while (length >= 0 && !RegExp(`^(${patterns[which]})$`).test(text.slice(0, length)))
          length--;
        const matcher = new Matcher(tables[which], text);
        matcher.matchFromBeginning();
        expect(matcher.length()).toBe(length);
      }),
    );
  });
});
