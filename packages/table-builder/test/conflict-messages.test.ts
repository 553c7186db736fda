import { describe, expect, it } from "vitest";
import { diagnosticsOf, rendered, specOf } from "./lr-support.ts";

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

it("shows at most 50 groups, and counts the rest", () => {
  const rules = Array.from({ length: 60 }, (_, i) => `e${i} = e${i} '+' e${i} | number ;`);
  const start = `s = ${rules.map((_, i) => `'k${i}' e${i}`).join(" | ")} ;`;
  const diagnostics = diagnosticsOf(specOf([start, ...rules].join("\n")));
  expect(diagnostics).toHaveLength(50);
  expect(diagnostics.at(-1)?.notes.at(-1)).toBe("10 further conflicts not shown");
});
