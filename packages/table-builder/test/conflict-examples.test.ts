import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { describeCorpus } from "../../../test/support/corpus.ts";
import type { ParserBuild } from "../src/build-parser.ts";
import { ALGORITHMS, buildSpec } from "../src/compile.ts";
import type { Derivation } from "../src/conflicts/derivation.ts";
import type { Example, Reading } from "../src/conflicts/example.ts";
import { Examples } from "../src/conflicts/examples.ts";
import { explainConflicts } from "../src/conflicts/explain.ts";
import { SHIFT } from "../src/lr/resolve.ts";
import type { Conflict } from "../src/lr/settle.ts";
import { runs, toEbnf, toys } from "./lr-support.ts";

/** Checks that a tree follows the productions, and gives its leaves. */
function yieldOf(parser: ParserBuild, { symbol, production, children }: Derivation): number[] {
  const { terminals, productions } = parser.grammar;
  if (production === undefined) {
    expect(symbol).toBeLessThan(terminals.length);
    return [symbol];
  }
  const { nonTerminal, symbols } = productions[production];
  expect([symbol, ...children.map((child) => child.symbol)]).toEqual([
    terminals.length + nonTerminal,
    ...symbols,
  ]);
  return children.flatMap((child) => yieldOf(parser, child));
}

/** The states in which the table can be before a token, taking either side of each open conflict. */
function statesBefore(parser: ParserBuild, { tree, input, position }: Reading, version: number) {
  const { grammar, table, conflicts } = parser;
  const rows = table.rows[version];
  const target = (state: number, symbol: number) =>
    rows[state].shiftTargets[Array.from(rows[state].shiftSymbols).indexOf(symbol)];
  let stacks = [[grammar.starts.indexOf(tree.symbol - grammar.terminals.length)]];
  for (let at = 0; ; at++) {
    const terminal = input[at] ?? 0;
    const seen = new Map(stacks.map((stack) => [`${stack}`, stack]));
    for (const stack of seen.values()) {
      const state = stack[stack.length - 1];
      const settled = rows[state].reductions.filter((r) =>
        Array.from(r.lookaheads).includes(terminal),
      );
      const open = conflicts.filter((c) => c.state === state && c.terminal === terminal);
      for (const production of [
        ...settled.map((r) => r.production),
        ...open.flatMap((c) => c.actions),
      ]) {
        // Empty rules can pile up without end.
        if (production === SHIFT || stack.length > position + 8) continue;
        const { nonTerminal, symbols } = grammar.productions[production];
        const rest = stack.slice(0, stack.length - symbols.length);
        const next = [
          ...rest,
          target(rest[rest.length - 1], grammar.terminals.length + nonTerminal),
        ];
        if (seen.size < 5000) seen.set(`${next}`, next);
      }
    }
    if (at === position) return [...seen.values()].map((stack) => stack.at(-1));
    stacks = [...seen.values()]
      .map((stack) => [...stack, target(stack[stack.length - 1], terminal)])
      .filter((stack) => stack.at(-1) !== undefined);
  }
}

function check(
  parser: ParserBuild,
  conflict: Conflict,
  example: Example | undefined,
  mayBeBlocked = false,
) {
  if (!example) throw new Error("there is no example");
  const { kind, readings } = example;
  for (const [index, reading] of readings.entries()) {
    const { tree, node, action, dot, input, position } = reading;
    expect(yieldOf(parser, tree)).toEqual(input);
    expect(input[position] ?? 0).toBe(conflict.terminal);
    if (action === "reduce") expect(node.production).toBe(conflict.actions[index]);
    if (action === "shift") expect(node.children[dot].symbol).toBe(conflict.terminal);
    // SLR offers a reduction in states that no input with that reduction leads to.
    if (kind === "apart" && action === "reduce" && parser.algorithm === "slr") continue;
    if (mayBeBlocked && !example.reachable) continue;
    expect(statesBefore(parser, reading, conflict.version)).toContain(conflict.state);
  }
  const [a, b] = readings;
  if (kind !== "apart") expect(a.input.slice(0, a.position)).toEqual(b.input.slice(0, b.position));
  if (kind === "ambiguous") {
    expect([a.tree.symbol, a.input]).toEqual([b.tree.symbol, b.input]);
    expect(a.tree).not.toEqual(b.tree);
  }
}

describe("examples of conflicts in random grammars", () => {
  it.each(ALGORITHMS)("run to their conflict under %s, and have valid trees", (algorithm) => {
    const property = fc.property(toys(), (toy) => {
      const { parser, diagnostics } = buildSpec(toEbnf(toy), { algorithm });
      fc.pre(!!parser && diagnostics.some(({ code }) => code === "conflict"));
      const examples = new Examples(parser);
      for (const conflict of parser.conflicts.slice(0, 6)) {
        check(parser, conflict, examples.find(conflict, { steps: 1000 }));
      }
    });
    fc.assert(property, runs(25));
  });

  it("are found under priorities too", () => {
    const property = fc.property(toys({ priorities: true }), (toy) => {
      const { parser, diagnostics } = buildSpec(toEbnf(toy, "expect"));
      fc.pre(!!parser && diagnostics.some(({ code }) => code === "conflict"));
      for (const { conflicts, example } of explainConflicts(parser))
        check(parser, conflicts[0], example, true);
    });
    fc.assert(property, runs(25));
  });
});

for (const [name, file, groups, ambiguous] of [
  ["yacc", "awk.y", 11, 10],
  ["yacc", "c11.y", 2, 1],
  ["tatoo", "java/jls3.ebnf", 5, 0],
] as const) {
  describeCorpus(name, `the conflicts of ${file}`, (corpus) => {
    it("make a short list, and each has an example that runs to it", () => {
      const { parser } = buildSpec([{ name: file, text: corpus.text(file) }]);
      if (!parser) throw new Error("no parser");
      const explanations = [...explainConflicts(parser)];
      expect(explanations.length).toBeLessThanOrEqual(groups);
      const explained = explanations.flatMap(({ conflicts }) => conflicts);
      const left = parser.conflicts.filter((conflict) => !explained.includes(conflict));
      expect(explained.length + left.length).toBe(parser.conflicts.length);
      expect(left.filter((conflict) => !parser.removable?.has(conflict))).toEqual([]);
      const proven = explanations.filter(({ example }) => example?.kind === "ambiguous");
      expect(proven.length).toBeGreaterThanOrEqual(ambiguous);
      for (const { conflicts, example } of explanations) check(parser, conflicts[0], example);
      const examples = new Examples(parser);
      for (const conflict of parser.conflicts.slice(0, 150)) {
        check(parser, conflict, examples.find(conflict, { steps: 0 }));
      }
    });
  });
}
