/** What the playground's panels show of an analysis. */

import type { Node } from "@shiftwork/ast";
import { toXML } from "@shiftwork/ast/xml";
import { type ParseError, quote, type Tables, visible } from "@shiftwork/runtime";
import { type Content, html } from "../dom.ts";
import { button, clipped, lazyList, nothing, sentence } from "../widgets.ts";
import type { Stretch, Token } from "./analysis.ts";
import type { Editor } from "./editor.ts";
import { drawLine, outline } from "./outline.ts";
import { colourOf } from "./theme.ts";

const LINES_PER_BATCH = 60;
const LONGEST_TEXT = 200;

export function tokenLines(tokens: readonly Token[], editor: Editor): Content {
  if (tokens.length === 0) return nothing("No tokens.");
  const draw = (token: Token): Content => {
    const { name, style, isInserted, start, end } = token;
    const text = visible(JSON.stringify(editor.slice(start, Math.min(end, start + LONGEST_TEXT))));
    const shown = isInserted ? html("span.inserted", "inserted") : html("span", text);
    if (!isInserted) shown.style.color = colourOf(style);
    const line = html("div.line", html("span", visible(name)), shown);
    return pointing(line, token, editor);
  };
  return lazyList(tokens, draw, LINES_PER_BATCH);
}

export function treeLines(tree: Node | undefined, editor: Editor): Content {
  if (!tree) return nothing("No tree.");
  return lazyList(
    outline(tree),
    (line) => pointing(drawLine(line), line.node.getRange(), editor),
    LINES_PER_BATCH,
  );
}

export function xmlLines(tree: Node | undefined): Content {
  if (!tree) return nothing("No tree.");
  // Split at values and at the names of elements.
  const draw = (line: string): Content =>
    html(
      "div.line",
      line
        .split(/("[^"]*"|(?<=<\/?)[^\s/>?]+)/)
        .map((part, at) => (at % 2 ? html(part[0] === '"' ? "span.value" : "b", part) : part)),
    );
  return lazyList(toXML(tree).trimEnd().split("\n"), draw, LINES_PER_BATCH);
}

export function errorLines(errors: readonly ParseError[], editor: Editor): Content {
  if (errors.length === 0) return html("p.accepted", "The input is accepted.");
  return errors.map(({ line, column, offset, endOffset, reason, message }) => {
    const stretch = { start: offset, end: endOffset };
    const notes = Array.from(message.matchAll(/^ {2}note: (.*)/gm), ([, note]) => note);
    return html(
      "div.problem",
      button(`${line}:${column}`, () => editor.select(stretch)),
      html(
        "div",
        html("p", sentence(reason)),
        notes.map((note) => html("p.faint", sentence(note))),
      ),
    );
  });
}

/** A terminal with a fixed text is a button that types it. */
export function expectedChips(names: readonly string[], tables: Tables, editor: Editor): Content {
  if (names.length === 0) return nothing("Nothing can come here.");
  const texts = new Map(tables.terminals.map(({ name, text }) => [name, text]));
  const draw = (name: string): Content => {
    const text = texts.get(name);
    if (text === undefined) return html("span.symbol.special", visible(name));
    const chip = button(visible(name), () => editor.insert(text));
    return Object.assign(chip, { className: "symbol terminal", title: `Type ${quote(text)}` });
  };
  return clipped(names, draw, 40);
}

function pointing(line: HTMLElement, stretch: Stretch | undefined, editor: Editor): HTMLElement {
  if (!stretch) return line;
  line.addEventListener("pointerenter", () => editor.highlight(stretch));
  line.addEventListener("pointerleave", () => editor.highlight(undefined));
  line.addEventListener("click", () => editor.select(stretch));
  return line;
}
