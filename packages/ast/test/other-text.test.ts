import { compile, nodeFactory, type ParseOptions, parseTree } from "shiftwork";
import { fromXML, toXML } from "shiftwork/xml";
import { describe, expect, it } from "vitest";

const tables = compile(`
  directives: literals reclassify(name, 'if')
  tokens: name = /[a-z]+/ number = /[0-9]+/
  blanks: space = / +/
  productions: s = first:('if' | 'do') rest:'if'* number end:';' { S } ;`);
const factory = nodeFactory(tables);

const onToken: ParseOptions["onToken"] = ({ terminal }, parser) => {
  if (terminal === "end of input" && parser.expected().includes(";")) parser.supply(";", "");
  return terminal === "name" ? "if" : undefined;
};

describe.each([
  ["reclassified", "when 1;", 'S(first: "when", rest: [], number: "1", end: ";")'],
  [
    "reclassified in a list",
    "do if when 1;",
    'S(first: "do", rest: ["if", "when"], number: "1", end: ";")',
  ],
  ["supplied", "do 1", 'S(first: "do", rest: [], number: "1", end: "")'],
])("a token of fixed text that was %s with another", (_, input, shown) => {
  const parsed = () => parseTree(tables, input, { onToken });

  it("is cloned", () => {
    expect(parsed().toString()).toBe(shown);
    expect(parsed().clone().toString()).toBe(shown);
  });

  it("goes to XML and back", () => {
    expect(fromXML(toXML(parsed()), factory).toString()).toBe(shown);
  });

  it("is refused in XML that does not say so", () => {
    const unmarked = toXML(parsed()).replace(' sw-other-text="true"', "");
    expect(() => fromXML(unmarked, factory)).toThrow(/of `S` takes .*, not the string/);
  });
});

it("marks no node whose tokens have their own texts", () => {
  expect(toXML(parseTree(tables, "do if 1;", { onToken }))).not.toContain("sw-other-text");
});
