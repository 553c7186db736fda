import { expect, it } from "vitest";
import { roundTrip, traceOf } from "../packages/table-builder/test/convert-support.ts";
import { ASN1_DIRECTIVES } from "../packages/table-builder/test/format-samples.ts";
import { describeCorpus } from "./support/corpus.ts";

for (const format of ["tatoo", "yacc", "grammatica"]) {
  describeCorpus(format, `converting the ${format} corpus`, (corpus) => {
    const cases = JSON.parse(corpus.text("cases.json"));
    for (const { name, file, spec = [file], builds = true, inputs = [] } of cases) {
      if (!builds) continue;
      it(`${name} builds the same automaton`, () => {
        const files = Object.fromEntries(spec.map((file) => [file, corpus.text(file)]));
        if (name === "asn1") files["with.ebnf"] = ASN1_DIRECTIVES;
        const { original, copy } = roundTrip(files);
        for (const { file, start, version, tokens } of inputs) {
          if (tokens || original.grammar?.starts.length === 0) continue;
          const trace = (build) => traceOf(build, corpus.text(file), { start, version });
          expect(trace(copy), file).toEqual(trace(original));
        }
      });
    }
  });
}
