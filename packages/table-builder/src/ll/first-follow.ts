/** FIRST_k and FOLLOW_k of the rules as written, for people who write LL parsers by hand. */

import { rootOf } from "../analysis/bnf.ts";
import { components, emptyLists } from "../analysis/digraph.ts";
import { type TopDownGrammar, topDownGrammar } from "../analysis/top-down.ts";
import { buildSpec, type Spec } from "../compile.ts";
import { Reporter } from "../diagnostics/reporter.ts";
import type { Span } from "../diagnostics/source.ts";
import { SpecError } from "../diagnostics/spec-error.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { type Limits, limitsFrom } from "../limits.ts";
import { reportStepLimit, requireLookahead } from "./check-ll.ts";
import { LookAheadSet } from "./look-ahead-set.ts";

/**
 * For each rule, the first `k` terminals of each text that it matches, or all of a shorter one.
 *
 * @throws SpecError if the spec cannot be read, or the sets take more than `maxLookaheadSteps`.
 */
export function firstK(
  spec: Spec,
  k: number,
  limits: Partial<Limits> = {},
): Map<string, LookAheadSet> {
  const analysis = new Analysis(spec, k, limits);
  return analysis.byRuleName(analysis.first);
}

/**
 * For each rule, the sequences of `k` terminals that can come after it. One that ends in
 * `"end of input"` may be shorter. A rule that no start reaches has none.
 *
 * @throws SpecError if the spec cannot be read, or the sets take more than `maxLookaheadSteps`.
 */
export function followK(
  spec: Spec,
  k: number,
  limits: Partial<Limits> = {},
): Map<string, LookAheadSet> {
  const analysis = new Analysis(spec, k, limits);
  return analysis.byRuleName(analysis.follow());
}

/** Says that a symbol's set holds the concatenation of some others. */
interface Inclusion {
  readonly target: number;
  readonly parts: readonly LookAheadSet[];
  /** The symbols, among the parts, whose sets are still growing. */
  readonly sources: readonly number[];
  readonly span: Span;
}

class Analysis {
  readonly first: LookAheadSet[];
  private readonly grammar: Grammar;
  private readonly bnf: TopDownGrammar;
  private readonly reporter: Reporter;
  private steps = 0;

  constructor(
    spec: Spec,
    private readonly k: number,
    limits: Partial<Limits>,
  ) {
    requireLookahead(k);
    // LR conflicts are no obstacle here, so only a missing grammar counts.
    const { grammar, diagnostics } = buildSpec(spec, limits);
    if (!grammar) throw new SpecError(diagnostics);
    this.grammar = grammar;
    this.reporter = new Reporter(limitsFrom(limits));
    this.bnf = topDownGrammar(grammar);
    const first = this.emptySets();
    for (const [terminal, { name }] of grammar.terminals.entries()) first[terminal].add([name]);
    const inclusions = this.bnf.productionsOf.flat().map((production) => {
      const { head, symbols, span } = this.bnf.productions[production];
      return { target: head, parts: symbols.map((s) => first[s]), sources: symbols, span };
    });
    this.first = this.solve(first, inclusions);
  }

  follow(): LookAheadSet[] {
    const { bnf, first } = this;
    const follow = this.emptySets();
    follow[rootOf(bnf)].add([]);
    const inclusions = bnf.productionsOf.flat().flatMap((production) => {
      const { head, symbols, span } = bnf.productions[production];
      const found: Inclusion[] = [];
      let rest = new LookAheadSet<string>(this.k, [[]]);
      for (const target of symbols.toReversed()) {
        if (target >= bnf.terminalCount)
          found.push({ target, parts: [rest, follow[head]], sources: [head], span });
        rest = this.concatenate([first[target], rest], span);
      }
      return found;
    });
    return this.solve(follow, inclusions);
  }

  byRuleName(sets: readonly LookAheadSet[]): Map<string, LookAheadSet> {
    return new Map(
      this.grammar.nonTerminals.flatMap(({ name, helper }, index) =>
        helper ? [] : [[name, sets[this.bnf.terminalCount + index]] as const],
      ),
    );
  }

  private emptySets(): LookAheadSet[] {
    return Array.from({ length: this.bnf.symbolCount }, () => new LookAheadSet(this.k));
  }

  /** The least solution. It takes one group of mutually dependent symbols at a time. */
  private solve(sets: LookAheadSet[], inclusions: readonly Inclusion[]): LookAheadSet[] {
    const into = emptyLists<Inclusion>(sets.length);
    const readers = emptyLists<Inclusion>(sets.length);
    for (const inclusion of inclusions) {
      into[inclusion.target].push(inclusion);
      for (const source of inclusion.sources) readers[source].push(inclusion);
    }
    for (const component of components(
      into.map((list) => list.flatMap(({ sources }) => sources)),
    )) {
      const members = new Set(component);
      const pending = new Set(component.toReversed().flatMap((symbol) => into[symbol]));
      for (const inclusion of pending) {
        pending.delete(inclusion);
        const { target, parts, span } = inclusion;
        const before = sets[target].size;
        if (sets[target].addAll(this.concatenate(parts, span)).size === before) continue;
        for (const reader of readers[target]) if (members.has(reader.target)) pending.add(reader);
      }
    }
    return sets;
  }

  private concatenate(parts: readonly LookAheadSet[], span: Span): LookAheadSet {
    const { k } = this;
    if (parts.some(({ size }) => size === 0)) return new LookAheadSet(k);
    let result = parts[0] ?? new LookAheadSet(k, [[]]);
    this.spend(result.size, span);
    for (const part of parts.slice(1)) {
      if (result.getMinLength() === k) break;
      // The size of the product is charged before it is built, since it can be far past the limit.
      const tailCounts: number[] = [1];
      for (const { length } of result) {
        if (tailCounts[k - length] === undefined) {
          this.spend(part.size, span);
          tailCounts[k - length] = new LookAheadSet(k - length, part).size;
        }
        this.spend(tailCounts[k - length], span);
      }
      result = result.createCombination(part);
    }
    return result;
  }

  /** Each token of each sequence is a step. */
  private spend(sequences: number, span: Span): void {
    this.steps += sequences * this.k;
    if (this.steps <= this.reporter.limits.maxLookaheadSteps) return;
    reportStepLimit(this.reporter, span, this.k);
    throw new SpecError(this.reporter.diagnostics);
  }
}
