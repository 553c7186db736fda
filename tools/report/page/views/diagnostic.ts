import type { Diagnostic } from "@shiftwork/table-builder";
import { type Content, html } from "../dom.ts";
import { badge, prose, sentence } from "../widgets.ts";

type Place = Pick<Diagnostic, "file" | "line" | "column" | "excerpt">;

/** The message, the places that it is about, and its notes. `figure` comes before those. */
export function diagnosticCard(
  diagnostic: Diagnostic,
  figure?: Content,
  footer?: Content,
): Content {
  const { severity, code, message, related, notes, help } = diagnostic;
  return html(
    `section.card.diagnostic.${severity}`,
    html("h2", html("span", sentence(message)), badge(code, severity)),
    html(
      "div.body",
      figure,
      notes.map(remark),
      html(
        "div.excerpts",
        excerptAt(diagnostic),
        related.map((other) => excerptAt(other, other.message)),
      ),
      help && html("div.help", remark(help)),
      footer,
    ),
  );
}

function excerptAt({ file, line, column, excerpt }: Place, message?: string): HTMLElement {
  const [, text, carets] = /^(.*?)(\^*)$/s.exec(excerpt) ?? [];
  return html(
    "figure",
    html("figcaption", `${file}:${line}:${column}`, message && [" · ", prose(message)]),
    html("pre", text, html("b", carets)),
  );
}

/** Indented lines are laid out in columns, so they keep their spaces. */
function remark(text: string): Content {
  const [, lead, columns] = /^(.*?)(?:\n( .*))?$/s.exec(text) ?? [];
  return [html("p", sentence(lead)), columns && html("pre", columns.replace(/^ {2}/gm, ""))];
}
