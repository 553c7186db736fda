import fc from "fast-check";
import { expect, it } from "vitest";
import { buildSpec } from "../src/compile.ts";
import { Contexts } from "../src/lexer/contexts.ts";

/** Without recursion a language is finite, so its sentences can be listed from the rules alone. */
const grammars = fc.tuple(
  ...[0, 1, 2, 3].map((rule) => {
    const symbol = fc.constantFrom<string | number>(
      ..."abcd",
      ...[1, 2, 3, 3].filter((n) => n > rule),
    );
    return fc.array(fc.array(symbol, { maxLength: 3 }), { minLength: 1, maxLength: rule ? 2 : 3 });
  }),
);

const sentencesOf = (rules, symbol): string[] =>
  typeof symbol === "string"
    ? [symbol]
    : [
        ...new Set<string>(
          rules[symbol].flatMap((symbols) =>
            symbols.reduce(
              (heads, next) =>
                heads.flatMap((head) => sentencesOf(rules, next).map((s) => head + s)),
              [""],
            ),
          ),
        ),
      ];

it.each(["slr", "lalr"] as const)("knows what can come together, under %s", (algorithm) => {
  let built = 0;
  const property = fc.property(grammars, (rules) => {
    const write = (symbol) => (typeof symbol === "string" ? `'${symbol}'` : `r${symbol}`);
    const definitions = rules.map(
      (choices, rule) =>
        `r${rule} = ${choices.map((each) => each.map(write).join(" ")).join(" | ")};`,
    );
    const text = `directives: literals productions: ${definitions.join(" ")}`;
    const { ok, grammar, parser } = buildSpec(text, { algorithm });
    if (!ok || !grammar || !parser?.table) return;
    built++;
    const prefixes = new Set(
      sentencesOf(rules, 0).flatMap((sentence) =>
        Array.from({ length: sentence.length + 2 }, (_, end) => `${sentence}$`.slice(0, end)),
      ),
    );
    const letters = grammar.terminals.map(({ text }) => text ?? "$");
    const contexts = new Contexts(grammar, parser.table);
    for (const [first, a] of letters.entries()) {
      for (const [second, b] of letters.entries()) {
        const without = (coming) =>
          [...prefixes].some((read) => prefixes.has(read + coming) && !prefixes.has(read + b));
        expect(contexts.exists([first], [second])).toBe(without(a));
        if (a !== "$") expect(contexts.exists([first, second], [second])).toBe(without(a + b));
      }
    }
  });
  fc.assert(property, { numRuns: 250 });
  expect(built).toBeGreaterThan(50);
});
