/** The page's frame, and the choice of a view by the address. */

import { DATA_ID } from "../data.ts";
import { type Content, fill, html, withAttributes } from "./dom.ts";
import { playgroundView } from "./playground/view.ts";
import { Report } from "./report.ts";
import { addressOf, readAddress, type Section } from "./routes.ts";
import { conflictsView, conflictView } from "./views/conflicts.ts";
import { overview } from "./views/overview.ts";
import { rulesView, ruleView, setsView } from "./views/rules.ts";
import { statesView, stateView } from "./views/states.ts";
import { tokensView, tokenView } from "./views/tokens.ts";
import { badge, button, heading, link } from "./widgets.ts";

interface Tab {
  readonly section: Section;
  readonly label: string;
  /** Whether the spec has anything to show there. */
  readonly shown: boolean;
  whole(report: Report): Content;
  /** Gives nothing for an unknown key. */
  entry?(report: Report, key: string): Content;
}

const report = new Report(JSON.parse(document.getElementById(DATA_ID)?.textContent ?? ""));
const { title, grammar, automaton } = report.data;
const hasRules = grammar.rules.length > 0;
const hasTokens = grammar.tokens.length > 0;
const hasStates = automaton !== undefined;

const tabs = (
  [
    ["overview", "Overview", true, overview],
    ["playground", "Playground", true, playgroundView],
    ["rules", "Rules", hasRules, rulesView, ruleView],
    ["tokens", "Tokens", hasTokens, tokensView, tokenView],
    ["conflicts", "Conflicts", hasStates, conflictsView, conflictView],
    ["sets", "First & follow", hasRules, setsView],
    ["states", "States", hasStates, statesView, stateView],
  ] as const
)
  .map(([section, label, shown, whole, entry]): Tab => ({ section, label, shown, whole, entry }))
  .filter(({ shown }) => shown);

const navigation = html("nav", tabs.map(tabLink));
const main = withAttributes(html("main"), { tabindex: -1 });

/** A section keeps its search, its input and its scroll position while the reader is elsewhere. */
const kept = new Map<Tab, { readonly view: HTMLElement; scroll: number }>();

function tabLink({ section, label }: Tab): HTMLElement {
  const count = section === "conflicts" ? automaton?.clashes.length : undefined;
  const tone = report.data.conflicts[0]?.diagnostic.severity;
  return link(addressOf(section), label, count ? badge(String(count), tone) : undefined);
}

function show(): void {
  const { section, key } = readAddress(location.hash);
  const tab = tabs.find((candidate) => candidate.section === section);
  for (const left of kept.values()) if (left.view.isConnected) left.scroll = scrollY;
  for (const [index, element] of [...navigation.children].entries()) {
    element.ariaCurrent = tabs[index] === tab ? "page" : null;
  }
  document.title = [key, tab?.label, title].filter(Boolean).join(" · ");
  if (tab && key === undefined) {
    const whole = kept.get(tab) ?? { view: html(`div.${section}`, tab.whole(report)), scroll: 0 };
    kept.set(tab, whole);
    fill(main, whole.view);
    scrollTo(0, whole.scroll);
  } else {
    const entry = key !== undefined && tab?.entry?.(report, key);
    fill(main, entry || heading("Not found", "This grammar has nothing at that address."));
    scrollTo(0, 0);
  }
}

function themeSwitch(): HTMLElement {
  const { style } = document.documentElement;
  const element = button("", () => {
    const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    style.colorScheme = (style.colorScheme || preferred) === "dark" ? "light" : "dark";
  });
  const label = "Switch between light and dark";
  return withAttributes(element, { class: "theme", title: label, "aria-label": label });
}

function focusSearch(event: KeyboardEvent): void {
  const box = main.querySelector<HTMLElement>("input[type=search]");
  if (event.key !== "/" || !box || event.target === box) return;
  event.preventDefault();
  box.focus();
}

const masthead = html("div", html("strong", title), navigation, themeSwitch());
document.body.append(html("header.masthead", masthead), main);
history.scrollRestoration = "manual";
addEventListener("keydown", focusSearch);
addEventListener("hashchange", () => {
  show();
  main.focus({ preventScroll: true });
});
show();
