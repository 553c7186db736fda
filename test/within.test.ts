import fc from "fast-check";
import { compile, parseSyntax, parseTree, print, recognize } from "shiftwork";
import { describe, expect, it } from "vitest";
import { codesOf } from "../packages/table-builder/test/lr-support.ts";
import { pushedAndWhole } from "./support/cuts.ts";
import { outline } from "./support/outline.ts";
import { errorOf } from "./support/specs.ts";

// Each language has the other's comment mark as an operator, and both use `list`.
const tables = compile(String.raw`
  directives: literals within(query, space, remark) within(program, space, note)
  tokens: name = /[a-z]+/
  blanks: space = /\s+/
  comments: note = /#.*/  remark = /--.*/
  productions:
    program = items:(list | '--' name { Down } | query)*      { Program } ;
    query   = '{' items:(list | '#' name { Tag })* '}' { Query } ;
    list    = '(' names:name* ')'                             { List } ;
`);

describe("`within`", () => {
  it.each([
    ["--a # b\n{ #c -- d\n}", "Down(a) Query(Tag(c))"],
    ["(a # b\n) {(c -- d\n)}", "List(a) Query(List(c))"],
    ["# a\n{-- b\n}# c", "Query"],
  ])("skips each part's own comments in %j", (text, tree) => {
    expect(outline(parseTree(tables, text))).toBe(`Program(${tree})`);
  });

  it.each([
    ["(a -- b\n)", 3],
    ["{(a # b\n)}", 4],
  ])("refuses the other part's comment in %j", (text, offset) => {
    expect(errorOf(() => recognize(tables, text)).offset).toBe(offset);
  });

  it("gives a rule that two parts use one class", () => {
    const [outer, query] = parseTree(tables, "(a){(b)}").children();
    expect(query.children()[0].constructor).toBe(outer.constructor);
  });

  it("prints a comment that has moved to the other part as one that is skipped there", () => {
    const { root } = parseSyntax(tables, "(a # one\n)\n{ #b }");
    const [list, query] = root.children();
    root.items.remove(list);
    query.items.add(0, list);
    const text = print(root);
    expect(parseTree(tables, text).equals(root)).toBe(true);
    expect(text).toMatch(/--.* one/);
  });

  it.each([false, true])("is the same wherever the input is cut, with recover: %s", (recover) => {
    const pieces = fc.constantFrom(..."{ } ( ) a -- #".split(" "), " ", "\n");
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 14 }), (all) => {
        const [pushed, whole] = pushedAndWhole(tables, all.join(""), [1, 2], recover);
        expect(pushed).toEqual(whole);
      }),
      { numRuns: 200 },
    );
  });

  it.each([
    ["within(r, space)", "s = r '.' ; r = 'a'+ ;", "unclear-blanks"],
    ["within(r, x)", "s = r ; r = 'a' ;", "undefined-name"],
    ["within(r, space) inline(r)", "s = r ; r = 'a' 'b' ;", "bad-directive"],
  ])("reports %s with %s", (directives, productions, code) => {
    const spec = `directives: literals ${directives} blanks: space = ' ' productions: ${productions}`;
    expect(codesOf(spec).join()).toContain(code);
  });
});
