import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { mutantsOf } from "../../../test/support/mutants.ts";
import { buildSpec, compile } from "../src/compile.ts";
import { SpecError } from "../src/diagnostics/spec-error.ts";

const SAMPLES = {
  literals: String.raw`
directives:
  literals keywords(name) reserved('if') caseless('if') drop(number) verbatim(text)
  indentation(newline, indent, dedent) brackets('(' ')') tabsize(4)
  inline(sign operator) reclassify(name, type) forbid('<>', 'no') expect(0, 0)
priorities:
  sum = 1 left '+' '-'
tokens:
  $digit = /[0-9]/
  number: number = /{digit}+(?!\w)/
  name = /[a-z]+/i
  text = /[^"]+/
  type
blanks:
  space = / +/
comments:
  block = nested('/*', '*/')
versions: old new:old
starts: block
productions:
  block: Map<string, number[]> = (expr newline | 'if' expr newline indent block dedent { If })+ ;
  expr = left:expr operator right:expr { Sum }
       | sign number{1,2} [sum] | round<type/','*> { Types:new } | '"' text? '"' | name ;
  sign = '~'? ;
  operator = op:('+' | '-') ;
  round<item> = '(' item ')' { Round } ;
`,
  general: readFileSync(
    new URL("../../../test/fixtures/format-2/spec.ebnf", import.meta.url),
    "utf8",
  ),
  tatoo: String.raw`
directives: autoalias autorule
imports: java.util.List
priorities: sum = 1 left
tokens:
  $digit = '[0-9]'
  number:int = "{digit}+"
  plus = '\+' [sum]
  comma(',') = ','
blanks: space = "( |\n)+"
comments: note = '^#[^\n]*$'
branches: other eof [sum]
error: error
versions: v1 v2:v1
types: 'comma':String line:List<Integer>
attributes: depth:int
starts: lines expr
productions:
  lines = line* ;
  line = expr/'comma'+ ';' { Line } | 'error' ';' ;
  expr = 'number' 'x'? | expr '+' expr [sum] { Sum:v2 } ;
  expr += ('\\(' expr '\\)') ;
`,
};

it.each(Object.entries(SAMPLES))("a mutated %s spec builds, or throws a SpecError", (_, text) => {
  expect(buildSpec(text).diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const outcomes = new Set<string>();
  const property = fc.property(mutantsOf(text), (mutant) => {
    try {
      outcomes.add(compile(mutant) && "built");
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
      outcomes.add("refused");
    }
  });
  fc.assert(property, { numRuns: Number(process.env.FUZZ_RUNS ?? 200) });
  expect([...outcomes].sort()).toEqual(["built", "refused"]);
});
