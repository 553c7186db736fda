import fc from "fast-check";
import {
  CompositeNode,
  compile,
  FlatNode,
  IllegalStateError,
  nodeFactory,
  Parser,
  parseTree,
  treeEvaluator,
  walk,
} from "shiftwork";
import { fromXML, toXML } from "shiftwork/xml";
import { describe, expect, it } from "vitest";
import { handWritten, STATEMENTS, tablesOf } from "./support.ts";

const tables = tablesOf(STATEMENTS);
const first = (input: string, options = {}) => parseTree(tables, input, options).children()[0];

describe("what a spec's symbols become", () => {
  it.each([
    [
      "names for unlabelled fields",
      "s = name '=' number number ','? text* ;",
      "a = 1 2 ,",
      's(name: "a", number1: "1", number2: "2", comma: true, textList: [])',
    ],
    ["a label beside its namesake", "s = name:number name ;", "1 a", 's(name: "1", name2: "a")'],
    [
      "text that passes through",
      "s = w w {S}; w = name | number | '[' w ']' ;",
      "a [1]",
      'S(w1: "a", w2: "1")',
    ],
    [
      "text among nodes",
      "s = v* {S}; v = name | number | '-' v {Neg};",
      "a -1",
      'S(vList: [name(value: "a"), Neg(v: number(value: "1"))])',
    ],
    ["a start that is text", "s = name ;", "a", 's(name: "a")'],
    ["a start that is null", "s = name? ;", "", "s(name: null)"],
    ["a start that is a list", "s = n* ; n = number {N};", "1", 's(nList: [N(number: "1")])'],
    [
      "lists that pass through",
      "s = b {S}; b = '{' n* '}' | m+ ; n = number {N}; m = name {M};",
      "a",
      'S(b: [M(name: "a")])',
    ],
    ["an option that passes through", "s = e {S}; e = n? ; n = number {N};", "", "S(e: null)"],
    [
      "lists in lists",
      "s = row/';'+ {S}; row = number+ ;",
      "1 2; 3",
      'S(rowList: [row(numberList: ["1", "2"]), row(numberList: ["3"])])',
    ],
    [
      "a list that holds itself",
      "s = a {S}; a = '[' a* ']' ;",
      "[[]]",
      "S(a: a(aList: [a(aList: [])]))",
    ],
    [
      "options in a list",
      "s = xs:(name? ';')* {S};",
      "a;;",
      'S(xs: [S_xs(name: "a"), S_xs(name: null)])',
    ],
    [
      "an option as an argument",
      "s = l<name?> {S}; l<x> = '[' x/','+ ']' ;",
      "[a,]",
      'S(l_name_optional: l_name_optional(nameList: [l_name_optional_nameList_item(value: "a"), l_name_optional_nameList_item(value: null)]))',
    ],
    [
      "a group with several fields",
      "s = pairs:(key:name '=' value:number)+ {S};",
      "a=1",
      'S(pairs: [S_pairs(key: "a", value: "1")])',
    ],
    ["a group with one", "s = name ('=' init:number)? {S};", "a=1", 'S(name: "a", init: "1")'],
    [
      "a cycle of text",
      "s = a {S}; a = name | b ; b = '(' a ')' ;",
      "(x)",
      'S(a: name(value: "x"))',
    ],
    ["unnamed alternatives", "s = name number | 'nil' ;", "nil", "s__nil()"],
    [
      "many fields",
      "s = a:name b:name c:name d:name e:n f:n* {S}; n = number {N};",
      "a b c d 1",
      'S(a: "a", b: "b", c: "c", d: "d", e: N(number: "1"), f: [])',
    ],
  ])("%s", (_, productions, input, expected) => {
    const tables = tablesOf(productions);
    const tree = parseTree(tables, input);
    expect(String(tree)).toBe(expected);
    expect(String(fromXML(toXML(tree), nodeFactory(tables)))).toBe(expected);
    expect(parseTree(tables, input, { recover: true }).equals(tree)).toBe(true);
  });

  it("follows a chain of 1,000 rules", () => {
    const chain = Array.from({ length: 1000 }, (_, at) => `r${at} = '(' r${at + 1} ;`).join("\n");
    const tree = parseTree(tablesOf(`s = r0 {S}; ${chain} r1000 = name;`), `${"(".repeat(1000)}a`);
    expect(String(tree)).toBe('S(r0: "a")');
  });

  it("reads annotated tokens as their types, and keeps their spelling", () => {
    const tables = compile(`tokens: n: int = '[0-9_xL]+'  b: boolean = 'true|false'
      blanks: space = '[ ]'  productions: s = 'n' 'n' 'n' 'b' { S };`);
    const tree = parseTree(tables, "007 0x10 1_000L true");
    expect([...tree.attributeList()]).toEqual([7, 16, 1000, true]);
    const copy = fromXML(toXML(tree.clone()), nodeFactory(tables));
    expect([copy.attributeMap().getRaw("n1"), copy.equals(tree)]).toEqual(["007", true]);
    expect(() => copy.attributeList().set(0, "8")).toThrow(TypeError);
    copy.n1 = 8;
    expect(copy.n1).toBe(8);
  });

  it("takes any name", () => {
    const tables = tablesOf(`Node = class:name constructor:name __proto__:toString name:name
      parent:name kind:name kind_:name xmlns:name {constructor};
      toString = getParent:number {__proto__} | '-' {prototype} ;`);
    const tree = parseTree(tables, "a b 1 c d e f g");
    const { class: a, constructor_: b, name: c, parent: d, kind__2: e, kind_: f, xmlns: g } = tree;
    expect([a, b, c, d, e, f, g, tree.kind].join(" ")).toBe("a b c d e f g constructor");
    expect([tree.attributeMap().get("constructor"), tree.__proto___.getParent_]).toEqual([
      "b",
      "1",
    ]);
    expect(tree.__proto___.getParent()).toBe(tree);
    for (const each of [tree, parseTree(tables, "a b - c d e f g")]) {
      expect(fromXML(toXML(each), nodeFactory(tables)).equals(each.clone())).toBe(true);
    }
  });
});

describe("a parsed tree", () => {
  it("has composite nodes where there is only a list, and list nodes elsewhere", () => {
    const statement = first("if f(1) { return; } else { }");
    expect(statement).toBeInstanceOf(FlatNode);
    expect(statement.test).toBeInstanceOf(CompositeNode);
    expect(statement.test.args.get(0).getParent()).toBe(statement.test);
    expect(statement.then.get(0).getParent()).toBe(statement.nodeList().get(1));
    expect(statement.children().map((child) => child.kind)).toEqual(["Call", "Return"]);
  });

  it("has ranges, in the input's own units", () => {
    const input = ' let a = "é" + (2) ;';
    const slices: string[] = [];
    walk(parseTree(tables, input), {
      enter: (node) => slices.push(input.slice(node.getRange().start, node.getRange().end)),
    });
    expect(slices.slice(1)).toEqual([input.trim(), '"é" + (2)', '"é"', "2"]);
    const sum = parseTree(tables, new TextEncoder().encode(input)).body.get(0).value;
    expect(sum.right.getRange()).toEqual({ start: 17, end: 18 });
    expect(nodeFactory(tables).create("Num", "1").getRange()).toBeUndefined();
  });

  it("checks what its setters get", () => {
    const make = nodeFactory(tables).create;
    const statement = first("if 1 + 2 { }");
    const set = (node, changes) => () => Object.assign(node, changes);
    expect(set(statement.test, { op: "*" })).toThrow(
      "`op` of `Sum` takes `+` or `-`, not the string `*`",
    );
    expect(set(statement.test, { right: make("Return") })).toThrow(
      "takes `atom`, not the node `Return`",
    );
    expect(set(statement, { test: parseTree(tablesOf("s = number {Num};"), "1") })).toThrow(
      TypeError,
    );
    expect(set(statement, { otherwise: [make("Return"), statement] })).toThrow(IllegalStateError);
    expect(set(statement, { otherwise: make("Return") })).toThrow(TypeError);
    statement.otherwise = [make("Return", make("Call", "f", [make("Num", "3")]))];
    statement.then.add(make("Global", ["a"]));
    statement.test.op = "-";
    expect(statement.equals(first("if 1 - 2 { global a; } else { return f(3); }"))).toBe(true);
    statement.otherwise = null;
    expect(statement.equals(first("if 1 - 2 { global a; }"))).toBe(true);
  });

  it("keeps comments on request", () => {
    const input = "# one\nreturn 1 # two\n;";
    const heard: string[] = [];
    const listener = { comment: (_, text) => heard.push(text) };
    const tree = parseTree(tables, input, { comments: true, listener });
    const two = { rule: "remark", text: "# two", start: 15, end: 20 };
    expect(tree.getComments()).toEqual([{ rule: "remark", text: "# one", start: 0, end: 5 }, two]);
    expect([tree.children()[0].getComments(), heard]).toEqual([[two], ["# one", "# two"]]);
    expect(parseTree(tables, input).getComments()).toEqual([]);
    expect(fromXML(toXML(tree), nodeFactory(tables)).getComments()).toEqual(tree.getComments());
  });

  it("records what recovery inserted, also in XML", () => {
    const tree = parseTree(tables, "return (1 ; global a, ;", { recover: true });
    const marks = (root) => {
      const found = [];
      walk(root, {
        enter: (node) =>
          found.push(...node.getInsertions().map((each) => [node.kind, each.terminal])),
      });
      return found;
    };
    expect(marks(tree)).toEqual([
      ["Num", ")"],
      ["Global", "name"],
    ]);
    const xml = toXML(tree);
    expect(xml).toContain('<sw-inserted terminal=")" offset=');
    expect(toXML(fromXML(xml, nodeFactory(tables)).clone())).toBe(xml);
  });

  it("records an insertion in a separator on the list's owner", () => {
    const tables = tablesOf("s = items:name/sep+ {S}; sep = '<' '>' ;");
    const tree = parseTree(tables, "a <> b < c <> d", { recover: true });
    expect(tree.getInsertions().map((each) => each.terminal)).toEqual([">"]);
  });

  it.each([
    ["repairs", tables],
    [
      "the error terminal",
      tablesOf(
        STATEMENTS.replace("| 'global'", "| bad:oops ';' { Bad } | 'global'"),
        "error: oops",
      ),
    ],
  ])("is whole after %s, whatever the input", (_, tables) => {
    const word = fc.constantFrom(...'if else let return global { } ( ) , ; = + a 1 " é'.split(" "));
    const isSound = (words: string[]) => {
      const tree = parseTree(tables, words.join(" "), { recover: true });
      const xml = toXML(tree, { ranges: true });
      return toXML(fromXML(xml, nodeFactory(tables)), { ranges: true }) === xml;
    };
    fc.assert(fc.property(fc.array(word), isSound));
  });

  it("comes from a push parser too", () => {
    const input = "if 1 { let a = f(2, 3); }";
    const parser = new Parser(tables, { evaluator: treeEvaluator(tables) });
    for (const character of input) parser.push(character);
    expect(toXML(parser.end(), { ranges: true })).toBe(
      toXML(parseTree(tables, input), { ranges: true }),
    );
  });

  it("needs tables", () => {
    expect(() => parseTree(handWritten, "")).toThrow(/cannot parse/);
    expect(() => parseTree(undefined, "")).toThrow(/expected tables/);
    expect(() => parseTree({ ...tables, format: 99 }, "")).toThrow(/format 99/);
  });
});

it("keeps a child that has no text inside its parent's range", () => {
  const tables = compile(`directives: literals blanks: space = / +/
    productions: s = 'a' t { S }; t = e 'b' { T }; e = f { E } | 'x' { X }; f = 'y'? 'z'? { F };`);
  const ranges = [];
  walk(parseTree(tables, "a   b"), { enter: (node) => void ranges.push(node.getRange()) });
  const empty = { start: 4, end: 4 };
  expect(ranges).toEqual([{ start: 0, end: 5 }, { start: 4, end: 5 }, empty, empty]);
});
