import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { CLI, corpusPath, scratchPath, specPath } from "../files.ts";
import { inOwnProcess, median, millisecondsOf, processMilliseconds } from "../measure.ts";
import { figure, printHeader, printRow } from "../table.ts";

const node = process.execPath;

export async function compileCold(spec: string): Promise<number> {
  const { compile } = await import("shiftwork/table-builder");
  const text = readFileSync(specPath(spec), "utf8");
  return millisecondsOf(() => compile(text));
}

export async function startup(): Promise<void> {
  printHeader("measure", "figure");
  const compiling = median([1, 2, 3].map(() => inOwnProcess([], "compileCold", "python")));
  printRow("compile python.ebnf, cold", figure(compiling, " ms"));

  buildModule("python.js", specPath("python"));
  const oneLine = script(
    "line.js",
    'import { parse } from "./python.js"; parse("x = f(1) + 2\\n");',
  );
  const lezerLine = script(
    "lezer-line.js",
    'import { parser } from "@lezer/python"; parser.parse("x = f(1) + 2\\n");',
  );
  const scripts = [script("empty.js", ""), oneLine, lezerLine];
  const rounds = Array.from({ length: 31 }, () =>
    scripts.map((file) => processMilliseconds(node, [file])),
  );
  const [extra, lezer] = [1, 2].map((at) => median(rounds.map((times) => times[at] - times[0])));
  printRow("import its module, parse a line", figure(extra, " ms"));
  printRow("the same with `@lezer/python`", figure(lezer, " ms"));

  const bundled = await bundleSize();
  printRow("JSON `evaluate` bundle, gzipped", figure(bundled / 1000, " KB"));

  const postgres = corpusPath("yacc/postgresql.y");
  if (!existsSync(postgres)) return console.log("\nPostgreSQL's grammar is absent: skipped.");
  const pairs = Array.from({ length: 9 }, () => [
    processMilliseconds(node, [CLI, "check", postgres]),
    processMilliseconds("bison", ["-Wnone", "-o", "/dev/null", postgres]),
  ]);
  const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  const comparison = `${figure(ours, " ms")}, ${figure(theirs / ours, "×")} as fast as Bison`;
  printRow("`check postgresql.y`", comparison);

  const patterns = script("patterns.ebnf", patternsFor(readFileSync(postgres, "utf8")));
  const building = millisecondsOf(() => buildModule("sql.js", postgres, "--with", patterns));
  const size = gzipSync(readFileSync(scratchPath("sql.js"))).length;
  const query = "select a, count(*) from t where b like 'x%' group by a order by 2 desc;";
  execFileSync(node, [script("query.js", `import { parse } from "./sql.js"; parse("${query}");`)]);
  printRow("build it with patterns", figure(building / 1000, " s"));
  printRow("that module, gzipped", figure(size / 1000, " KB"));
}

function buildModule(name: string, ...specs: string[]): void {
  execFileSync(node, [CLI, "build", ...specs, "-o", scratchPath(name)], { stdio: "pipe" });
}

function script(name: string, text: string): string {
  writeFileSync(scratchPath(name), text);
  return scratchPath(name);
}

async function bundleSize(): Promise<number> {
  const { buildSync } = await import("esbuild");
  buildModule("json.js", specPath("json"));
  const entryPoints = [script("entry.js", 'export { evaluate } from "./json.js";')];
  const bundle = buildSync({
    entryPoints,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(bundle.outputFiles[0].contents, { level: 9 }).length;
}

/** A second spec file in which each of PostgreSQL's keywords matches its own name, in any case. */
function patternsFor(grammar: string): string {
  const lists = grammar.matchAll(
    /^(?:unreserved|col_name|type_func_name|reserved)_keyword\s*:([^;]*);/gm,
  );
  const keywords = [...lists].flatMap(([, list]) => list.match(/\w+/g) ?? []);
  return String.raw`
    directives: literals keywords(IDENT)
    tokens:
      ${keywords.map((keyword) => `${keyword} = /${keyword.replace(/_P$/, "")}/i`).join("\n")}
      IDENT = /[\p{L}_][\p{L}\d_$]*|"([^"]|"")+"/
      ICONST = /\d+/
      FCONST = /\d*\.\d+(e[+-]?\d+)?/i
      SCONST = /'([^']|'')*'/
      PARAM = /\$\d+/
      TYPECAST = '::'
      LESS_EQUALS = '<='
      GREATER_EQUALS = '>='
      NOT_EQUALS = /<>|!=/
      Op = /[~!@#&|?]+/
    blanks: space = /\s+|--[^\n]*/`;
}
