import { describe, expect, it } from "vitest";
import { buildSpec } from "../src/compile.ts";

const warnings = (spec: string) =>
  buildSpec(`directives: literals ${spec}`).diagnostics.map(
    ({ code, message }) => `${code} ${message.match(/`.*?`/g)?.join(" ")}`,
  );

describe("a token that can never win", () => {
  const tokens = "tokens: name = /[a-z]+/ hex = /[a-f]+/";

  it("is reported with the rule that hides it", () => {
    expect(warnings(tokens)).toEqual(["hidden-token `hex` `name`"]);
    expect(warnings(`${tokens} productions: s = name | hex;`)).toEqual([
      "hidden-token `hex` `name`",
    ]);
  });

  it("may be hidden by several rules together", () => {
    expect(warnings("tokens: a = /a+/ b = /b+/ c = /a|b/")).toEqual(["hidden-token `c` `a` `b`"]);
  });

  it("may be a blank, or be hidden by reserved words", () => {
    expect(warnings("blanks: a = /\\s+/ b = / /")).toEqual(["hidden-token `b` `a`"]);
    expect(warnings("reserved('a' 'b') tokens: c = /[ab]/ productions: s = c;")).toEqual([
      "hidden-token `c` `a` `b`",
    ]);
  });

  it("is not one that wins in some state of the parser", () => {
    expect(warnings(`${tokens} productions: s = name | hex | '#' hex;`)).toEqual([]);
  });

  it("is not one whose rival needs a context", () => {
    expect(warnings("tokens: a = /^x/ b = /x(?=y)/ c = /x(?!y)/ d = /x/")).toEqual([]);
    expect(warnings("tokens: a = /x(?=y)/ b = /x(?=y)/")).toEqual(["hidden-token `b` `a`"]);
  });
});

it("warns of a rule that matches nothing, or only the empty text", () => {
  expect(warnings("tokens: a = /x[]/ b = /x{0}/ c = /x*/ d = /y(?=z)/")).toEqual([
    "empty-rule `a`",
    "empty-rule `b`",
  ]);
});

describe("an unused token", () => {
  it("is reported", () => {
    expect(warnings("tokens: a = /a/ b = /b/ productions: s = a;")).toEqual(["unused-token `b`"]);
  });

  it.each([
    ["reserved", "reserved('goto') tokens: a = /[a-z]+/ productions: s = a;"],
    ["forbidden", "forbid(b, 'no') tokens: a = /a/ b = /b+/ productions: s = a;"],
    ["the error terminal", "tokens: a = /a/ error: oops productions: s = a;"],
    ["in a spec without productions", "tokens: a = /a/"],
  ])("is not reported if it is %s", (_, spec) => {
    expect(warnings(spec)).toEqual([]);
  });
});

it("warns of a blank that swallows a token's line end", () => {
  const spec = (blank) => `tokens: end = /\\r?\\n/ blanks: space = ${blank}`;
  expect(warnings(spec("/\\s+/"))).toEqual(["swallowed-token `space` `end`"]);
  expect(warnings(spec("/[ \\t]+/"))).toEqual([]);
});
