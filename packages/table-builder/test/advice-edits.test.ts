import { expect, it } from "vitest";
import { buildSpec, ORIGINS } from "../src/index.ts";

/** The spec after each fix of its first conflict. */
function fixed(text: string, name = "spec.ebnf") {
  const [conflict] = buildSpec([{ name, text }]).diagnostics.filter(
    ({ code }) => code === "conflict",
  );
  return ORIGINS.get(conflict)
    .fixes()
    .map(({ edits }) =>
      edits.reduceRight(
        (rest, { span, text }) => rest.slice(0, span.start) + text + rest.slice(span.end),
        text,
      ),
    );
}

it("adds a section of priorities, and leaves the rest as it is", () => {
  const rules = "productions:\r\n  e = e '+' e   { Sum } // c\r\n    | 'n' ;";
  expect(fixed(`directives: literals\r\n${rules}`)[0]).toBe(
    `directives: literals\r\npriorities:\r\n  sum = 1 left '+'\r\n\r\n${rules}`,
  );
});

it.each([
  [
    "a further level",
    "priorities: sum = 1 left '+' // c\nproductions: e = e '+' e | e '*' e | 'n' ;",
  ],
  [
    "a priority that exists",
    "priorities: sum = 1 left '+'\nproductions: e = e '+' e | e '-' e | 'n' ;",
  ],
  ["a mark", "productions: e = e e { Apply } | 'n' ;"],
  ["a dangling else", "productions: s = 'if' s ('else' s)? | 'n' ;"],
  ["a group of operators", "productions: e = e ('+' | '*') e | 'n' ;"],
  ["inlining", "productions: s = a 'x' 'y' | b 'x' 'z' ; a = 'n' ; b = 'n' ;"],
  [
    "`glr`",
    "productions: s = a 'x' | b 'y' ; a = 'n' | p a ; b = 'n' | q b ; p = 'm' ; q = 'm' | q 'k' 'k' ;",
  ],
  ["an empty rule", "productions: s = l 'n' 'x' | 'n' 'y' ; l = | 'k' l ;"],
  ["a repetition", "productions: s = i* ; i = 'k' 'n'* | 'n' ;"],
])("gives edits that settle a conflict by %s", (_, sections) => {
  const spec = `directives: literals ${sections}`;
  const conflictsIn = (text: string) => buildSpec(text).parser.conflicts.length;
  const results = fixed(spec);
  expect(results.length).toBeGreaterThan(0);
  for (const result of results) expect(conflictsIn(result), result).toBeLessThan(conflictsIn(spec));
});

it("gives no edits for another format", () => {
  expect(fixed("%%\ne : e '+' e | 'n' ;", "spec.y")).toEqual([]);
});
