/**
 * The cells that keep more than one action: conflicts that `glr` leaves to the parser, and actions
 * that depend on a line end.
 *
 * A `sameLine` mark is no symbol, so the automaton is built without it. An item is **conditioned** if
 * its dot is at a mark, or if it is in the closure by way of such an item. An action that only
 * conditioned items take holds on the same line alone.
 */

import { AFTER_LINE_END, ALWAYS, type Condition, ON_SAME_LINE } from "@shiftwork/runtime";
import type { BitMatrix } from "../analysis/bit-matrix.ts";
import { type Bnf, nullableSymbols } from "../analysis/bnf.ts";
import { emptyLists, reach } from "../analysis/digraph.ts";
import { firstMatrix } from "../analysis/first-sets.ts";
import { code, productionText, symbolName } from "../analysis/wording.ts";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { Automaton } from "./automaton.ts";
import { COMPLETE, dotOf } from "./items.ts";
import { priorityOf, REFUSE, type Resolution, resolve, SHIFT } from "./resolve.ts";

/** The actions on one terminal, each `SHIFT` or a production, with the condition of each. */
export type Choice = readonly (readonly [action: number, condition: Condition])[];

/** The items by which an action is taken: one that is conditioned, and one that is not. */
interface Ways {
  conditioned?: number;
  free?: number;
}

/** The first steps of a state on its next token: shifts by terminal, and empty reductions. */
interface FirstSteps {
  readonly shifts: ReadonlyMap<number, Ways>;
  readonly reductions: ReadonlyMap<number, Ways>;
}

const NO_STEPS: FirstSteps = { shifts: new Map(), reductions: new Map() };

export class Choices {
  private readonly hasMarks: boolean;
  private readonly steps: FirstSteps[] = [];
  private first: BitMatrix | undefined;
  private owners: ReadonlySet<string>[] | undefined;

  constructor(
    private readonly grammar: Grammar,
    private readonly automaton: Automaton,
  ) {
    this.hasMarks = grammar.productions.some(({ sameLine }) => sameLine);
  }

  /** Whether some item of a state is conditioned. */
  mayBeConditioned(state: number): boolean {
    return this.firstSteps(state) !== NO_STEPS;
  }

  /**
   * Settles a cell. `choice` is undefined if one action is left, and it holds wherever the token stands.
   * `isOpen` is set if a conflict is left that `glr` does not cover.
   */
  settle(
    state: number,
    terminal: number,
    actions: readonly number[],
  ): { resolution: Resolution; choice?: Choice; isOpen: boolean } {
    const { shifts, reductions } = this.firstSteps(state);
    const isFree = (action: number): boolean =>
      (action === SHIFT ? shifts.get(terminal) : reductions.get(action))?.conditioned === undefined;
    const onSameLine = this.standing(state, terminal, actions);
    const afterLineEnd = actions.every(isFree)
      ? onSameLine
      : this.standing(state, terminal, actions.filter(isFree));
    const { resolution, isOpen } =
      onSameLine.isOpen || !afterLineEnd.isOpen ? onSameLine : afterLineEnd;
    const choice = actions.flatMap((action): Choice => {
      const [same, after] = [onSameLine, afterLineEnd].map(({ left }) => left.includes(action));
      if (!same && !after) return [];
      return [[action, same === after ? ALWAYS : same ? ON_SAME_LINE : AFTER_LINE_END]];
    });
    const isPlain = choice.length === 0 || (choice.length === 1 && choice[0][1] === ALWAYS);
    // Under `expect` an open conflict is no error, and the action that wins it keeps its condition.
    const isError = isOpen && !this.grammar.expectedConflicts;
    return { resolution, isOpen, choice: isPlain || isError ? undefined : choice };
  }

  /** The rules that `glr` must name for these actions: for each, any one of its list. */
  rulesIn(state: number, terminal: number, actions: readonly number[]): string[][] {
    const owners = this.ownersOfProductions();
    return actions.map((action) => {
      const productions = action === SHIFT ? this.productionsBefore(state, terminal) : [action];
      return productions.flatMap((production) => [...(owners[production] ?? [])]);
    });
  }

  /** Reports each action that one item wants on the same line, and another anywhere. */
  checkConditions(live: Uint8Array, reporter: Reporter): void {
    const { grammar } = this;
    const { items } = this.automaton;
    const reported = new Set<number>();
    for (const state of this.hasMarks ? live.keys() : []) {
      const { shifts, reductions } = live[state] ? this.firstSteps(state) : NO_STEPS;
      for (const { conditioned, free } of [...shifts.values(), ...reductions.values()]) {
        if (conditioned === undefined || free === undefined || reported.has(conditioned)) continue;
        reported.add(conditioned);
        const [ours, theirs] = [conditioned, free].map((item) => {
          const production = items.productionOf[item];
          const { span } =
            grammar.productions[production] ?? grammar.productions[items.productionOf[conditioned]];
          const text =
            production < grammar.productions.length
              ? code(productionText(grammar, production, dotOf(items, item)))
              : "the start";
          return { span, text };
        });
        reporter.error(
          "bad-condition",
          ours.span,
          `${ours.text} needs the next token on the same line, but the parser cannot yet tell it from ${theirs.text}`,
          {
            related: [{ span: theirs.span, message: "this takes the token on any line" }],
            help: "write the condition in both, or in neither",
          },
        );
      }
    }
  }

  /** The actions that priorities leave. Those without a priority do not keep the others from competing. */
  private standing(
    state: number,
    terminal: number,
    actions: readonly number[],
  ): { left: readonly number[]; resolution: Resolution; isOpen: boolean } {
    const { grammar } = this;
    if (actions.length === 0)
      return { left: [], resolution: { action: REFUSE, priorities: [] }, isOpen: false };
    const resolution = resolve(grammar, terminal, actions);
    const { action, unresolved } = resolution;
    if (!unresolved || action === REFUSE)
      return { left: action === REFUSE ? [] : [action], resolution, isOpen: !!unresolved };
    const ranked = grammar.expectedConflicts
      ? []
      : unresolved.filter((each) => priorityOf(grammar, terminal, each));
    const among = ranked.length > 1 ? resolve(grammar, terminal, ranked) : undefined;
    const stays = (each: number): boolean =>
      !among || !ranked.includes(each) || (among.unresolved ?? [among.action]).includes(each);
    const left = unresolved.filter(stays);
    if (!this.isGeneral(state, terminal, left)) return { left: [action], resolution, isOpen: true };
    return {
      left,
      resolution: { ...resolution, action: left[0] ?? REFUSE, tied: among?.tied },
      isOpen: false,
    };
  }

  private isGeneral(state: number, terminal: number, actions: readonly number[]): boolean {
    const { general } = this.grammar;
    if (general === undefined || general === "all") return general === "all";
    const isNamed = (rules: string[]): boolean =>
      rules.length === 0 || rules.some((rule) => general.has(rule));
    return this.rulesIn(state, terminal, actions).every(isNamed);
  }

  /** The productions of a state's items in which the terminal can come next, those of the kernel first. */
  private productionsBefore(state: number, terminal: number): number[] {
    const { items, states } = this.automaton;
    this.first ??= firstMatrix(items, items.nullable);
    const { first } = this;
    const leads = (item: number): boolean =>
      items.nextSymbol[item] !== COMPLETE && first.has(items.nextSymbol[item], terminal);
    const closure = reach(states[state].kernel.filter(leads), (item) =>
      items.productionsOf[items.nextSymbol[item]]
        .map((each) => items.firstItem[each])
        .filter(leads),
    );
    return [...closure].map((item) => items.productionOf[item]);
  }

  /** For each production, the rules in which it was written. A helper may be shared by several. */
  private ownersOfProductions(): ReadonlySet<string>[] {
    if (this.owners) return this.owners;
    const { terminals, nonTerminals, productions } = this.grammar;
    const users = emptyLists(nonTerminals.length);
    for (const [index, { symbols }] of productions.entries()) {
      for (const symbol of symbols) {
        const used = nonTerminals[symbol - terminals.length];
        if (used && nonTerminals[used.copyOf ?? symbol - terminals.length].helper)
          users[symbol - terminals.length].push(index);
      }
    }
    this.owners = productions.map((_, index) => {
      const all = reach([index], (each) => users[productions[each].nonTerminal]);
      return new Set([...all].flatMap((each) => productions[each].rules ?? []));
    });
    return this.owners;
  }

  private firstSteps(state: number): FirstSteps {
    if (!this.hasMarks) return NO_STEPS;
    this.steps[state] ??= this.findFirstSteps(state);
    return this.steps[state];
  }

  private findFirstSteps(state: number): FirstSteps {
    const { items, states } = this.automaton;
    const isMarked = (item: number): boolean =>
      this.grammar.productions[items.productionOf[item]]?.sameLine?.includes(dotOf(items, item)) ===
      true;
    const shifts = new Map<number, Ways>();
    const reductions = new Map<number, Ways>();
    const opened = new Set<number>();
    let hasCondition = false;
    // Each entry is an item, and the item to blame: the marked one that led to it, or else that of the kernel.
    const pending = states[state].kernel.map((item): [number, number, boolean] => [
      item,
      item,
      false,
    ]);
    for (const [item, source, isInherited] of pending) {
      const isConditioned = isInherited || isMarked(item);
      const origin = isConditioned && !isInherited ? item : source;
      const symbol = items.nextSymbol[item];
      hasCondition ||= isConditioned;
      if (symbol < items.terminalCount) {
        const [steps, key] =
          symbol === COMPLETE ? [reductions, items.productionOf[item]] : [shifts, symbol];
        steps.set(key, { ...steps.get(key), [isConditioned ? "conditioned" : "free"]: origin });
      } else if (!opened.has(2 * symbol + Number(isConditioned))) {
        opened.add(2 * symbol + Number(isConditioned));
        for (const each of items.productionsOf[symbol])
          pending.push([items.firstItem[each], origin, isConditioned]);
      }
    }
    return hasCondition ? { shifts, reductions } : NO_STEPS;
  }
}

/** A mark needs a token to be about. Reports each that may be followed by none in its alternative. */
export function checkMarks(grammar: Grammar, bnf: Bnf, reporter: Reporter): void {
  const nullable = nullableSymbols(bnf);
  const reported = new Set<unknown>();
  for (const { symbols, sameLine = [], span } of grammar.productions) {
    const loose = sameLine.find((at) => at === symbols.length || nullable[symbols[at]]);
    if (loose === undefined || reported.has(span)) continue;
    reported.add(span);
    const place =
      loose === symbols.length
        ? "at the end of an alternative"
        : `before ${symbolName(grammar, symbols[loose])}, which can be empty`;
    reporter.error("bad-condition", span, `a \`sameLine\` condition cannot stand ${place}`, {
      help: "put it right before a token or a rule that matches one, as in `'return' (tight expr)?`",
    });
  }
}
