import { nodeFactory, parseTree, TupleCompiler, walk } from "shiftwork/ast";
import { fromXML, toDocument, toXML } from "shiftwork/xml";
import { describe, expect, it } from "vitest";
import { tablesOf } from "./support.ts";

const LEVELS = 100_000;

describe("a tree 100,000 levels deep", () => {
  const tables = tablesOf("e = '-' e { Neg } | '[' e* ']' { List } | number { Num } ;");
  const parse = (levels: number, leaf = "1") =>
    parseTree(tables, "-[".repeat(levels / 2) + leaf + "]".repeat(levels / 2));
  const tree = parse(LEVELS);

  it("is compared, hashed and cloned", () => {
    const copy = tree.clone();
    expect([copy.equals(tree), copy.hashCode() === tree.hashCode()]).toEqual([true, true]);
    expect(tree.equals(parse(LEVELS, "2"))).toBe(false);
  });

  it("is refused at once as a document, with what to use instead", () => {
    expect(() => toDocument(tree)).toThrow(/use `toXML`/);
    expect(toDocument(parse(2400)).end()).toBe(toXML(parse(2400), { indent: "" }));
  });

  it("is walked and shown", () => {
    let left = 0;
    walk(tree, { leave: () => left++ });
    expect(left).toBe(LEVELS + 1);
    expect(String(tree).split("(").length).toBe(LEVELS + 2);
    expect(tree.toJSON().kind).toBe("Neg");
    expect(new TupleCompiler().compile(tree).split("[").length).toBe(2 * LEVELS + 1);
  });

  it("is written in linear size and read", () => {
    const xml = toXML(tree);
    expect(xml.length / toXML(parse(LEVELS / 10)).length).toBeLessThan(10.1);
    expect(fromXML(xml, nodeFactory(tables)).equals(tree)).toBe(true);
  });
});
