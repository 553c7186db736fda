import { compile, evaluate, parseSyntax, parseTree, print } from "shiftwork";
import { describe, expect, it } from "vitest";
import { codesOf } from "../packages/table-builder/test/lr-support.ts";

const specOf = (productions: string, directive = "shared") =>
  `directives: literals ${directive} tokens: n = /\\d/ productions: ${productions}`;

describe("`shared`", () => {
  const levels = `sum = level<'+', product> ; product = level<'*', number> ; number = value:n { Num } ;
    level<op, next> = left:level<op, next> op:op right:next { Binary } | next ;`;

  it("gives all instances of a rule one class and one handler", () => {
    const tables = compile(specOf(levels, "shared(Binary)"));
    const tree = parseTree(tables, "1+2*3");
    expect(tree.right.constructor).toBe(tree.constructor);
    const Binary = (left, op, right) => `(${left}${op}${right})`;
    expect(evaluate(tables, "1+2*3", { productions: { Binary } })).toBe("(1+(2*3))");
    tree.op = "*";
    expect(() => print(tree)).toThrow(/no text gives Binary/);
  });

  it("merges the fields by label, in the order of the text", () => {
    const tables = compile(
      specOf(`s = '[' rest:r ']' { List } | '[' items:x+ rest:r? open:'!'? ']' { List } ;
        r = '.' x ; x = value:n { Num } ;`),
    );
    expect(String(parseTree(tables, "[.1]"))).toBe(
      'List(items: [], rest: Num(value: "1"), open: false)',
    );
    const { root } = parseSyntax(tables, "[12.3]");
    expect(root.children().map((child) => child.getLocation().start.column)).toEqual([2, 3, 5]);
  });

  it("lets a token stand on either side of a child", () => {
    const tables = compile(
      specOf("s = op:'+' of:x { Step } | of:x op:'+' { Step } ; x = n { X } ;"),
    );
    for (const text of ["+1", "1+"]) {
      const { root } = parseSyntax(tables, text);
      expect(root.getFieldRange("op").start).toBe(text.indexOf("+"));
    }
  });

  it.each([
    "s = '-' of:s { Sign } | '+' of:n { Sign } ;",
    "s = '-' of:s { Sign } | '+' of:s+ '.' { Sign } | n { N } ;",
    "s = '<' a:s b:s { Pair } | '>' b:s a:s { Pair } | n { N } ;",
  ])("refuses %s", (productions) => {
    expect(codesOf(specOf(productions)).join()).toContain("bad-sharing");
  });
});
