/**
 * Turns a list of rule names into the rule set and start states that the lexer needs, and caches
 * them.
 */

import { indexOfName } from "../errors/names.ts";
import { DEAD, isSkipped, LexerAutomaton, type RuleSet } from "../lexer/automaton.ts";
import type { LexerTable } from "../tables/format.ts";
import { checkTables } from "../tables/integrity.ts";
import { WIDE } from "../text/code-points.ts";

/** Rules that were looked up once, for a hot loop. They serve every tokenizer on the same table. */
export interface PreparedRules<Rule extends string = string> extends Iterable<Rule> {
  /** The names, each once. */
  readonly names: readonly Rule[];
}

/** One argument of `hasNext` or `next`: a name, several, or a prepared set. */
export type Rules<Rule extends string = string> = Rule | (Iterable<Rule> & object);

/** The names in a list of such arguments. */
export type NameIn<Arguments extends readonly Rules[]> = NameOf<Arguments[number]>;
type NameOf<Argument> = Argument extends string
  ? Argument
  : Argument extends Iterable<infer Name extends string>
    ? Name
    : never;

export class Selection<Rule extends string = string> implements PreparedRules<Rule> {
  /** The rules that were asked for, and those that compete with them. */
  readonly active: RuleSet;
  /** By rule, 1 if the caller accepts it. If another active rule wins, there is no match. */
  readonly wanted: Uint8Array;
  readonly isVerbatim: boolean;
  /** By a window's unit, 0 if no match begins with it. */
  readonly mayBeginWith = new Uint8Array(256).fill(1);

  constructor(
    readonly automaton: LexerAutomaton,
    readonly names: readonly Rule[],
  ) {
    const { table } = automaton;
    const { rules, indentation } = table;
    const asked = names.flatMap((name) => rulesNamed(table, name));
    this.isVerbatim = asked.some((rule) => rules[rule].verbatim);
    this.wanted = new Uint8Array(rules.length);
    for (const rule of asked) this.wanted[rule] = 1;
    if (indentation) this.wanted[indentation.joined] = 1;
    this.active = automaton.ruleSet([...asked, ...this.impliedRules(asked)]);
    const { lineStart, counted } = this.active;
    for (let unit = 0; unit < WIDE; unit++) {
      if (automaton.step(lineStart, unit) === DEAD && counted === undefined)
        this.mayBeginWith[unit] = 0;
    }
  }

  [Symbol.iterator](): Iterator<Rule> {
    return this.names.values();
  }

  /** The rules that must be active without being asked for: faults, and those that indentation needs. */
  private impliedRules(asked: readonly number[]): number[] {
    const { rules, indentation } = this.automaton.table;
    const isAsked = (terminal: number): boolean =>
      asked.some((rule) => rules[rule].terminal === terminal);
    const faults = [...rules.keys()].filter(
      (rule) => rules[rule].kind === "fault" && (rules[rule].activeWith?.some(isAsked) ?? true),
    );
    if (!indentation || this.isVerbatim) return faults;
    // A line's indentation is not known while a blank stands before its first token.
    const measures = asked.includes(indentation.indent) || asked.includes(indentation.dedent);
    const blanks = measures ? [...rules.keys()].filter((rule) => isSkipped(rules[rule])) : [];
    return [...faults, indentation.newline, ...blanks];
  }
}

export function checkTable(table: LexerTable): LexerTable {
  if (typeof table !== "object" || table === null || "lexer" in table) {
    throw new TypeError("expected a lexer table: `tables.lexer`, or what `compilePattern` gives");
  }
  checkTables(table);
  return table;
}

/** The visible rules of a name. Throws if there is none. */
export function rulesNamed({ rules }: LexerTable, name: string): number[] {
  const named = [...rules.keys()].filter(
    (rule) => rules[rule].name === name && !rules[rule].hidden,
  );
  return named.length > 0 ? named : [indexOfName(rules, name, "rule")];
}

const MAX_LISTED_CHILDREN = 8;

/** Stands for the list of names on the path from the root to it. */
class TrieNode {
  selection: Selection | undefined = undefined;
  /** Comparing a few names is quicker than hashing one, so the first to come are kept in a list. */
  private readonly listed: TrieNode[] = [];
  private others: Map<string, TrieNode> | undefined = undefined;

  constructor(
    readonly parent?: TrieNode,
    readonly name = "",
  ) {}

  find(name: string): TrieNode | undefined {
    const { listed } = this;
    for (let index = 0; index < listed.length; index++) {
      if (listed[index].name === name) return listed[index];
    }
    return this.others?.get(name);
  }

  add(name: string): TrieNode {
    const child = new TrieNode(this, name);
    if (this.listed.length < MAX_LISTED_CHILDREN) this.listed.push(child);
    else this.others = (this.others ?? new Map()).set(name, child);
    return child;
  }
}

/**
 * A program may compute any number of different lists, each of which adds nodes to the trie and
 * states to the automaton. At these sizes, the trie or both start over.
 */
const MAX_TRIE_NODES = 20_000;
const MAX_STATES_BY_DFA_STATE = 8;
const SPARE_STATES = 5000;

const selectors = /* @__PURE__ */ new WeakMap<LexerTable, Selector>();

/** Remembers a table's selections in a trie, so that a list seen before costs a lookup per name. */
export class Selector {
  /** Each rule's name. The rules' own records differ in shape, which makes them slow to read. */
  readonly names: readonly string[];
  automaton: LexerAutomaton;
  private root = new TrieNode();
  private nodeCount = 0;
  private allRules: Selection | undefined = undefined;

  static of(table: LexerTable): Selector {
    const selector = selectors.get(table) ?? new Selector(table);
    selectors.set(table, selector);
    return selector;
  }

  private constructor(readonly table: LexerTable) {
    this.names = table.rules.map(({ name }) => name);
    this.automaton = LexerAutomaton.of(table);
  }

  /** Kept small enough to be inlined, so that the caller's rest array is never allocated. */
  select(rules: readonly Rules[]): Selection {
    const first = rules[0];
    if (rules.length === 1 && first instanceof Selection && first.automaton === this.automaton)
      return first;
    let node = this.root;
    for (let index = 0; index < rules.length; index++) {
      const next = rules[index];
      node = (typeof next === "string" && node.find(next)) || this.follow(node, next);
    }
    return node.selection ?? this.complete(node);
  }

  /** Every rule but the faults, which compete all the same, and the counted ones, which always match. */
  selectAll(): Selection {
    const visible = this.table.rules.filter(
      ({ hidden, kind, counted }) => !hidden && kind !== "fault" && !counted,
    );
    this.allRules ??= this.select(visible.map(({ name }) => name));
    return this.allRules;
  }

  private follow(node: TrieNode, rules: Rules): TrieNode {
    if (typeof rules === "string") return this.extend(node, rules);
    if (typeof rules?.[Symbol.iterator] !== "function") {
      throw new TypeError(`a rule is given by its name, not as ${String(rules)}`);
    }
    for (const name of rules) node = node.find(name) ?? this.extend(node, name);
    return node;
  }

  private extend(node: TrieNode, name: string): TrieNode {
    if (++this.nodeCount % MAX_TRIE_NODES === 0) this.root = new TrieNode();
    return node.add(name);
  }

  private complete(node: TrieNode): Selection {
    const names: string[] = [];
    for (let step = node; step.parent; step = step.parent) names.push(step.name);
    const { states, accepts } = this.automaton;
    if (states.length > SPARE_STATES + MAX_STATES_BY_DFA_STATE * accepts.length) {
      this.automaton = new LexerAutomaton(this.table);
      this.root = new TrieNode();
      this.allRules = undefined;
    }
    node.selection = new Selection(this.automaton, [...new Set(names.reverse())]);
    return node.selection;
  }
}
