/**
 * Lowers `?`, `*`, `+` and counts to helper non-terminals. With `s` an optional separator:
 *
 *     x?       H = | x
 *     x+       H = x | H s x
 *     x*       H = | H x             Tatoo's form, if there is no separator
 *     x*       H = | x+              otherwise, and under `literals`: it decides later, so it
 *                                    has fewer conflicts
 *     x{3}     H = x{2} s x          a chain, so that the size is linear in the count
 *     x{2,3}   H = x{2} | x{3}
 *     x{2,}    H = x{2} | H s x
 */

import type { Recipe, Shape } from "@shiftwork/runtime";
import { operatorText } from "../patterns/operators.ts";
import type { Repetition } from "../syntax/spec.ts";
import type { BnfDraft, Site } from "./bnf-draft.ts";
import type { Priority } from "./grammar.ts";
import { type Operand, valueAt } from "./kept.ts";
import { shorten } from "./made-names.ts";

/** A helper's production. One that `stops` the repetition may take its alternative's priority. */
type Body = readonly [symbols: readonly number[], recipe: Recipe, stops?: boolean];

const EMPTY_LIST: Body = [[], ["list", []], true];

/** Lowers one operator, whose element and separator have been lowered. */
export class RepetitionLowering {
  constructor(
    private readonly bnf: BnfDraft,
    private readonly site: Site,
    private readonly repetition: Repetition,
    private readonly element: Operand,
    private readonly separator: Operand | undefined,
    /** The priority of the alternative that this operator ends. */
    private readonly priority: Priority | undefined,
  ) {}

  lower(): Operand {
    const { element, separator, repetition } = this;
    const { min, max, span } = repetition;
    const isOption = min === 0 && max === 1 && !separator;
    const [symbol, shape]: [number, Shape] = isOption
      ? this.option()
      : [this.list(), { kind: "list", of: element.shape }];
    const { name } = this.bnf.nonTerminals[symbol - this.bnf.firstNonTerminal];
    const size = element.size + (separator?.size ?? 0) + (max < Infinity ? max : min + 1);
    this.bnf.spendSize(size, 0, this.site.rule, span);
    return {
      symbol,
      shape,
      size,
      term: {
        kind: "repetition",
        element: element.term,
        separator: separator?.term,
        min,
        max,
        span,
      },
      retention: element.retention === "dropped" ? "dropped" : "kept",
      reversed: repetition.rightRecursive && !isOption,
      innerLabel: element.innerLabel,
      name,
      written: this.write(min, max),
    };
  }

  private option(): [number, Shape] {
    const { element, bnf } = this;
    const isFlag = element.retention === "fixed";
    const symbol = this.choice(this.nameOf("optional"), 0, 1, [
      [[], isFlag ? false : null, true],
      [[element.symbol], isFlag ? true : valueAt(element, 0)],
    ]);
    if (!isFlag) return [symbol, { kind: "option", of: element.shape }];
    const name = bnf.scope.terminals[element.symbol]?.name ?? element.name;
    return [symbol, { kind: "flag", name }];
  }

  private list(): number {
    const { min, max } = this.repetition;
    if (max < Infinity) return this.between(min, max);
    return min === 0 ? this.star() : this.atLeast(min, this.nameOf("plus"));
  }

  private star(): number {
    const { shares } = this.site;
    const name = this.nameOf("star");
    if (!this.separator && !shares) {
      return this.helper(name, 0, Infinity, (self) => [EMPTY_LIST, this.oneMore(self)]);
    }
    const plus = this.atLeast(1, shares ? this.nameOf("plus") : `${name}_sub`);
    return this.choice(name, 0, Infinity, [EMPTY_LIST, through(plus, true)]);
  }

  private atLeast(min: number, name: string): number {
    const first = min === 1 ? this.single() : through(lastOf(this.chain(min)));
    return this.helper(name, min, Infinity, (self) => [first, this.oneMore(self)]);
  }

  private between(min: number, max: number): number {
    const chain = this.chain(max);
    if (min === max) return lastOf(chain);
    const bodies = chain.slice(Math.max(min, 1) - 1).map((symbol) => through(symbol, true));
    return this.choice(
      this.nameOf(`${min}_to_${max}`),
      min,
      max,
      min === 0 ? [EMPTY_LIST, ...bodies] : bodies,
    );
  }

  /** The helpers for exactly 1 to `length` elements, or for fewer if expansion is refused. */
  private chain(length: number): number[] {
    const { bnf } = this;
    const chain: number[] = [];
    do {
      const count = chain.length + 1;
      const body = count === 1 ? this.single() : this.oneMore(chain[count - 2]);
      const symbol = this.helper(this.nameOf(`times_${count}`), count, count, () => [body]);
      bnf.counted.add(symbol - bnf.firstNonTerminal);
      chain.push(symbol);
    } while (chain.length < length && !bnf.exhausted);
    return chain;
  }

  private single(): Body {
    return [[this.element.symbol], ["list", [valueAt(this.element, 0)]]];
  }

  private oneMore(list: number): Body {
    const { element, separator, repetition } = this;
    const symbols = separator ? [list, separator.symbol, element.symbol] : [list, element.symbol];
    const last = symbols.length - 1;
    return repetition.rightRecursive
      ? [symbols.reverse(), ["append", last, valueAt(element, 0)]]
      : [symbols, ["append", 0, valueAt(element, last)]];
  }

  private choice(name: string, min: number, max: number, bodies: readonly Body[]): number {
    const symbol = this.helper(name, min, max, () => bodies, this.priority);
    this.bnf.choices.add(symbol - this.bnf.firstNonTerminal);
    return symbol;
  }

  private helper(
    name: string,
    min: number,
    max: number,
    bodiesOf: (self: number) => readonly Body[],
    priority?: Priority,
  ): number {
    const { bnf, site, element, separator, repetition } = this;
    const { helperName, rightRecursive, span } = repetition;
    const { version, shares } = site;
    const identity = [element.symbol, separator?.symbol, min, max, priority?.name, version];
    const key = [...identity, helperName?.text, rightRecursive].join();
    const nonTerminal = bnf.share(shares || helperName ? key : undefined, () => {
      const helper = bnf.addHelper(name, this.write(min, max), span);
      const isCounted = min > 1 || (max > 1 && max < Infinity);
      for (const [symbols, recipe, stops] of bodiesOf(bnf.firstNonTerminal + helper)) {
        bnf.addProduction(isCounted ? { ...site, expands: true } : site, {
          nonTerminal: helper,
          symbols,
          recipe,
          priority: stops ? priority : undefined,
          priorityDefault: shares ? "last" : "guess",
          version,
          span,
        });
      }
      return helper;
    });
    return bnf.firstNonTerminal + nonTerminal;
  }

  private nameOf(kind: string): string {
    const stem = `${shorten(this.element.name)}_${kind}`;
    return this.repetition.helperName?.text ?? this.bnf.helperName(stem, this.site);
  }

  private write(min: number, max: number): string {
    const { element, separator } = this;
    const operands = separator ? `${element.written}/${separator.written}` : element.written;
    return shorten(operands, "…") + operatorText({ min, max }, separator !== undefined);
  }
}

function lastOf(chain: readonly number[]): number {
  return chain[chain.length - 1];
}

function through(symbol: number, stops?: boolean): Body {
  return [[symbol], 0, stops];
}
