import { visible } from "@shiftwork/runtime";
import type { TokenData } from "../../data.ts";
import { type Content, html } from "../dom.ts";
import type { GrammarIndex } from "../grammar.ts";
import type { Report } from "../report.ts";
import { badge, card, clipped, heading, lazyList, row, searchable } from "../widgets.ts";
import { statesAfter } from "./rules.ts";

export function tokensView({ grammar }: Report): Content {
  return [
    heading("Tokens", "The longest match wins; of two as long, the one that comes first here."),
    searchable({
      noun: "token",
      hint: "Find a token or a pattern",
      items: grammar.data.tokens,
      keys: ({ name, pattern = "", terminal }) => [
        name,
        pattern,
        terminal === undefined ? "" : grammar.label(terminal),
      ],
      draw: (tokens) => tokenList(grammar, tokens),
    }),
  ];
}

/** The literals at the start of the list need no row each, since each is its own pattern. */
function tokenList(grammar: GrammarIndex, tokens: readonly TokenData[]): Content {
  const firstOther = tokens.findIndex(
    ({ name, terminal }) => terminal === undefined || grammar.data.symbols[terminal].text !== name,
  );
  const literals = firstOther < 0 ? tokens : tokens.slice(0, firstOther);
  const others = tokens.slice(literals.length);
  const chip = (token: TokenData): Content =>
    html(
      "span.literal",
      nameOf(grammar, token),
      token.priority && html("small.faint", token.priority),
    );
  const draw = (token: TokenData): Content =>
    row(
      nameOf(grammar, token),
      patternOf(token),
      token.priority,
      token.kind !== "token" && badge(token.kind),
    );
  return [
    literals.length > 0 && card("Literals", clipped(literals, chip, 120)),
    others.length > 0 &&
      html("div.card.table", row("Token", "Pattern", "Priority", ""), lazyList(others, draw)),
  ];
}

function nameOf(grammar: GrammarIndex, { name, terminal }: TokenData): Content {
  if (terminal === undefined) return html("code", visible(name));
  const isOwn = name === grammar.data.symbols[terminal].name;
  return [grammar.link(terminal), !isOwn && html("code.faint", ` ${visible(name)}`)];
}

export function tokenView(report: Report, key: string): Content {
  const { grammar } = report;
  const symbol = grammar.find(key, true);
  if (symbol === undefined) return undefined;
  const tokens = grammar.data.tokens.filter(({ terminal }) => terminal === symbol);
  const priority = tokens[0]?.priority;
  return [
    heading([html("code", grammar.label(symbol)), badge(tokens[0]?.kind ?? "token")]),
    html(
      "div.card.facts",
      tokens.map((token) => row("Pattern", patternOf(token))),
      priority && row("Priority", priority),
      row("Used by", grammar.chips(grammar.usersOf(symbol))),
      statesAfter(report, symbol),
    ),
  ];
}

function patternOf({ pattern }: TokenData): Content {
  return pattern === undefined ? html("span.faint", "no pattern") : html("code.pattern", pattern);
}
