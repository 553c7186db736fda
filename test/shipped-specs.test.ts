import { describe, expect, it } from "vitest";
import { outline } from "./support/outline.ts";
import { shippedSpec } from "./support/specs.ts";

describe("the SQL spec", () => {
  const { parse, errorIn, sample, warnings } = shippedSpec("sql", "sql");

  it("builds without a warning, and parses its sample in any case", () => {
    expect(warnings).toEqual([]);
    expect(outline(parse(sample.toUpperCase())).toLowerCase()).toBe(
      outline(parse(sample)).toLowerCase(),
    );
  });

  it.each([
    ["1 + 2 * -3", "Result(Arithmetic(+ Num(1) Arithmetic(* Num(2) Signed(- Num(3)))))"],
    ["a between 1 and 2 and b", "Result(And(Between(Column(a) Num(1) Num(2)) Column(b)))"],
    ["t.first rows", "Result(rows Column(t first))"],
    ["a asx", "Result(asx Column(a))"],
    ["s.t.*", "AllColumnsOf(s t)"],
  ])("reads %s", (text, tree) => {
    expect(outline(parse(`SeLeCt ${text}`))).toBe(`Script(Query(Select(${tree})))`);
  });

  it("binds `intersect` tighter than `union`", () => {
    expect(outline(parse("select * union select * intersect select *"))).toContain(
      "SetOperation(union Select(AllColumns) Intersection(",
    );
  });

  it.each([
    "select",
    "selecta",
    "select a, from t",
    "select FROM from t",
    "select a = b = c",
    "select 1x",
    "select 'a",
    "select a from t join u",
    "select a /* /* */",
  ])("rejects %s", (text) => {
    expect(errorIn(text)).toBeDefined();
  });
});

// biome-ignore-start lint/suspicious/noTemplateCurlyInString: these are templates of that language
describe("the template spec", () => {
  const { parse, errorIn, sample, warnings } = shippedSpec("template", "txt");

  it("builds without a warning, and parses its sample", () => {
    expect(warnings).toEqual([]);
    expect(errorIn(sample)).toBeUndefined();
  });

  it.each([
    [" a ${ {a: 1} } // b }", "Text( a ) Hole(Dict(Entry(a Num(1)))) Text( // b })"],
    ["${ a /* /* } */ */ // }\n}/* b */", "Hole(Variable(a)) Text(/* b */)"],
    [
      "${ ` ${ `//` } ` }",
      "Hole(Quoted(QuotedText( ) Hole(Quoted(QuotedText(//))) QuotedText( )))",
    ],
    ["${* ${* *} *} $5", "Remark(${* ${* *} *}) Text( ) Dollar Text(5)"],
    ["${#if a} ${#else} ${#end} ", "If(Variable(a) Text( ) Text( )) Text( )"],
  ])("reads %j", (text, tree) => {
    expect(outline(parse(text))).toBe(`Template(${tree})`);
  });

  it.each([
    "${ {a: 1}",
    "${}",
    "${#if a}",
    "${#iffy}${#end}",
    "${#end}",
    "${ a < b < c }",
    "${* ${* *}",
  ])("rejects %j", (text) => {
    expect(errorIn(text)).toBeDefined();
  });
});
// biome-ignore-end lint/suspicious/noTemplateCurlyInString: as above
