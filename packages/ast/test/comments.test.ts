import fc from "fast-check";
import { nodeFactory, parseTree, walk } from "shiftwork/ast";
import { fromXML, toXML, toXMLChunks } from "shiftwork/xml";
import { expect, it } from "vitest";
import { STATEMENTS, tablesOf } from "./support.ts";

const tables = tablesOf(STATEMENTS);
const factory = nodeFactory(tables);
const parse = (text: string) => parseTree(tables, text, { comments: true });
const textsOf = (node) => node.getComments().map(({ text }) => text);

function nodesOf(root) {
  const nodes = [];
  walk(root, { enter: (node) => nodes.push(node) });
  return nodes;
}

const COMMENTED = "#a\nif 1 { #b\n return #c\n 2; } #d\n return;";

it("a node has the comments in its range, as has its clone and its copy through XML", () => {
  const words = "if f ( 1 + 2 , 3 ) { return 4 ; if 5 { } } else { global a , b ; } return ;".split(
    " ",
  );
  const gaps = fc.array(fc.constantFrom(" ", "#x\n", "#y\n#z\n"), { minLength: words.length });
  fc.assert(
    fc.property(gaps, (gaps) => {
      const tree = parse(words.map((word, index) => word + gaps[index]).join(""));
      const copies = nodesOf(fromXML(toXML(tree, { ranges: true }), factory)).slice(1);
      for (const [index, node] of nodesOf(tree).slice(1).entries()) {
        const { start, end } = node.getRange();
        const inside = tree.getComments().filter((each) => each.start >= start && each.end <= end);
        for (const each of [node, node.clone(), copies[index], fromXML(toXML(node), factory)]) {
          expect(each.getComments()).toEqual(inside);
        }
      }
    }),
    { numRuns: 20 },
  );
});

it("the descendants of a cloned subtree keep theirs", () => {
  const copy = parse(COMMENTED).body.get(0).clone();
  expect(nodesOf(copy).map(textsOf)).toEqual([["#b", "#c"], [], ["#c"], []]);
});

it("a node takes its own comments to another tree, and gains none there", () => {
  const [tree, other] = [parse(COMMENTED), parse("return #other\n 1;")];
  const moved = tree.body.remove(0);
  expect(textsOf(moved)).toEqual(["#b", "#c"]);
  other.body.add(moved);
  other.body.add(parse("return 1 + 2 + 3 + 4;").body.remove(0));
  expect(other.children().map(textsOf)).toEqual([["#other"], ["#b", "#c"], []]);
});

it("a clone in the tree that it came from does not repeat comments in the XML", () => {
  const tree = parse(COMMENTED);
  tree.body.add(tree.body.get(0).clone());
  expect(toXML(tree).match(/<sw-comment/g)).toHaveLength(4);
});

it("XML may list the comments in any order", () => {
  const lines = toXML(parse(COMMENTED), { ranges: true }).split("\n");
  lines.splice(-6, 4, ...lines.slice(-6, -2).reverse());
  const tree = fromXML(lines.join("\n"), factory);
  expect([tree, tree.body.get(0)].map(textsOf)).toEqual([
    ["#d", "#c", "#b", "#a"],
    ["#b", "#c"],
  ]);
});

it.each([
  ["wide", "return #c\n 1;".repeat(8000), "Return"],
  ["deep", `return 1${" + f(#c\n)".repeat(8000)};`, "Call"],
])("each node of a %s tree finds its comments in a few steps", (_, text, kind) => {
  const tree = parse(text);
  const nodes = nodesOf(tree);
  let steps = 0;
  const count = (object, key: string) => {
    const value = object[key];
    Object.defineProperty(object, key, { get: () => ++steps && value });
  };
  for (const comment of tree.getComments()) count(comment, "start");
  for (const node of nodes) count(node, "$parent");
  const found = nodes.filter((node) => node.kind === kind).flatMap(textsOf);
  expect(found).toHaveLength(8000);
  expect(steps / 8000).toBeLessThan(40);
});

it("many comments do not make a large chunk of XML", () => {
  const lengths = [...toXMLChunks(parse("#c\n".repeat(8000)))].map((chunk) => chunk.length);
  expect(Math.max(...lengths)).toBeLessThan(20_000);
});
