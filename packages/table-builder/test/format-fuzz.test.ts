import fc from "fast-check";
import { expect, it } from "vitest";
import { mutantsOf } from "../../../test/support/mutants.ts";
import { compile } from "../src/compile.ts";
import { SpecError } from "../src/diagnostics/spec-error.ts";
import { GRAMMATICA, XML, YACC, YACC_PATTERNS } from "./format-samples.ts";
import { type Files, sourcesOf } from "./format-support.ts";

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
