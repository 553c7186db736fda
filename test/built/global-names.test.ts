/** A spec may use any name, also one that the module around it or the embedded runtime needs. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileModule } from "shiftwork/table-builder";
import { beforeAll, describe, expect, it } from "vitest";
import { HOSTILE_SPEC } from "../support/modules.ts";
import { Project, root, shipped } from "../support/project.ts";

const embedded = (kind: string) =>
  readFileSync(join(root, `dist/standalone/embedded.${kind}`), "utf8");

function wordsOf(source: string) {
  return (
    source.replace(/\/\*.*?\*\/|^\/\/[^\n]*|`\{\n.*?\n\}`/gs, "").match(/(?<![\w$])[A-Za-z]\w+/g) ??
    []
  );
}

const generated = [HOSTILE_SPEC, shipped("calc.ebnf")].flatMap((spec) =>
  wordsOf(compileModule(spec)),
);
const capitalised = [
  ...["Infinity", "NaN", "Boolean", "Date", "RegExp", "Proxy", "BigInt"],
  ...[...generated, ...wordsOf(embedded("d.ts")), ...wordsOf(embedded("iife.js"))],
].filter((word) => /^[A-Z][A-Za-z\d]{2,}$/.test(word));
const lower = [
  "globalThis",
  "undefined",
  "exports",
  "require",
  "module",
  "eval",
  "arguments",
  "await",
];
/** The names of globals and of the runtime's own types, without the words of its messages. */
const isDeclared = (word: string) =>
  word in globalThis || embedded("d.ts").includes(word) || generated.includes(word);
const ids = [...new Set(capitalised)].filter(isDeclared);
const symbols = [
  ...new Set([
    ...lower,
    ...generated,
    ...ids.filter((id) => id in globalThis),
    "Record",
    "Readonly",
    "Pick",
  ]),
];

const HEAD = "directives: literals\nblanks: space_ = /\\s+/\n";
const lines = (names: string[], line: (name: string, at: number) => string, joint = "\n") =>
  names.map(line).join(joint);

/** Each takes the numbers `#0`, `#1` and so on. */
const SPECS = {
  "ids and tokens": `${HEAD}tokens: ${lines(symbols, (name, at) => `${name} = /#${ids.length + at}/`)}
    productions: all_ = items:one_+ { All_ };
    one_ = ${lines(ids, (id, at) => `'#${at}' { ${id} }`, "\n| ")}
    ${lines(symbols, (name, at) => `| ${name} { One${at} }`)};`,
  "rules and labels": `${HEAD}productions: all_ = items:one_+ { All_ };
    one_ = ${lines(symbols, (name, at) => `${name}:${name} { One${at} }`, "\n| ")};
    ${lines(symbols, (name, at) => `${name} = '#${at}' { Yes${at} } | '!${at}' { No${at} };`)}`,
};

const use = (path: string, count: number) => `

  import * as grammar from "${path}";

  ${path.includes("alone") ? "import ast = grammar.ast; import runtime = grammar.runtime;" : 'import * as ast from "shiftwork/ast"; import * as runtime from "shiftwork/runtime";'}
  const text = Array.from({ length: ${count} }, (_, at) => "#" + at).join(" ");
  const tree = grammar.parse(new TextEncoder().encode(text));
  const parts: Iterable<ast.Node> = tree.items;
  const errors: Error[] = [];
  grammar.parse("#0 é #1", { recover: true, onError: (error) => errors.push(error) });
  const streamed: Promise<unknown> = runtime.parseStream(grammar.tables, [text], { evaluator: ast.treeEvaluator(grammar.nodeFactory) });
  const parser = grammar.createParser();
  parser.push(text);
  parser.end();
  let refusal;
  try { grammar.parse(text, { start: "none" as never }); } catch (error) { refusal = error; }
  console.log(
    new Set([...parts].map((node) => node.kind)).size,
    tree.clone().equals((await streamed) as ast.Node) && tree.hashCode() === grammar.parse(text).hashCode(),
    errors.length === 1 && errors[0] instanceof Error && errors[0] instanceof runtime.ParseError,
    refusal instanceof RangeError,
  );
  // @ts-expect-error
  export const wrong = () => grammar.parse(1);`;

it("the names under test include the globals", () => {
  const globals = "Array Number Map Set Error Math String Uint8Array Record Iterator Object JSON";
  expect(ids).toEqual(expect.arrayContaining(globals.split(" ")));
  expect(symbols).toEqual(expect.arrayContaining(["Map", "ast", "runtime", "tables", "string"]));
});

describe.each(Object.entries(SPECS))("a spec whose %s have the names of globals", (what, spec) => {
  const count = symbols.length + (what.startsWith("ids") ? ids.length : 0);
  const outputs = ["plain-ts.ts", "plain-js.js", "alone-ts.ts", "alone-js.js"];
  const user = new Project({ "spec.ebnf": spec }).linked();

  beforeAll(async () => {
    for (const name of outputs) {
      const flags = name.includes("alone") ? "--standalone" : "";
      const { code, stderr } = await user.shiftwork(
        `build spec.ebnf -o ${name} --first-sets ${flags}`,
      );
      expect(code, stderr).toBe(0);
      user.write({ [`use-${name}.ts`]: use(`./${name}`, count) });
    }
  });

  it("gives modules that run", async () => {
    user.write({ "all.ts": lines(outputs, (name) => `await import("./use-${name}.ts");`) });
    expect(await user.execute("all.ts")).toBe(`${count} true true true\n`.repeat(outputs.length));
  });

  it("gives modules whose types check", async () => {
    expect(await user.typeErrors(outputs.map((name) => `use-${name}.ts`))).toBe("");
  });
});
