/**
 * Inlining, as in Menhir: a production that names an inlined rule is replaced by one copy for each
 * of that rule's productions. The parser then need not decide about the rule before it has seen the
 * whole production. Recipes nest, so values and trees are as without inlining. The options and
 * groups written in an inlined rule are inlined with it, since they hold the decisions to put off.
 */

import { quote } from "@shiftwork/runtime";
import type { BnfDraft, OpenProduction } from "./bnf-draft.ts";
import type { Version } from "./grammar.ts";
import { shifted, substitute } from "./recipes.ts";
import { commonVersion } from "./versions.ts";

/** A long production counts towards `maxExpansion` once more for every so many of its pieces. */
const PIECES_PER_PRODUCTION = 32;

/** A production with its inlined symbols replaced. */
interface Flat extends OpenProduction {
  /** The symbols and productions that it was put together from. */
  readonly pieces: number;
  /** How deep these nest. */
  readonly depth: number;
}

/** A choice of what replaces each symbol of a production so far, last first. */
interface Prefix {
  readonly previous?: Prefix;
  readonly part?: Flat;
  readonly version?: number;
  readonly pieces: number;
}

/** Gives the productions after inlining, and marks the non-terminals that have gone. */
export function inlineRules(bnf: BnfDraft): readonly OpenProduction[] {
  if (bnf.inlined.size === 0 || bnf.exhausted) return bnf.productions;
  return new Inlining(bnf).run();
}

class Inlining {
  private readonly productionsOf: OpenProduction[][];
  /** The flattened productions of each non-terminal that has been copied somewhere. */
  private readonly flattened = new Map<number, readonly Flat[]>();
  /** The non-terminals that are being flattened, outermost first. */
  private readonly path: number[] = [];
  private readonly versions: readonly Version[];
  private failed = false;

  constructor(private readonly bnf: BnfDraft) {
    this.versions = bnf.scope.versions.values();
    this.productionsOf = bnf.nonTerminals.map(() => []);
    for (const production of bnf.productions) {
      this.productionsOf[production.nonTerminal].push(production);
    }
  }

  run(): OpenProduction[] {
    const { bnf } = this;
    for (const nonTerminal of bnf.inlined) this.flattenRule(nonTerminal);
    const results = new Map<OpenProduction, Flat[]>();
    const staying = new Set(
      [...bnf.nonTerminals.keys()].filter((n) => !bnf.inlined.has(n) && !this.flattened.has(n)),
    );
    // A helper that was copied stays only if something still names it. The set grows as it is read.
    for (const nonTerminal of staying) {
      for (const production of this.productionsOf[nonTerminal]) {
        const copies = this.flatten(production, false);
        results.set(production, copies);
        for (const symbol of copies.flatMap(({ symbols }) => symbols)) {
          if (symbol >= bnf.firstNonTerminal) staying.add(symbol - bnf.firstNonTerminal);
        }
      }
    }
    bnf.nonTerminals.forEach((nonTerminal, index) => {
      if (!staying.has(index)) bnf.nonTerminals[index] = { ...nonTerminal, inlined: true };
    });
    return bnf.productions.flatMap((production) => results.get(production) ?? []);
  }

  private flattenRule(nonTerminal: number): readonly Flat[] {
    const known = this.flattened.get(nonTerminal);
    if (known) return known;
    if (this.path.includes(nonTerminal)) return this.refuseRecursion(nonTerminal);
    const { maxNesting } = this.bnf.scope.reporter.limits;
    if (this.path.length >= maxNesting) return this.refuseDepth(nonTerminal);
    this.path.push(nonTerminal);
    const copies = this.productionsOf[nonTerminal].flatMap((each) => this.flatten(each, true));
    this.path.pop();
    if (copies.some(({ depth }) => depth >= maxNesting)) return this.refuseDepth(nonTerminal);
    this.flattened.set(nonTerminal, copies);
    return copies;
  }

  private flatten(production: OpenProduction, isInlined: boolean): Flat[] {
    const { bnf } = this;
    if (this.failed) return [];
    const isCopied = (symbol: number): boolean =>
      bnf.inlined.has(symbol - bnf.firstNonTerminal) ||
      (isInlined && bnf.choices.has(symbol - bnf.firstNonTerminal));
    const { symbols, version } = production;
    if (!symbols.some(isCopied)) return [{ ...production, pieces: symbols.length + 1, depth: 0 }];
    let prefixes: Prefix[] = [{ version, pieces: 1 }];
    let cost = 0;
    for (const symbol of symbols) {
      const inners = isCopied(symbol)
        ? this.flattenRule(symbol - bnf.firstNonTerminal)
        : [itself(symbol, production)];
      // The size of the product is charged before it is built, since it can be far past the limit.
      const pieces = sumOfPieces(prefixes) * inners.length + sumOfPieces(inners) * prefixes.length;
      const total = prefixes.length * inners.length + Math.floor(pieces / PIECES_PER_PRODUCTION);
      this.failed ||= !bnf.spend(total - cost, this.ruleName(production), production.span);
      if (this.failed) return [];
      cost = total;
      prefixes = prefixes.flatMap((prefix) => inners.flatMap((inner) => this.join(prefix, inner)));
    }
    return prefixes.map((prefix) => assemble(production, prefix));
  }

  /** `previous` followed by `part`, or nothing if no version has both. */
  private join(previous: Prefix, part: Flat): Prefix[] {
    const common = commonVersion(this.versions, previous.version, part.version);
    return common ? [{ previous, part, ...common, pieces: previous.pieces + part.pieces }] : [];
  }

  private ruleName({ nonTerminal }: OpenProduction): string {
    const { nonTerminals } = this.bnf;
    const named = this.path.findLast((each) => !nonTerminals[each].helper) ?? nonTerminal;
    return nonTerminals[named].written ?? nonTerminals[named].name;
  }

  private refuseRecursion(reached: number): Flat[] {
    const { nonTerminals, scope } = this.bnf;
    const cycle = this.path
      .slice(this.path.indexOf(reached))
      .map((each) => nonTerminals[each])
      .filter(({ helper }) => !helper);
    const names = [...cycle, cycle[0]].map(({ name, written }) => quote(written ?? name));
    const message = `${names[0]} cannot be inlined, because it uses itself`;
    const notes = cycle.length > 1 ? [names.join(" uses ")] : [];
    const help = "take it out of `inline`";
    scope.reporter.error("recursive-inline", cycle[0].span, message, { notes, help });
    this.failed = true;
    return [];
  }

  private refuseDepth(nonTerminal: number): Flat[] {
    const { reporter } = this.bnf.scope;
    const { name, written = name, span } = this.bnf.nonTerminals[nonTerminal];
    const message = `inlined rules nest more than ${reporter.limits.maxNesting} deep at ${quote(written)}`;
    reporter.error("limit", span, `${message}; the option \`maxNesting\` lifts this limit`);
    this.failed = true;
    return [];
  }
}

/** What replaces a symbol that is not inlined. */
function itself(symbol: number, production: OpenProduction): Flat {
  return { ...production, symbols: [symbol], recipe: 0, priority: undefined, pieces: 1, depth: -1 };
}

/**
 * Builds the inlined production. Its written priority is its own, or else that of the last inlined
 * part that has one.
 */
function assemble(production: OpenProduction, whole: Prefix): Flat {
  const parts: Flat[] = [];
  for (let prefix: Prefix | undefined = whole; prefix?.part; prefix = prefix.previous) {
    parts.push(prefix.part);
  }
  parts.reverse();
  const symbols: number[] = [];
  const values = parts.map((part) => {
    const value = shifted(part.recipe, symbols.length, part.symbols.length);
    for (const symbol of part.symbols) symbols.push(symbol);
    return value;
  });
  return {
    ...production,
    symbols,
    recipe: substitute(production.recipe, values),
    priority: production.priority ?? parts.findLast((part) => part.priority)?.priority,
    rules: [...new Set([production, ...parts].flatMap(({ rules = [] }) => rules))],
    version: whole.version,
    pieces: whole.pieces,
    depth: parts.reduce((deepest, part) => Math.max(deepest, part.depth + 1), 0),
  };
}

function sumOfPieces(productions: readonly { readonly pieces: number }[]): number {
  return productions.reduce((sum, { pieces }) => sum + pieces, 0);
}
