/**
 * The error for a word that names no symbol. Its help is in the notation of the word's own file.
 */

import { quote } from "@shiftwork/runtime";
import type { Reporter } from "../diagnostics/reporter.ts";
import { textOf } from "../diagnostics/source.ts";
import { didYouMean, nearestName } from "../diagnostics/suggest.ts";
import { formatOf, type SpecFormat } from "../syntax/formats.ts";
import type { Word } from "../syntax/spec.ts";
import type { Style } from "./directives.ts";
import type { Namespace } from "./namespace.ts";
import type { DeclaredRule, DeclaredSymbol, TerminalSymbol } from "./symbols.ts";

/** The part of a `Scope` in which a word's intended meaning is looked for. */
interface Declarations {
  readonly reporter: Reporter;
  readonly terminals: readonly TerminalSymbol[];
  readonly symbols: Namespace<DeclaredSymbol>;
  readonly aliases: Namespace<TerminalSymbol>;
  readonly ruleNames: Namespace<DeclaredRule>;
  terminalOfText(text: string): TerminalSymbol | undefined;
  texts(): Iterable<string>;
}

/**
 * More than the directive is needed: alone, it would turn quoted patterns and names into exact
 * text.
 */
export const USE_LITERALS =
  "put `literals` under `directives:`, and then write each token's name without quotes and each pattern as `/…/`";

/** How a blank or a comment becomes a token. */
const MAKE_A_TOKEN: Partial<Record<SpecFormat, string>> = {
  ebnf: "move its declaration under `tokens:`",
  grammatica: "remove its `%ignore%`",
};

export function reportUnknown(scope: Declarations, word: Word, style: Style): void {
  const { text, span, quoted } = word;
  const { reporter, symbols } = scope;
  const rule = scope.ruleNames.get(text);
  if (quoted && !style.literals && symbols.get(text)) {
    const help = "remove the quotes";
    reporter.error("wrong-symbol", span, `${quote(text)} is not a terminal`, { help });
  } else if (rule && !symbols.get(text)) {
    const message = `${quote(text)} is not a token, so the parser never sees it`;
    const help = MAKE_A_TOKEN[formatOf(rule.span.source)];
    reporter.error("wrong-symbol", span, message, { help });
  } else {
    symbols.reportUndefined(word, () => (quoted ? helpForQuoted : helpForName)(scope, word, style));
  }
}

function helpForName(scope: Declarations, { text, span }: Word, style: Style): string | undefined {
  const needsQuotes = !style.literals && formatOf(span.source) === "ebnf";
  const written = ({ name, anonymous, span: declared }: TerminalSymbol): string => {
    if (anonymous) return textOf(declared);
    return needsQuotes ? `'${name}'` : name;
  };
  const nearest = nearestName(text, scope.symbols.names());
  const symbol = scope.terminalOfText(text) ?? scope.symbols.get(nearest ?? "");
  if (!symbol) return undefined;
  return `did you mean ${quote(symbol.kind === "terminal" ? written(symbol) : symbol.name)}?`;
}

function helpForQuoted(scope: Declarations, { text }: Word, style: Style): string | undefined {
  if (style.literals) {
    if (scope.symbols.get(text)) return "a named symbol goes without quotes";
    return didYouMean(text, scope.texts());
  }
  const names = [...scope.terminals.slice(1).map(({ name }) => name), ...scope.aliases.names()];
  return didYouMean(text, names) ?? `declare it under \`tokens:\`; or ${USE_LITERALS}`;
}
