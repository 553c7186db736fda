/** One state of a spec's files, and all that can be said about it without building its automata. */

import {
  buildGrammar,
  type CompileOptions,
  firstSets,
  formatOf,
  type Grammar,
  limitsFrom,
  nullableRules,
  Reporter,
  readSpec,
  type Source,
  type SpecFile,
  symbolText,
} from "@shiftwork/table-builder";
import type { Colour, TokenType } from "../connection.ts";
import { type Lexeme, lexemesOf } from "./lexemes.ts";
import { areSame, type Occurrence, occurrencesIn } from "./names.ts";

export const ASSOCIATIVITIES = ["left", "right", "nonassoc", "none"];
export const FORMS = ["nested", "delimited", "counted", "implied", "sameLine"];

const TYPES: Record<Occurrence["namespace"], TokenType> = {
  symbol: "function",
  literal: "string",
  priority: "variable",
  version: "variable",
  node: "class",
  parameter: "parameter",
  label: "property",
  macro: "macro",
};

interface Analysis {
  readonly grammar: Grammar;
  readonly first: readonly (readonly number[])[];
  readonly nullable: readonly boolean[];
}

export class SpecIndex {
  readonly occurrences: readonly Occurrence[];
  /** The reader skips what follows a syntax error, so some uses of a name may be missing. */
  readonly isPartial: boolean;
  readonly files: readonly SpecFile[];
  readonly #lexemes = new Map<string, Lexeme[]>();
  readonly #reporter: Reporter;
  /** Null until it is asked for, and undefined if the spec has errors. */
  #analysis: Analysis | undefined | null = null;

  constructor(
    readonly sources: readonly Source[],
    options: CompileOptions,
  ) {
    this.#reporter = new Reporter(limitsFrom(options));
    this.files = readSpec(sources, this.#reporter);
    this.isPartial = this.#reporter.diagnostics.some(
      ({ code }) => code === "syntax" || code === "limit",
    );
    for (const source of sources)
      if (formatOf(source) === "ebnf") this.#lexemes.set(source.name, lexemesOf(source.text));
    this.occurrences = this.files.flatMap((file) =>
      occurrencesIn(file, this.lexemesIn(file.source.name)),
    );
  }

  in(file: string): Occurrence[] {
    return this.occurrences.filter(({ span }) => span.source.name === file);
  }

  at(file: string, offset: number): Occurrence | undefined {
    return this.in(file).findLast(({ span }) => span.start <= offset && offset <= span.end);
  }

  namesakesOf(occurrence: Occurrence): Occurrence[] {
    return this.occurrences.filter((other) => areSame(other, occurrence));
  }

  *coloursOf(file: string): Generator<Colour> {
    const tokens = new Set(this.definitions("symbol", "token").map(({ name }) => name));
    const names = new Map(this.in(file).map((each) => [each.span.start, each]));
    for (const { kind, text, start, end, section } of this.lexemesIn(file)) {
      const name = kind === "word" ? names.get(start) : undefined;
      const isKeyword =
        section === "directives" || ASSOCIATIVITIES.includes(text) || FORMS.includes(text);
      if (name) {
        const isToken = name.namespace === "symbol" && tokens.has(name.name);
        const isDeclaration = name.defines !== undefined;
        yield { start, end, type: isToken ? "enumMember" : TYPES[name.namespace], isDeclaration };
      } else if (kind === "header" || (kind === "word" && isKeyword)) {
        yield { start, end, type: "keyword" };
      } else if (kind !== "word" && (kind !== "sign" || "=|?*+/".includes(text))) {
        yield { start, end, type: kind === "sign" ? "operator" : kind };
      }
    }
  }

  /** For a rule: the terminals that it can begin with. One with parameters has those of all its uses. */
  describe({ namespace, name }: Occurrence): string | undefined {
    if (
      namespace !== "symbol" ||
      !this.definitions("symbol", "rule").some((each) => each.name === name)
    )
      return undefined;
    const analysis = this.#analyse();
    if (!analysis) return `FIRST(${name}) is not known until the spec's errors are mended.`;
    const { grammar, first, nullable } = analysis;
    const rules = [...grammar.nonTerminals.entries()]
      .filter(([, rule]) => !rule.helper && (rule.written ?? rule.name).split("<")[0] === name)
      .map(([index]) => index);
    const terminals = [...new Set(rules.flatMap((rule) => first[rule]))].sort((a, b) => a - b);
    const set = terminals.map((terminal) => symbolText(grammar, terminal)).join(" ");
    const empty = rules.some((rule) => nullable[rule]) ? "\nIt can be empty." : "";
    return `FIRST(${name}) = { ${set} }${empty}`;
  }

  definitions(namespace: Occurrence["namespace"], what?: Occurrence["defines"]): Occurrence[] {
    return this.occurrences.filter(
      (each) =>
        each.namespace === namespace && each.defines && each.defines === (what ?? each.defines),
    );
  }

  lexemesIn(file: string): Lexeme[] {
    return this.#lexemes.get(file) ?? [];
  }

  #analyse(): Analysis | undefined {
    if (this.#analysis !== null) return this.#analysis;
    const grammar = buildGrammar(this.files, this.#reporter);
    this.#analysis =
      this.#reporter.errorCount > 0
        ? undefined
        : { grammar, first: firstSets(grammar), nullable: nullableRules(grammar) };
    return this.#analysis;
  }
}
