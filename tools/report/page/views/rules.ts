/** The rules as diagrams, one rule in full, and the table of FIRST and FOLLOW. */

import { type Content, html } from "../dom.ts";
import type { GrammarIndex } from "../grammar.ts";
import { railroad } from "../railroad.ts";
import type { Report } from "../report.ts";
import { badge, card, clipped, heading, lazyList, row, searchable } from "../widgets.ts";
import { stateLink } from "./states.ts";

export function rulesView({ grammar }: Report): Content {
  const draw = (symbol: number): Content =>
    card([grammar.link(symbol), traits(grammar, symbol)], railroad(grammar, symbol));
  return [
    heading("Rules", "As they are written. Round boxes are tokens, and square ones are rules."),
    searchable({
      noun: "rule",
      hint: "Find a rule",
      items: grammar.named,
      keys: (symbol) => [grammar.label(symbol)],
      draw: (symbols) => lazyList(symbols, draw, 10),
    }),
  ];
}

export function ruleView(report: Report, key: string): Content {
  const { grammar } = report;
  const symbol = grammar.find(key, false);
  if (symbol === undefined) return undefined;
  const { alternatives, inlined, helper } = grammar.rule(symbol);
  const productions = lazyList(grammar.productionsOf(symbol), (at) => grammar.production(at));
  return [
    heading([html("code", grammar.label(symbol)), traits(grammar, symbol)]),
    alternatives.length > 0 && card("As written", railroad(grammar, symbol)),
    html(
      "div.card.facts",
      !helper && row("Used by", grammar.chips(grammar.usersOf(symbol))),
      row("FIRST", grammar.chips(grammar.set("first", symbol))),
      row("FOLLOW", grammar.chips(grammar.set("follow", symbol))),
      statesAfter(report, symbol),
    ),
    !inlined && card("Productions, as the parser has them", productions),
  ];
}

export function setsView({ grammar }: Report): Content {
  const draw = (symbol: number): Content =>
    row(
      [grammar.link(symbol), grammar.rule(symbol).nullable && badge("can be empty")],
      grammar.chips(grammar.set("first", symbol), 16),
      grammar.chips(grammar.set("follow", symbol), 16),
    );
  return [
    heading(
      "FIRST and FOLLOW",
      "The tokens that a rule can begin with, and that can come after it.",
    ),
    searchable({
      noun: "rule",
      hint: "Find a rule",
      items: grammar.named,
      keys: (symbol) => [grammar.label(symbol)],
      draw: (symbols) =>
        html("div.card.table", row("Rule", "FIRST", "FOLLOW"), lazyList(symbols, draw, 30)),
    }),
  ];
}

/** A row with the states that a symbol leads to. */
export function statesAfter({ automaton }: Report, symbol: number): Content {
  const states = automaton?.live.filter((state) => automaton.symbolInto(state) === symbol) ?? [];
  return states.length > 0 && row("Leads to states", clipped(states, stateLink));
}

function traits(grammar: GrammarIndex, symbol: number): Content {
  const { helper, inlined, nullable } = grammar.rule(symbol);
  return [
    grammar.data.starts.includes(symbol) && badge("start", "good"),
    helper && badge("helper"),
    inlined && badge("inlined"),
    nullable && badge("can be empty"),
  ];
}
