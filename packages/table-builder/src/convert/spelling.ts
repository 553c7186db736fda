/** How the converted spec writes each name and terminal. */

import { quoteText } from "../diagnostics/source.ts";
import type { Scope } from "../grammar/scope.ts";
import type { TerminalSymbol } from "../grammar/symbols.ts";
import { SpellableNames } from "../readers/spellable-names.ts";

export class Spelling {
  private readonly names: SpellableNames;
  private readonly spelt = new Map<string, string>();

  /** @param literals Whether to write in the style of that directive, or else in Tatoo's. */
  constructor(
    private readonly scope: Scope,
    readonly literals: boolean,
  ) {
    const { symbols, ruleNames, aliases, priorities, versions, ids } = scope;
    const namespaces = [symbols, ruleNames, aliases, priorities, versions, ids];
    this.names = new SpellableNames(namespaces.flatMap((namespace) => namespace.names()));
  }

  /** The same name, or a new one if `.ebnf` cannot spell it. */
  name(original: string): string {
    const name = this.spelt.get(original) ?? this.names.spell(original);
    this.spelt.set(original, name);
    return name;
  }

  /** A blank needs another name if a token takes its name from a terminal. */
  blank(original: string): string {
    const namesake = this.scope.symbols.get(original);
    if (namesake?.kind !== "terminal" || namesake.rules.length === 0) return this.name(original);
    const key = `blank ${original}`;
    const name = this.spelt.get(key) ?? this.names.fresh(original);
    this.spelt.set(key, name);
    return name;
  }

  fresh(wanted: string): string {
    return this.names.fresh(wanted);
  }

  /**
   * Writes a terminal as quoted text, which reads best, wherever that is sure to mean this
   * terminal.
   */
  terminal(terminal: TerminalSymbol): string {
    const { name, anonymous, rules } = terminal;
    if (anonymous) return quoteText(name);
    if (!this.literals) return this.alias(terminal) ?? `'${this.name(name)}'`;
    const { text, provisional } = rules[0] ?? {};
    // A Yacc alias such as "identifier" will be replaced by a pattern, so its uses must go by name.
    if (!text || (provisional && /\p{L}/u.test(text))) return this.name(name);
    const meant = this.scope.aliases.get(text) ?? this.scope.terminalOfText(text);
    const isOnlyText = rules.every((rule) => rule.text === text);
    return meant === terminal && isOnlyText ? quoteText(text) : this.name(name);
  }

  /** Tatoo's style has no escape for a control character. Only `autoalias` makes such an alias. */
  alias({ alias }: TerminalSymbol): string | undefined {
    if (alias === undefined || this.literals) return alias && quoteText(alias);
    return /\p{Cc}/u.test(alias) ? undefined : `'${alias.replace(/['\\]/g, "\\$&")}'`;
  }
}
