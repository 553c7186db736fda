import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import fc from "fast-check";
import { evaluate, ParseError, recognize } from "shiftwork";
import { expect, it } from "vitest";
import { describeCorpus } from "./support/corpus.ts";
import { shippedTables, utf8 } from "./support/specs.ts";

const tables = shippedTables("json");
const evaluator = {
  tokens: { string: (text) => JSON.parse(text), number: Number },
  productions: {
    JsonObject: Object.fromEntries,
    True: () => true,
    False: () => false,
    Null: () => null,
  },
};

describeCorpus("json", "JSONTestSuite", (corpus) => {
  const files = readdirSync(corpus.folder);

  it.each(files.filter((file) => file.startsWith("y_")))("accepts %s", (file) => {
    const value = JSON.parse(corpus.text(file));
    expect(evaluate(tables, corpus.bytes(file), evaluator)).toEqual(value);
    expect(evaluate(tables, corpus.text(file), evaluator)).toEqual(value);
  });

  it.each(files.filter((file) => file.startsWith("n_")))("rejects and repairs %s", (file) => {
    expect(() => recognize(tables, corpus.bytes(file))).toThrow(ParseError);
    expect(recognize(tables, corpus.bytes(file), { recover: true })).toBe(false);
  });
});

it.each([
  "typescript/package.json",
  "typescript/lib/ja/diagnosticMessages.generated.json",
  "@biomejs/biome/configuration_schema.json",
])("evaluates %s as JSON.parse does", (file) => {
  const bytes = readFileSync(createRequire(import.meta.url).resolve(file));
  const value = JSON.parse(bytes.toString());
  expect(evaluate(tables, bytes, evaluator)).toEqual(value);
  expect(evaluate(tables, bytes.toString(), evaluator)).toEqual(value);
});

it("evaluates random documents as JSON.parse does", () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: "binary" }), (text) => {
      expect(evaluate(tables, text, evaluator)).toEqual(JSON.parse(text));
      expect(evaluate(tables, utf8(text), evaluator)).toEqual(JSON.parse(text));
    }),
  );
});
