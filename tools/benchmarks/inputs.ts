import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Tables } from "shiftwork/runtime";
import { ROOT, scratchPath, specPath } from "./files.ts";
import { queries } from "./queries.ts";
import { library } from "./release.ts";

/** The large JSON inputs, whose ratios make up a geometric mean. */
export const JSON_INPUTS = ["text", "numbers", "unicode"] as const;

/** The shipped spec for each input. That of `anchored` gets a rule with `^` too. */
const SPECS = {
  text: "json",
  numbers: "json",
  unicode: "json",
  small: "json",
  large: "json",
  python: "python",
  anchored: "python",
  sql: "sql",
  plain: "javascript",
  minified: "javascript",
};

export type InputName = keyof typeof SPECS;

export const specOf = (input: InputName): string => SPECS[input];

export async function tablesFor(input: InputName): Promise<Tables> {
  const { compile } = await library();
  const files = [{ name: "spec.ebnf", text: readFileSync(specPath(SPECS[input]), "utf8") }];
  const shebang = { name: "shebang.ebnf", text: "comments: shebang = /^#!\\/[^\\r\\n]*/" };
  return compile(input === "anchored" ? [...files, shebang] : files);
}

/** The benchmarks' JavaScript is made of modules. */
export function optionsFor(input: InputName): { start?: string } {
  return SPECS[input] === "javascript" ? { start: "module" } : {};
}

const packaged = (file: string): string => readFileSync(`node_modules/${file}`, "utf8");
const compatibility = (): string => packaged("@mdn/browser-compat-data/data.json");

const MAKERS: Record<InputName, () => string[] | Promise<string[]>> = {
  text: () => [JSON.stringify(JSON.parse(compatibility()).css)],
  numbers: () => [packaged("world-atlas/countries-10m.json")],
  unicode: () => [JSON.stringify(JSON.parse(packaged("emojibase-data/ja/data.json")), null, 2)],
  small: () => Array(500).fill(smallDocument()),
  large: () => [compatibility()],
  python: pythonLibrary,
  anchored: pythonLibrary,
  sql: () => [queries(3e6)],
  plain: () =>
    [
      "acorn/dist/acorn.mjs",
      "chevrotain/lib/chevrotain.mjs",
      "esbuild/lib/main.js",
      "jison/lib/jison.js",
      "peggy/lib/parser.js",
      "web-tree-sitter/web-tree-sitter.js",
    ].map(packaged),
  minified: () =>
    [
      "chevrotain/lib/chevrotain.min.mjs",
      "meriyah/dist/meriyah.min.mjs",
      "peggy/browser/peggy.min.js",
      "xmlbuilder2/lib/xmlbuilder2.min.js",
    ].map(packaged),
};

const prepared = new Set<InputName>();

/** Writes an input where the contenders' processes find it: its documents, with NUL between them. */
export async function prepareInput(name: InputName): Promise<string> {
  if (!prepared.has(name)) writeFileSync(scratchPath(name), (await MAKERS[name]()).join("\0"));
  prepared.add(name);
  return scratchPath(name);
}

/** The documents of an input that has been prepared. */
export function documentsOf(name: InputName): Buffer[] {
  const bytes = readFileSync(scratchPath(name));
  const documents: Buffer[] = [];
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(0, start);
    documents.push(bytes.subarray(start, end < 0 ? bytes.length : end));
    start = end < 0 ? bytes.length : end + 1;
  }
  return documents;
}

/** The first 2 MB of Python's modules, as one text. */
export function joinedPython(): string {
  const files = documentsOf("python").map(String);
  return Buffer.from(
    files.reduce((text, file) => (text.length < 2e6 ? `${text}\n${file}` : text)),
  ).toString();
}

/** The first CSS property whose data takes about 2 KB. */
function smallDocument(): string {
  const properties = Object.values(JSON.parse(compatibility()).css.properties);
  const documents = properties.map((property) => JSON.stringify(property));
  return documents.find(({ length }) => length >= 2000 && length < 2100) ?? documents[0];
}

/** The top-level modules, but for those in which Lezer finds errors and would be slowed by them. */
async function pythonLibrary(): Promise<string[]> {
  const { parser } = await import("@lezer/python");
  const script = join(ROOT, "test/support/python_library.py");
  const listing = execFileSync("python3", [script, "0"], { maxBuffer: 2 ** 28, encoding: "utf8" });
  const isClean = (text: string): boolean => {
    const cursor = parser.parse(text).cursor();
    while (cursor.next()) if (cursor.type.isError) return false;
    return true;
  };
  return (JSON.parse(listing) as { text: string }[]).map(({ text }) => text).filter(isClean);
}
