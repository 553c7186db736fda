/** The editor in the page's own colours, which follow its switch between light and dark. */

import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { tagOf } from "@shiftwork/editor/codemirror";
import { TOKEN_STYLES, type TokenStyle } from "@shiftwork/runtime";

const COLOURS: Partial<Record<TokenStyle, string>> = {
  keyword: "violet",
  constant: "amber",
  number: "amber",
  string: "green",
  regexp: "green",
  comment: "faint",
  function: "blue",
  class: "blue",
  type: "blue",
};

export const colourOf = (style: TokenStyle): string => `var(--${COLOURS[style] ?? "ink"})`;

const tint = (colour: string, percent: number): string =>
  `color-mix(in srgb, var(--${colour}) ${percent}%, transparent)`;

export const theme: Extension = [
  syntaxHighlighting(
    HighlightStyle.define(
      TOKEN_STYLES.map((style) => ({
        tag: [tagOf(style), tagOf(style, true)],
        color: colourOf(style),
      })),
    ),
  ),
  EditorView.theme({
    "&": { flex: "1", minWidth: "0" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": {
      font: "14px / 22px var(--mono)",
      fontVariantLigatures: "none",
      scrollbarWidth: "thin",
    },
    ".cm-content": { padding: "12px 0", caretColor: "var(--ink)" },
    ".cm-gutters": {
      paddingLeft: "8px",
      border: "0",
      background: "var(--card)",
      color: "var(--track)",
    },
    ".cm-placeholder, .cm-specialChar": { color: "var(--track)" },
    ".cm-foldPlaceholder": { border: "0", background: "var(--rule)", color: "var(--faint)" },
    ".cm-tooltip": { border: "1px solid var(--rule)", background: "var(--card)" },
    "::selection": { background: tint("blue", 25) },
    ".pointed, &.cm-focused .cm-matchingBracket": {
      borderRadius: "3px",
      background: tint("blue", 18),
    },
  }),
];
