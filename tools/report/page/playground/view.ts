import type { Runnable } from "../../data.ts";
import { type Content, fill, html, withAttributes } from "../dom.ts";
import type { Report } from "../report.ts";
import { addressOf } from "../routes.ts";
import { heading, link, picker, prose } from "../widgets.ts";
import { analyse, type Choices, expectedAt } from "./analysis.ts";
import { Editor } from "./editor.ts";
import { errorLines, expectedChips, tokenLines, treeLines, xmlLines } from "./panels.ts";

export function playgroundView({ data: { playground } }: Report): Content {
  if ("tables" in playground) return new Playground(playground).draw();
  const overview = link(addressOf("overview"), "Back to the overview");
  return heading("The playground cannot run", [prose(playground.obstacle), " ", overview]);
}

class Playground {
  private readonly editor: Editor;
  private choices: Choices = {};
  private readonly errors = region("Errors");
  private readonly expected = region("Expected at the caret");
  private readonly tokens = region("Tokens");
  private readonly tree = region("Tree");
  private readonly xml = region("XML");
  /** A spec of lexer rules alone gives only tokens and errors. */
  private readonly parses: boolean;
  /** The offset for which `expected` was drawn. */
  private caret?: number;

  constructor(private readonly runnable: Runnable) {
    this.editor = new Editor(runnable.input, (hasChanged) =>
      hasChanged ? this.update() : this.followCaret(),
    );
    this.parses = runnable.tables.starts.length > 0;
    this.errors.ariaLive = "polite";
    this.choose({});
  }

  draw(): Content {
    const { parses, runnable } = this;
    const pickers = [this.picker("start", "Start"), this.picker("version", "Version")];
    return [
      runnable.caveat && html("p.help", prose(runnable.caveat)),
      html(
        parses ? "div.panels" : "div.panels.lexer-only",
        html("section.card.input", html("h2", "Input", pickers), this.editor.element),
        panel("errors", this.errors),
        parses && panel("expected", this.expected),
        panel("token-list", this.tokens),
        parses && [panel("tree", this.tree), panel("xml", this.xml)],
      ),
    ];
  }

  private picker(option: keyof Choices, label: string): Content {
    const names = this.runnable.tables[`${option}s`].map(({ name }) => name);
    return picker(label, names, (index) => this.choose({ [option]: names[index] }));
  }

  private choose(choices: Choices): void {
    this.choices = { ...this.choices, ...choices };
    if (this.parses) this.editor.useGrammar(this.runnable.tables, this.choices);
    this.update();
  }

  private update(): void {
    const { editor } = this;
    const analysis = analyse(this.runnable.tables, editor.text, this.choices);
    editor.highlight(undefined);
    if (!this.parses) editor.showScan(analysis);
    fill(this.errors, errorLines(analysis.errors, editor));
    fill(this.tokens, tokenLines(analysis.tokens, editor));
    fill(this.tree, treeLines(analysis.tree, editor));
    fill(this.xml, xmlLines(analysis.tree));
    this.caret = undefined;
    this.followCaret();
  }

  private followCaret(): void {
    const { editor, runnable, choices } = this;
    const { caret } = editor;
    if (!this.parses || this.caret === caret) return;
    this.caret = caret;
    const names = expectedAt(runnable.tables, editor.text, caret, choices);
    fill(this.expected, expectedChips(names, runnable.tables, editor));
  }
}

/** A panel's body, which the keyboard can scroll. */
function region(label: string): HTMLElement {
  return withAttributes(html("div.body"), { role: "region", "aria-label": label, tabindex: 0 });
}

function panel(name: string, body: HTMLElement): HTMLElement {
  return html(`section.card.${name}`, html("h2", body.ariaLabel ?? ""), body);
}
