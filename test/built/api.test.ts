/**
 * Whatever the built declarations show is promised for good. A snapshot that differs is a change to
 * that promise: if it is meant, run this file with `-u` and review the difference.
 */

import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { root } from "../support/project.ts";

const dist = join(root, "dist");
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const entries = Object.entries<{ types?: string }>(manifest.exports).flatMap(([path, { types }]) =>
  types ? [{ name: `shiftwork${path.slice(1)}`, file: join(root, types) }] : [],
);

const program = ts.createProgram(
  entries.map(({ file }) => file),
  { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.NodeNext, strict: true, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const isOurs = (node: ts.Node) => resolve(node.getSourceFile().fileName).startsWith(dist);
const targetOf = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const byName = (a: ts.Symbol, b: ts.Symbol) => (a.name < b.name ? -1 : Number(a.name > b.name));

function exportsOf(file: string) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  return checker.getExportsOfModule(module).toSorted(byName);
}

/** The statements that declare a symbol at the top of one of our files. */
function statementsOf(symbol: ts.Symbol) {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent) && isOurs(node));
}

const exported = new Set(entries.flatMap(({ file }) => exportsOf(file).map(targetOf)));

/** Those that no entry point exports, but that the exported ones mention. */
function mentioned() {
  const reached = new Set(exported);
  const visit = (node: ts.Node) => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol && statementsOf(targetOf(symbol)).length > 0) reached.add(targetOf(symbol));
    ts.forEachChild(node, visit);
  };
  for (const symbol of reached) statementsOf(symbol).forEach(visit);
  return [...reached].filter((symbol) => !exported.has(symbol));
}

/** Without comments and private members, and with names as they were before the bundler numbered them. */
function declarationsOf(symbols: Iterable<ts.Symbol>) {
  const print = (node: ts.Node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^ *(#private|private (?!constructor)).*\n/gm, "")
      .replace(/(?<=\w)\$\d+\b/g, "");
  return [...symbols].sort(byName).flatMap(statementsOf).map(print).join("\n\n");
}

it("the entry points export the names in the snapshot", async () => {
  const lists = entries.map(({ name, file }) => {
    const names = exportsOf(file).map((symbol) => `  ${symbol.name}\n`);
    return `${name}\n${names.join("")}`;
  });
  await expect(lists.join("\n")).toMatchFileSnapshot("__snapshots__/api-names.txt");
});

it("their declarations are those in the snapshot", async () => {
  const text = `${declarationsOf(exported)}\n\n// Mentioned above, but not exported.\n\n${declarationsOf(mentioned())}\n`;
  await expect(text).toMatchFileSnapshot("__snapshots__/api-declarations.txt");
});

it("no declaration shows what is marked as internal", () => {
  const ours = program.getSourceFiles().filter(isOurs);
  expect(ours.length).toBeGreaterThan(entries.length);
  expect(
    ours.filter(({ text }) => text.includes("@internal")).map(({ fileName }) => fileName),
  ).toEqual([]);
});

describe("a doc comment", () => {
  /** A method may have that of the method that it implements. */
  const lacksDoc = (symbol: ts.Symbol) => symbol.getDocumentationComment(checker).length === 0;

  it("stands on every exported name", () => {
    expect([...exported].filter(lacksDoc).map(({ name }) => name)).toEqual([]);
  });

  it("stands on every public member of a class", () => {
    const classes = [...exported, ...mentioned()]
      .flatMap(statementsOf)
      .filter(ts.isClassDeclaration);
    const bare = classes.flatMap(({ name: owner, members }) =>
      members
        .filter(({ name }) => name && !ts.isPrivateIdentifier(name))
        .filter((member) => !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private))
        .filter(({ name }) => !(owner.text.endsWith("Error") && name.getText() === "name"))
        .filter(({ name }) => lacksDoc(checker.getSymbolAtLocation(name)))
        .map(({ name }) => `${owner.text}.${name.getText()}`),
    );
    expect(classes.length).toBeGreaterThan(0);
    expect(bare).toEqual([]);
  });
});
