import { lstatSync } from "node:fs";
import { join } from "node:path";
import { shown } from "../../files/controls.ts";
import { FileError } from "../../files/file-error.ts";
import { replaceFile } from "../../files/write.ts";
import { print } from "../output.ts";
import { packageFile } from "../package-file.ts";

const SCRIPT = `import { readFileSync } from "node:fs";
import { compile, evaluate, parseTree } from "shiftwork";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const tables = compile(read("calc.ebnf"));
const input = process.argv[2] ?? read("calc.txt");

// A tree needs nothing but the spec.
console.log(parseTree(tables, input).toString());

// A value needs handlers. Each gets its production's symbols, without the punctuation.
const value = evaluate(tables, input, {
  tokens: { number: Number },
  productions: {
    Add: (left, right) => left + right,
    Subtract: (left, right) => left - right,
    Multiply: (left, right) => left * right,
    Divide: (left, right) => left / right,
    Power: (base, exponent) => base ** exponent,
    Negate: (operand) => -operand,
    Call: (callee, args) => Math[callee](...args),
  },
});
console.log(value);
`;

export async function init(folder: string): Promise<void> {
  const [spec, sample, script] = ["ebnf", "txt", "mjs"].map((kind) => join(folder, `calc.${kind}`));
  const files = new Map([
    [spec, packageFile("specs/calc.ebnf")],
    [sample, packageFile("specs/samples/calc.txt")],
    [script, SCRIPT],
  ]);
  const taken = [...files.keys()].find(exists);
  if (taken) throw new FileError("write", taken, "it exists already; give `init` another folder");
  for (const [path, text] of files) replaceFile(path, text);
  const word = (path: string): string => (/^[\w./\\:-]+$/.test(path) ? path : `"${path}"`);
  const lines = [
    `Wrote ${spec}, ${sample} and ${script}. With shiftwork installed, try:`,
    `  npx shiftwork parse ${word(spec)} ${word(sample)}`,
    `  node ${word(script)}`,
  ];
  await print(`${lines.map(shown).join("\n")}\n`);
}

function exists(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    throw new FileError("write", path, error);
  }
}
