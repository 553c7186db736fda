import { hidesMember, propertyNames } from "@shiftwork/tree-schema";
import {
  compile,
  fromJSON,
  Node,
  nodeFactory,
  parseTree,
  print,
  repair,
  SpecError,
  treeEvaluator,
} from "shiftwork";
import { compileModule } from "shiftwork/table-builder";
import { fromXML, toXML } from "shiftwork/xml";
import { describe, expect, it } from "vitest";
import { HIDING_SPEC } from "../packages/ast/test/support.ts";
import { bundleOf, CLASHING_SPEC, HOSTILE_SPEC, loadModule, TEMPLATE } from "./support/modules.ts";
import { specText } from "./support/specs.ts";

describe.each(["ts", "js"] as const)("a generated module in %s", (language) => {
  const load = (spec: string) =>
    loadModule(compileModule(spec, { language, firstSets: true }), language);
  const calc = load(specText("calc"));

  it("parses to its own classes, with the same trees as the tables alone give", () => {
    const tree = calc.parse("1 + f(2)");
    const dynamic = parseTree(compile(specText("calc")), "1 + f(2)");
    expect(tree.right).toBeInstanceOf(calc.Call);
    expect([tree.equals(dynamic), tree.hashCode()]).toEqual([true, dynamic.hashCode()]);
    expect(toXML(tree, { ranges: true })).toBe(toXML(dynamic, { ranges: true }));
    expect(fromXML(toXML(dynamic), calc.nodeFactory)).toBeInstanceOf(calc.Add);
    expect(calc.tables).toEqual(compile(specText("calc")));
  });

  it("has constructors and setters that check", () => {
    const { Add, Call, Num, parse, tables } = load(specText("calc"));
    const tree = new Add(new Num("1"), new Call("f", [new Num("2")]));
    tree.left = nodeFactory(tables).create("Num", "3");
    expect(tree.equals(parse("3 + f(2)"))).toBe(true);
    expect(() => new Add(new Num("1"), "2")).toThrow(TypeError);
    expect(() => tree.right.args.add(tree.left)).toThrow(/already has a parent/);
  });

  it("evaluates, recognises, pushes and recovers", () => {
    const evaluator = { tokens: { number: Number }, productions: { Add: (a, b) => a + b } };
    expect(calc.evaluate("1 + 2", evaluator)).toBe(3);
    expect(calc.evaluate("(1 + 2", evaluator, { recover: repair })).toBe(3);
    expect([calc.recognize("1"), calc.recognize("(1", { recover: true })]).toEqual([true, false]);
    expect(calc.parse("(1", { recover: true }).getInsertions()).toHaveLength(1);
    const parser = calc.createParser({ evaluator: treeEvaluator(calc.nodeFactory) });
    parser.push("1");
    expect(parser.end()).toBeInstanceOf(calc.Num);
    expect(calc.firstSets).toEqual({ expr: ["-", "(", "number", "name"] });
  });

  it("takes any name and any text", () => {
    expect(compileModule(HOSTILE_SPEC, { language })).not.toContain("</script");
    const hostile = load(HOSTILE_SPEC);
    const inputs = ["x 1 y [[]] */", "x ! <p <q> y", `</script> ${TEMPLATE} z`, ..."abcdefghij"];
    const visited = inputs.map((input) => {
      const tree = hostile.parse(input);
      expect(fromXML(toXML(tree), hostile.nodeFactory).equals(tree)).toBe(true);
      const name = tree.accept(
        new Proxy({}, { get: (_, method: string) => () => method.slice(5) }),
      );
      expect(tree).toBeInstanceOf(hostile[name]);
      return name;
    });
    expect(visited.join(" ")).toBe(
      "Node Node Constructor Object Array Iterable EvaluatorNode Class ClassNode ToString Tables Omit Partial",
    );
  });

  it("lets a field keep the name of a newer method", () => {
    const { parse, nodeFactory, Name } = load(HIDING_SPEC);
    const tree = parse("[(a)]");
    const name = tree.replaceWith.get(0).replaceWith;
    expect(name.replaceWith).toBe("a");
    Node.prototype.replaceWith.call(name, new Name("b"));
    expect(fromJSON(tree.toJSON(), nodeFactory).equals(parse("[(b)]"))).toBe(true);
  });

  it("gives places, comments and text for nodes whose fields hide those methods", () => {
    const node = load(HIDING_SPEC).parseSyntax("[<a b c d> ! # end\n]").nodeAt(1);
    const { getLocation, getFieldRange, getTrailingComments } = Node.prototype;
    expect([node.getLocation, node.getLeadingComments]).toEqual(["a", ["c", "d"]]);
    expect(getLocation.call(node).end).toEqual({ line: 1, column: 13 });
    expect(getFieldRange.call(node, "getLeadingComments", 1)).toEqual({ start: 8, end: 9 });
    expect(getTrailingComments.call(node).map((comment) => comment.text)).toEqual(["# end"]);
    node.getLocation = "z";
    expect(print(node)).toMatch(/^<z b c d> ?!/);
  });

  it("leaves a spec's classes the names of the types for syntax trees", () => {
    const { parseSyntax, SyntaxTree, ParseSyntax } = load(CLASHING_SPEC);
    expect(parseSyntax("a").root).toBeInstanceOf(SyntaxTree);
    expect(parseSyntax("b").root).toBeInstanceOf(ParseSyntax);
  });

  it("has only tables for a spec with only lexer rules", () => {
    expect(Object.keys(load("tokens: word = /\\w+/")).sort()).toEqual(["firstSets", "tables"]);
  });
});

it("knows every member of nodes, so that a field either is renamed or hides it", () => {
  const isUnknown = (name: string) => propertyNames([name])[0] === name && !hidesMember(name);
  expect(Object.getOwnPropertyNames(Node.prototype).filter(isUnknown)).toEqual([]);
});

it("is the same on every build", () => {
  expect(compileModule(specText("sql"))).toBe(compileModule(specText("sql")));
});

it("is refused for a faulty spec", () => {
  expect(() => compileModule("productions: a = b;")).toThrow(SpecError);
});

it("leaves trees and recovery out of a bundle that only evaluates", () => {
  const source = compileModule(specText("json"), { language: "js", firstSets: true });
  const { files } = bundleOf(source, "evaluate");
  expect(
    files.filter((file) => /^packages\/(ast|runtime\/src\/(schema|recovery))/.test(file)),
  ).toEqual([]);
  expect(bundleOf(source, "parse").files).toContain("packages/ast/src/nodes/node.ts");
});

it("leaves syntax trees out of a bundle that does not use them", () => {
  const source = compileModule(specText("json"), { language: "js" });
  const holds = (name: string) =>
    bundleOf(source, name).files.some((file) => /src\/syntax\//.test(file));
  expect([holds("parse"), holds("parseSyntax")]).toEqual([false, true]);
});
