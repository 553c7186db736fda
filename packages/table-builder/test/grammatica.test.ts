import { recognize } from "@shiftwork/runtime";
import { describe, expect, it } from "vitest";
import { GRAMMATICA } from "./format-samples.ts";
import { accepts, build, faultsOf, SAVED_FORMS, tablesOf } from "./format-support.ts";

const file = (text: string) => ({ "test.grammar": text });
const grammar = (tokens: string, productions: string, header = "") =>
  file(`%header% GRAMMARTYPE = "LL" ${header} %tokens%\n${tokens}\n%productions%\n${productions}`);
const verdicts = (files: Record<string, string>, ...inputs: string[]) => {
  const tables = tablesOf(files);
  return inputs.map((input) => accepts(tables, input));
};

describe("a Grammatica file", () => {
  it("has options, repetitions and groups", () => {
    const inputs = ["let f(1 2, x) - 3 # note", "a", "f()", "1 +"];
    expect(verdicts(file(GRAMMATICA), ...inputs)).toEqual([true, true, false, false]);
  });

  it.each(SAVED_FORMS)("reads the same with %s", (_, save) => {
    expect(verdicts(file(save(GRAMMATICA)), "f(1) + 2")).toEqual([true]);
    expect(faultsOf(file(save(`@${GRAMMATICA} @`)))).toEqual(["1:1 syntax", "22:2 syntax"]);
  });

  it("lexes without regard to the parser", () => {
    expect(verdicts(file(GRAMMATICA), "1 + lets", "1 + let")).toEqual([true, false]);
  });

  it("gives an error token's message", () => {
    expect(() => recognize(tablesOf(file(GRAMMATICA)), "1 -> 2")).toThrow("arrows are not sums");
    const tables = tablesOf(grammar('A = "a" B = "b" %error%', "S = A ;"));
    expect(() => recognize(tables, "b")).toThrow("unrecognized token found");
  });

  it("gives a tie to the token declared first, whatever its kind", () => {
    const [word, name] = ['IF = "if"', "NAME = <<[a-z]+>>"];
    expect(verdicts(grammar(`${word} ${name}`, "S = NAME ;"), "if")).toEqual([false]);
    expect(verdicts(grammar(`${name} ${word}`, "S = NAME ;"), "if")).toEqual([true]);
    expect(verdicts(grammar(`${name} %ignore% ${word}`, 'S = "if" ;'), "if")).toEqual([false]);
    expect(verdicts(grammar(`${word} %ignore% ${name}`, "S = NAME ;"), "if")).toEqual([false]);
  });

  it("gives a text to the later of two strings", () => {
    expect(verdicts(grammar('A = "a" B = "a"', "S = A ;"), "a")).toEqual([false]);
    expect(verdicts(grammar('A = "a" B = "a"', 'S = B "a" ;'), "aa")).toEqual([true]);
  });

  it("gives a text to the later of two strings that differ only in case", () => {
    const files = grammar('A = "σ" B = "ς"', "S = B ;", 'CASESENSITIVE = "No"');
    expect(verdicts(files, "σ", "ς")).toEqual([true, true]);
  });

  it("ignores case in strings, regexes and blanks if told to", () => {
    const tokens = 'IF = "if" HEX = <<[a-f]+>> SKIP = "x" %ignore%';
    const caseless = grammar(tokens, "S = IF HEX ;", 'CASESENSITIVE = "No"');
    expect(verdicts(caseless, "IfXaB")).toEqual([true]);
    expect(verdicts(grammar(tokens, "S = IF HEX ;"), "ifxab", "Ifxab")).toEqual([true, false]);
  });

  it("has no escapes in strings", () => {
    expect(verdicts(grammar('A = "\\n"', "S = A ;"), "\\n", "\n")).toEqual([true, false]);
  });

  it("may be left-recursive, or have tokens alone", () => {
    expect(verdicts(grammar('A = "a"', "S = S A | A ;"), "aaa")).toEqual([true]);
    expect(build(file('%header% GRAMMARTYPE = "LL" %tokens% A = "a"')).ok).toBe(true);
  });
});

describe("a faulty Grammatica file", () => {
  it("has all its errors reported in one run", () => {
    const faulty = grammar(
      'A = "a"\nB = \nC = <<[c>>\nD = ""',
      'S = A "z"\nT = | A ;\nU = [A]* ;\nV = (A ;\na = A ;',
    );
    expect(faultsOf(faulty)).toEqual([
      "4:1 syntax",
      "4:7 bad-pattern",
      "5:5 bad-pattern",
      "7:7 undefined-name",
      "8:1 syntax",
      "8:5 syntax",
      "9:8 syntax",
      "10:8 syntax",
      "11:1 duplicate-name",
    ]);
  });

  it.each([
    ["", "1:1 syntax"],
    ["%header% %tokens%", "1:1 syntax"],
    ['%header% GRAMMARTYPE = "LR" %tokens%', "1:24 syntax"],
    ['%header% GRAMMARTYPE = "LL" %tokens% A = <<a', "1:42 syntax"],
    ['%header% GRAMMARTYPE = "LL" %tokens% %productions% S = T ;', "1:56 undefined-name"],
  ])("%j is refused at %s", (text, fault) => {
    expect(faultsOf(file(text))).toEqual([fault]);
  });

  it("is refused past the limit on nesting", () => {
    const deep = grammar('A = "a"', `S = ${"(".repeat(50_000)}A${")".repeat(50_000)} ;`);
    expect(faultsOf(deep)).toEqual(["4:205 limit"]);
  });
});
