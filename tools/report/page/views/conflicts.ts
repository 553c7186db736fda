import type { ConflictData } from "../../data.ts";
import { type Content, html } from "../dom.ts";
import type { Report } from "../report.ts";
import { addressOf } from "../routes.ts";
import { drawTree } from "../tree-drawing.ts";
import { captioned, clipped, counted, heading, lazyList, link, row } from "../widgets.ts";
import { diagnosticCard } from "./diagnostic.ts";
import { stateLink } from "./states.ts";

export function conflictsView(report: Report): Content {
  const { conflicts, automaton } = report.data;
  if (!automaton?.clashes.length) {
    return heading("No conflicts", "Each state has at most one action for each token.");
  }
  const { shiftReduce, reduceReduce } = automaton.counts.conflicts;
  const unexplained = statesOf(report, undefined);
  const isExpected = conflicts[0]?.diagnostic.severity === "warning";
  return [
    heading("Conflicts", [
      `${shiftReduce} shift/reduce and ${reduceReduce} reduce/reduce`,
      conflicts.length > 0 && `, grouped into ${counted(conflicts.length, "cause")}`,
      isExpected ? ". The spec expects them, and the parser takes the first tree of each." : ".",
      " A dashed line skips some rules.",
    ]),
    lazyList([...conflicts.keys()], (group) => conflictCard(report, group), 10),
    unexplained && html("div.card.facts", row("Not explained, in states", unexplained)),
  ];
}

export function conflictView(report: Report, key: string): Content {
  const { conflicts } = report.data;
  const group = Number(key) - 1;
  if (!conflicts[group]) return undefined;
  const all = link(addressOf("conflicts"), "All conflicts");
  return [heading(`Cause ${group + 1} of ${conflicts.length}`, all), conflictCard(report, group)];
}

function conflictCard(report: Report, group: number): Content {
  const { diagnostic, readings } = report.data.conflicts[group];
  const states = captioned("In states", statesOf(report, group));
  return diagnosticCard(diagnostic, html("div.readings", readings.map(readingFigure)), states);
}

function readingFigure({ action, tree }: ConflictData["readings"][number]): Content {
  const focus = tree.find(({ kind }) => kind === "focus")?.label;
  const target = action === "reduce" && [" to ", html("code", focus)];
  const caption = html("figcaption", `If the parser ${action}s`, target);
  return html("figure", caption, html("div", drawTree(tree)));
}

function statesOf({ data }: Report, group: number | undefined): Content {
  const clashes = data.automaton?.clashes.filter((clash) => clash.group === group) ?? [];
  const states = [...new Set(clashes.map(({ state }) => state))];
  return states.length > 0 && clipped(states, stateLink);
}
