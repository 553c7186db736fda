/**
 * Reads shift/reduce conflicts as conflicts among operators, to find which terminals and productions
 * belong on one level, and whether the spec already says which level that is.
 *
 * A terminal belongs with the production that takes it after an operand: `'+'` with `e = e '+' e`, and
 * whatever begins an `e` with `e = e e`. A priority on either of the two therefore holds for both.
 */

import { spell } from "@shiftwork/tree-schema";
import { leadingSymbols, leftCorners, rootOf } from "../analysis/bnf.ts";
import { type Digraph, reach } from "../analysis/digraph.ts";
import { headOf, isHelper } from "../analysis/wording.ts";
import type { Grammar, Priority } from "../grammar/grammar.ts";
import type { Construction } from "../lr/construct.ts";
import { dotOf } from "../lr/items.ts";
import { SHIFT } from "../lr/resolve.ts";
import type { Conflict } from "../lr/settle.ts";
import { type UsualLevel, usualLevelNamed, usualLevelOf } from "./usual-levels.ts";

/** Terminals and productions that belong on one level. */
export interface PrecedenceClass extends UsualLevel {
  /** The level that the spec gives or implies. Without one, the author must choose. */
  readonly declared?: Priority;
  readonly terminals: Set<number>;
  readonly productions: Set<number>;
}

/**
 * What a shifted terminal does in its production. A `continuation`, such as `else`, makes a longer
 * form of what could be reduced. Of several roles, the one listed first counts.
 */
const ROLES = ["operator", "juxtaposition", "continuation"] as const;

interface Shift {
  readonly role: (typeof ROLES)[number];
  readonly production: number;
  readonly dot: number;
  /** The production that could be reduced instead. */
  readonly reduced: number;
}

/** Identifies a precedence class before its members are collected. Equal keys mean one class. */
type Placement = UsualLevel & { readonly declared?: Priority; readonly key?: string };

export class Operators {
  private readonly grammar: Grammar;
  private readonly corners: Digraph;
  private readonly firsts = new Map<number, Set<number>>();
  /** For each terminal, its shifts in whichever of its roles comes first in `ROLES`. */
  private readonly shifts = new Map<number, Shift[]>();
  private readonly reduced = new Set<number>();

  constructor(
    private readonly built: Construction,
    conflicts: readonly Conflict[],
  ) {
    const { items } = built.automaton;
    this.grammar = built.grammar;
    this.corners = leftCorners(items, items.nullable);
    for (const conflict of conflicts) {
      if (conflict.actions[0] !== SHIFT) continue;
      this.reduced.add(conflict.actions[1]);
      const all = [...(this.shifts.get(conflict.terminal) ?? []), ...this.shiftsAt(conflict)];
      const role = ROLES.find((wanted) => all.some((shift) => shift.role === wanted));
      if (role)
        this.shifts.set(
          conflict.terminal,
          all.filter((shift) => shift.role === role),
        );
    }
  }

  /** The classes, in the order in which their productions are written. */
  classes(): PrecedenceClass[] {
    const classes = new Map<Priority | string, PrecedenceClass>();
    const classOf = (placement: Placement): PrecedenceClass => {
      const key = placement.declared ?? placement.key ?? placement.name;
      const found = classes.get(key) ?? {
        ...placement,
        terminals: new Set(),
        productions: new Set(),
      };
      classes.set(key, found);
      return found;
    };
    const byProduction = [...this.shifts].sort(([, [a]], [, [b]]) => a.production - b.production);
    for (const [terminal] of byProduction)
      classOf(this.placeTerminal(terminal)).terminals.add(terminal);
    for (const production of this.reduced)
      classOf(this.placeProduction(production)).productions.add(production);
    return [...classes.values()];
  }

  /** The rules and groups that give one production operators of several levels, as in `e op e`. */
  mixedSymbols(): number[] {
    const { productions, terminals } = this.grammar;
    return [...this.reduced].flatMap((production) => {
      const { symbols, priority } = productions[production];
      const infixes = this.takenBy(production, "operator");
      const symbol = symbols[infixes.length > 0 ? 1 : 0];
      if (priority || symbols.length < 2 || symbol < terminals.length) return [];
      if (this.takenBy(production, "juxtaposition").length > 0 && this.isOperand(production, 1))
        return [];
      const members = infixes.length > 0 ? infixes : this.prefixesOf(production);
      const declared = members.map(
        (member) => terminals[member].priority ?? this.markOn(symbol, member),
      );
      const levels = new Set(declared.filter(Boolean));
      if (levels.size > 1) return symbol;
      if (infixes.length === 0 || declared.every(Boolean)) return [];
      const ranks = new Set(members.map((member) => usualLevelOf(this.textOf(member))?.rank));
      return ranks.size > 1 || (levels.size > 0 && ranks.has(undefined)) ? symbol : [];
    });
  }

  private shiftsAt({ state, terminal, actions: [, reduced] }: Conflict): Shift[] {
    const { items, states } = this.built.automaton;
    return [...states[state].kernel].flatMap((item): Shift[] => {
      const production = items.productionOf[item];
      const dot = dotOf(items, item);
      const { head, symbols } = items.productions[production];
      const next = leadingSymbols(symbols.slice(dot), items.nullable);
      if (!next.some((symbol) => this.beginnings(symbol).has(terminal))) return [];
      const takesOperand =
        dot < items.productions[reduced].symbols.length || (dot === 1 && symbols[0] === head);

      const isList = isHelper(this.grammar, head) && symbols[0] === head;
      if (!takesOperand || isList || head === rootOf(items))
        return [{ role: "continuation", production, dot, reduced }];
      return [
        {
          role: this.isOperand(production, dot) ? "juxtaposition" : "operator",
          production,
          dot,
          reduced,
        },
      ];
    });
  }

  private placeTerminal(terminal: number): Placement {
    const { terminals, productions } = this.grammar;
    const shifts = this.shifts.get(terminal) ?? [];
    const [{ role, production, dot, reduced }] = shifts;
    const implied = shifts.map((shift) => this.impliedBy(shift.production)).find(Boolean);
    const own = terminals[terminal].priority;
    const name = spell(terminals[terminal].name).toLowerCase();
    if (role === "continuation") {
      // If it shared the level of the shorter form, it would be shifted only if that is `right`.
      const shorter = this.placeOperator(reduced);
      const level = shorter.declared?.level ?? -Infinity;
      const isShifted =
        implied &&
        (implied.level > level || (implied.level === level && implied.associativity === "right"));
      const declared = own ?? (isShifted ? implied : undefined);
      const rank = shorter.rank + 0.5;
      return { name, key: `continues ${rank}`, rank, associativity: "right", declared };
    }
    const { symbols } = productions[production];
    const declared =
      own ?? productions[production].priority ?? this.markOn(symbols[dot], terminal) ?? implied;
    if (role === "juxtaposition") return { ...usualLevelNamed("apply"), declared };
    const isInfix = symbols.length > dot + 1 && symbols[symbols.length - 1] >= terminals.length;
    if (!isInfix) return { ...usualLevelNamed("postfix"), declared };
    const usual = usualLevelOf(this.textOf(terminal)) ?? {
      ...usualLevelNamed("infix"),
      name,
      key: `infix ${production}`,
    };
    return { ...usual, declared };
  }

  private placeProduction(production: number): Placement {
    const [continuation] = this.takenBy(production, "continuation");
    const isLongerForm = continuation !== undefined && this.ownOperator(production) === undefined;
    if (!isLongerForm || this.grammar.productions[production].priority)
      return this.placeOperator(production);
    return this.placeTerminal(continuation);
  }

  private placeOperator(production: number): Placement {
    const { terminals, productions } = this.grammar;
    const { symbols, priority } = productions[production];
    const operator = this.ownOperator(production);
    if (operator !== undefined) {
      const placement = this.placeTerminal(operator);
      return { ...placement, declared: priority ?? placement.declared };
    }
    // A sign binds tightly, while `if`, `print` and the like take all that follows them.
    const texts =
      symbols.length === 2
        ? [...this.beginnings(symbols[0])]
            .filter((s) => s < terminals.length)
            .map((t) => this.textOf(t))
        : [];
    const isSign = texts.some((text) => /^\W+$/.test(text) || usualLevelOf(text));
    const isNot = texts.some((text) => text.toLowerCase() === "not");
    const head = headOf(this.grammar, production);
    const isList = isHelper(this.grammar, head) && symbols.length < 2;
    const name = isSign ? "prefix" : isNot ? "not" : "loose";
    // An option or list that stops at the end of an alternative ends that alternative too.
    const ended = isList
      ? productions.findIndex((other) => other.symbols.at(-1) === head && other.symbols.length > 1)
      : -1;
    const declared = this.impliedBy(production) ?? (ended < 0 ? undefined : this.impliedBy(ended));
    return { ...usualLevelNamed(name), declared };
  }

  private ownOperator(production: number): number | undefined {
    const all = [
      ...this.takenBy(production, "operator"),
      ...this.takenBy(production, "juxtaposition"),
    ];
    return all.find((terminal) => this.grammar.terminals[terminal].priority) ?? all[0];
  }

  /** A production's priority, or else that of one of its terminals that no other production takes. */
  private impliedBy(production: number): Priority | undefined {
    const { terminals, productions } = this.grammar;
    // The root's productions come after those of the grammar.
    if (production >= productions.length) return undefined;
    const { symbols, priority } = productions[production];
    const taken = [
      ...this.takenBy(production, "operator"),
      ...this.takenBy(production, "juxtaposition"),
    ];
    const inner = symbols.filter((symbol) => symbol < terminals.length && !this.shifts.has(symbol));
    const prefixes = this.prefixesOf(production);
    const candidates = [
      ...[...taken, ...inner.reverse(), ...prefixes].map(
        (terminal) => terminals[terminal].priority,
      ),
      ...prefixes.map((terminal) => this.markOn(symbols[0], terminal)),
    ];
    return priority ?? candidates.find(Boolean);
  }

  /** The terminals of a group or rule that stands for prefix operators, unless they are also infix. */
  private prefixesOf(production: number): number[] {
    const { symbols } = this.grammar.productions[production];
    if (symbols.length !== 2 || this.ownOperator(production) !== undefined) return [];
    const beginnings = this.beginnings(symbols[0]);
    if (beginnings.has(symbols[1]) || beginnings.has(headOf(this.grammar, production))) return [];
    return [...beginnings].filter(
      (symbol) =>
        symbol < this.grammar.terminals.length && this.shifts.get(symbol)?.[0].role !== "operator",
    );
  }

  /** The priority of the alternative that gives `symbol` an operator, as in `op = '+' [sum]`. */
  private markOn(symbol: number, terminal: number): Priority | undefined {
    const { productions } = this.grammar;
    return [...this.beginnings(symbol)]
      .flatMap((corner) => this.built.automaton.items.productionsOf[corner])
      .map((production) => productions[production])
      .find(
        ({ symbols }) =>
          symbols[0] === terminal && symbols.every((s) => s < this.grammar.terminals.length),
      )?.priority;
  }

  private takenBy(production: number, role: Shift["role"]): number[] {
    return [...this.shifts].flatMap(([terminal, shifts]) =>
      shifts.some((shift) => shift.production === production && shift.role === role)
        ? terminal
        : [],
    );
  }

  /** Whether the symbol at `dot` can begin with the one before it, as the second `e` of `e e` does. */
  private isOperand(production: number, dot: number): boolean {
    const { symbols } = this.grammar.productions[production];
    return this.beginnings(symbols[dot]).has(symbols[dot - 1]);
  }

  /** The symbols that a symbol can begin with, itself included. */
  private beginnings(symbol: number): Set<number> {
    const found = this.firsts.get(symbol) ?? reach([symbol], (each) => this.corners[each]);
    this.firsts.set(symbol, found);
    return found;
  }

  private textOf(terminal: number): string {
    const { text, alias, name } = this.grammar.terminals[terminal];
    return text ?? alias ?? name;
  }
}

/** For reduce/reduce conflicts, each production is a class. The one written first ranks highest. */
export function reductionClasses(
  grammar: Grammar,
  conflicts: readonly Conflict[],
): PrecedenceClass[] {
  return [...new Set(conflicts.flatMap(({ actions }) => actions))].map((production) => {
    const { nonTerminal, priority } = grammar.productions[production];
    return {
      name: `as_${spell(grammar.nonTerminals[nonTerminal].name)}`,
      rank: -1 - production,
      associativity: "left",
      declared: priority,
      terminals: new Set(),
      productions: new Set([production]),
    };
  });
}
