/** The sections `starts` and `productions`. */

import type { Span } from "../diagnostics/source.ts";
import type { Grammar, Production } from "../grammar/grammar.ts";
import type { Scope } from "../grammar/scope.ts";
import type { StyledDefinition } from "../grammar/symbols.ts";
import { operatorText } from "../patterns/operators.ts";
import type { Expression, Repetition, Sequence, Word } from "../syntax/spec.ts";
import { align, section, wrap } from "./columns.ts";
import type { Spelling } from "./spelling.ts";

/** An alternative in print. */
interface Row {
  readonly words: readonly string[];
  readonly priority: string;
  readonly id: string;
}

export class ProductionPrinter {
  /** The lists and options of an `.xpars` file that became rules, by helper, and their new names. */
  readonly spelledOut = new Map<number, string>();
  private readonly productionsAt = new Map<Span, Production[]>();
  private readonly listUses = new Map<string, Repetition[]>();

  constructor(
    private readonly scope: Scope,
    private readonly grammar: Grammar,
    private readonly spelling: Spelling,
  ) {
    for (const production of grammar.productions) {
      append(this.productionsAt, production.span, production);
    }
    const sequences = scope.definitions.flatMap(({ alternatives }) => alternatives);
    for (const { expression } of sequences.flatMap(({ items }) => items)) {
      const list = expression.kind === "reference" ? scope.targets.get(expression) : expression;
      if (list?.kind !== "repetition" || !list.helperName) continue;
      append(this.listUses, list.helperName.text, list);
    }
  }

  print(definitions: readonly StyledDefinition[]): string[] {
    const { grammar, spelling } = this;
    const starts = grammar.starts.map((start) => grammar.nonTerminals[start].name);
    const isImplied = starts.length === 1 && starts[0] === definitions[0].symbol.name;
    const blocks = definitions.map((definition) => this.printDefinition(definition));
    for (const [helper, name] of this.spelledOut) blocks.push(this.printHelper(helper, name));
    const lines = blocks.flatMap((block, index) => (index > 0 ? ["", ...block] : block));
    return [
      ...section("starts", isImplied ? [] : starts.map((start) => spelling.name(start))),
      ...section("productions", lines),
    ];
  }

  private printDefinition(definition: StyledDefinition): string[] {
    const { symbol, parameters, extending, alternatives } = definition;
    const formals =
      parameters.length > 0 ? `<${parameters.map(({ text }) => text).join(", ")}>` : "";
    const type = symbol.type && !extending ? `: ${symbol.type.text}` : "";
    const head = `${this.spelling.name(symbol.name)}${formals}${type} ${extending ? "+=" : "="}`;
    return layOut(
      head,
      alternatives.map((sequence) => this.printSequence(sequence)),
    );
  }

  private printSequence(sequence: Sequence): Row {
    const { items, priority, guessesPriority, id, version, span } = sequence;
    const name = (word?: Word): string | undefined => word && this.spelling.name(word.text);
    const words = items.map(({ label, expression }) => {
      const isInexpressible = guessesPriority && this.needsRule(expression, version);
      const printed = isInexpressible
        ? this.spellOut(expression)
        : this.printExpression(expression);
      return label ? `${label.text}:${printed}` : printed;
    });
    const guessed = guessesPriority ? this.productionsAt.get(span)?.[0].priority?.name : undefined;
    return this.toRow(words, priority?.text ?? guessed, name(id), version?.text);
  }

  private toRow(words: string[], priority?: string, id?: string, version?: string): Row {
    const { spelling } = this;
    return {
      words,
      priority: priority ? `[${spelling.name(priority)}]` : "",
      id: id ? `{ ${id}${version ? `: ${spelling.name(version)}` : ""} }` : "",
    };
  }

  private printExpression(expression: Expression): string {
    if (expression.kind === "group") {
      const alternatives = expression.alternatives.map((sequence) => {
        const { words, priority, id } = this.printSequence(sequence);
        return [...words, priority, id].filter(Boolean).join(" ");
      });
      return `(${alternatives.join(" | ")})`;
    }
    if (expression.kind === "repetition") {
      const { element, separator } = expression;
      const operands = separator ? [element, separator] : [element];
      const operator = operatorText(expression, separator !== undefined);
      return operands.map((operand) => this.printExpression(operand)).join("/") + operator;
    }
    const target = this.scope.targets.get(expression);
    if (target?.kind === "terminal") return this.spelling.terminal(target);
    if (target?.kind === "repetition") return this.spellOut(target);
    const actuals = expression.arguments.map((argument) => this.printExpression(argument));
    const name = this.spelling.name(expression.name.text);
    return actuals.length > 0 ? `${name}<${actuals.join(", ")}>` : name;
  }

  /** An operator's helper is in every version, recurses on the left, and serves one use. */
  private needsRule(expression: Expression, version: Word | undefined): expression is Repetition {
    if (expression.kind !== "repetition") return false;
    return Boolean(version || expression.rightRecursive) || this.usesOf(expression).length > 1;
  }

  private usesOf(list: Repetition): readonly Repetition[] {
    return (list.helperName && this.listUses.get(list.helperName.text)) ?? [list];
  }

  /** A shared helper's productions are at its first use, and the outermost helper's come last. */
  private spellOut(repetition: Repetition): string {
    const [productions] = [repetition, ...this.usesOf(repetition)]
      .map(({ span }) => this.productionsAt.get(span))
      .filter((found) => found !== undefined);
    return this.helperName(productions[productions.length - 1].nonTerminal);
  }

  private helperName(helper: number): string {
    const name =
      this.spelledOut.get(helper) ?? this.spelling.fresh(this.grammar.nonTerminals[helper].name);
    this.spelledOut.set(helper, name);
    return name;
  }

  private printHelper(helper: number, name: string): string[] {
    const { grammar, scope, spelling } = this;
    const printSymbol = (symbol: number): string => {
      const nonTerminal = symbol - grammar.terminals.length;
      if (nonTerminal < 0) return spelling.terminal(scope.terminals[symbol]);
      const { helper, name } = grammar.nonTerminals[nonTerminal];
      return helper ? this.helperName(nonTerminal) : spelling.name(name);
    };
    const productions = grammar.productions.filter(({ nonTerminal }) => nonTerminal === helper);
    const rows = productions.map(({ symbols, priority, version }, index) => {
      // Only an alternative with an id can have a version.
      const versionName = version === undefined ? undefined : grammar.versions[version].name;
      const id = versionName && spelling.fresh(`${name}_${index + 1}`);
      return this.toRow(symbols.map(printSymbol), priority?.name, id, versionName);
    });
    return layOut(`${name} =`, rows);
  }
}

/** One alternative to a line, with `|` and `;` below the `=`, and priorities and ids in columns. */
function layOut(head: string, rows: readonly Row[]): string[] {
  const margin = " ".repeat(head.length - 1);
  const cells = rows.flatMap(({ words, priority, id }, index) => {
    const isBlank = words.length === 0 && !priority && !id && rows.length > 1;
    const lines = wrap(index === 0 ? head : `${margin}|`, isBlank ? ["// empty"] : words);
    return lines.map((line, at) => (at === lines.length - 1 ? [line, priority, id] : [line]));
  });
  const lines = align(cells, "  ");
  return lines.length === 1 ? [`${lines[0]} ;`] : [...lines, `${margin};`];
}

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key) ?? [];
  list.push(value);
  lists.set(key, list);
}
