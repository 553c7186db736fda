/** Which terminal each name, character and string of a Yacc file stands for. */

import { quote } from "@shiftwork/runtime";
import type { Reporter } from "../../diagnostics/reporter.ts";
import type { RuleDeclaration, Word } from "../../syntax/spec.ts";
import type { SpellableNames } from "../spellable-names.ts";
import type { YaccFile, YaccSymbol } from "./yacc-parser.ts";

export interface Token {
  /** Where it is declared, or else first used. */
  readonly symbol: YaccSymbol;
  role?: "end" | "error";
  alias?: YaccSymbol;
  /** Its name in the spec, or its text in quotes. Absent if it does not become a terminal. */
  word?: Word;
}

const PREDEFINED = new Map<string, Token["role"]>([
  ["error", "error"],
  ["YYerror", "error"],
  ["YYEOF", "end"],
  ["YYUNDEF", undefined],
]);

export class Tokens {
  /** By `keyOf`. A token with an alias is here twice. */
  private readonly tokens = new Map<string, Token>();

  constructor(
    file: YaccFile,
    private readonly reporter: Reporter,
  ) {
    // An alias may be used before its declaration, so strings come last.
    for (const { symbol, number, alias } of file.tokens) {
      if (symbol.kind === "string") continue;
      const token = this.find(symbol) ?? this.add(symbol);
      if (number === 0) token.role = "end";
      if (alias) this.addAlias(token, alias);
    }
    for (const { symbol } of file.tokens) this.find(symbol);
  }

  /** The token that a symbol means. Literals and predefined names need no declaration. */
  find(symbol: YaccSymbol): Token | undefined {
    const token = this.tokens.get(keyOf(symbol));
    if (token || symbol.kind === "code") return token;
    return symbol.kind !== "name" || PREDEFINED.has(symbol.text) ? this.add(symbol) : undefined;
  }

  private add(symbol: YaccSymbol): Token {
    const token = { symbol, role: PREDEFINED.get(keyOf(symbol)) };
    this.tokens.set(keyOf(symbol), token);
    return token;
  }

  private addAlias(token: Token, alias: YaccSymbol): void {
    const owner = this.tokens.get(keyOf(alias));
    if (owner && owner !== token) {
      const message = `the alias ${quote(alias.text)} already means ${quote(owner.symbol.text)}`;
      this.reporter.warning("duplicate-name", alias.span, message);
      return;
    }
    token.alias ??= alias;
    this.tokens.set(keyOf(alias), token);
  }

  /**
   * Gives each wanted token its `word`, and declares those that have names. To Bison `'+'` and
   * `"+"` are two tokens. Only one can match the text: the character, or else the first.
   */
  declare(isWanted: (token: Token) => boolean, names: SpellableNames): RuleDeclaration[] {
    const tokens = [...new Set(this.tokens.values())].filter(isWanted);
    const characters = tokens.filter(({ symbol }) => symbol.kind === "character");
    const taken = new Set(characters.map(({ symbol }) => symbol.text));
    const claim = (text: string): boolean => text !== "" && taken.size < taken.add(text).size;

    return tokens.flatMap((token): RuleDeclaration[] => {
      const { kind, text, span } = token.symbol;
      if (token.role === "error") {
        token.word = { text: "error", span };
        return [];
      }
      if (kind === "character" || (kind === "string" && claim(text))) {
        token.word = { text, quoted: true, span };
        return [];
      }
      // A second file must be able to write the name, in order to give it a pattern.
      const name = { text: kind === "name" ? names.spell(text) : names.fresh("token"), span };
      token.word = name;
      const { alias } = token;
      // An alias is what messages show, so some grammars put a keyword's in quotes: "'if'".
      const guess = alias?.text.replace(/^'(.+)'$/s, "$1") ?? "";
      if (!alias || token.role || !claim(guess)) return [{ kind: "token", name }];
      const body = { kind: "literal", text: guess, span: alias.span } as const;
      return [{ kind: "token", name, body, provisional: true }];
    });
  }
}

function keyOf({ kind, text }: YaccSymbol): string {
  if (kind === "name") return text === "YYerror" ? "error" : text;
  return `${kind} ${text}`;
}
