import { inspect } from "node:util";
import fc from "fast-check";
import { CompositeNode, IllegalStateError, nodeFactory, walk } from "shiftwork/ast";
import { describe, expect, it } from "vitest";
import { Group, handWritten, Label, Pair, Tagged } from "./support.ts";

const labels = (...texts: string[]) => texts.map((text) => new Label(text));
const texts = (list) => [...list].map((label) => label.text).join("");

describe("a composite node's list", () => {
  it("is live, and keeps parents right", () => {
    const [a, b, c, d] = labels("a", "b", "c", "d");
    const group = new Group([a]);
    const view = group.nodeList();
    group.nodeList().add(b);
    group.nodeList().add(0, c);
    expect([view.size, texts(view), view.get(1), view.indexOf(b)]).toEqual([3, "cab", a, 2]);
    expect(view.set(1, d)).toBe(a);
    expect([a.getParent(), d.getParent()]).toEqual([null, group]);
    expect(view.remove(0)).toBe(c);
    expect(view.remove(b).getParent()).toBe(null);
    view.replaceAllNodes([a, d, b]);
    expect(texts(group)).toBe("adb");
    view.clear();
    expect([view.size, d.getParent()]).toEqual([0, null]);
  });

  it("refuses bad changes by the kind of fault", () => {
    const [a, b] = labels("a", "b");
    const group = new Group([a]);
    const list = group.nodeList();
    const outer = new Pair(group);
    expect(() => list.add(new Group([]))).toThrow(
      new TypeError("`members` of `Group` takes `Shape`, not the node `Group`"),
    );
    for (const junk of [null, undefined, "a", {}]) expect(() => list.add(junk)).toThrow(TypeError);
    for (const index of [-1, 1, 0.5, Number.NaN]) {
      expect(() => list.get(index)).toThrow(RangeError);
      expect(() => list.set(index, b)).toThrow(RangeError);
      expect(() => list.remove(index)).toThrow(RangeError);
    }
    expect(() => list.add(2, b)).toThrow(RangeError);
    expect(() => list.remove(b)).toThrow(RangeError);
    expect(() => list.add(a)).toThrow(IllegalStateError);
    expect(() => list.add(outer)).toThrow(/own ancestor/);
    expect(() => list.replaceAllNodes([b, b])).toThrow(IllegalStateError);
    expect(() => new Group([b, a])).toThrow(IllegalStateError);
    expect([texts(list), b.getParent(), outer.getParent()]).toEqual(["a", null, null]);
  });
});

it("a list is read like an array", () => {
  const [a, b, c] = labels("a", "b", "c");
  const list = new Group([a, b]).nodeList();
  const slots = new Pair(c).nodeList();
  expect([list.length, list.at(-1), list.at(2), list.at(-3)]).toEqual([2, b, undefined, undefined]);
  expect([slots.length, slots.at(0), slots.at(-1), slots.at(2)]).toEqual([2, c, null, undefined]);
  expect(list.map((label, index) => label.text + index)).toEqual(["a0", "b1"]);
  expect([list.find((label) => label.text > "a"), list.find(() => false)]).toEqual([b, undefined]);
  expect(slots.filter((child) => child)).toEqual([c]);
  expect([texts(list.map((label) => list.remove(label))), list.length]).toEqual(["ab", 0]);
});

describe("a flat node's list", () => {
  it("has a fixed size", () => {
    const [a, b, c] = labels("a", "b", "c");
    const pair = new Pair(a);
    const list = pair.nodeList();
    expect([...list]).toEqual([a, null]);
    for (const change of [() => list.add(b), () => list.remove(0), () => list.clear()]) {
      expect(change).toThrow(/fixed number/);
    }
    expect(() => list.replaceAllNodes([b])).toThrow(RangeError);
    expect(() => list.set(0, null)).toThrow(TypeError);
    expect(() => list.set(1, pair)).toThrow(IllegalStateError);
    list.replaceAllNodes([b, a]);
    pair.first = c;
    expect([texts(list), b.getParent(), a.getParent()]).toEqual(["ca", null, pair]);
  });
});

it("stays a forest under random changes, and a refused one changes nothing", () => {
  const index = fc.nat(7);
  const changes = fc.array(fc.tuple(fc.nat(5), index, index, index, fc.nat(2)), { minLength: 30 });
  fc.assert(
    fc.property(changes, (steps) => {
      const [a, b, c, d] = labels("a", "b", "c", "d");
      const pool = [a, b, c, d, new Pair(a), new Pair(b), new Group([]), new Group([])];
      const state = () => pool.map((node) => [node.getParent(), ...node.nodeList()]);
      const numbered = () => state().map((row) => row.map((node) => pool.indexOf(node)));
      for (const [action, owner, first, second, at] of steps) {
        const list = pool[owner].nodeList();
        const before = numbered();
        try {
          [
            () => list.add(pool[first]),
            () => list.add(at, pool[first]),
            () => list.set(at, pool[first]),
            () => list.remove(at),
            () => list.clear(),
            () => list.replaceAllNodes([pool[first], pool[second]]),
          ][action]();
        } catch (error) {
          expect(error.name).toMatch(/TypeError|RangeError|IllegalStateError/);
          expect(numbered()).toEqual(before);
        }
      }
      for (const node of pool) {
        const holders = pool.flatMap((each) => each.children().filter((child) => child === node));
        expect(holders.length).toBe(node.getParent() ? 1 : 0);
        expect(node.getParent()?.children().includes(node) ?? true).toBe(true);
        expect(pool.reduce((above) => above?.getParent() ?? null, node)).toBe(null);
      }
    }),
  );
});

describe("attributes", () => {
  it("are the same values through the list, the map and the properties", () => {
    const label = new Label("a", 1);
    const [list, map] = [label.attributeList(), label.attributeMap()];
    expect(list.set(0, "b")).toBe("a");
    map.set("size", null);
    expect([[...list], [...map], list.size, map.size, label.text]).toEqual([
      ["b", null],
      Object.entries({ text: "b", size: null }),
      2,
      2,
      "b",
    ]);
    expect([map.has("text"), map.has("toString")]).toEqual([true, false]);
  });

  it("are checked", () => {
    const label = new Label("a");
    expect(() => label.attributeList().set(0, 1)).toThrow(TypeError);
    expect(() => label.attributeList().get(2)).toThrow(RangeError);
    expect(() => label.attributeMap().set("text", null)).toThrow(TypeError);
    expect(() => label.attributeMap().get("colour")).toThrow(
      "`Label` has no attribute `colour`; it has `text` and `size`",
    );
    expect(() => new Tagged(["a", 1], true)).toThrow(TypeError);
    expect(() => new Label("a", 1, 2)).toThrow("`Label` has 2 fields, not 3");
    expect(label.text).toBe("a");
  });

  it("do not share an array with the caller", () => {
    const tags = ["a"];
    const held = new Tagged(tags, true).attributeMap().get("tags");
    tags.push("b");
    expect([held, Object.isFrozen(held)]).toEqual([["a"], true]);
  });
});

describe("whole trees", () => {
  const sample = () => new Pair(new Group(labels("a", "b")), new Tagged(["x"], true));

  it("compare, hash and clone by structure", () => {
    const [tree, copy] = [sample(), sample().clone()];
    expect([tree.equals(copy), tree.hashCode(), copy instanceof Pair]).toEqual([
      true,
      copy.hashCode(),
      true,
    ]);
    const others = [
      new Pair(new Group(labels("a")), new Tagged(["x"], true)),
      new Pair(new Group(labels("a", "b", "c")), new Tagged(["x"], true)),
      new Pair(new Group(labels("a", "b")), new Tagged(["y"], true)),
      new Pair(new Group(labels("a", "b")), new Tagged(null, true)),
      new Pair(new Group(labels("a", "b"))),
    ];
    for (const other of others) {
      expect([tree.equals(other), other.equals(tree)]).toEqual([false, false]);
      expect(other.hashCode()).not.toBe(tree.hashCode());
    }
    expect([tree.equals(null), tree.equals({}), tree.first.clone().getParent()]).toEqual([
      false,
      false,
      null,
    ]);
  });

  it("show themselves", () => {
    const tree = new Pair(new Group(labels("a")));
    expect(String(tree)).toBe(
      'Pair(first: Group(members: [Label(text: "a", size: null)]), second: null)',
    );
    expect(JSON.parse(JSON.stringify(tree))).toEqual({
      kind: "Pair",
      first: { kind: "Group", members: [{ kind: "Label", text: "a", size: null }] },
      second: null,
    });
    expect(inspect(new Label("a"))).toBe("{ kind: 'Label', text: 'a', size: null }");
  });

  it("accept visitors", () => {
    const visitor = {
      visitLabel: (label, suffix) => label.text + suffix,
      visit: (node) => node.kind,
    };
    expect([new Label("a").accept(visitor, "!"), sample().accept(visitor)]).toEqual(["a!", "Pair"]);
    expect(() => sample().accept({})).toThrow(/visitPair/);
  });

  it("can be walked, pruned and changed on the way", () => {
    const events: string[] = [];
    walk(new Pair(new Group(labels("a", "b")), new Pair(new Label("hidden"))), {
      enter: (node) => events.push(`<${node.kind}`),
      enterPair: (pair: Pair) => pair.getParent() === null,
      leaveLabel: (label: Label) => label.getParent().nodeList().remove(label),
      leave: () => events.push(">"),
    });
    expect(events.join("")).toBe("<Pair<Group<Label><Label>><Pair>>");
  });

  it("are walked by a class's own `children`, and with methods that the walker gains", () => {
    class Backwards extends Group {
      children() {
        return super.children().reverse();
      }
    }
    const seen = [];
    const walker = {
      leaveLabel() {
        this.enterLabel = (label) => seen.push(label);
      },
    };
    walk(new Backwards(labels("a", "b", "c")), walker);
    expect(texts(seen)).toBe("ba");
  });

  it("can be built 100,000 levels deep from the top down", () => {
    const root = new Pair(new Label(""));
    let last = root;
    for (let level = 0; level < 100_000; level++) last = last.second = new Pair(new Label(""));
    expect(() => last.nodeList().set(1, root)).toThrow(IllegalStateError);
  });
});

describe("hand-written classes", () => {
  it("inherit fields, and keep their own constructors and accessors", () => {
    class Shout extends Label {
      readonly heard: string[] = [];
      get text() {
        return `${super.text}!`;
      }
    }
    const copy = new (class Echo extends Shout {})("a").clone();
    expect([copy.getName(), copy.text, copy.heard]).toEqual(["Echo", "a!", []]);
  });

  it("are made by a factory", () => {
    expect(handWritten.create("tagged node", null, true)).toBeInstanceOf(Tagged);
    expect(() => handWritten.create("constructor")).toThrow(RangeError);
    expect(() => nodeFactory([Label, Label])).toThrow(/two classes/);
  });

  it("must give a composite node its list", () => {
    expect(() => new (class Bare extends CompositeNode {})()).toThrow(/one list of nodes/);
  });
});

it("a node that is given twice is refused, and every parent stays as it was", () => {
  const [inside, outside] = [new Label("in"), new Label("out")];
  const group = new Group([inside]);
  for (const repeated of [inside, outside]) {
    expect(() => group.nodeList().replaceAllNodes([outside, inside, repeated])).toThrow(
      "given twice",
    );
    expect(inside.getParent()).toBe(group);
    expect(outside.getParent()).toBeNull();
  }
});
