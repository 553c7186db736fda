/** Printing, on real grammars and inputs. */

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSpec, compileModule } from "@shiftwork/table-builder";
import fc from "fast-check";
import {
  nodeFactory,
  PrintError,
  type PrintOptions,
  parseSyntax,
  parseTree,
  print,
  type Tables,
} from "shiftwork";
import { fromXML, toXML } from "shiftwork/xml";
import { describe, expect, it } from "vitest";
import {
  changeSomething,
  checkChanges,
  littered,
  nodesOf,
  picks,
} from "../packages/ast/test/print-support.ts";
import { runs } from "../packages/table-builder/test/lr-support.ts";
import { describeCorpus } from "./support/corpus.ts";
import { loadModule } from "./support/modules.ts";
import { shippedTables, specText } from "./support/specs.ts";

const samples = new URL("../specs/samples/", import.meta.url);

/** Blanks and comments of the shipped specs. Those that a spec lacks are refused by it. */
const FILLERS = ["  ", "\n", " # N\n", "\n# N\n", "/* N */", " -- N\n", " // N\n", " \\\n"];

/**
 * The text of a tree that has been to XML and back. It must parse to the same tree. The syntax tree
 * must give the original text, both whole and, when a start is named, from its parts.
 */
function printedFromXml(tables: Tables, text: string, options: PrintOptions = {}): string {
  const { root } = parseSyntax(tables, text, options);
  expect(print(root)).toBe(text);
  expect(print(root, { ...options, start: options.start ?? tables.starts[0].name })).toBe(text);
  const tree = parseTree(tables, text, options);
  const printed = print(fromXML(toXML(tree), nodeFactory(tables)), options);
  expect(parseTree(tables, printed, options).equals(tree)).toBe(true);
  return printed;
}

describe.each(readdirSync(samples))("the sample %s", (file) => {
  const [name] = file.split(".");
  const tables = shippedTables(name);
  const text = readFileSync(new URL(file, samples), "utf8");

  it("is printed from its XML, and alike with generated classes", () => {
    const module = loadModule(compileModule(specText(name)), "ts");
    expect(print(module.parse(text))).toBe(printedFromXml(tables, text));
  });

  it("has only nodes that are printed on their own too", () => {
    const whole = print(parseTree(tables, text)).replace(/\s/g, "");
    for (const node of nodesOf(parseTree(tables, text))) {
      const own = print(node);
      if (node.kind === "FunctionExpression" && !whole.includes(own.replace(/\s/g, ""))) {
        // A method's function has another spelling on its own, which must give the same node.
        const again = [...nodesOf(parseTree(tables, `(${own})`))];
        expect(again.some((other) => other.equals(node))).toBe(true);
      } else expect(whole).toContain(own.replace(/\s/g, ""));
    }
  });

  it("is printed after random changes, unless they leave a tree that no text gives", () => {
    let printed = 0;
    fc.assert(
      fc.property(picks, (choice) => {
        const tree = parseTree(tables, text);
        const pick = choice();
        for (let count = 0; count < 3; count++) changeSomething(tree, pick);
        try {
          expect(parseTree(tables, print(tree)).equals(tree)).toBe(true);
          printed++;
        } catch (error) {
          if (!(error instanceof PrintError)) throw error;
          expect(nodesOf(tree)).toContain(error.node);
        }
      }),
      { numRuns: 30 },
    );
    expect(printed).toBeGreaterThan(10);
  });

  it("keeps its comments through random changes to its syntax tree", () => {
    let printed = 0;
    fc.assert(
      fc.property(picks, (choice) => {
        const pick = choice();
        if (checkChanges(tables, littered(tables, text, FILLERS, pick), pick)) printed++;
      }),
      runs(20),
    );
    expect(printed).toBeGreaterThan(5);
  });
});

for (const folder of ["tatoo", "grammatica"]) {
  describeCorpus(folder, `the accepted inputs of the ${folder} corpus`, (corpus) => {
    for (const { name, spec, inputs = [] } of JSON.parse(corpus.text("cases.json"))) {
      const accepted = inputs.filter((input) => input.accepts);
      const files = spec.map((file) => ({ name: file, text: corpus.text(file) }));
      const tables = accepted.length > 0 ? buildSpec(files).tables : undefined;
      if (!tables?.starts.length) continue;
      it(`of ${name} are printed`, () => {
        for (const { file, start, version } of accepted) {
          printedFromXml(tables, corpus.text(file), { start, version });
        }
      });
    }
  });
}

const python = (parameters: string[], input?: string) =>
  spawnSync("python3", parameters, { input, encoding: "utf8", maxBuffer: 2 ** 29 }).stdout;
const hasPython = python(["--version"])?.startsWith("Python 3.11.") ?? false;

describe("brackets that Python's own tree tells apart", () => {
  const tables = shippedTables("python");

  it.each(["(a and b) and c", "(a or b) or c or d", "(a): int", "await (await a)"])(
    "are printed in %s",
    (text) => expect(printedFromXml(tables, text)).toBe(`${text}\n`),
  );
});

describe.skipIf(!hasPython)("Python's library (skipped without python3 at 3.11)", () => {
  // `PYTHON_FILES=all` takes every file.
  it("is printed as text in which Python's `ast` finds the same tree", () => {
    const count = process.env.PYTHON_FILES ?? "25";
    const script = fileURLToPath(new URL("support/python_library.py", import.meta.url));
    const files = JSON.parse(python([script, count])).slice(count === "all" ? 0 : -Number(count));
    const tables = shippedTables("python");
    const pairs = files.map(({ name, text }) => [name, text, printedFromXml(tables, text)]);
    const comparison = `import ast, json, sys
def tree(text):
  try: return ast.dump(ast.parse(text))
  except SyntaxError: return None
print(json.dumps([name for name, one, other in json.load(sys.stdin) if tree(one) != tree(other)]))`;
    const differing = JSON.parse(python(["-W", "ignore", "-c", comparison], JSON.stringify(pairs)));
    expect(files.length).toBeGreaterThan(0);
    expect(differing).toEqual([]);
  }, 3_600_000);
});
