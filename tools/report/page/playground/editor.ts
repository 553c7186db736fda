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

  constructor(text: string) {
    this.area.value = text;
    this.layers.ariaHidden = "true";
    this.area.addEventListener("scroll", () => this.align());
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

  select({ start, end }: Stretch): void {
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

  private align(): void {
    this.layers.style.translate = `${-this.area.scrollLeft}px ${-this.area.scrollTop}px`;
  }

  private marked(marks: readonly Mark[]): Content {
    const text = this.area.value;
    const parts: Content[] = [];
    let done = 0;
    for (const { start, end, role } of marks) {
      if (start < done) continue;
      const isBlank = text.slice(start, end).trim() === "";
      const span = html(`span.${role}`, text.slice(start, end));
      span.classList.toggle("point", isBlank);
      parts.push(text.slice(done, start), span);
      done = end;
    }
    return [parts, text.slice(done)];
  }
}
