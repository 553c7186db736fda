import { quote } from "@shiftwork/runtime";
import { UniqueNames } from "@shiftwork/tree-schema";
import type { Span } from "../diagnostics/source.ts";
import { proportionalLimit } from "../limits.ts";
import type { Alternative, NonTerminal, Priority, Production } from "./grammar.ts";
import type { Scope } from "./scope.ts";

/** The items that lowering may go through, for each production of `maxExpansion`. */
const ITEMS_PER_PRODUCTION = 50;
const CHARACTERS_PER_ITEM = 16;

/**
 * The priority of a production that has none written: none, that of its last terminal (Bison's
 * rule), or that of the last terminal that has one (Tatoo's rule).
 */
export type PriorityDefault = "none" | "last" | "guess";

/** A production whose default priority is still open, as inlining may change its terminals. */
export interface OpenProduction extends Production {
  readonly priorityDefault: PriorityDefault;
}

/** What the productions made for one expression have in common. */
export interface Site {
  /** The rule in which it stands. */
  readonly rule: string;
  /** Whether equal helpers are shared, as under `literals`. */
  readonly shares: boolean;
  /** Whether its productions count towards `maxExpansion`. */
  readonly expands: boolean;
  readonly version?: number;
}

/** The BNF that lowering writes, with the bookkeeping for helpers and for the cap on expansion. */
export class BnfDraft {
  readonly nonTerminals: NonTerminal[] = [];
  readonly alternatives: Alternative[] = [];
  readonly productions: OpenProduction[] = [];
  /** The non-terminals that `inline` names. */
  readonly inlined = new Set<number>();
  /** The helpers that only choose among their productions, and so are inlined with their rule. */
  readonly choices = new Set<number>();
  /** The helpers for an exact number of elements. */
  readonly counted = new Set<number>();
  /** For each id that `shared` names, the productions that were written with it. */
  readonly sharing = new Map<string, number[]>();
  /** The rule that each non-terminal is, or is an instance of. Helpers have none. */
  readonly ruleOf = new Map<number, string>();
  readonly symbolNames: UniqueNames;
  readonly alternativeNames: UniqueNames;
  /** The symbol of the first non-terminal. */
  readonly firstNonTerminal: number;
  /** Whether expansion has been refused. */
  exhausted = false;
  private readonly shared = new Map<string, number>();
  private helperCount = 0;
  private expansion = 0;
  private size = 0;

  constructor(readonly scope: Scope) {
    this.firstNonTerminal = scope.terminals.length;
    this.symbolNames = new UniqueNames(scope.symbols.names());
    this.alternativeNames = new UniqueNames(scope.ids.names());
  }

  addNonTerminal(nonTerminal: NonTerminal): number {
    return this.nonTerminals.push(nonTerminal) - 1;
  }

  /** Tatoo numbers the helpers through the whole spec; shared ones need no number. */
  helperName(stem: string, site: Site): string {
    return site.shares ? stem : `${stem}_${this.helperCount++}`;
  }

  /**
   * The non-terminal for `key`, which `make` adds on first use. Without a key, it is always new.
   */
  share(key: string | undefined, make: () => number): number {
    if (key === undefined) return make();
    const nonTerminal = this.shared.get(key) ?? make();
    this.shared.set(key, nonTerminal);
    return nonTerminal;
  }

  addHelper(name: string, written: string, span: Span): number {
    return this.addNonTerminal({ name: this.symbolNames.claim(name), helper: true, written, span });
  }

  addProduction(site: Site, production: OpenProduction): void {
    this.productions.push({ ...production, rules: [site.rule] });
    if (site.expands) this.spend(1, site.rule, production.span);
  }

  /** Counts productions towards `maxExpansion`, and tells whether they fit. */
  spend(count: number, rule: string, span: Span): boolean {
    const { maxExpansion } = this.scope.reporter.limits;
    this.expansion += count;
    if (this.expansion > maxExpansion) this.refuse(rule, span, `${maxExpansion} added productions`);
    return !this.exhausted;
  }

  /**
   * Charges for the items that lowering processes and the characters of the names that it makes,
   * and tells whether they fit. Counting productions is not enough, since a few can be very long,
   * or have very long names.
   */
  spendSize(items: number, characters: number, rule: string, span: Span): boolean {
    const most = proportionalLimit(this.scope.reporter.limits, ITEMS_PER_PRODUCTION);
    this.size += items + characters / CHARACTERS_PER_ITEM;
    if (this.size > most) this.refuse(rule, span, "its limit of symbols and their names");
    return !this.exhausted;
  }

  private refuse(rule: string, span: Span, limit: string): void {
    if (this.exhausted) return;
    this.exhausted = true;
    const message = `expanding ${quote(rule)} takes the spec past ${limit} (\`maxExpansion\`)`;
    const help = "unless the expansion is endless, the option `maxExpansion` lifts this limit";
    this.scope.reporter.error("limit", span, message, { help });
  }

  defaultPriority(symbols: readonly number[], rule: PriorityDefault): Priority | undefined {
    if (rule === "none") return undefined;
    const { terminals } = this.scope;
    const last = symbols.findLast(
      (symbol) =>
        symbol < terminals.length &&
        terminals[symbol].form?.kind !== "sameLine" &&
        (rule === "last" || terminals[symbol].priority),
    );
    return last === undefined ? undefined : terminals[last].priority;
  }
}
