/**
 * Yacc and Bison files, said in the terms of `.ebnf`: `literals` gives Bison's default precedence,
 * and `expect` its way of settling conflicts. Code and types are left behind.
 */

import { quote } from "@shiftwork/runtime";
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { Source } from "../../diagnostics/source.ts";
import {
  type Directive,
  emptySpecFile,
  type Item,
  type PriorityDeclaration,
  type SpecFile,
  type Word,
} from "../../syntax/spec.ts";
import { type NamedSequence, toDefinitions } from "../definitions.ts";
import { SpellableNames, toIdentifier } from "../spellable-names.ts";
import { type YaccFile, YaccParser, type YaccRule, type YaccSymbol } from "./yacc-parser.ts";
import { YaccScanner } from "./yacc-scanner.ts";
import { type Token, Tokens } from "./yacc-tokens.ts";

/** Reads a `.y` file. A token that has neither a literal nor an alias is left without a pattern. */
export function readYacc(source: Source, reporter: Reporter): SpecFile {
  const file = new YaccParser(new YaccScanner(source, reporter).scan(), reporter).parse();
  if (file.rules.length === 0) return { ...emptySpecFile(source), unreadable: true };
  return new Translation(file, reporter).toSpecFile(source);
}

/** Of two readings, the alternative written first wins. So `%dprec` is said by the order of the rules. */
function inPreferredOrder(rules: readonly YaccRule[]): YaccRule[] {
  const byName = new Map<string, YaccRule[]>();
  for (const rule of rules.toSorted((a, b) => b.dynamicPrecedence - a.dynamicPrecedence)) {
    byName.set(rule.name.text, [...(byName.get(rule.name.text) ?? []), rule]);
  }
  return rules.map((rule) => byName.get(rule.name.text)?.shift() ?? rule);
}

class Translation {
  private readonly tokens: Tokens;
  private readonly names: SpellableNames;
  private readonly starts: readonly Word[];
  private readonly priorityOf = new Map<Token, string>();

  constructor(
    private readonly file: YaccFile,
    private readonly reporter: Reporter,
  ) {
    this.tokens = new Tokens(file, reporter);
    this.starts = file.starts.length > 0 ? file.starts : [file.rules[0].name];
    const declared = file.tokens.map(({ symbol }) => symbol).filter(({ kind }) => kind === "name");
    const words = [...declared, ...file.rules.map(({ name }) => name)];
    this.names = new SpellableNames(["error", ...words.map(({ text }) => text)]);
  }

  toSpecFile(source: Source): SpecFile {
    const rules = this.file.glr
      ? inPreferredOrder(this.withoutFinalEnds())
      : this.withoutFinalEnds();
    const used = new Set(
      rules.flatMap(({ items }) => items.map(({ symbol }) => this.find(symbol))),
    );
    const marks = new Set(rules.map(({ precedence }) => precedence && this.find(precedence)));
    // A token used only for its precedence becomes no terminal, nor does an unused predefined one.
    const declarations = this.tokens.declare(
      (token) =>
        used.has(token) || (token.symbol.kind === "name" && !token.role && !marks.has(token)),
      this.names,
    );
    const priorities = this.readPriorities();
    return {
      ...emptySpecFile(source),
      directives: this.readDirectives(),
      priorities,
      rules: declarations,
      errorTerminal: [...used].find((token) => token?.role === "error")?.word,
      starts: this.starts,
      defaultStart: this.starts[0],
      definitions: toDefinitions(rules.flatMap((rule) => this.readRule(rule))),
    };
  }

  private find(symbol: YaccSymbol): Token | undefined {
    return this.tokens.find(symbol);
  }

  /** The end of input is never shifted here. It is implied after a start that no rule uses. */
  private withoutFinalEnds(): YaccRule[] {
    const { rules } = this.file;
    const outermost = new Set(this.starts.map(({ text }) => text));
    for (const { items } of rules) {
      for (const { symbol } of items) if (symbol.kind === "name") outermost.delete(symbol.text);
    }
    const isEnd = (symbol: YaccSymbol): boolean => this.find(symbol)?.role === "end";
    return rules.map((rule) => {
      if (!rule.items.some(({ symbol }) => isEnd(symbol))) return rule;
      const items = rule.items.filter(({ symbol }, index) => {
        if (!isEnd(symbol)) return true;
        if (index === rule.items.length - 1 && outermost.has(rule.name.text)) return false;
        const message = `${quote(symbol.text)} is the end of input, so this rule never matches`;
        this.reporter.warning("end-in-rule", symbol.span, message, {
          help: "the end of input can only be the last symbol of a start that no rule uses",
        });
        return true;
      });
      return { ...rule, items };
    });
  }

  private readDirectives(): Directive[] {
    const { shiftReduce, reduceReduce, glr } = this.file;
    // Bison heeds `%expect-rr` only in a GLR parser.
    const stated = shiftReduce ?? (glr ? reduceReduce : undefined);
    if (reduceReduce && !stated) {
      const message = "`%expect-rr` is ignored: it applies only to GLR parsers";
      this.reporter.warning("ignored-directive", reduceReduce.span, message);
    }
    const { span } = stated ?? this.starts[0];
    // Stating one count implies that the other is zero.
    const counts = [shiftReduce, reduceReduce].map((count) => ({
      text: String(Number(count?.text ?? 0)),
      span: count?.span ?? span,
    }));
    return [
      { name: { text: "literals", span }, arguments: [] },
      { name: { text: "expect", span }, arguments: stated ? counts : [], lenient: !glr },
      ...(glr ? [{ name: { text: "glr", span }, arguments: [] }] : []),
    ];
  }

  /** A level is named after its token if it has just one, and else after its number. */
  private readPriorities(): PriorityDeclaration[] {
    const names = new SpellableNames([]);
    return this.file.levels.map(({ associativity, symbols, span }, index) => {
      const level = index + 1;
      const only = symbols.length === 1 && symbols[0].kind === "name";
      const name = names.fresh(only ? symbols[0].text : `level${level}`);
      const terminals = symbols.flatMap((symbol) => {
        const token = this.find(symbol);
        if (token && !this.priorityOf.has(token)) {
          this.priorityOf.set(token, name);
          return token.word ? { ...token.word, span: symbol.span } : [];
        }
        const message = `${quote(symbol.text)} already has a precedence`;
        this.reporter.error("duplicate-name", symbol.span, message);
        return [];
      });
      return { name: { text: name, span }, level, associativity, terminals };
    });
  }

  /** A mid-rule action is a new non-terminal with one empty rule, which comes before its host. */
  private readRule({ name, items, precedence, span }: YaccRule): NamedSequence[] {
    const actions: NamedSequence[] = [];
    const labels = new Set<string>();
    const symbols = items.map(({ symbol, label }): Item => {
      const { kind, text, span } = symbol;
      const known = this.find(symbol)?.word;
      let word: Word = { text: known?.text ?? text, quoted: known?.quoted, span };
      if (kind === "code") {
        word = { text: this.names.fresh(`${name.text}_action`), span };
        actions.push({ name: word, sequence: { items: [], span } });
      }
      const expression = { kind: "reference", name: word, arguments: [], span } as const;
      const spelt = label && { text: toIdentifier(label.text), span: label.span };
      // Bison allows one name on two symbols, as long as no action uses it.
      if (!spelt || labels.has(spelt.text)) return { expression };
      labels.add(spelt.text);
      return { label: spelt, expression };
    });
    const priority = precedence && this.readPrecedence(precedence);
    const guesses = precedence ? priority !== undefined : this.file.defaultPrecedence;
    const sequence = { items: symbols, priority, guessesPriority: guesses && undefined, span };
    return [...actions, { name, sequence }];
  }

  private readPrecedence(symbol: YaccSymbol): Word | undefined {
    const token = this.find(symbol);
    const text = token && this.priorityOf.get(token);
    if (text) return { text, span: symbol.span };
    const message = `${quote(symbol.text)} has no precedence, so this rule has none`;
    this.reporter.warning("undefined-name", symbol.span, message);
    return undefined;
  }
}
