/** The pieces that several views are made of. */

import { append, type Content, fill, html, withAttributes } from "./dom.ts";

export function link(href: string, ...content: Content[]): HTMLAnchorElement {
  return withAttributes(html("a", content), { href });
}

export function button(label: Content, onClick: () => void): HTMLButtonElement {
  const element = html("button", label);
  element.addEventListener("click", onClick);
  return element;
}

/** "1 state", "6,092 states". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** A message, with what stands in backquotes set as code. */
export function prose(text: string): Content {
  return text
    .split(/(?<![^\s(])`(.+?)`(?![^\s,.;:)])/)
    .map((part, index) => (index % 2 ? html("code", part) : part));
}

export function sentence(text: string): Content {
  return prose(text.charAt(0).toUpperCase() + text.slice(1));
}

export function heading(title: Content, lead?: Content): HTMLElement {
  return html("header.heading", html("h1", title), lead && html("p", lead));
}

export function card(title: Content, ...content: Content[]): HTMLElement {
  return html("section.card", html("h2", title), html("div.body", content));
}

export function badge(text: string, tone = "plain"): HTMLElement {
  return html(`span.badge.${tone}`, text);
}

export function captioned(caption: string, content: Content): HTMLElement {
  return html("div.captioned", html("span.faint", caption), content);
}

export function nothing(...content: Content[]): HTMLElement {
  return html("p.nothing", content);
}

/** A row of a list: what it is about, and then what there is to say. */
export function row(...cells: Content[]): HTMLElement {
  return html(
    "div.row",
    cells.map((cell) => html("div", cell)),
  );
}

export function picker(
  label: string,
  names: readonly string[],
  onChange: (index: number) => void,
): HTMLElement | undefined {
  if (names.length < 2) return undefined;
  const options = names.map((name) => html("option", name));
  const select = withAttributes(html("select", options), { "aria-label": label });
  select.addEventListener("change", () => onChange(select.selectedIndex));
  return html("label.picker", label, select);
}

/** Draws the first `limit` items in a line, and the others when asked. */
export function clipped<Item>(
  items: readonly Item[],
  draw: (item: Item) => Content,
  limit = 24,
): HTMLElement {
  const shown = items.length > limit + 4 ? limit : items.length;
  const line = html("span.chips", items.slice(0, shown).map(draw));
  const more = button(`${items.length - shown} more`, () => {
    more.remove();
    append(line, items.slice(shown).map(draw));
    (line.children[shown] as HTMLElement).focus();
  });
  more.className = "more";
  if (shown < items.length) line.append(more);
  return line;
}

/** Draws a batch of items, and the next whenever the reader comes near the end. */
export function lazyList<Item>(
  items: readonly Item[],
  draw: (item: Item) => Content,
  batch = 60,
): HTMLElement {
  const list = html("div.list", items.slice(0, batch).map(draw));
  if (items.length <= batch) return list;
  let shown = batch;
  const showMore = (): void => {
    more.remove();
    append(list, items.slice(shown, shown + batch).map(draw));
    shown += batch;
    // Observing anew reports the button again if it is still in sight.
    observer.disconnect();
    if (shown < items.length) observer.observe(list.appendChild(more));
  };
  const more = button("Show more", showMore);
  more.className = "more";
  const observer = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && showMore(),
    { rootMargin: "600px" },
  );
  observer.observe(list.appendChild(more));
  return list;
}

export interface Search<Item> {
  readonly noun: string;
  readonly hint: string;
  readonly items: readonly Item[];
  /** The texts in which an item can be found. A match of the whole first one comes first. */
  keys(item: Item): readonly string[];
  draw(items: readonly Item[]): Content;
}

/** A search box over a list. Enter follows the first link that was found. */
export function searchable<Item>({ noun, hint, items, keys, draw }: Search<Item>): Content {
  const box = withAttributes(html("input"), {
    type: "search",
    placeholder: hint,
    "aria-label": hint,
    "aria-keyshortcuts": "/",
    spellcheck: "false",
  });
  const count = withAttributes(html("span.count"), { role: "status" });
  const results = html("div.results");
  let index: string[][] | undefined;

  const matching = (query: string): Item[] => {
    index ??= items.map((item) => keys(item).map((key) => key.toLowerCase()));
    const [exact, others]: Item[][] = [[], []];
    index.forEach((texts, at) => {
      if (texts[0] === query) exact.push(items[at]);
      else if (texts.some((text) => text.includes(query))) others.push(items[at]);
    });
    return [...exact, ...others];
  };
  const update = (): void => {
    const query = box.value.trim().toLowerCase();
    const found = query ? matching(query) : items;
    fill(count, query && `${found.length.toLocaleString("en")} of `, counted(items.length, noun));
    fill(results, found.length > 0 ? draw(found) : nothing(`No ${noun} matches.`));
  };
  box.addEventListener("input", update);
  box.addEventListener("keydown", ({ key }) => {
    if (key === "Enter") results.querySelector<HTMLElement>("a")?.click();
  });
  update();
  return [html("div.search", box, html("kbd", "/"), count), results];
}
