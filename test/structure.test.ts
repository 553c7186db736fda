/** The rules that keep the tree easy to change: which file may import which. */

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { cyclicComponents } from "../packages/table-builder/src/analysis/digraph.ts";

const root = fileURLToPath(new URL("..", import.meta.url));

/** What each package may import besides its own files. Node's modules are in no list. */
const DEPENDENCIES: Record<string, string[]> = {
  runtime: ["#wasm"],
  encodings: ["@shiftwork/runtime"],
  "tree-schema": ["@shiftwork/runtime"],
  "table-builder": [
    "@shiftwork/runtime",
    "@shiftwork/tree-schema",
    "@eslint-community/regexpp",
    "fast-xml-parser",
  ],
  ast: ["@shiftwork/runtime", "@shiftwork/tree-schema", "@shiftwork/encodings", "xmlbuilder2"],
  editor: [
    "@shiftwork/runtime",
    "@shiftwork/tree-schema",
    "@shiftwork/ast",
    ...["autocomplete", "language", "lint", "state", "view"].map((name) => `@codemirror/${name}`),
    "@lezer/common",
    "@lezer/highlight",
  ],
};

/** The builder's stages. A file belongs to the longest that begins its path, and imports no later one. */
const PIPELINE = [
  "limits.ts",
  "diagnostics/",
  "patterns/",
  "syntax/",
  "readers/",
  "grammar/",
  "analysis/",
  "lr/",
  "trial/",
  "conflicts/",
  "build-parser.ts",
  "lexer/",
  "tables/",
  "compile.ts",
  "compile-pattern.ts",
  "ll/",
  "convert/",
  "codegen/",
  "index.ts",
];

/** The packages in which neither files nor folders import each other, even for a type. */
const ACYCLIC_PACKAGES = ["runtime", "table-builder", "tree-schema", "editor"];

/** A flat node's constructor makes list nodes, which are nodes. Neither file uses the other as it loads. */
const KNOWN_CYCLE = ["packages/ast/src/nodes/fields.ts", "packages/ast/src/nodes/node.ts"];

const CODE_FROM_TEXT = ["eval", "Function"];
const NODE_GLOBALS = [
  "process",
  "Buffer",
  "require",
  "global",
  "__dirname",
  "__filename",
  "setImmediate",
];

function sourcesIn(folder: string): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (!entry.isDirectory()) return /(?<!\.d)\.ts$/.test(path) ? [path] : [];
    return ["node_modules", "dist", "test", "benchmarks"].includes(entry.name)
      ? []
      : sourcesIn(path);
  });
}

/** A file's imports, with relative ones as paths from the root, and the names that it uses as values. */
function read(path: string) {
  const imports: { target: string; isRelative: boolean; isTypeOnly: boolean }[] = [];
  const values = new Set<string>();
  const assignedFunctions: string[] = [];
  const add = (specifier: ts.Node, isTypeOnly: boolean) => {
    const text = ts.isStringLiteral(specifier) ? specifier.text : "(computed)";
    const isRelative = text.startsWith(".");
    imports.push({
      target: isRelative ? posix.join(path, "..", text) : text,
      isRelative,
      isTypeOnly,
    });
  };
  const visit = (node: ts.Node) => {
    if (ts.isImportDeclaration(node))
      add(node.moduleSpecifier, node.importClause?.isTypeOnly ?? false);
    if (ts.isExportDeclaration(node) && node.moduleSpecifier)
      add(node.moduleSpecifier, node.isTypeOnly);
    if (ts.isImportTypeNode(node)) add((node.argument as ts.LiteralTypeNode).literal, true);
    if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
      add(node.arguments[0], false);
    if (
      ts.isIdentifier(node) &&
      // The protocol of language servers has constants such as `SymbolKind.Function`.
      !(ts.isPropertyAccessExpression(node.parent) && /^\w+Kind\./.test(node.parent.getText())) &&
      !ts.isTypeReferenceNode(node.parent) &&
      !ts.isTypeParameterDeclaration(node.parent)
    )
      values.add(node.text);
    const isAssigned = ts.isBinaryExpression(node) && ts.isPropertyAccessExpression(node.left);
    if (isAssigned && ts.isArrowFunction(node.right)) assignedFunctions.push(node.left.getText());
    ts.forEachChild(node, visit);
  };
  visit(
    ts.createSourceFile(path, readFileSync(join(root, path), "utf8"), ts.ScriptTarget.Latest, true),
  );
  return { path, imports, values, assignedFunctions };
}

const files = ["packages", "tools", "entries"].flatMap(sourcesIn).map(read);
const filesIn = (folder: string) => files.filter(({ path }) => path.startsWith(folder));

type Import = (typeof files)[number]["imports"][number];

/** The imports of a folder's files that `isAllowed` refuses. */
function strayImports(folder: string, isAllowed: (imported: Import, path: string) => boolean) {
  expect(filesIn(folder).length).toBeGreaterThan(0);
  return filesIn(folder).flatMap(({ path, imports }) =>
    imports
      .filter((each) => !isAllowed(each, path))
      .map(({ target }) => `${path} imports ${target}`),
  );
}

const usesOf = (folder: string, names: string[]) =>
  filesIn(folder).flatMap(({ path, values }) =>
    names.filter((name) => values.has(name)).map((name) => `${path} uses ${name}`),
  );

/** The groups of names that reach each other by these imports. */
function cyclesAmong(imports: readonly (readonly [from: string, to: string])[]) {
  const names = [...new Set(imports.flat())];
  const graph = names.map((name) =>
    imports.flatMap(([from, to]) => (from === name ? names.indexOf(to) : [])),
  );
  return cyclicComponents(graph).map((cycle) => cycle.map((index) => names[index]).sort());
}

/**
 * An import as one between two entries of the innermost folder that holds both files. So that of
 * `a/b/c.ts` from `a/d.ts` is one of the folder `a/b` from the file `a/d.ts`.
 */
function betweenSiblings([from, to]: readonly [string, string]) {
  const [importer, imported] = [from.split("/"), to.split("/")];
  const depth = importer.findIndex((name, index) => name !== imported[index]) + 1;
  return [importer.slice(0, depth).join("/"), imported.slice(0, depth).join("/")] as const;
}

describe.each(ACYCLIC_PACKAGES)("counting type imports, the package %s", (name) => {
  const imports = filesIn(`packages/${name}/src/`).flatMap(({ path, imports }) =>
    imports.filter(({ isRelative }) => isRelative).map(({ target }) => [path, target] as const),
  );

  it("has no cycle among its files", () => {
    expect(imports.length).toBeGreaterThan(0);
    expect(cyclesAmong(imports)).toEqual([]);
  });

  it("has no cycle among its folders", () => {
    expect(cyclesAmong(imports.map(betweenSiblings))).toEqual([]);
  });
});

// V8 makes such a function in its old generation. All that it can reach, which may be a whole tree,
// then outlives each quick collection, and a parse takes up to twice the time.
it("the parser assigns no function literal to a property", () => {
  const parser = filesIn("packages/runtime/src/").filter(({ path }) => !/pull|buffers/.test(path));
  expect(parser.flatMap(({ assignedFunctions }) => assignedFunctions)).toEqual([]);
});

it("finds a cycle among folders whose files have none", () => {
  const imports = [
    ["src/a/one.ts", "src/b/inner/two.ts"],
    ["src/b/three.ts", "src/a/four.ts"],
  ] as const;
  expect(cyclesAmong(imports)).toEqual([]);
  expect(cyclesAmong(imports.map(betweenSiblings))).toEqual([["src/a", "src/b"]]);
});

describe.each(readdirSync(join(root, "packages")))("the package %s", (name) => {
  const folder = `packages/${name}/src/`;

  it("imports only its own files, lower packages by their index, and its libraries", () => {
    const isAllowed = ({ target, isRelative }: Import) =>
      isRelative ? target.startsWith(folder) : DEPENDENCIES[name].includes(target);
    expect(strayImports(folder, isAllowed)).toEqual([]);
  });

  it("uses none of Node's globals", () => {
    expect(usesOf(folder, NODE_GLOBALS)).toEqual([]);
  });

  it("names each export in its index", () => {
    expect(readFileSync(join(root, folder, "index.ts"), "utf8")).not.toMatch(/^export \*/m);
  });
});

it.each(["tools/", "entries/"])("%s reaches the packages only through their indexes", (folder) => {
  const isAllowed = ({ target, isRelative }: Import) => {
    if (isRelative) return /^(tools|entries)\//.test(target);
    const name = /^@shiftwork\/(.*)/.exec(target)?.[1];
    return !name || existsSync(join(root, "packages", name.replace(/\/|$/, "/src/"), "index.ts"));
  };
  expect(strayImports(folder, isAllowed)).toEqual([]);
});

it("the builder's folders follow its pipeline", () => {
  const folder = "packages/table-builder/src/";
  const stageOf = (path: string) =>
    PIPELINE.findLastIndex((stage) => path.startsWith(folder + stage));
  expect(
    filesIn(folder)
      .filter(({ path }) => stageOf(path) < 0)
      .map(({ path }) => path),
  ).toEqual([]);
  const isAllowed = ({ target }: Import, path: string) => stageOf(target) <= stageOf(path);
  expect(strayImports(folder, isAllowed)).toEqual([]);
});

it("only the XML entry point of the trees loads XML code", () => {
  const isAllowed = ({ target }: Import, path: string) =>
    path.includes("/xml/") || !target.includes("xml");
  expect(strayImports("packages/ast/src/", isAllowed)).toEqual([]);
});

it("no modules load each other, but for one known pair", () => {
  const loads = files.flatMap(({ path, imports }) =>
    imports.filter(({ isTypeOnly }) => !isTypeOnly).map(({ target }) => [path, target] as const),
  );
  expect(cyclesAmong(loads)).toEqual([KNOWN_CYCLE]);
});

it("nothing makes code from text", () => {
  expect(usesOf("", CODE_FROM_TEXT)).toEqual([]);
});
