/** Random specs full of operators, and a parser that follows them as written by trying every way. */

import fc from "fast-check";
import { augment, withoutUseless } from "../src/analysis/bnf.ts";
import { checkCycles } from "../src/analysis/check-grammar.ts";
import { Reporter } from "../src/diagnostics/reporter.ts";
import { DEFAULT_LIMITS } from "../src/limits.ts";
import { construct } from "../src/lr/construct.ts";
import { unfoldConflicts } from "../src/lr/unfolding.ts";
import { grammarOf } from "./spec-support.ts";

export type Item =
  | { kind: "token"; text: string }
  | { kind: "rule" }
  | { kind: "group"; alternatives: Item[][] }
  | { kind: "repeat"; element: Item; separator?: string; min: number; max: number };

/** The alternatives of the start `s`, and of the rule `t`. */
export interface Written {
  s: Item[][];
  t: Item[][];
}

const letters = fc.constantFrom("a", "a", "b", "c");
const token = letters.map((text): Item => ({ kind: "token", text }));
const MANY = Number.POSITIVE_INFINITY;
const counts = fc.constantFrom(
  ...[1, 2, 3].flatMap(() => [
    [0, 1],
    [0, MANY],
    [1, MANY],
  ]),
  [2, MANY],
  [0, 2],
  [2, 2],
  [1, 3],
);

const repeated = (element: fc.Arbitrary<Item>) =>
  fc
    .tuple(element, counts, fc.oneof(fc.constant(undefined), fc.constant(undefined), letters))
    .map(([element, [min, max], separator]): Item => {
      return { kind: "repeat", element, min, max, separator: max > 1 ? separator : undefined };
    });

const choices = (item: fc.Arbitrary<Item>, maxLength: number) =>
  fc.array(fc.array(item, { minLength: 1, maxLength }), { minLength: 1, maxLength: 2 });

function items(atom: fc.Arbitrary<Item>, depth: number): fc.Arbitrary<Item> {
  if (depth === 0) return fc.oneof(atom, atom, repeated(atom));
  const group = choices(items(atom, depth - 1), 2).map(
    (alternatives): Item => ({ kind: "group", alternatives }),
  );
  return fc.oneof(atom, atom, repeated(atom), repeated(atom), group, repeated(group));
}

export const writtenSpecs: fc.Arbitrary<Written> = fc.record({
  s: choices(items(fc.oneof(token, token, token, fc.constant<Item>({ kind: "rule" })), 1), 3),
  t: choices(items(token, 0), 2),
});

/** Each alternative has an id, and each item a label, so that the values tell the whole derivation. */
export function toSpec({ s, t }: Written, literals: boolean) {
  const ids = new Map<Item[], string>();
  const choice = (alternatives: Item[][]): string =>
    alternatives
      .map((sequence) => {
        ids.set(sequence, `P${ids.size}`);
        return `${sequence.map((each, i) => `f${i}:${item(each)}`).join(" ")} { ${ids.get(sequence)} }`;
      })
      .join(" | ");
  const terminal = (text: string) => (literals ? text : `'${text}'`);
  const item = (each: Item): string => {
    if (each.kind === "token") return terminal(each.text);
    if (each.kind === "rule") return "t";
    if (each.kind === "group") return `(${choice(each.alternatives)})`;
    const { element, separator, min, max } = each;
    const count = `{${min},${max === MANY ? "" : max}}`;
    const operator = { "{0,1}": "?", "{0,}": "*", "{1,}": "+" }[count] ?? count;
    return `${item(element)}${separator ? `/${terminal(separator)}` : ""}${operator}`;
  };
  const text = `${literals ? "directives: literals" : ""}
    tokens: a = /[aA]/ b = /[bB]/ c = /[cC]/
    productions: s = ${choice(s)} ; t = ${choice(t)} ;`;
  return { text, ids };
}

/** Whether a spec needs unfolding and gets it. A whole build would spend its time on explanations. */
export function isUnfolded(text: string) {
  const grammar = grammarOf(text);
  const useful = withoutUseless(augment(grammar));
  const reporter = new Reporter(DEFAULT_LIMITS);
  checkCycles(grammar, useful, reporter);
  const built = reporter.errorCount === 0 && construct(grammar, useful, "lalr", 1000);
  return !!built && unfoldConflicts(built, DEFAULT_LIMITS).grammar !== grammar;
}

type Reading = { value: unknown; end: number };

/** The value of each derivation of `text`. An alternative gives `[id, its text, ...its items]`. */
export function valuesOf(written: Written, ids: Map<Item[], string>, text: string): unknown[] {
  type Partial = { values: unknown[]; end: number };
  const extend = (partials: Partial[], each: Item, skip = ""): Partial[] =>
    partials
      .filter(({ end }) => text.startsWith(skip, end))
      .flatMap(({ values, end }) =>
        item(each, end + skip.length).map((r) => ({ values: [...values, r.value], end: r.end })),
      );
  const choice = (alternatives: Item[][], at: number): Reading[] =>
    alternatives.flatMap((sequence) =>
      sequence
        .reduce((partials, each) => extend(partials, each), [{ values: [], end: at }] as Partial[])
        .map(({ values, end }) => ({
          value: [ids.get(sequence), text.slice(at, end), ...values],
          end,
        })),
    );
  const item = (each: Item, at: number): Reading[] => {
    if (each.kind === "token")
      return text[at] === each.text ? [{ value: text[at], end: at + 1 }] : [];
    if (each.kind === "rule") return choice(written.t, at);
    if (each.kind === "group") return choice(each.alternatives, at);
    const { element, separator, min, max } = each;
    if (max === 1) return [{ value: null, end: at }, ...item(element, at)];
    const readings: Reading[] = [];
    let partials: Partial[] = [{ values: [], end: at }];
    for (let count = 0; count <= max && partials.length > 0; count++) {
      if (count >= min)
        readings.push(...partials.map(({ values, end }) => ({ value: values, end })));
      partials = extend(partials, element, count > 0 ? separator : "");
    }
    return readings;
  };
  return choice(written.s, 0).flatMap(({ value, end }) => (end === text.length ? [value] : []));
}
