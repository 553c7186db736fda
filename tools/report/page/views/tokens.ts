import { visible } from "@shiftwork/runtime";
import type { TokenData } from "../../data.ts";
import { type Content, html } from "../dom.ts";
import type { Report } from "../report.ts";
import { badge, heading, lazyList, row, searchable } from "../widgets.ts";
import { statesAfter } from "./rules.ts";

export function tokensView({ grammar }: Report): Content {
  const draw = (token: TokenData): Content =>
    row(
      nameOf(token),
      patternOf(token),
      token.priority,
      token.kind !== "token" && badge(token.kind),
    );
  const nameOf = ({ name, terminal }: TokenData): Content => [
    terminal === undefined ? html("code", visible(name)) : grammar.link(terminal),
    terminal !== undefined &&
      name !== grammar.data.symbols[terminal].name &&
      html("code.faint", ` ${visible(name)}`),
  ];
  return [
    heading("Tokens", "The longest match wins; of two as long, the one that is higher here."),
    searchable({
      noun: "token",
      hint: "Find a token or a pattern",
      items: grammar.data.tokens,
      keys: ({ name, pattern = "", terminal }) => [
        name,
        pattern,
        terminal === undefined ? "" : grammar.label(terminal),
      ],
      draw: (tokens) =>
        html("div.card.table", row("Token", "Pattern", "Priority", ""), lazyList(tokens, draw)),
    }),
  ];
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
