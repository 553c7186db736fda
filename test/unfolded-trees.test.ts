import { compile, parseTree } from "shiftwork";
import { toXML } from "shiftwork/xml";
import { expect, it } from "vitest";

/** With a mark for `@`, the spec has no conflict; without, it must be unfolded. */
function xmlOf(productions: string, input: string, isMarked: boolean) {
  const tables = compile(`directives: literals
    tokens: name = /[a-z]+/
    blanks: space = / +/
    productions: ${productions.replaceAll("@", isMarked ? "'@'" : "")}`);
  return toXML(parseTree(tables, input.replaceAll("@", isMarked ? "@" : " ")));
}

it.each([
  ["s = path:(step:name '.' { Step })* @ last:name { Path } ;", ["@a", "a.b.@c"]],
  ["s = names:name/','* @ trailing:','? { List } ;", ["@", "a,b@", "a@,"]],
  ["s = type:name? @ variable:name ';' { Declaration } ;", ["@a;", "a@b;"]],
  [
    "s = (key:name { Key } | '*' { All }) @ '=' '1' { One } | word:name '=' '2' { Two } ;",
    ["a@=1", "*@=1", "a=2"],
  ],
])("the trees of %s are the same whether or not it is unfolded", (productions, inputs) => {
  for (const input of inputs) {
    expect(xmlOf(productions, input, false)).toBe(xmlOf(productions, input, true));
  }
});
