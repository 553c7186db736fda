/** Faults of a grammar that show without an automaton. */

import type { Reporter } from "../diagnostics/reporter.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { inVersion } from "../grammar/versions.ts";
import { formatOf } from "../syntax/formats.ts";
import {
  type Bnf,
  nullableSymbols,
  productiveSymbols,
  reachableSymbols,
  restrict,
  rootOf,
  soleSymbolGraph,
  soleSymbols,
} from "./bnf.ts";
import { cyclicComponents, shortestCycle } from "./digraph.ts";
import { code, productionText, shortList, symbolName } from "./wording.ts";

/** Reports rules that match nothing or that nothing uses. Returns whether some start is left. */
export function checkUsefulness(grammar: Grammar, whole: Bnf, reporter: Reporter): boolean {
  const base = whole.terminalCount;
  const productive = productiveSymbols(whole);
  const reachable = reachableSymbols(whole, [rootOf(whole)]);
  const viable = grammar.starts.length === 0 || productive[rootOf(whole)] === 1;
  for (const [index, { helper, inlined, span }] of grammar.nonTerminals.entries()) {
    if (helper || inlined) continue;
    const symbol = base + index;
    const name = symbolName(grammar, symbol);
    if (!productive[symbol]) {
      const help = whyUnproductive(grammar, whole, productive, symbol);
      if (!viable && grammar.starts.includes(index)) {
        reporter.error("unproductive-start", span, `the start ${name} matches no input`, { help });
      } else {
        reporter.warning("unproductive-rule", span, `${name} matches no input`, { help });
      }
    } else if (!reachable.has(symbol)) {
      reporter.warning("unused-rule", span, `${name} cannot be reached from a start`, {
        help: `use it in another rule, ${asStart(grammar, index)}or remove it`,
      });
    }
  }
  return viable;
}

/**
 * Advises how to make a rule a start. It lists the present starts too, which would otherwise be
 * lost.
 */
function asStart({ nonTerminals, starts }: Grammar, rule: number): string {
  const { written, span } = nonTerminals[rule];
  const format = formatOf(span.source);
  if (written || format === "grammatica") return "";
  if (format === "xml") return `add ${code(`<start id="${nonTerminals[rule].name}"/>`)}, `;
  const names = [...starts, rule].map((start) => nonTerminals[start].name).join(" ");
  if (format === "yacc") return `write ${code(`%start ${names}`)}, `;
  const caveat = rule < starts[0] ? " and move it below the default start" : "";
  return `write ${code(`starts: ${names}`)}${caveat}, `;
}

function whyUnproductive(
  grammar: Grammar,
  { productions, productionsOf }: Bnf,
  productive: Uint8Array,
  symbol: number,
): string {
  const needed = productionsOf[symbol]
    .flatMap((production) => productions[production].symbols)
    .filter((used) => !productive[used]);
  if (needed.length === 0) return "give it an alternative";
  const names = shortList(needed.map((used) => symbolName(grammar, used)));
  return `each of its alternatives needs ${names}, so none ever ends; add one that does not`;
}

/**
 * Reports rules that derive themselves, and so give an input endlessly many trees. Where Bison's
 * rules choose among the trees, that is a warning, and `checkTermination` proves the table safe.
 * Returns whether there is one.
 */
export function checkCycles(grammar: Grammar, useful: Bnf, reporter: Reporter): boolean {
  const reported = new Set<number>();
  for (const version of grammar.versions.keys()) {
    const bnf = restrict(useful, inVersion(grammar, version));
    const nullable = nullableSymbols(bnf);
    const graph = soleSymbolGraph(bnf, nullable);
    for (const component of cyclicComponents(graph)) {
      const start = component.reduce((a, b) => Math.min(a, b));
      if (reported.has(start)) continue;
      reported.add(start);
      const cycle = shortestCycle(graph, start);
      const steps = cycle.map((symbol, step) => {
        const next = cycle[(step + 1) % cycle.length];
        const [production] = bnf.productionsOf[symbol].filter((p) =>
          soleSymbols(bnf.productions[p], nullable).includes(next),
        );
        const { symbols } = bnf.productions[production];
        return { production, empty: symbols.toSpliced(symbols.indexOf(next), 1) };
      });
      reportCycle(grammar, start, steps, reporter);
    }
  }
  return reported.size > 0;
}

const MOST_STEPS_SHOWN = 5;

function reportCycle(
  grammar: Grammar,
  start: number,
  steps: readonly { readonly production: number; readonly empty: readonly number[] }[],
  reporter: Reporter,
): void {
  const name = symbolName(grammar, start);
  const { span, nonTerminal } = grammar.productions[steps[0].production];
  const empty = shortList(
    steps.flatMap((step) => step.empty).map((symbol) => symbolName(grammar, symbol)),
    "and",
  );
  if (grammar.nonTerminals[nonTerminal].helper && steps.length === 1) {
    reporter.error("cyclic-grammar", span, `${name} repeats something that can be empty`, {
      notes: [`${empty} can be empty, so any number of repeats fits between two tokens`],
      help: "make the repeated part match at least one token",
    });
    return;
  }
  const message = `${name} can consist of nothing but itself`;
  const details = {
    related: steps.slice(1, MOST_STEPS_SHOWN).map(({ production }) => ({
      span: grammar.productions[production].span,
      message: `by way of ${code(productionText(grammar, production))}`,
    })),
    notes: [
      `${empty && `${empty} can be empty, so `}each ${name} has endlessly many trees`,
      ...(grammar.general && grammar.expectedConflicts
        ? ["GLR cannot follow them all, so each conflict is settled in the tables"]
        : []),
    ],
    help: "remove an alternative of the cycle, or make it match at least one more token",
  };
  if (grammar.expectedConflicts) reporter.warning("cyclic-grammar", span, message, details);
  else reporter.error("cyclic-grammar", span, message, details);
}
