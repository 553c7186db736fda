/** A text area whose colours and marks are painted on layers of the same text behind it. */

import { type Content, fill, html, withAttributes } from "../dom.ts";
import type { Analysis, Stretch } from "./analysis.ts";

/** Later tokens stay plain, which keeps typing quick in a long text. */
const MOST_COLOURED = 4000;

interface Mark extends Stretch {
  readonly role: string;
}

export class Editor {
  readonly area = withAttributes(html("textarea"), {
    "aria-label": "Input",
    placeholder: "Type some input",
    spellcheck: "false",
    autocapitalize: "off",
    autocomplete: "off",
    wrap: "off",
  });
  private readonly highlights = html("pre");
  private readonly faults = html("pre");
  private readonly colours = html("pre.colours");
  private readonly layers = html("div", this.highlights, this.faults, this.colours);
  readonly element = html("div.editor", this.layers, this.area);

  /** What Enter types. */
  private readonly lineEnd: string;

  /** @param text The input with its own line ends, which a text area would turn into line feeds. */
  constructor(public text: string) {
    this.lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
    this.area.value = text;
    this.area.addEventListener("input", () => this.takeEdit());
    this.layers.ariaHidden = "true";
    this.area.addEventListener("scroll", () => this.align());
  }

  /** As an offset in `text`. */
  get caret(): number {
    return this.offsetOf(this.area.selectionStart);
  }

  paint({ tokens, errors }: Analysis): void {
    const faults = errors.map(({ offset, endOffset }) => ({
      start: offset,
      end: endOffset,
      role: "fault",
    }));
    const coloured = tokens.slice(0, MOST_COLOURED).filter(({ start, end }) => start < end);
    fill(this.colours, this.marked(coloured));
    fill(this.faults, faults.length > 0 && this.marked(faults));
    this.highlight(undefined);
  }

  highlight(stretch: Stretch | undefined): void {
    fill(this.highlights, stretch && this.marked([{ ...stretch, role: "highlight" }]));
    this.align();
  }

  select(stretch: Stretch): void {
    const [start, end] = [stretch.start, stretch.end].map((offset) => this.shown(0, offset).length);
    this.area.setSelectionRange(start, start);
    this.area.focus();
    this.area.setSelectionRange(start, end);
  }

  /** Types a word at the caret, apart from the one before it. */
  insert(word: string): void {
    const { area } = this;
    const { selectionStart, selectionEnd } = area;
    const gap = /\w/.test(area.value.charAt(selectionStart - 1)) && /^\w/.test(word) ? " " : "";
    area.setRangeText(gap + word, selectionStart, selectionEnd, "end");
    area.focus();
    area.dispatchEvent(new Event("input"));
  }

  /** Changes only the part of `text` that differs from the area, so other lines keep their ends. */
  private takeEdit(): void {
    const [before, after] = [this.shown(0), this.area.value];
    const most = Math.min(before.length, after.length);
    let [head, tail] = [0, 0];
    while (head < most && before[head] === after[head]) head++;
    while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
    const edited =
      this.text.slice(0, this.offsetOf(head)) +
      after.slice(head, after.length - tail).replaceAll("\n", this.lineEnd) +
      this.text.slice(this.offsetOf(before.length - tail));
    // An edit that brings a CR and an LF together would make one line end of two.
    const isAligned = edited.replace(/\r\n?/g, "\n") === after;
    this.text = isAligned ? edited : after.replaceAll("\n", this.lineEnd);
  }

  /** The offset in `text` of an index in the area. */
  private offsetOf(index: number): number {
    let offset = index;
    for (const pair of this.text.matchAll(/\r\n/g)) if (pair.index < offset) offset++;
    return offset;
  }

  /** A part of `text` as the area has it. */
  private shown(start: number, end?: number): string {
    const { text } = this;
    return text
      .slice(start, end)
      .replace(/\r/g, (_, at) => (text[start + at + 1] === "\n" ? "" : "\n"));
  }

  private align(): void {
    this.layers.style.translate = `${-this.area.scrollLeft}px ${-this.area.scrollTop}px`;
  }

  private marked(marks: readonly Mark[]): Content {
    const parts: Content[] = [];
    let done = 0;
    for (const { start, end, role } of marks) {
      if (start < done) continue;
      const text = this.shown(start, end);
      const span = html(`span.${role}`, text);
      span.classList.toggle("point", text.trim() === "");
      parts.push(this.shown(done, start), span);
      done = end;
    }
    return [parts, this.shown(done)];
  }
}
