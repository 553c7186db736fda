/**
 * Lowers definitions to BNF. Each expression becomes one symbol: a group or an operator gets a
 * helper non-terminal, and a rule with parameters gets an instance for each list of arguments.
 * Instances wait in a queue, so the depth of recursion is that of the brackets in one definition.
 */

import { END_TERMINAL, quote } from "@shiftwork/runtime";
import type { Span } from "../diagnostics/source.ts";
import type { Expression, Group, Reference, Repetition, Sequence } from "../syntax/spec.ts";
import type { BnfDraft, PriorityDefault, Site } from "./bnf-draft.ts";
import type { Priority } from "./grammar.ts";
import {
  isBare,
  isKept,
  keptFields,
  type LoweredItem,
  type LoweredSequence,
  type Operand,
  retentionOfGroup,
  terminalOperand,
} from "./kept.ts";
import { identityOf, nameBySymbols, shorten, suffixOf } from "./made-names.ts";
import { RepetitionLowering } from "./repetition.ts";
import type { NonTerminalSymbol, StyledDefinition } from "./symbols.ts";

interface Context extends Site {
  /** What each parameter stands for. */
  readonly bindings: ReadonlyMap<string, Operand>;
  /** Follows each id in an instance, so that every instance has handlers and classes of its own. */
  readonly suffix: string;
  /** How many named lists are being lowered. */
  readonly listDepth?: number;
}

/** Lowers all definitions into `bnf`, and gives the number of each rule without parameters. */
export function lowerDefinitions(bnf: BnfDraft): ReadonlyMap<NonTerminalSymbol, number> {
  return new Lowering(bnf).run();
}

class Lowering {
  private readonly numbers = new Map<NonTerminalSymbol, number>();
  private readonly instances: [NonTerminalSymbol, nonTerminal: number, Operand[]][] = [];
  private readonly namedLists = new Map<Repetition, Operand>();

  private readonly preferred: ReadonlySet<string>;

  constructor(private readonly bnf: BnfDraft) {
    this.preferred = new Set(bnf.scope.directives.argumentsOf("prefer").map(([{ text }]) => text));
  }

  run(): ReadonlyMap<NonTerminalSymbol, number> {
    const { bnf, numbers } = this;
    const { definitions } = bnf.scope;
    for (const { symbol } of definitions) {
      if (symbol.parameterCount > 0 || numbers.has(symbol)) continue;
      numbers.set(symbol, this.addNonTerminal(symbol, symbol.name));
    }
    for (const definition of definitions) {
      const nonTerminal = numbers.get(definition.symbol);
      if (nonTerminal !== undefined) this.lowerDefinition(definition, nonTerminal, []);
    }
    for (const [symbol, nonTerminal, actuals] of this.instances) {
      if (bnf.exhausted) break;
      for (const definition of symbol.definitions) {
        this.lowerDefinition(definition, nonTerminal, actuals);
      }
    }
    this.warnOfUnusedTemplates();
    return numbers;
  }

  private addNonTerminal(symbol: NonTerminalSymbol, name: string, written?: string): number {
    const { type, span, inlined } = symbol;
    const nonTerminal = this.bnf.addNonTerminal({ name, type: type?.text, written, span });
    this.bnf.ruleOf.set(nonTerminal, symbol.name);
    if (inlined) this.bnf.inlined.add(nonTerminal);
    return nonTerminal;
  }

  private lowerDefinition(
    { symbol, style, parameters, alternatives }: StyledDefinition,
    nonTerminal: number,
    actuals: readonly Operand[],
  ): void {
    const context: Context = {
      rule: symbol.name,
      shares: style.literals,
      expands: actuals.length > 0,
      bindings: new Map(parameters.map(({ text }, index) => [text, actuals[index]])),
      suffix: suffixOf(actuals),
    };
    for (const sequence of alternatives) {
      // Only in Tatoo's XML do helpers belong to their production's version.
      const { guessesPriority } = sequence;
      const inner = guessesPriority ? { ...context, version: this.versionOf(sequence) } : context;
      const otherwise = guessesPriority ? "guess" : "none";
      const lowered = this.lowerSequence(sequence, inner);
      this.addAlternative(nonTerminal, lowered, context, otherwise, isKept);
    }
  }

  private lowerSequence(sequence: Sequence, context: Context): LoweredSequence {
    const items: LoweredItem[] = [];
    for (const { label, expression } of sequence.items) {
      // Ending a final option or list also ends the alternative, so it takes the same priority.
      const isLast = items.length === sequence.items.length - 1;
      const priority =
        isLast && context.shares && expression.kind === "repetition"
          ? (this.priorityOf(sequence) ?? this.bnf.defaultPriority(symbolsOf(items), "last"))
          : undefined;
      items.push({ label: label?.text, operand: this.lower(expression, context, priority) });
    }
    return { sequence, items };
  }

  private addAlternative(
    nonTerminal: number,
    { sequence, items }: LoweredSequence,
    context: Context,
    tatooDefault: PriorityDefault,
    keeps: (item: LoweredItem) => boolean,
    name?: string,
  ): void {
    const { bnf } = this;
    const { id, span } = sequence;
    const owner = bnf.nonTerminals[nonTerminal].name;
    if (!this.spendOn({ sequence, items }, owner, context)) return;
    const { fields, values } = keptFields(items, keeps);
    const wanted = id ? id.text + context.suffix : (name ?? nameBySymbols(owner, items));
    const alternative = bnf.alternatives.length;
    const isShared = id !== undefined && bnf.scope.isShared(id.text);
    if (isShared)
      bnf.sharing.set(id.text, [...(bnf.sharing.get(id.text) ?? []), bnf.productions.length]);
    bnf.alternatives.push({
      ...(id && this.preferred.has(id.text) && { isPreferred: true }),
      name: wanted === id?.text && !isShared ? wanted : bnf.alternativeNames.claim(wanted),
      named: id !== undefined,
      nonTerminal,
      fields,
      body: items.map(({ operand }) => operand.term),
      span,
    });
    bnf.addProduction(context, {
      nonTerminal,
      symbols: symbolsOf(items),
      recipe: ["call", alternative, values],
      priority: this.priorityOf(sequence),
      priorityDefault: context.shares && sequence.guessesPriority !== false ? "last" : tatooDefault,
      version: this.versionOf(sequence),
      span,
    });
  }

  /** Charges a sequence's size before any name or key is made of it, and tells whether it fits. */
  private spendOn({ sequence, items }: LoweredSequence, owner: string, { rule }: Context): boolean {
    let size = 1;
    let characters = owner.length + (sequence.id?.text.length ?? 0);
    for (const { label = "", operand } of items) {
      size += operand.size;
      characters += label.length + operand.name.length;
    }
    return this.bnf.spendSize(size, characters, rule, sequence.span);
  }

  /** Stands for an expression whose fault has been reported, and for which any symbol will do. */
  private placeholder(span: Span): Operand {
    return terminalOperand(this.bnf.scope.terminals[END_TERMINAL], span);
  }

  private lower(expression: Expression, context: Context, priority?: Priority): Operand {
    if (this.bnf.exhausted) return this.placeholder(expression.span);
    if (expression.kind === "reference") return this.lowerReference(expression, context);
    if (expression.kind === "group") return this.lowerGroup(expression, context);
    const element = this.lower(expression.element, context);
    const separator = expression.separator && this.lower(expression.separator, context);
    return new RepetitionLowering(
      this.bnf,
      context,
      expression,
      element,
      separator,
      priority,
    ).lower();
  }

  private lowerReference(reference: Reference, context: Context): Operand {
    const { scope } = this.bnf;
    const { name, span } = reference;
    const target = scope.targets.get(reference);
    if (!target) return context.bindings.get(name.text) ?? this.placeholder(span);
    if (target.kind === "terminal") return terminalOperand(target, span);
    if (target.kind === "repetition") return this.lowerNamedList(target, context);
    const actuals = reference.arguments.map((argument) => this.lower(argument, context));
    const characters = actuals.reduce((sum, each) => sum + each.name.length + name.text.length, 0);
    if (!this.bnf.spendSize(actuals.length, characters, context.rule, span)) {
      return this.placeholder(span);
    }
    const nonTerminal = this.numbers.get(target) ?? this.instantiate(target, actuals);
    return this.nonTerminalOperand(nonTerminal, target.dropped ? "dropped" : "kept", span);
  }

  /** An `.xpars` list that is used by its name, perhaps as the element of another. */
  private lowerNamedList(list: Repetition, context: Context): Operand {
    const { reporter } = this.bnf.scope;
    const depth = (context.listDepth ?? 0) + 1;
    if (depth > reporter.limits.maxNesting && !this.namedLists.has(list)) {
      const message =
        "this list holds itself, or lists nest deeper than the option `maxNesting` allows";
      reporter.error("limit", list.span, message);
      this.namedLists.set(list, this.placeholder(list.span));
    }
    const operand = this.namedLists.get(list) ?? this.lower(list, { ...context, listDepth: depth });
    this.namedLists.set(list, operand);
    return operand;
  }

  private instantiate(rule: NonTerminalSymbol, actuals: Operand[]): number {
    const { bnf } = this;
    return bnf.share(`${rule.name}<${actuals.map(({ symbol }) => symbol)}>`, () => {
      const name = bnf.symbolNames.claim(rule.name + suffixOf(actuals));
      const written = shorten(actuals.map((actual) => actual.written).join(", "), "…");
      const nonTerminal = this.addNonTerminal(rule, name, `${rule.name}<${written}>`);
      this.instances.push([rule, nonTerminal, actuals]);
      return nonTerminal;
    });
  }

  private lowerGroup({ alternatives, span }: Group, context: Context): Operand {
    const { bnf } = this;
    const lowered = alternatives.map((sequence) => this.lowerSequence(sequence, context));
    if (!lowered.every((each) => this.spendOn(each, "", context))) return this.placeholder(span);
    const key = lowered.map((alternative) => identityOf(alternative, context.suffix)).join("|");
    const nonTerminal = bnf.share(context.shares ? `(${key})` : undefined, () =>
      this.addGroup(lowered, span, context),
    );
    const operand = this.nonTerminalOperand(nonTerminal, retentionOfGroup(lowered), span);
    const [{ sequence, items }] = lowered;
    const kept = items.filter(isKept);
    if (lowered.length > 1 || sequence.id || kept.length !== 1) return operand;
    return { ...operand, innerLabel: kept[0].label ?? kept[0].operand.innerLabel };
  }

  private addGroup(lowered: readonly LoweredSequence[], span: Span, context: Context): number {
    const { bnf } = this;
    const stem = context.shares ? `${context.rule}${context.suffix}_group` : "anonymous";
    const written = lowered.map(({ items }) =>
      items.map(({ operand }) => operand.written).join(" "),
    );
    const name = bnf.helperName(stem, context);
    const helper = bnf.addHelper(name, `(${shorten(written.join(" | "), "…")})`, span);
    bnf.choices.add(helper);
    const onlyName = lowered.length === 1 ? bnf.nonTerminals[helper].name : undefined;
    const isText = ({ operand }: LoweredItem): boolean =>
      operand.symbol !== bnf.scope.errorTerminal?.index &&
      bnf.scope.terminals[operand.symbol]?.form?.kind !== "sameLine";
    for (const alternative of lowered) {
      // An alternative that keeps nothing else keeps its text, so that `('+' | '-')` tells which
      // matched.
      const keeps = isBare(alternative) ? isText : isKept;
      this.addAlternative(helper, alternative, context, "guess", keeps, onlyName);
    }
    return helper;
  }

  private nonTerminalOperand(
    nonTerminal: number,
    retention: Operand["retention"],
    span: Span,
  ): Operand {
    const symbol = this.bnf.firstNonTerminal + nonTerminal;
    const { name, written = name } = this.bnf.nonTerminals[nonTerminal];
    const term = { kind: "symbol", symbol, span } as const;
    const shape = { kind: "nonTerminal", nonTerminal } as const;
    return { symbol, shape, term, size: 1, retention, name, written };
  }

  private priorityOf({ priority }: Sequence): Priority | undefined {
    return priority && this.bnf.scope.priorities.get(priority.text);
  }

  private versionOf({ version }: Sequence): number | undefined {
    return version && this.bnf.scope.versions.get(version.text)?.index;
  }

  /** A rule with parameters and no instance leaves nothing in the grammar for later stages to see. */
  private warnOfUnusedTemplates(): void {
    const { symbols, reporter } = this.bnf.scope;
    if (reporter.errorCount > 0) return;
    const used = new Set(this.instances.map(([symbol]) => symbol));
    for (const symbol of symbols.values()) {
      if (symbol.kind !== "nonTerminal" || symbol.parameterCount === 0 || used.has(symbol))
        continue;
      reporter.warning("unused-rule", symbol.span, `${quote(symbol.name)} is never used`);
    }
  }
}

function symbolsOf(items: readonly LoweredItem[]): number[] {
  return items.map(({ operand }) => operand.symbol);
}
