import { expect, it } from "vitest";
import { ASN1_DIRECTIVES } from "../packages/table-builder/test/format-samples.ts";
import { accepts, build, tablesOf } from "../packages/table-builder/test/format-support.ts";
import { describeCorpus } from "./support/corpus.ts";

interface Case {
  name: string;
  spec: string[];
  builds: boolean;
  inputs?: { file: string; accepts: boolean }[];
}

describeCorpus("grammatica", "the Grammatica corpus", (corpus) => {
  const cases: Case[] = JSON.parse(corpus.text("cases.json"));
  // Grammatica refuses a byte order mark, in a grammar and in an input alike. We skip it.
  const isMarked = (file: string) => corpus.text(file).startsWith("\ufeff");

  for (const { name, spec, builds, inputs = [] } of cases) {
    it(`${name} gives the recorded verdicts`, () => {
      const files = Object.fromEntries(spec.map((file) => [file, corpus.text(file)]));
      if (name === "asn1") {
        expect(build(files).parser?.counts.conflicts).toEqual({ shiftReduce: 46, reduceReduce: 0 });
        files["with.ebnf"] = ASN1_DIRECTIVES;
      }
      expect(build(files).ok).toBe(builds || isMarked(spec[0]));
      if (inputs.length === 0) return;
      const tables = tablesOf(files);
      for (const { file, accepts: recorded } of inputs) {
        expect(accepts(tables, corpus.bytes(file)), file).toBe(recorded || isMarked(file));
      }
    });
  }
});
