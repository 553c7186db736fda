import { Scanner } from "@shiftwork/runtime";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { compile } from "../src/compile.ts";
import { sourcesOf } from "./format-support.ts";
import { shifted } from "./lexer-support.ts";

const winners = (files, text) => [...Scanner.createScanner(compile(sourcesOf(files)).lexer, text)];

describe("a tie between rules of different files", () => {
  it("goes to a later token, against a comment", () => {
    const files = sourcesOf({
      "a.ebnf": "directives: literals comments: hash = /#[a-z]+/ productions: s = 'x' ;",
      "b.ebnf": "directives: literals tokens: color = /#[a-f]+/ productions: s += color ;",
    });
    expect(shifted(files, "#fff")).toBe("color:#fff");
    expect(shifted(files, "#zzz#fff#note")).toBe("color:#fff");
  });

  it("is settled as in one file", () => {
    const sections = ["tokens", "blanks", "comments"];
    const rule = fc.record({
      section: fc.constantFrom(...sections),
      body: fc.constantFrom("/[ab]/", "/[bc]/", "/[a-c]/", "'a'", "'b'"),
      file: fc.nat(2),
    });
    const property = fc.property(fc.array(rule, { maxLength: 6 }), (generated) => {
      const rules = [...generated, { section: "comments", body: "/./", file: 2 }]
        .sort((a, b) => a.file - b.file)
        .map((each, index) => ({ ...each, line: `r${index} = ${each.body}` }));
      const write = (some) =>
        sections.reduce((text, section) => {
          const lines = some.filter((each) => each.section === section).map(({ line }) => line);
          return `${text}\n${section}: ${lines.join(" ")}`;
        }, "directives: literals");
      const apart = Object.fromEntries(
        [0, 1, 2].map((file) => [`${file}.ebnf`, write(rules.filter((r) => r.file === file))]),
      );
      expect(winners(apart, "abc")).toEqual(winners({ "all.ebnf": write(rules) }, "abc"));
    });
    fc.assert(property, { numRuns: 100 });
  });

  it("goes to a later token, against the line end of `indentation`", () => {
    const first = "directives: indentation(newline, indent, dedent)";
    expect(winners({ "a.ebnf": first, "b.ebnf": "tokens: end = /\\n|;/" }, "\n")[0]).toBe("end");
  });

  it("never goes to the guard of a keyword", () => {
    const files = sourcesOf({
      "a.ebnf": "directives: literals keywords(name) tokens: name = /[a-z]+/ blanks: _ = / /",
      "b.ebnf": "directives: literals tokens: go = /go/ productions: s = go name ;",
    });
    expect(shifted(files, "go on")).toBe("go name:on");
    expect(shifted(files, "goon")).toBe("refused");
  });

  it("goes to a later token, against what Grammatica ignores", () => {
    const first = `%header% GRAMMARTYPE = "LL" %tokens% X = "x" HASH = <<#[a-z]+>> %ignore%
      %productions% S = X ;`;
    expect(winners({ "a.grammar": first, "b.ebnf": "tokens: c = /#[a-f]+/" }, "#fff")).toEqual([
      "c",
    ]);
  });

  it("goes to the earlier rule in Tatoo's XML, whatever their kinds", () => {
    const files = {
      "a.xlex": '<lexer><rule id="skip" pattern="[ab]"/></lexer>',
      "b.xlex": '<lexer><rule id="word" pattern="[bc]"/></lexer>',
      "c.xpars": `<parser><terminal id="t"/><start id="s"/>
        <production id="S"><lhs id="s"/><rhs><right id="t"/></rhs></production></parser>`,
      "d.xtls": '<tools><rule id="word" terminal="t"/></tools>',
    };
    expect(winners(files, "b")).toEqual(["skip"]);
  });
});
