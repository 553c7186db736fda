import { describe, expect, it } from "vitest";
import { codesOf, diagnosticsOf, rendered, specOf } from "./lr-support.ts";

const DANGLING_ELSE = "stmt = 'if' name stmt\n  | 'if' name stmt 'else' stmt\n  | number ;";
const OPERATORS =
  "expr = expr '+' expr\n  | expr '*' expr\n  | '-' expr\n  | expr '[' expr ']'\n  | number ;";
const MERGED = "s = 'x' e 'c' | 'x' f 'd' | 'y' f 'c' | 'y' e 'd' ;\ne = name ;\nf = name ;";

describe("the message for", () => {
  it.each([
    ["a dangling else", DANGLING_ELSE],
    ["an optional else", "stmt = 'if' name stmt ('else' stmt)? | number ;"],
    ["operators", OPERATORS],
    ["an optional prefix", "s = prefix name '=' number | name '(' ')' ;\nprefix = 'static'? ;"],
    [
      "two optional prefixes",
      "s = a name '=' number | b name '(' ')' ;\na = 'static'? ;\nb = 'async'? ;",
    ],
    [
      "a choice that takes two tokens",
      "s = key ',' name | value ',' number ;\nkey = name ;\nvalue = name ;",
    ],
    ["rules without a terminator", "rules = rule+ ;\nrule = name ':' name* ;"],
    ["LALR's merging", MERGED],
    ["two lists that can be empty", "s = name* number* name* ;"],
    [
      "two rules for one text",
      "s = type | expr ;\ntype = name | type '*' ;\nexpr = name | number ;",
    ],
  ])("%s", (_, productions) => {
    expect(rendered(specOf(productions))).toMatchSnapshot();
  });

  it("SLR's lookaheads", () => {
    const spec = specOf(
      "s = place '=' value | value ;\nplace = '*' value | name ;\nvalue = place ;",
    );
    expect(rendered(spec, { algorithm: "slr" })).toMatchSnapshot();
  });

  it("equal groups in Tatoo's style", () => {
    const spec = "tokens: x = 'x' y = 'y' z = 'z'\nproductions:\ns = ('x')* 'y' | ('x')* 'z' ;";
    expect(rendered(spec)).toMatchSnapshot();
  });

  it("a Yacc file", () => {
    const text = "%token NUM\n%%\ne: e '+' e\n | '-' e\n | NUM ;";
    expect(rendered([{ name: "calc.y", text }])).toMatchSnapshot();
  });
});

describe("the advice works", () => {
  /** Copies the advised priorities into the spec, and each mark after its alternative. */
  function follow(productions: string) {
    const [{ help = "" }] = diagnosticsOf(specOf(productions));
    const priorities = help.match(/\w+ = -?\d+ (left|right).*/g) ?? [];
    let marked = productions;
    for (const [, body, mark] of help.matchAll(/^ *\w+ = (.*) {2}(\[\w+])$/gm)) {
      marked = marked.replace(body, `${body} ${mark}`);
    }
    return specOf(marked, "", priorities.join(" "));
  }

  it.each([DANGLING_ELSE, OPERATORS, "s = 'if' name s ('else' s)? | number ;"])(
    "for %j",
    (productions) => {
      expect(codesOf(specOf(productions))).toEqual(["conflict"]);
      expect(codesOf(follow(productions))).toEqual([]);
    },
  );

  it.each([
    "s = prefix name '=' number | name '(' ')' ; prefix = 'static'? ;",
    "s = prefix name '=' number | name '(' ')' ; prefix = inner ; inner = | 'static' ;",
    "s = key ',' name | value ',' number ; key = name ; value = name ;",
  ])("for %j", (productions) => {
    const [directive] = rendered(specOf(productions)).match(/inline\([\w ]+\)/) ?? [];
    expect(codesOf(specOf(productions, directive))).toEqual([]);
  });

  it("for LALR's merging", () => {
    expect(codesOf(specOf(MERGED), { algorithm: "lr1" })).toEqual([]);
  });
});

it("shows at most 50 groups, and counts the rest", () => {
  const rules = Array.from({ length: 60 }, (_, i) => `e${i} = e${i} '+' e${i} | number ;`);
  const start = `s = ${rules.map((_, i) => `'k${i}' e${i}`).join(" | ")} ;`;
  const diagnostics = diagnosticsOf(specOf([start, ...rules].join("\n")));
  expect(diagnostics).toHaveLength(50);
  expect(diagnostics.at(-1)?.notes.at(-1)).toBe("10 further conflicts not shown");
});

it("gives no advice on a production that the author cannot mark", () => {
  const [{ help }] = diagnosticsOf(specOf("s = 'a' s 'k'* | name ;"));
  expect(help).toContain("s = 'a' s 'k'*  [loosest]");
  expect(help).not.toContain("'k'* =");
});
