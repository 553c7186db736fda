import fc from "fast-check";
import { compile } from "shiftwork";
import { IllegalStateError, Node, nodeFactory, parseTree, walk } from "shiftwork/ast";
import { toXML } from "shiftwork/xml";
import { describe, expect, it } from "vitest";
import { Group, HIDING_SPEC, Label, Pair, STATEMENTS, tablesOf } from "./support.ts";

const tables =
  tablesOf(`e = '-' operand:e { Neg } | '[' items:e* ']' { List } | value:number { Num }
  | '(' left:e right:e? ';' rest:e* ')' { Triple } ;`);
const { create } = nodeFactory(tables);
const parse = (text: string) => parseTree(tables, text);
const expectTree = (tree, text: string) => expect(String(tree)).toBe(String(parse(text)));

function nodesOf(root) {
  const nodes = [root];
  for (const node of nodes) nodes.push(...node.nodeList().filter((child) => child !== null));
  return nodes;
}

const isLinked = (root) =>
  nodesOf(root).every((node) => !node.nodeList().find((each) => each && each.getParent() !== node));

describe("replaceWith", () => {
  it("puts a node in any kind of place", () => {
    const tree = parse("[1 (2 3; 4)]");
    const old = nodesOf(tree).filter((node) => node.kind === "Num");
    for (const node of old) node.replaceWith(parse(`-${node.value}`));
    expectTree(tree, "[-1 (-2 -3; -4)]");
    expect([isLinked(tree), old.map((node) => node.getParent())]).toEqual([
      true,
      old.map(() => null),
    ]);
    tree.items.get(1).right.replaceWith(null);
    tree.items.get(0).replaceWith(tree.items.get(0));
    expectTree(tree, "[-1 (-2; -4)]");
  });

  it("wraps a node, which the function gets detached", () => {
    const tree = parse("[1 2]");
    const two = tree.items.get(1);
    two.replaceWith((node) => {
      expect([node, node.getParent()]).toEqual([two, null]);
      tree.items.add(0, parse("0"));
      return create("Neg", node);
    });
    expectTree(tree, "[0 1 -2]");
    expect(tree.items.get(2).operand).toBe(two);
  });

  it.each([
    ["--1", "-1"],
    ["-[[1 2]]", "-1"],
    ["-(--1;)", "-1"],
  ])("unwraps %s, with or without a function", (text, result) => {
    for (const byFunction of [false, true]) {
      const tree = parse(text);
      const old = tree.operand;
      const one = nodesOf(tree).find((node) => node.value === "1");
      old.replaceWith(byFunction ? () => one : one);
      expectTree(tree, result);
      expect(tree.operand).toBe(one);
      expect([isLinked(tree), isLinked(old), nodesOf(old).includes(one)]).toEqual([
        true,
        true,
        false,
      ]);
    }
  });

  it("keeps a node that lost a required child out of trees, until it has one again", () => {
    const tree = parse("-[-1]");
    const old = tree.operand;
    const inner = old.items.get(0);
    old.replaceWith(inner.operand);
    expect(() => create("Neg", old)).toThrow("first set `operand` of `Neg`");
    expect(() => create("Neg", old.items.remove(0))).toThrow("first set `operand` of `Neg`");
    inner.operand = parse("2");
    tree.operand = inner;
    expectTree(tree, "--2");
  });

  it("swaps two nodes", () => {
    const tree = parse("(1; 2)");
    const [one, two] = tree.children();
    one.replaceWith(() => {
      two.replaceWith(one);
      return two;
    });
    expectTree(tree, "(2; 1)");
  });

  it("refuses a root, a cycle, a node that is in use and a wrong type", () => {
    const tree = parse("[-1 2]");
    const [negation, two] = tree.children();
    expect(() => tree.replaceWith(parse("1"))).toThrow(/no parent/);
    for (const above of [tree, negation]) {
      expect(() => negation.operand.replaceWith(above)).toThrow(/own ancestor/);
    }
    expect(() => negation.replaceWith(two)).toThrow(IllegalStateError);
    for (const junk of [null, undefined, "1", new Label("a"), () => {}, async (node) => node]) {
      expect(() => two.replaceWith(junk)).toThrow(TypeError);
    }
    expect(() => two.replaceWith((node) => tree.items.clear() ?? node)).toThrow(
      /removed the place/,
    );
    expect(() =>
      negation.replaceWith((node) => {
        tree.items.add(node);
        return node.operand;
      }),
    ).toThrow(/already has a parent/);
    expectTree(tree, "[-1 2]");
    expect(isLinked(tree)).toBe(true);
  });

  it("takes a node back from a wrapper that does not fit", () => {
    const [label, spare] = [new Label("a"), new Label("b")];
    const group = new Group([label]);
    let wrapper: Group;
    const wrap = (node) => (wrapper = new Group([new Pair(node, spare), new Label("new")]));
    expect(() => label.replaceWith(wrap)).toThrow(TypeError);
    expect([group.children(), label.getParent(), spare.getParent()]).toEqual([
      [label],
      group,
      null,
    ]);
    expect(isLinked(wrapper)).toBe(true);
    expect(() => new Pair(wrapper)).toThrow("first set `first` of `Pair`");
  });

  it("undoes whatever a function did before it threw", () => {
    const steps = fc.array(fc.tuple(fc.nat(8), fc.nat(30), fc.nat(30)), { minLength: 20 });
    fc.assert(
      fc.property(steps, fc.nat(30), (changes, target) => {
        const roots = ["[-1 (2 -3; 4 [5]) [6 7]]", "8", "-9"].map(parse);
        const pool = roots.flatMap(nodesOf);
        const state = () => [
          roots.map((root) => toXML(root, { ranges: true })),
          pool.map((node) =>
            [node.getParent(), ...node.nodeList()].map((each) => pool.indexOf(each)),
          ),
        ];
        const before = state();
        const reachable = [...pool];
        const change = ([action, first, second]) => {
          const [a, b] = [first, second].map((index) => reachable[index % reachable.length]);
          [
            () => a.replaceWith(b),
            () => a.replaceWith((node) => create("Triple", node, null, [b])),
            () => a.nodeList().add(0, b),
            () => a.nodeList().remove(0),
            () => a.nodeList().clear(),
            () => a.nodeList().replaceAllNodes([...a.nodeList()].reverse()),
            () => a.attributeList().set(0, "0"),
            () => reachable.unshift(create("List", [create("Neg", a)])),
            () => a.replaceWith(a.children()[0]),
          ][action]();
        };
        const fail = () => {
          for (const each of changes) {
            try {
              change(each);
            } catch (error) {
              expect(error.message).not.toMatch(/Cannot read|is not a function/);
            }
          }
          expect(reachable.every(isLinked)).toBe(true);
          throw new Error("no");
        };
        const children = pool.filter((node) => node.getParent());
        expect(() => children[target % children.length].replaceWith(fail)).toThrow(/^no$/);
        expect(state()).toEqual(before);
        expect(reachable.every(isLinked)).toBe(true);
      }),
    );
  });

  it.each(["enterNeg", "leaveNeg"])("unwraps 20,000 levels in a walker's %s", (method) => {
    const tree = parse(`[${"-".repeat(20_000)}1 -[-2]]`);
    const seen = [];
    walk(tree, {
      [method]: (node) => node.replaceWith(node.operand),
      enterNum: (node) => seen.push(node.value),
    });
    expectTree(tree, "[1 [2]]");
    expect(seen).toEqual(["1", "2"]);
  });
});

describe("the advice for a node that has a parent works", () => {
  const statements = tablesOf(STATEMENTS);
  const make = nodeFactory(statements).create;
  const adopt = (node) => make("Call", "g", [node]);

  /** Does what each part of the message says, to a fresh tree. */
  function follow(find, adopter, substitute, wrap = adopter) {
    let message = "";
    try {
      adopter(find());
    } catch (error) {
      message = error.message;
    }
    const ways = message.split("already has a parent; ")[1].split(", or ");
    for (const way of ways) {
      const node = find();
      const code = /with `(.*)`$/.exec(way)?.[1].replace("wrapper", "wrap(node)");
      const setting = /set its parent's `(\w+)` to (.*)/.exec(way);
      if (code) new Function("node", "wrap", "Node", code)(node, wrap, Node);
      if (setting) node.getParent()[setting[1]] = setting[2] === "`null`" ? null : substitute();
      if (way.startsWith("wrap")) expect(node.getParent().getParent()).not.toBeNull();
      else adopter(way === "`clone()` it" ? node.clone() : node);
    }
    return ways.length;
  }

  const first = (text) => parseTree(statements, text).body.get(0);
  const number = () => make("Num", "0");

  it.each([
    ["a required child", () => first("let a = 1;").value],
    ["an optional child", () => first("return 1;").value],
    ["an item", () => first("return f(1);").value.args.get(0)],
  ])("for %s", (_, find) => {
    expect(follow(find, adopt, number)).toBe(3);
  });

  it("for a flat node's lists and their items", () => {
    const slot = (index) => () => first("if 1 { return; } else { }").nodeList().get(index);
    const adoptList = (list) => make("If", number(), list, null);
    expect([follow(slot(1), adoptList), follow(slot(2), adoptList)]).toEqual([1, 2]);
    const adoptItem = (item) => make("If", number(), [item], null);
    expect(follow(() => slot(1)().children()[0], adoptItem)).toBe(3);
  });

  it("for a node whose field hides the method", () => {
    const hiding = compile(HIDING_SPEC);
    const find = () => parseTree(hiding, "(a)").replaceWith;
    expect(follow(find, (node) => nodeFactory(hiding).create("Wrap", node))).toBe(3);
  });
});
