import fc from "fast-check";
import { expect, it } from "vitest";
import { compile } from "../src/compile.ts";
import { SpecError } from "../src/diagnostics/spec-error.ts";
import { GRAMMATICA, XML, YACC, YACC_PATTERNS } from "./format-samples.ts";
import { type Files, sourcesOf } from "./format-support.ts";

const PIECE = /%?[\w.-]+%?|\s+|./gs;
const ODD_PIECES = [
  "\0",
  "\ud800",
  "😀",
  "\u00a0",
  "\\",
  "__proto__",
  "constructor",
  "9".repeat(400),
];

/** Replaces a few runs of words and marks, mostly by others from the same file. */
function mutantsOf(text: string) {
  const pieces = text.match(PIECE) ?? [];
  const edit = fc.record({
    at: fc.nat(pieces.length),
    removed: fc.constantFrom(0, 1, 1, 1, 2, 8, 1000),
    inserted: fc.array(fc.constantFrom(...new Set(pieces), ...ODD_PIECES), { maxLength: 1 }),
  });
  return fc.array(fc.noBias(edit), { minLength: 1, maxLength: 3 }).map((edits) => {
    const mutant = [...pieces];
    for (const { at, removed, inserted } of edits) mutant.splice(at, removed, ...inserted);
    return mutant.join("");
  });
}

it.each<[string, Files]>([
  ["calc.y", { "calc.y": YACC, "tokens.ebnf": YACC_PATTERNS }],
  ["calc.grammar", { "calc.grammar": GRAMMATICA }],
  ["calc.xlex", XML],
  ["calc.xpars", XML],
  ["calc.xtls", XML],
])("a mutated %s builds, or throws a SpecError", (name, files) => {
  const outcomes = new Set<string>();
  const property = fc.property(mutantsOf(files[name]), (mutant) => {
    try {
      compile(sourcesOf({ ...files, [name]: mutant }));
      outcomes.add("built");
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
      expect(error.message).toMatch(/^\S+:\d+:\d+: error: /);
      outcomes.add("refused");
    }
  });
  fc.assert(property, { numRuns: Number(process.env.FUZZ_RUNS ?? 150) });
  expect([...outcomes].sort()).toEqual(["built", "refused"]);
});
