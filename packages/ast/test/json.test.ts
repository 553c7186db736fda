import fc from "fast-check";
import { compile } from "shiftwork";
import { FlatNode, fromJSON, nodeFactory, parseTree } from "shiftwork/ast";
import { toXML } from "shiftwork/xml";
import { describe, expect, it } from "vitest";
import { Group, handWritten, Label, Pair, STATEMENTS, Tagged, tablesOf } from "./support.ts";

const tables = tablesOf(STATEMENTS);
const factory = nodeFactory(tables);
const viaText = (data) => JSON.parse(JSON.stringify(data));

/** XML with ranges shows all that a tree holds. */
function expectToCross(tree, classes) {
  const data = tree.toJSON({ ranges: true });
  const copies = [data, structuredClone(data), viaText(data)].map((each) =>
    fromJSON(each, classes),
  );
  const xml = toXML(tree, { ranges: true });
  for (const copy of copies) {
    expect([copy.equals(tree), toXML(copy, { ranges: true }) === xml]).toEqual([true, true]);
  }
  return copies[2];
}

describe("a tree crosses whole", () => {
  const text = "# a\nif f(1, # b\n (2) { global a, b; return; } else { } shared let x = (1 + 2;";
  const parsed = () => parseTree(tables, text, { recover: true, comments: true });

  it("with its ranges, insertions, comments and absent options", () => {
    const copy = expectToCross(parsed(), factory);
    expect(copy.getComments().map((comment) => comment.text)).toEqual(["# a", "# b"]);
    expect(
      copy.body
        .get(0)
        .test.getComments()
        .map((comment) => comment.text),
    ).toEqual(["# b"]);
    expect(copy.body.get(1).value.getInsertions()).toHaveLength(1);
  });

  it("from any node down, a list node too", () => {
    const nodes = [parsed()];
    for (const node of nodes) nodes.push(...node.nodeList().filter((child) => child));
    for (const node of nodes) expectToCross(node, factory);
  });

  it("with the spelling of typed tokens", () => {
    const typed =
      compile(`tokens: n: double = '[0-9\\-][^ ]*' b: boolean = '[a-zA-Z]+' blanks: s = ' '
      productions: s = 'n'* 'b' 'n'? { S };`);
    const parse = (input) => parseTree(typed, input);
    for (const input of ["0x10 1_000 1e999 -0 1.50 1z TRUE 2z", "true 1e999", "1 maybe -0", "no"]) {
      expectToCross(parse(input), nodeFactory(typed));
    }
    expect(parse("1 true 2").toJSON({ ranges: true }).$texts).toBeUndefined();
    const edited = { ...parse("true 0x10").toJSON({ ranges: true }), n: 17 };
    expect(fromJSON(edited, nodeFactory(typed)).n).toBe(17);
  });

  it("with a fixed token that has other text", () => {
    const own = compile(
      "directives: literals reclassify(w, 'if') tokens: w = /\\w+/ productions: s = k:('if' | 'do') { S };",
    );
    expectToCross(
      parseTree(own, "when", { onToken: ({ text }) => (text ? "if" : undefined) }),
      nodeFactory(own),
    );
  });

  it("of hand-written classes, with any number", () => {
    const numbers = fc.oneof(fc.double(), fc.constantFrom(Number.NaN, -0, -1 / 0, null));
    fc.assert(
      fc.property(fc.string({ unit: "binary" }), numbers, (word, size) => {
        const members = [new Label(word, size), new Tagged([word], true), new Tagged(null, false)];
        expectToCross(new Pair(new Group(members)), handWritten);
      }),
    );
  });

  it("at a depth that `structuredClone` and `JSON.stringify` could not nest", () => {
    const input = `return ${"f(1 + ".repeat(4000)}1${")".repeat(4000)};`;
    const tree = parseTree(tables, input);
    expectToCross(tree, factory);
    expect(fromJSON(tree.toJSON(), factory).equals(tree)).toBe(true);
  });
});

it("only the option adds ranges, and no key of `JSON.stringify` does", () => {
  const tree = parseTree(tables, "return;");
  const plain = { kind: "Program", body: [{ kind: "Return", value: null }] };
  expect(viaText({ ranges: tree, list: [tree] })).toEqual({ ranges: plain, list: [plain] });
  expect(tree.toJSON({ ranges: true }).body).toEqual([{ ...plain.body[0], $start: 0, $end: 7 }]);
});

describe("fromJSON", () => {
  const one = { kind: "Num", value: "1" };
  const sum = { kind: "Sum", left: one, op: "+", right: one };
  const cyclic = { ...sum };
  cyclic.left = cyclic;
  const part = { kind: "Num", $part: 0 };

  it("takes data that shares an object or leaves out an option", () => {
    expect(String(fromJSON(sum, factory).right)).toBe('Num(value: "1")');
    expect(fromJSON({ kind: "Return" }, factory).value).toBeNull();
  });

  it.each([
    [null, "data: a node's data must be a plain object, not null"],
    ["{}", "call `JSON.parse` first"],
    [{}, "`kind` must be a string, not undefined"],
    [{ kind: "constructor" }, "there is no node `constructor`"],
    [{ kind: "Num" }, "`Num` lacks `value`"],
    [{ ...one, valeu: "1" }, "`Num` has no field `valeu`; it has `value`"],
    [{ ...sum, op: "*" }, "`op` of `Sum` takes `+` or `-`"],
    [{ ...sum, left: null }, "`left` of `Sum` takes `expr`, not null"],
    [{ ...sum, right: { kind: "Return" } }, "takes `atom`, not the node `Return`"],
    [{ ...sum, left: factory.create("Num", "1") }, "data.left: a node's data must be a plain"],
    [{ kind: "Call", callee: "f", args: one }, "`args` of `Call` takes an array"],
    [{ kind: "Call", callee: "f", args: [one, { ...sum, left: [] }] }, "data.args[1].left: "],
    [cyclic, "the data contains itself"],
    [{ ...one, $start: 1 }, "whole numbers"],
    [{ ...one, $start: 2, $end: 1 }, "ends before it starts"],
    [{ ...one, $texts: { value: 1 } }, "must be a string"],
    [{ ...one, $insertions: [{ terminal: ")" }] }, "needs an offset as its `offset`"],
    [{ ...one, $comments: {} }, "`$comments` must be an array"],
    [{ ...sum, left: part }, "no index into the root's `$parts`"],
    [{ ...sum, left: part, right: part, $parts: [one] }, "data.right: part 0 is used twice"],
  ])("refuses bad data: %#", (data, message) => {
    expect(() => fromJSON(data, factory)).toThrow(TypeError);
    expect(() => fromJSON(data, factory)).toThrow(message);
  });

  it("asks for a factory, and passes on what a constructor throws", () => {
    class Never extends FlatNode {
      constructor() {
        super();
        throw new Error("not today");
      }
    }
    expect(() => fromJSON(one, tables)).toThrow("needs a factory");
    expect(() => fromJSON({ kind: "Never" }, nodeFactory([Never]))).toThrow("data: not today");
  });
});
