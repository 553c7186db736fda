/** What the files of a spec have declared, and how a name in one of them finds its symbol. */

import { quote } from "@shiftwork/runtime";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Span } from "../diagnostics/source.ts";
import { literal, onlyText } from "../patterns/regex.ts";
import { readTatooPattern } from "../patterns/tatoo-pattern.ts";
import { caseKey } from "../patterns/unicode.ts";
import type { Reference, Repetition, RuleBody, Word } from "../syntax/spec.ts";
import type { Directives, Style } from "./directives.ts";
import type { Priority, Version } from "./grammar.ts";
import { Namespace } from "./namespace.ts";
import type {
  DeclaredRule,
  DeclaredSymbol,
  NonTerminalSymbol,
  StyledDefinition,
  TerminalSymbol,
} from "./symbols.ts";
import { reportUnknown } from "./unknown-symbols.ts";

export class Scope {
  readonly terminals: TerminalSymbol[] = [];
  readonly rules: DeclaredRule[] = [];
  /** In the order written. */
  readonly definitions: StyledDefinition[] = [];
  /** The symbol of each reference that is neither a parameter nor faulty. */
  readonly targets = new Map<Reference, TerminalSymbol | NonTerminalSymbol | Repetition>();
  /** The lists to which an `.xpars` file gives names. */
  readonly lists = new Map<string, Repetition>();
  readonly symbols: Namespace<DeclaredSymbol>;
  readonly aliases: Namespace<TerminalSymbol>;
  readonly ruleNames: Namespace<DeclaredRule>;
  readonly priorities: Namespace<Priority>;
  readonly versions: Namespace<Version & { readonly index: number }>;
  readonly ids: Namespace<Word>;
  errorTerminal?: TerminalSymbol;
  /** The rules that `indentation` supplies. */
  indentationRules?: Record<"newline" | "joined" | "indent" | "dedent", DeclaredRule>;
  /** Whether a bare `caseless` makes all literals so. */
  readonly allCaseless: boolean;
  private readonly terminalsByText = new Map<string, TerminalSymbol>();

  constructor(
    readonly directives: Directives,
    readonly reporter: Reporter,
    start: Span,
  ) {
    this.symbols = new Namespace("symbol", reporter);
    this.aliases = new Namespace("alias", reporter);
    this.ruleNames = new Namespace("rule", reporter);
    this.priorities = new Namespace("priority", reporter);
    this.versions = new Namespace("version", reporter);
    this.ids = new Namespace("id", reporter);
    this.allCaseless = directives.all("caseless").some((use) => use.arguments.length === 0);
    this.addTerminal({ text: "end of input", span: start });
  }

  addTerminal({ text, span }: Word, anonymous?: boolean): TerminalSymbol {
    const index = this.terminals.length;
    this.terminals.push({ kind: "terminal", name: text, index, rules: [], anonymous, span });
    return this.terminals[index];
  }

  declareTerminal(name: Word): TerminalSymbol {
    const terminal = this.addTerminal(name);
    this.symbols.declare(name, terminal);
    return terminal;
  }

  /** The terminal that an earlier file left without a pattern, or else a new one. */
  terminalToDefine(name: Word): TerminalSymbol {
    const earlier = this.symbols.get(name.text);
    if (earlier?.kind !== "terminal" || earlier === this.errorTerminal) {
      return this.declareTerminal(name);
    }
    const isOpen =
      !earlier.form &&
      earlier.rules.every((rule) => rule.provisional) &&
      earlier.span.source !== name.span.source;
    return isOpen ? earlier : this.declareTerminal(name);
  }

  /** Adds a blank, which `bind` can turn into a token. */
  addRule({ text: name, span }: Word, body?: RuleBody): DeclaredRule {
    const rule: DeclaredRule = { name, kind: "blank", span, ...(body && traitsOfBody(body)) };
    this.rules.push(rule);
    return rule;
  }

  /** Makes `rule` yield `terminal`, and be active where that can come. */
  bind(rule: DeclaredRule, terminal: TerminalSymbol): void {
    rule.kind = "token";
    rule.terminal = terminal;
    rule.activeWith = [terminal];
    terminal.rules.push(rule);
    const { text, pattern } = rule;
    if (text === undefined || pattern?.follow || pattern?.atLineStart) return;
    if (!this.terminalOfText(text)) this.terminalsByText.set(this.textKey(text), terminal);
  }

  /** Takes back the provisional rule of a terminal, if it has one. */
  retract(terminal: TerminalSymbol): void {
    for (const rule of terminal.rules.splice(0)) {
      this.rules.splice(this.rules.indexOf(rule), 1);
      this.ruleNames.delete(rule.name);
      const key = this.textKey(rule.text ?? "");
      if (this.terminalsByText.get(key) === terminal) this.terminalsByText.delete(key);
    }
  }

  /** The symbol that `word` names, which is an error if there is none. */
  resolve(word: Word, style: Style): DeclaredSymbol | undefined {
    const symbol = word.quoted ? this.findQuoted(word.text, style) : this.symbols.get(word.text);
    if (!symbol) reportUnknown(this, word, style);
    return symbol;
  }

  /** Like `resolve`, but quoted text declares a terminal in the styles where it may. */
  resolveOrDeclare(word: Word, style: Style): DeclaredSymbol | undefined {
    if (word.quoted && !this.findQuoted(word.text, style)) {
      if (style.literals) return this.declareLiteral(word);
      const isAutomatic = style.autotoken || style.autorule;
      if (isAutomatic && !this.symbols.get(word.text)) return this.declareAutomatic(word, style);
    }
    return this.resolve(word, style);
  }

  /** Narrows what `word` was resolved to, with an error if it is not a terminal. */
  asTerminal(word: Word, symbol: DeclaredSymbol | undefined): TerminalSymbol | undefined {
    if (!symbol || symbol.kind === "terminal") return symbol;
    this.reporter.error("wrong-symbol", word.span, `${quote(word.text)} is not a terminal`);
    return undefined;
  }

  /** Narrows what `word` names, with an error if it is not a non-terminal. */
  resolveNonTerminal(word: Word): NonTerminalSymbol | undefined {
    const symbol = this.symbols.resolve(word);
    if (!symbol || symbol.kind === "nonTerminal") return symbol;
    this.reporter.error("wrong-symbol", word.span, `${quote(word.text)} is not a non-terminal`);
    return undefined;
  }

  /** Whether `shared` makes one alternative of all that have this id. */
  isShared(id: string): boolean {
    return this.directives
      .all("shared")
      .some(({ arguments: ids }) => ids.length === 0 || ids.some(({ text }) => text === id));
  }

  terminalOfText(text: string): TerminalSymbol | undefined {
    return this.terminalsByText.get(this.textKey(text));
  }

  /** The texts by which a literal can name a terminal. */
  texts(): Iterable<string> {
    return this.terminalsByText.keys();
  }

  private textKey(text: string): string {
    return this.allCaseless ? caseKey(text) : text;
  }

  private findQuoted(text: string, style: Style): TerminalSymbol | undefined {
    const named = style.literals ? undefined : this.symbols.get(text);
    if (named?.kind === "terminal") return named;
    const byText = this.terminalOfText(text);
    const isVisible = style.literals || byText?.rules[0].isLiteral;
    return this.aliases.get(text) ?? (isVisible ? byText : undefined);
  }

  private declareLiteral(word: Word): TerminalSymbol {
    const terminal = this.addTerminal(word, true);
    this.bind(this.addRule(word, { kind: "literal", text: word.text, span: word.span }), terminal);
    return terminal;
  }

  /** Tatoo's `autotoken` and `autorule`. */
  private declareAutomatic(word: Word, style: Style): TerminalSymbol {
    const isIdentifier = /^[A-Za-z_]\w*$/.test(word.text);
    const name = isIdentifier ? word : { ...word, text: `token${this.terminals.length - 1}` };
    const terminal = this.declareTerminal(name);
    if (!isIdentifier && this.aliases.declare(word, terminal)) terminal.alias = word.text;
    if (!style.autorule) return terminal;
    const span = { ...word.span, start: word.span.start + 1, end: word.span.end - 1 };
    const context = { reporter: this.reporter, macros: new Map() };
    const pattern = readTatooPattern(word.text, span, context);
    const rule = this.addRule(name, pattern && { kind: "pattern", pattern, span });
    this.ruleNames.declare(name, rule);
    this.bind(rule, terminal);
    return terminal;
  }
}

function traitsOfBody(body: RuleBody): Partial<DeclaredRule> {
  switch (body.kind) {
    case "pattern":
      return { pattern: body.pattern, text: onlyText(body.pattern.regex) };
    case "literal":
      return { pattern: { regex: literal(body.text) }, text: body.text, isLiteral: true };
    case "nested":
      return {
        pattern: { regex: literal(body.open) },
        nesting: { open: body.open, close: body.close },
      };
    case "delimited":
      return { pattern: body.pattern, delimited: body.delimiters };
    case "counted":
      return { count: body, verbatim: true };
    default:
      return {};
  }
}
