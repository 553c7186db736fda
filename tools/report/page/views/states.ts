import { END_TERMINAL } from "@shiftwork/runtime";
import type { Clash } from "../../data.ts";
import type { AutomatonIndex } from "../automaton.ts";
import { type Content, fill, html } from "../dom.ts";
import type { GrammarIndex } from "../grammar.ts";
import type { Report } from "../report.ts";
import { addressOf } from "../routes.ts";
import {
  badge,
  captioned,
  card,
  clipped,
  counted,
  heading,
  lazyList,
  link,
  nothing,
  picker,
  row,
  searchable,
} from "../widgets.ts";

const ITEMS_IN_LIST = 3;

/** By `Condition`. */
const CONDITIONS = ["", "on the same line", "after a line end"];

export function stateLink(state: number): HTMLElement {
  const element = link(addressOf("states", state), String(state));
  element.className = "state";
  return element;
}

export function statesView({ grammar, automaton }: Report): Content {
  if (!automaton) return undefined;
  const conflicted = new Set(automaton.data.clashes.map(({ state }) => state));
  const draw = (state: number): Content => {
    const kernel = automaton.kernel(state);
    const hidden = kernel.length - ITEMS_IN_LIST;
    return row(
      stateLink(state),
      [
        kernel.slice(0, ITEMS_IN_LIST).map((item) => grammar.production(...item)),
        hidden > 0 && html("small.faint", `and ${counted(hidden, "more item")}`),
        conflicted.has(state) && badge("conflict", "warning"),
      ],
      shortestInput(automaton, state),
    );
  };
  return [
    heading("States", "Each with its kernel items, and the shortest input that leads to it."),
    searchable({
      noun: "state",
      hint: "Find a state by its number or an item",
      items: automaton.live,
      keys: (state) => [
        String(state),
        ...automaton.kernel(state).flatMap((item) => {
          const text = grammar.itemText(...item);
          return [text, text.replace(" •", "")];
        }),
      ],
      draw: (states) =>
        html("div.card.table", row("State", "Items", "Shortest input"), lazyList(states, draw, 40)),
    }),
  ];
}

export function stateView({ grammar, automaton }: Report, key: string): Content {
  const state = Number(key);
  if (!automaton?.has(state)) return undefined;
  const { clashes, deadStates } = automaton.data;
  const own = clashes.filter((clash) => clash.state === state);
  const [start, ...steps] = automaton.path(state);
  const stack = steps.flatMap((step) => [
    grammar.link(automaton.symbolInto(step)),
    stateLink(step),
  ]);
  const [sources, actions] = [html("div"), html("div")];
  const showVersion = (version: number): void => {
    const predecessors = automaton.predecessors(state, version);
    fill(sources, predecessors.length > 0 && row("Entered from", clipped(predecessors, stateLink)));
    fill(actions, actionCards(grammar, automaton, state, version));
  };
  showVersion(0);
  return [
    heading([
      `State ${state}`,
      deadStates.includes(state) && badge("cut off by priorities", "warning"),
      picker("Version", grammar.data.versions, showVersion),
    ]),
    html(
      "div.card.facts",
      row("Shortest input", shortestInput(automaton, state)),
      row("Its stack", html("span.chips", stateLink(start), stack)),
      sources,
    ),
    card(
      "Items",
      lazyList(automaton.kernel(state), (item) => grammar.production(...item)),
      closureOf(grammar, automaton, state),
    ),
    own.length > 0 && html("div.card.facts.clashes", clashRows(grammar, own)),
    actions,
  ];
}

function shortestInput(automaton: AutomatonIndex, state: number): Content {
  return html("code.input", automaton.shortestInput(state), " ", html("span.dot", "•"));
}

function closureOf(grammar: GrammarIndex, automaton: AutomatonIndex, state: number): Content {
  const items = automaton.closure(state);
  if (items.length === 0) return undefined;
  const list = lazyList(items, (item) => grammar.production(...item));
  return html("details", html("summary", `${counted(items.length, "item")} by closure`), list);
}

/** A row for each pair of actions, with all the terminals on which they meet. */
function clashRows(grammar: GrammarIndex, clashes: readonly Clash[]): Content {
  const alike = new Map<string, Clash[]>();
  for (const clash of clashes) {
    const key = `${clash.actions} ${clash.group}`;
    alike.set(key, [...(alike.get(key) ?? []), clash]);
  }
  const draw = (action: number | null): Content =>
    action === null ? "shift" : ["reduce", grammar.production(action)];
  return Array.from(alike.values(), (members) => {
    const [{ actions, group }] = members;
    const terminals = grammar.chips(members.map(({ terminal }) => terminal));
    return row(
      group === undefined ? "Conflict" : link(addressOf("conflicts", group + 1), "Conflict"),
      [
        captioned("either", draw(actions[0])),
        captioned("or", draw(actions[1])),
        captioned("before", terminals),
      ],
    );
  });
}

function actionCards(
  grammar: GrammarIndex,
  automaton: AutomatonIndex,
  state: number,
  version: number,
): Content {
  const { shifts, reductions, accepts } = automaton.actions(state, version);
  const moves = (title: string, terminals: boolean): Content => {
    const chosen = shifts.filter(([symbol]) => grammar.isTerminal(symbol) === terminals);
    const draw = ([symbol, target, condition]: [number, number, number]): Content =>
      html(
        "span.move",
        grammar.link(symbol),
        html("span.faint", `${CONDITIONS[condition]} →`.trim()),
        stateLink(target),
      );
    return chosen.length > 0 && row(title, clipped(chosen, draw, 60));
  };
  const rows = [
    accepts && row("Accept", grammar.chips([END_TERMINAL])),
    moves("Shift", true),
    ...reductions.map(([production, terminals, condition]) =>
      row("Reduce", [
        grammar.production(production),
        captioned(`${CONDITIONS[condition]} before`.trim(), grammar.chips(terminals)),
      ]),
    ),
    moves("Go to", false),
  ].filter(Boolean);
  return html("div.card.facts.actions", rows.length > 0 ? rows : nothing("No actions."));
}
