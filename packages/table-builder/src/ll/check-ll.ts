/**
 * Checks that a grammar is strong LL(k): that k tokens settle each choice, wherever its rule is used.
 * That is what a hand-written parser with one function for each rule needs.
 */

import { END_TERMINAL, visible } from "@shiftwork/runtime";
import { leadingSymbols, leftCorners, nullableSymbols } from "../analysis/bnf.ts";
import { cyclicComponents } from "../analysis/digraph.ts";
import { type TopDownGrammar, topDownGrammar } from "../analysis/top-down.ts";
import { code, shortList, symbolName, symbolText } from "../analysis/wording.ts";
import { plural, type Reporter } from "../diagnostics/reporter.ts";
import type { Span } from "../diagnostics/source.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { type Column, Predictor } from "./predictor.ts";

const MOST_CLASHES_PER_CHOICE = 3;
const MOST_PLACES = 4;
const MOST_TOKENS_SHOWN = 20;

/** Productions of one symbol, and tokens that each of them can begin with, or be followed by. */
interface Clash {
  readonly productions: readonly number[];
  readonly tokens: readonly number[];
}

/** Reports left recursion, and each choice that `k` tokens of lookahead cannot make. */
export function checkLL(grammar: Grammar, k: number, reporter: Reporter): void {
  requireLookahead(k);
  const bnf = topDownGrammar(grammar);
  const leftRecursive = checkLeftRecursion(grammar, bnf, reporter);
  const predictor = new Predictor(bnf);
  const { maxLookaheadSteps } = reporter.limits;
  const reported = new Set<string>();
  for (const [symbol, productions] of bnf.productionsOf.slice(0, -1).entries()) {
    const choices = productions.filter((production) => !leftRecursive.has(production));
    if (choices.length < 2) continue;
    for (const clash of findClashes(predictor, choices, k, maxLookaheadSteps)) {
      // One piece of text makes several choices if it is counted, or in a rule with parameters.
      const spans = clash.productions.map((production) => bnf.productions[production].span);
      const key = spans.map(({ source, start, end }) => `${source.name} ${start} ${end}`).join();
      if (!reported.has(key)) reportClash(grammar, symbol, spans, clash.tokens, k, reporter);
      reported.add(key);
    }
    if (predictor.steps > maxLookaheadSteps) {
      reportStepLimit(reporter, bnf.productions[choices[0]].span, k);
      return;
    }
  }
}

export function requireLookahead(k: number): void {
  if (!Number.isInteger(k) || k < 1)
    throw new RangeError(`k must be a whole number from 1, not ${k}`);
}

export function reportStepLimit(reporter: Reporter, span: Span, k: number): void {
  const message = `looking ${plural(k, "token")} ahead takes more than ${reporter.limits.maxLookaheadSteps} steps`;
  reporter.error("limit", span, message, {
    help: "look fewer tokens ahead, or raise the option `maxLookaheadSteps`",
  });
}

interface Branch {
  readonly from?: Branch;
  readonly terminal?: number;
  /** The productions that accept the tokens so far, each with its column before the last token. */
  readonly rivals: readonly { readonly production: number; readonly column: Column }[];
}

/** Goes depth first through the sequences that two productions or more have in common. */
function findClashes(
  predictor: Predictor,
  choices: readonly number[],
  k: number,
  maxSteps: number,
): Clash[] {
  const clashes: Clash[] = [];
  const pending: Branch[] = [
    { rivals: choices.map((production) => ({ production, column: predictor.begin(production) })) },
  ];
  for (let branch = pending.pop(); branch && predictor.steps <= maxSteps; branch = pending.pop()) {
    const { terminal, rivals } = branch;
    const productions = rivals.map(({ production }) => production);
    if (clashes.some((known) => productions.every((p) => known.productions.includes(p)))) continue;
    if (terminal === END_TERMINAL || (terminal !== undefined && rivals[0].column.depth + 1 === k)) {
      if (clashes.push({ productions, tokens: tokensOf(branch) }) === MOST_CLASHES_PER_CHOICE)
        break;
      continue;
    }
    const takers = new Map<number, Branch["rivals"][number][]>();
    for (const { production, column: before } of rivals) {
      const column = terminal === undefined ? before : predictor.shift(before, terminal);
      for (const next of predictor.nextTerminals(column)) {
        const list = takers.get(next) ?? [];
        list.push({ production, column });
        takers.set(next, list);
      }
    }
    for (const [next, list] of [...takers].reverse()) {
      if (list.length > 1) pending.push({ from: branch, terminal: next, rivals: list });
    }
  }
  return clashes;
}

function tokensOf(last: Branch): number[] {
  const tokens: number[] = [];
  for (let at: Branch | undefined = last; at?.terminal !== undefined; at = at.from)
    tokens.push(at.terminal);
  return tokens.reverse();
}

function reportClash(
  grammar: Grammar,
  symbol: number,
  [span, ...others]: readonly Span[],
  tokens: readonly number[],
  k: number,
  reporter: Reporter,
): void {
  const ends = tokens.at(-1) === END_TERMINAL;
  const words = tokens
    .filter((token) => token !== END_TERMINAL)
    .map((token) => symbolText(grammar, token));
  const shown =
    words.length > MOST_TOKENS_SHOWN ? [...words.slice(0, MOST_TOKENS_SHOWN), "…"] : words;
  const sequence = [
    ...(words.length > 0 ? [code(shown.join(" "))] : []),
    ...(ends ? ["the end of input"] : []),
  ].join(" and then ");
  const lookahead = plural(k, "token");
  const orLookFurther = ends ? "" : ", or look further ahead";
  if (symbol >= grammar.terminals.length + grammar.nonTerminals.length) {
    const message = `${lookahead} cannot tell whether to read more of ${code(textOf(span))} or to go past it`;
    reporter.error("ll-conflict", span, message, {
      notes: [`either way, ${sequence} can come next`],
      help: `make it begin differently from what follows it${orLookFurther}`,
    });
    return;
  }
  const message = `${lookahead} cannot choose among ${others.length + 1} alternatives of ${symbolName(grammar, symbol)}`;
  reporter.error("ll-conflict", span, message, {
    related: others
      .slice(0, MOST_PLACES)
      .map((other) => ({ span: other, message: "this one fits as well" })),
    notes: [`with each of them, ${sequence} can come next`],
    help: `read what they have in common before choosing${orLookFurther}`,
  });
}

function textOf({ source, start, end }: Span): string {
  const text = source.text.slice(start, end).replace(/\s+/g, " ");
  return visible(text.length > 60 ? `${text.slice(0, 28)} … ${text.slice(-28)}` : text);
}

/** Reports each set of rules that can begin with each other, and returns the productions to blame. */
function checkLeftRecursion(
  grammar: Grammar,
  bnf: TopDownGrammar,
  reporter: Reporter,
): Set<number> {
  const nullable = nullableSymbols(bnf);
  const blamed = new Set<number>();
  for (const component of cyclicComponents(leftCorners(bnf, nullable))) {
    const members = new Set(component.sort((a, b) => a - b));
    const productions = component
      .flatMap((symbol) => bnf.productionsOf[symbol])
      .filter((p) =>
        leadingSymbols(bnf.productions[p].symbols, nullable).some((s) => members.has(s)),
      );
    for (const production of productions) blamed.add(production);
    const [span, ...others] = productions.map((production) => bnf.productions[production].span);
    const [name = code(textOf(span)), ...through] = component
      .filter((symbol) => symbol < grammar.terminals.length + grammar.nonTerminals.length)
      .map((symbol) => symbolName(grammar, symbol));
    const way = through.length > 0 ? `, by way of ${shortList(through, "and")}` : "";
    reporter.error("left-recursion", span, `${name} can begin with itself${way}`, {
      related: others.slice(0, MOST_PLACES).map((other) => ({ span: other, message: "and here" })),
      help: "a top-down parser would never get past it; write a repetition, such as `term ('+' term)*`",
    });
  }
  return blamed;
}
