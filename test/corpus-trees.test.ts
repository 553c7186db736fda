import { readdirSync } from "node:fs";
import { buildSpec, generateModule } from "@shiftwork/table-builder";
import { nodeFactory, parseTree } from "shiftwork";
import { fromXML, toXML } from "shiftwork/xml";
import { expect, it } from "vitest";
import { ASN1_DIRECTIVES } from "../packages/table-builder/test/format-samples.ts";
import { type Corpus, describeCorpus } from "./support/corpus.ts";
import { loadModule } from "./support/modules.ts";
import { shippedTables } from "./support/specs.ts";
import { typeChecker } from "./support/type-check.ts";
import { itWithXmllint, xmllint } from "./support/xmllint.ts";

const buildOf = (corpus: Corpus, files: string[], directives?: string) =>
  buildSpec([
    ...files.map((name) => ({ name, text: corpus.text(name) })),
    ...(directives ? [{ name: "with.ebnf", text: directives }] : []),
  ]);

function itWritesWellFormedXml(documents: string[]) {
  itWithXmllint("xmllint accepts all that was written", () => {
    const roots = documents.map((xml) => xml.slice(xml.indexOf("\n")));
    const { status, stderr } = xmllint(`<all>${roots.join("")}</all>`, "--noout", "--huge");
    expect([roots.length > 0, stderr.toString(), status]).toEqual([true, "", 0]);
  });
}

function itTypeChecks(modules: Record<string, string>) {
  it("every module type-checks", () => {
    expect(Object.keys(modules).length).toBeGreaterThan(0);
    expect(Object.keys(modules).flatMap(typeChecker(modules))).toEqual([]);
  });
}

for (const folder of ["tatoo", "grammatica"]) {
  describeCorpus(folder, `trees of the ${folder} corpus`, (corpus) => {
    const modules: Record<string, string> = {};
    const documents: string[] = [];
    for (const { name, spec, builds, lalrStates, inputs = [] } of JSON.parse(
      corpus.text("cases.json"),
    )) {
      if (!builds) continue;
      const build = buildOf(corpus, spec, name === "asn1" ? ASN1_DIRECTIVES : undefined);
      const { tables, diagnostics } = build;
      it(`${name} builds`, () => {
        expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
        expect(tables).toBeDefined();
      });
      if (!tables) continue;
      modules[`${name}.ts`] = generateModule(build, { firstSets: true });
      const isParser = folder !== "tatoo" || lalrStates !== undefined;
      const accepted = inputs.filter((input) => input.accepts && isParser);
      if (accepted.length === 0) continue;
      it(`${name} goes to XML and back, with either kind of class`, () => {
        const module = loadModule(modules[`${name}.ts`], "ts");
        for (const { file, start, version } of accepted) {
          const options = { start, version, comments: true };
          const tree = parseTree(tables, corpus.text(file), options);
          const xml = toXML(tree, { ranges: true });
          expect(toXML(module.parse(corpus.text(file), options), { ranges: true }), file).toBe(xml);
          expect(fromXML(toXML(tree), nodeFactory(tables)).equals(tree), file).toBe(true);
          expect(toXML(fromXML(xml, module.nodeFactory), { ranges: true }), file).toBe(xml);
          documents.push(xml);
        }
      });
    }
    itWritesWellFormedXml(documents);
    itTypeChecks(modules);
  });
}

describeCorpus("json", "trees of the JSON corpus", (corpus) => {
  const documents: string[] = [];
  it("go to XML and back", () => {
    const tables = shippedTables("json");
    for (const file of readdirSync(corpus.folder).filter((name) => name.startsWith("y_"))) {
      const tree = parseTree(tables, corpus.bytes(file));
      documents.push(toXML(tree));
      expect(fromXML(Buffer.from(toXML(tree)), nodeFactory(tables)).equals(tree), file).toBe(true);
    }
  });
  itWritesWellFormedXml(documents);
});

describeCorpus("yacc", "modules of the Yacc corpus", (corpus) => {
  const files = readdirSync(corpus.folder).filter((name) => name.endsWith(".y"));
  itTypeChecks(
    Object.fromEntries(
      files.map((file) => [`${file}.ts`, generateModule(buildOf(corpus, [file]))]),
    ),
  );
});
