import { parseTree, TupleCompiler } from "shiftwork/ast";
import { expect, it } from "vitest";
import { STATEMENTS, tablesOf } from "./support.ts";

const tables = tablesOf(STATEMENTS);

it("gives a constant and its labelled type", () => {
  const tree = parseTree(tables, "let a = f(1, 2); global b, c; return;");
  expect(new TupleCompiler().compile(tree, { name: "program" })).toBe(
    "export type Program = [[shared: boolean, target: string, value: [callee: string, args: [string, string]]], [names: [string, string]], [value: null]];\n\n" +
      'export const program: Program = [[false, "a", ["f", ["1", "2"]]], [["b", "c"]], [null]];\n',
  );
});

it("gives a leaf its matched text", () => {
  const tables = tablesOf("s = v* {S}; v = 'no' 'way' {No} | text {Text};");
  const input = 'no  way "\\é"';
  for (const each of [input, new TextEncoder().encode(input)]) {
    const source = new TupleCompiler().compile(parseTree(tables, each), { input: each });
    expect(source).toContain(`= ${JSON.stringify(["no  way", '"\\é"']).replace(",", ", ")};`);
  }
});

it("can be overridden, type and value apart", () => {
  class Numbers extends TupleCompiler {
    compileType(node) {
      return node.kind === "Num" ? "number" : super.compileType(node);
    }
    compileValue(node) {
      return node.kind === "Num" ? node.value : super.compileValue(node);
    }
    compileChildTypes(node) {
      return super.compileChildTypes(node).reverse();
    }
    compileChildValues(node) {
      return super.compileChildValues(node).reverse();
    }
    compileNode(node) {
      return node.kind === "Text" ? { type: "null", value: "null" } : super.compileNode(node);
    }
  }
  const sum = parseTree(tables, 'return 1 + "a";').body.get(0).value;
  expect(new Numbers().compile(sum)).toBe(
    'export type Tree = [right: null, op: string, left: number];\n\nexport const tree: Tree = [null, "+", 1];\n',
  );
});

it("refuses a name that no constant can have", () => {
  for (const name of ["", "a b", "class"]) {
    expect(() => new TupleCompiler().compile(parseTree(tables, ""), { name })).toThrow(RangeError);
  }
});

it.each([
  "compileValue",
  "compileType",
  "compileNode",
  "compileChildValues",
  "compileChildTypes",
  "compile",
])("%s sees an edit that was made after an earlier call", (method) => {
  const compiler = new TupleCompiler();
  const tree = parseTree(tables, "return 1;");
  compiler.compileNode(tree);
  compiler[method](tree);
  tree.body.get(0).value = parseTree(tables, "return f(2);").body.get(0).value.clone();
  expect(compiler[method](tree)).toEqual(
    new TupleCompiler()[method](parseTree(tables, "return f(2);")),
  );
});

it("compiles each node once in a call", () => {
  const seen = [];
  class Counting extends TupleCompiler {
    compileNode(node) {
      seen.push(node.kind);
      return super.compileNode(node);
    }
  }
  new Counting().compileNode(parseTree(tables, "return 1 + 2;"));
  expect(seen.sort()).toEqual(["Num", "Num", "Program", "Return", "Sum"]);
});
