import type { ReportData } from "../../data.ts";
import { type Content, html } from "../dom.ts";
import { railroad } from "../railroad.ts";
import type { Report } from "../report.ts";
import { addressOf, type Section } from "../routes.ts";
import { badge, card, counted, heading, lazyList, link, row, sentence } from "../widgets.ts";
import { diagnosticCard } from "./diagnostic.ts";

const ALGORITHMS = { slr: "SLR(1)", lalr: "LALR(1)", lr1: "LR(1)" };

export function overview(report: Report): Content {
  const { data, grammar } = report;
  const { title, files, diagnostics, conflicts, automaton } = data;
  const [start] = data.grammar.starts;
  const others = diagnostics.filter(({ code }) => code !== "conflict");
  const errorsFirst = others.toSorted((a, b) => a.severity.localeCompare(b.severity));
  const facts = [
    automaton && ALGORITHMS[automaton.algorithm],
    data.grammar.versions.length > 1 && `versions ${data.grammar.versions.join(", ")}`,
    `from ${files.join(", ")}`,
  ];
  const groups = conflicts.map(({ diagnostic }, index) =>
    row(link(addressOf("conflicts", index + 1), sentence(diagnostic.message))),
  );
  return [
    heading([title, verdict(data)], facts.filter(Boolean).join(" · ")),
    html("div.figures", figures(report)),
    groups.length > 0 && card("Conflicts, by cause", html("div.causes", groups)),
    lazyList(errorsFirst, (diagnostic) => diagnosticCard(diagnostic)),
    start !== undefined && card(["Starts at ", grammar.link(start)], railroad(grammar, start)),
  ];
}

function verdict({ diagnostics }: ReportData): Content {
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const warnings = diagnostics.length - errors;
  return [
    errors > 0 ? badge(counted(errors, "error"), "error") : badge("builds", "good"),
    warnings > 0 && badge(counted(warnings, "warning"), "warning"),
  ];
}

function figures({ data: { automaton, grammar }, grammar: { named } }: Report): Content {
  const figure = (count: number, noun: string, section: Section): HTMLElement => {
    const [number, ...words] = counted(count, noun).split(" ");
    return link(addressOf(section), html("b", number), " ", words.join(" "));
  };
  return [
    grammar.tokens.length > 0 && figure(grammar.tokens.length, "token", "tokens"),
    named.length > 0 && figure(named.length, "rule", "rules"),
    automaton && [
      figure(automaton.counts.productions, "production", "rules"),
      figure(automaton.counts.states, "state", "states"),
      figure(automaton.clashes.length, "conflict", "conflicts"),
    ],
  ];
}
