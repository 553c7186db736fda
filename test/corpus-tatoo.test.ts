import { compile, type ParseOptions, Parser, recognize, SpecError } from "shiftwork";
import { describe, expect, it } from "vitest";
import { describeCorpus } from "./support/corpus.ts";

const CODES = {
  conflict: /conflict|branch/,
  syntax: /syntax|bad-xml/,
  "undefined symbol": /undefined/,
};

/** The corpus's trace of a parse, or its error. */
function traceOf(tables, parse: (options: ParseOptions) => void) {
  const named = new Set(tables.alternatives.filter((a) => a.named).map((a) => a.name));
  let trace = "";
  try {
    parse({
      listener: {
        shift: (terminal, text) => {
          trace += `shift ${terminal} ${JSON.stringify(text)}\n`;
        },
        reduce: (production) => {
          if (named.has(production)) trace += `reduce ${production}\n`;
        },
      },
    });
    return { trace };
  } catch (error) {
    if (error.name !== "ParseError") throw error;
    const { line, column, found, expected } = error;
    return { trace, error: { line, column, found, expected } };
  }
}

describeCorpus("tatoo", "Tatoo's recorded results", (corpus) => {
  for (const { name, spec, builds, why, lalrStates, inputs } of JSON.parse(
    corpus.text("cases.json"),
  )) {
    const build = () => compile(spec.map((file) => ({ name: file, text: corpus.text(file) })));

    describe(name, () => {
      if (!builds) {
        it(`is refused: ${why}`, () => {
          const diagnostics = expect.arrayContaining([
            expect.objectContaining({ severity: "error", code: expect.stringMatching(CODES[why]) }),
          ]);
          expect(build).toThrow(SpecError);
          expect(build).toThrow(expect.objectContaining({ diagnostics }));
        });
        return;
      }

      it("gives each input's result, whole and byte by byte", () => {
        const tables = build();
        // A spec with no recorded states is only a lexer, whose tokens have a test of their own.
        expect(tables.starts.length > 0).toBe(lalrStates !== undefined);
        if (lalrStates === undefined) return;
        for (const { file, start, version, accepts, trace } of inputs) {
          const whole = traceOf(tables, (options) =>
            recognize(tables, corpus.text(file), { ...options, start, version }),
          );
          expect(whole.error === undefined, file).toBe(accepts);
          if (trace) expect(whole.trace, file).toBe(corpus.text(trace));
          const pushed = traceOf(tables, (options) => {
            const parser = new Parser(tables, { ...options, start, version });
            for (const byte of corpus.bytes(file)) parser.push(Uint8Array.of(byte));
            parser.end();
          });
          expect(pushed, file).toEqual(whole);
        }
      });
    });
  }
});
