/**
 * The grammar as a top-down parser sees it: the alternatives as written, before inlining, and each
 * repetition as a loop. With `s` an optional separator, `x/s*` becomes `R = | x T` and `T = | s x T`.
 */

import type { Span } from "../diagnostics/source.ts";
import type { Grammar, Term } from "../grammar/grammar.ts";
import { type Bnf, type BnfProduction, createBnf, withoutUnproductive } from "./bnf.ts";

export interface TopDownProduction extends BnfProduction {
  /** Its alternative or repetition. */
  readonly span: Span;
}

/**
 * The grammar's symbols keep their numbers, and the root is the last. Those in between come from
 * repetitions. One with two productions is a decision: the first stops, and the second goes on.
 */
export interface TopDownGrammar extends Bnf {
  readonly productions: readonly TopDownProduction[];
}

export function topDownGrammar(grammar: Grammar): TopDownGrammar {
  const base = grammar.terminals.length;
  const productions: TopDownProduction[] = [];
  let nextSymbol = base + grammar.nonTerminals.length;

  const decision = (span: Span, more: (self: number) => number[]): number[] => {
    const head = nextSymbol++;
    productions.push({ head, symbols: [], span }, { head, symbols: more(head), span });
    return [head];
  };
  // What is repeated is one symbol, so that nested counts do not multiply.
  const single = (symbols: number[], span: Span): number[] => {
    if (symbols.length <= 1) return symbols;
    productions.push({ head: nextSymbol, symbols, span });
    return [nextSymbol++];
  };
  const lower = (term: Term): number[] => {
    if (term.kind === "symbol") return [term.symbol];
    const { min, max, span } = term;
    if (max === 0) return [];
    const element = single(lower(term.element), span);
    const further = [...(term.separator ? single(lower(term.separator), span) : []), ...element];
    const required = Math.max(min, 1);
    let tail = max === Infinity ? decision(span, (self) => [...further, self]) : [];
    for (let count = required; count < max && max < Infinity; count++) {
      const rest = tail;
      tail = decision(span, () => [...further, ...rest]);
    }
    const whole = [
      ...element,
      ...Array.from({ length: required - 1 }, () => further).flat(),
      ...tail,
    ];
    return min === 0 ? decision(span, () => whole) : whole;
  };

  for (const { nonTerminal, body, span } of grammar.alternatives) {
    productions.push({ head: base + nonTerminal, symbols: body.flatMap(lower), span });
  }
  for (const start of grammar.starts) {
    const { span } = grammar.nonTerminals[start];
    productions.push({ head: nextSymbol, symbols: [base + start, 0], span });
  }
  return { ...withoutUnproductive(createBnf(base, nextSymbol + 1, productions)), productions };
}
