import { END_TERMINAL, pack, visible } from "@shiftwork/runtime";
import {
  augment,
  firstSets,
  followSets,
  type Grammar,
  nullableRules,
  printDelimited,
  printPattern,
  type Rule,
  symbolText,
  type Term,
  type Terminal,
} from "@shiftwork/table-builder";
import type { AlternativeData, GrammarData, SymbolData, TermData, TokenData } from "../data.ts";

const NO_GRAMMAR: GrammarData = {
  symbols: [],
  terminalCount: 0,
  tokens: [],
  rules: [],
  starts: [],
  versions: [],
  productions: "",
  first: "",
  follow: "",
};

export function collectGrammar(grammar: Grammar | undefined): GrammarData {
  if (!grammar) return NO_GRAMMAR;
  const { terminals, nonTerminals } = grammar;
  const base = terminals.length;
  const nullable = nullableRules(grammar);
  const alternatives = alternativesByRule(grammar);
  return {
    symbols: [...symbolsOf(grammar), { name: "(start)" }],
    terminalCount: base,
    tokens: tokensOf(grammar),
    rules: nonTerminals.map(({ helper, inlined }, index) => ({
      alternatives: alternatives[index],
      helper: helper || undefined,
      inlined: inlined || undefined,
      nullable: nullable[index] || undefined,
    })),
    starts: grammar.starts.map((start) => base + start),
    versions: grammar.versions.map(({ name }) => name),
    productions: pack(augment(grammar).productions.map(({ head, symbols }) => [head, ...symbols])),
    first: pack(firstSets(grammar)),
    follow: pack(followSets(grammar)),
  };
}

/** The terminals that no text can stand for. */
export function withoutPattern({ terminals, rules, errorTerminal }: Grammar): number[] {
  const supplied = new Set([END_TERMINAL, errorTerminal, ...rules.map((rule) => rule.terminal)]);
  return [...terminals.keys()].filter(
    (terminal) => !supplied.has(terminal) && !formOf(terminals, terminal),
  );
}

function symbolsOf(grammar: Grammar): SymbolData[] {
  return [...grammar.terminals, ...grammar.nonTerminals].map(({ name }, symbol) => {
    const written = symbolText(grammar, symbol);
    const text = grammar.terminals[symbol]?.text;
    return { name, written: written === name ? undefined : written, text };
  });
}

function alternativesByRule({ nonTerminals, alternatives }: Grammar): AlternativeData[][] {
  const lists = nonTerminals.map((): AlternativeData[] => []);
  for (const { nonTerminal, name, named, body } of alternatives) {
    lists[nonTerminal].push({ id: named ? visible(name) : undefined, body: body.map(termOf) });
  }
  return lists;
}

function termOf(term: Term): TermData {
  if (term.kind === "symbol") return term.symbol;
  const { element, separator, min, max } = term;
  return {
    element: termOf(element),
    separator: separator && termOf(separator),
    min,
    max: max === Infinity ? undefined : max,
  };
}

function tokensOf(grammar: Grammar): TokenData[] {
  const { rules, terminals, errorTerminal } = grammar;
  const matched = rules
    .filter(({ hidden }) => !hidden)
    .map((rule) => {
      const terminal = terminals[rule.terminal ?? -1];
      return {
        name: rule.name,
        kind: rule.pattern || rule.counted ? rule.kind : "indentation",
        terminal: rule.terminal,
        pattern: patternOf(rule, rules),
        priority: terminal && priorityOf(terminal),
      };
    });
  const forms = [...terminals.keys()].filter((terminal) => formOf(terminals, terminal));
  const others = [...forms, ...withoutPattern(grammar), errorTerminal ?? []]
    .flat()
    .map((terminal) => ({
      name: terminals[terminal].name,
      kind: terminal === errorTerminal ? "recovery" : "token",
      terminal,
      pattern: formOf(terminals, terminal),
      priority: priorityOf(terminals[terminal]),
    }));
  return [...matched, ...others];
}

function patternOf(
  { pattern, nesting, delimited, counted }: Rule,
  rules: readonly Rule[],
): string | undefined {
  if (nesting) return visible(`nested('${nesting.open}', '${nesting.close}')`);
  if (counted) {
    return `counted(${rules[counted.size].name}${counted.radix === 10 ? "" : `, ${counted.radix}`})`;
  }
  return (
    pattern && (delimited ? visible(printDelimited(pattern, delimited)) : printPattern(pattern))
  );
}

/** The body of a terminal that needs no text. */
function formOf(terminals: readonly Terminal[], terminal: number): string | undefined {
  const { isMark, implied } = terminals[terminal];
  if (!implied) return isMark ? "sameLine()" : undefined;
  const nameOf = (each: number): string => {
    const { name, text } = terminals[each];
    return each === END_TERMINAL ? "end" : text === name ? `'${name}'` : name;
  };
  const conditions = [implied.afterLineEnd ? "newline" : [], implied.before.map(nameOf)].flat();
  return visible(`implied(${conditions.join(", ")})`);
}

function priorityOf({ priority }: Terminal): string | undefined {
  return priority && `${priority.level} ${priority.associativity}`;
}
