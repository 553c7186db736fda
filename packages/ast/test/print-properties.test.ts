import { buildSpec } from "@shiftwork/table-builder";
import fc from "fast-check";
import { compile, PrintError, parseSyntax, parseTree, print } from "shiftwork";
import { describe, expect, it } from "vitest";
import { runs, textsUpTo, toEbnf, toys } from "../../table-builder/test/lr-support.ts";
import { toSpec, writtenSpecs } from "../../table-builder/test/unfolding-support.ts";
import {
  bracketed,
  changeSomething,
  checkChanges,
  littered,
  nodesOf,
  operatorSpecs,
  picks,
  treeOrNothing,
} from "./print-support.ts";

/** The text with each pair of round brackets left out in turn. */
function withoutEachPair(text: string): string[] {
  const open: number[] = [];
  return [...text].flatMap((character, at) => {
    if (character === "(") open.push(at);
    if (character !== ")") return [];
    const start = open.pop() as number;
    return `${text.slice(0, start)} ${text.slice(start + 1, at)} ${text.slice(at + 1)}`;
  });
}

describe("on random grammars of operators", () => {
  it("any tree is printed, with no bracket that could be left out", () => {
    let pairs = 0;
    fc.assert(
      fc.property(operatorSpecs, fc.array(picks, { minLength: 5 }), ({ spec, forms }, choices) => {
        const tables = compile(spec);
        for (const choice of choices) {
          const tree = treeOrNothing(tables, bracketed(forms, choice()));
          if (!tree) continue;
          const text = print(tree);
          expect(String(parseTree(tables, text))).toBe(String(tree));
          for (const shorter of withoutEachPair(text)) {
            expect(tree.equals(treeOrNothing(tables, shorter)), `${text} as ${shorter}`).toBe(
              false,
            );
            pairs++;
          }
        }
      }),
      runs(30),
    );
    expect(pairs).toBeGreaterThan(100);
  });

  it.each(["e*", "(e stop)*"])("so is a list %s, whose operators cannot begin a line", (list) => {
    let printed = 0;
    fc.assert(
      fc.property(operatorSpecs, fc.array(picks, { minLength: 5 }), ({ spec, forms }, choices) => {
        const tables = compile(
          spec
            .replace("literals", "literals drop(stop)")
            .replace("tokens:", "tokens: tight = sameLine() stop = implied(newline, end)")
            .replace(/(?<=[=|] )e '/g, "e tight '")
            .replace("productions:", `productions: all = ${list} { All } ;`)
            .replace("{ Name }", "{ Name } | e tight '(' ')' { Call }"),
        );
        const all = [...forms, "e '(' ')'"];
        for (const pick of choices.map((choice) => choice())) {
          const tree = treeOrNothing(
            tables,
            [2, 3, 1].map((depth) => bracketed(all, pick, depth)).join("\n"),
          );
          if (!tree) continue;
          expect(String(parseTree(tables, print(tree)))).toBe(String(tree));
          printed++;
        }
      }),
      runs(20),
    );
    expect(printed).toBeGreaterThan(20);
  });

  it("a syntax tree keeps its text, and after random changes its comments", () => {
    let printed = 0;
    fc.assert(
      fc.property(operatorSpecs, fc.array(picks, { minLength: 5 }), ({ spec, forms }, choices) => {
        const tables = compile(spec);
        for (const pick of choices.map((choice) => choice())) {
          const plain = bracketed(forms, pick, 3);
          if (!treeOrNothing(tables, plain)) continue;
          const text = littered(tables, plain, ["  ", "\n", " #N\n", "\n#N\n"], pick);
          expect(print(parseSyntax(tables, text).root, { start: "e" })).toBe(text);
          if (checkChanges(tables, text, pick)) printed++;
        }
      }),
      runs(20),
    );
    expect(printed).toBeGreaterThan(50);
  });
});

describe("on random grammars", () => {
  /** Every tree of a short text is printed. A changed one is refused only if no short text gives it. */
  function check(spec: string, choice): number {
    const { tables } = buildSpec(spec);
    if (!tables) return 0;
    const trees = textsUpTo(4).flatMap((text) => treeOrNothing(tables, text) ?? []);
    const possible = new Set(trees.map(String));
    const pick = choice();
    for (const tree of trees.slice(0, 12)) {
      expect(String(parseTree(tables, print(tree)))).toBe(String(tree));
      for (const node of nodesOf(tree)) if (!node.kind.endsWith("_item")) print(node);
      if (!changeSomething(tree, pick)) continue;
      try {
        expect(String(parseTree(tables, print(tree)))).toBe(String(tree));
      } catch (error) {
        if (!(error instanceof PrintError) || possible.has(String(tree))) throw error;
      }
    }
    for (const text of textsUpTo(4)
      .filter((each) => treeOrNothing(tables, each))
      .slice(0, 8)) {
      expect(print(parseSyntax(tables, text).root, { start: tables.starts[0].name })).toBe(text);
      checkChanges(tables, text, pick);
    }
    return trees.length;
  }

  it("with priorities, and with alternatives that leave no node", () => {
    let trees = 0;
    fc.assert(
      fc.property(toys({ priorities: true }), fc.nat(), picks, (toy, mask, choice) => {
        const spec = toEbnf(toy, "expect");
        trees += check(
          spec.replace(/\{ P(\d+) \}/g, (id, at) => ((mask >> at) & 1 ? id : "")),
          choice,
        );
      }),
      runs(80),
    );
    expect(trees).toBeGreaterThan(100);
  });

  it("with groups, counts and lists that are unfolded", () => {
    let trees = 0;
    fc.assert(
      fc.property(
        writtenSpecs,
        fc.boolean(),
        fc.boolean(),
        picks,
        (written, literals, isBare, choice) => {
          const { text } = toSpec(written, literals);
          trees += check(isBare ? text.replace(/\{ P\d+ \}/g, "") : text, choice);
        },
      ),
      runs(60),
    );
    expect(trees).toBeGreaterThan(100);
  });
});
