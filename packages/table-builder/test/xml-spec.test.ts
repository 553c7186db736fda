import { recognize } from "@shiftwork/runtime";
import { describe, expect, it } from "vitest";
import { XML, XPARS } from "./format-samples.ts";
import {
  accepts,
  build,
  faultsOf,
  productionsOf,
  SAVED_FORMS,
  tablesOf,
} from "./format-support.ts";

const lexer = (content: string) => ({ "test.xlex": `<lexer>\n${content}\n</lexer>` });
const main = (regex: string) => `<rule-xml id="t"><main>${regex}</main></rule-xml>`;

/** Which inputs are one match of the rule `t`, apart from blanks. */
function matching(rules: string, inputs: string[]) {
  const tables = tablesOf({
    ...lexer(rules),
    "test.xpars": `<parser><terminal id="t"/><start id="s"/>
      <production id="p"><lhs id="s"/><rhs><right id="t"/></rhs></production></parser>`,
    "test.xtls": '<tools><rule id="t" terminal="t"/></tools>',
  });
  return inputs.filter((input) => accepts(tables, input));
}

describe("Tatoo's XML", () => {
  it("makes one grammar of three files", () => {
    expect(build(XML).diagnostics).toEqual([]);
    const tables = tablesOf(XML);
    const comments: string[] = [];
    const listener = { comment: (_: string, text: string) => comments.push(text) };
    expect(recognize(tables, "1 + 0Xfe + 2, 3; # end", { listener })).toBe(true);
    expect(comments).toEqual(["# end"]);
    expect(accepts(tables, "1, 2", { start: "expr" })).toBe(false);
    expect(["one", "two"].map((version) => accepts(tables, "1 < 2", { version }))).toEqual([
      false,
      true,
    ]);
    expect(accepts(tables, "1 < 2 < 3", { version: "two" })).toBe(false);
  });

  it.each(SAVED_FORMS)("reads the same with %s", (_, save) => {
    const saved = Object.fromEntries(Object.entries(XML).map(([name, text]) => [name, save(text)]));
    expect(productionsOf(saved)).toEqual(productionsOf(XML));
    const faults = (text: string) => faultsOf({ "test.xlex": save(text) });
    expect(faults('<lexer a="">\n\n <rule\n id="1" pattern="a"/></lexer>')).toEqual([
      "1:8 unknown-attribute",
      "4:6 bad-attribute",
    ]);
    expect(faults("<lexer>\n\n  </rule>")).toEqual(["3:3 bad-xml"]);
  });

  it("recurses on the right where a list says so", () => {
    const right = XPARS.replace('separator="comma"', '$& associativity="right"');
    expect(productionsOf({ "test.xpars": right })).toContain("exprs: expr comma exprs");
  });

  it("only warns of a non-terminal that has no production", () => {
    const files = { "test.xpars": XPARS.replace('<right id="less"/>', '<right id="lost"/>') };
    expect(build(files).ok).toBe(true);
    expect(faultsOf(files, "warning")).toContain("25:55 undefined-name");
  });

  const a = '<letter value="a"/>';
  const runs = ["a", "aa", "aaa", "aaaa"];
  it.each([
    [`<range from="2" to="3">${a}</range>`, runs, ["aa", "aaa"]],
    [`<at-least from="3">${a}</at-least>`, runs, ["aaa", "aaaa"]],
    [`<cat>${a}<times value="0">${a}</times><optional>${a}</optional></cat>`, runs, ["a", "aa"]],
    [`<star><times value="2">${a}</times></star>`, runs, ["aa", "aaaa"]],
    ["<any/>", ["\n", "😀", "ab"], ["\n", "😀"]],
    [`<set negate="true">${a}<interval from="\\t" to="\\n"/></set>`, ["a", "b", "\n"], ["b"]],
    ['<string value="\\u0041\\\\&amp;&#x1F600;"/>', ["A\\&😀"], ["A\\&😀"]],
    ['<string value="a\tb&#9;"/>', ["a b\t", "a\tb\t"], ["a b\t"]],
  ])("reads %s", (regex, inputs, matches) => {
    expect(matching(main(regex), inputs)).toEqual(matches);
  });

  it("reads anchors and trailing context", () => {
    const blank = '<rule id="blank" pattern="[ \\nb]"/>';
    const rule = (attributes: string, after: string) =>
      `<rule-xml id="t" ${attributes}><main>${a}</main>${after}</rule-xml>${blank}`;
    const inputs = ["a", " a", "ab", "a\n"];
    expect(matching(rule('beginning-of-line="true"', ""), inputs)).toEqual(["a", "ab", "a\n"]);
    expect(matching(rule("", '<follow><letter value="b"/></follow>'), inputs)).toEqual(["ab"]);
    expect(matching(rule("", "<end-of-line/>"), inputs)).toEqual(["a\n"]);
  });
});

describe("faulty XML", () => {
  it("draws no errors in the files that depend on it", () => {
    expect(faultsOf({ ...XML, "calc.xlex": "<lexer>" })).toEqual(["1:1 bad-xml"]);
  });

  it("has all its errors reported in one run", () => {
    const rules = [
      '<rul id="a"/>',
      '<rule id="b" pattern="b" colour="red"/>',
      '<rule id="c"/>',
      '<rule id="d" pattern="&lt;&lt;\\d"/>',
      '<rule id="e" pattern="&nbsp;"/>',
      '<rule-xml id="f" beginning-of-line="yes"/>',
      "words",
      "<constructor/>",
    ];
    expect(faultsOf(lexer(rules.join("\n")))).toEqual([
      "2:2 unknown-element",
      "3:26 unknown-attribute",
      "4:2 bad-attribute",
      "5:31 bad-pattern",
      "6:23 bad-xml",
      "7:2 bad-element",
      "7:37 bad-attribute",
      "8:1 bad-xml",
      "9:2 unknown-element",
    ]);
  });

  it.each([
    ['<letter value="ab"/>', "bad-pattern"],
    ['<letter value="\\"/>', "bad-pattern"],
    ['<interval from="z" to="a"/>', "bad-pattern"],
    ['<macro name="later"/>', "undefined-name"],
    ["<star><any/><any/></star>", "bad-element"],
    ["<or/>", "bad-element"],
    ["<plus><anything/></plus>", "unknown-element"],
    ['<times value="1001"><any/></times>', "limit"],
    [`${"<star>".repeat(5_000)}<any/>${"</star>".repeat(5_000)}`, "limit"],
  ])("refuses expression %#", (regex, code) => {
    expect(faultsOf(lexer(main(regex))).map((fault) => fault.split(" ")[1])).toEqual([code]);
  });

  it.each([
    ["", "1:1 bad-xml"],
    ["<lexer>\n<rule-xml>\n<main>\n", "3:7 bad-xml"],
    ["<lexer/>\n<lexer/>", "2:2 bad-xml"],
    ["<lexer/>\n<!-- open", "2:1 bad-xml"],
    ['<!DOCTYPE lexer [<!ENTITY e SYSTEM "other.xml">]><lexer/>', "1:1 bad-xml"],
    ["<grammar/>", "1:2 unknown-element"],
  ])("%j is refused at %s", (text, fault) => {
    expect(faultsOf({ "test.xlex": text })).toEqual([fault]);
  });
});
