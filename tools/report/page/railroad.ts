/** Draws a rule as it was written: groups and operators in place, other rules as links. */

import {
  Choice,
  Comment,
  ComplexDiagram,
  NonTerminal,
  OneOrMore,
  Options,
  Sequence,
  Skip,
  Stack,
  Terminal,
  type Track,
} from "@prantlf/railroad-diagrams";
import type { AlternativeData, RepetitionData, TermData } from "../data.ts";
import { html, svg, withAttributes } from "./dom.ts";
import type { GrammarIndex } from "./grammar.ts";
import { captioned, lazyList } from "./widgets.ts";

/** A longer track goes on in another row. */
const WIDEST = 1040;
/** The room that the library leaves around each piece. */
const GAP = 20;
/** Deeper groups are links, since shared groups can multiply. */
const DEEPEST_GROUP = 5;
/** A choice of more single symbols than this is a list of words, which reads better as one. */
const MOST_WORDS = 16;
const ALTERNATIVES_PER_DIAGRAM = 250;

export function railroad(grammar: GrammarIndex, symbol: number): HTMLElement {
  const { alternatives } = grammar.rule(symbol);
  const words = alternatives.flatMap(({ body, id }) =>
    body.length === 1 && typeof body[0] === "number" && !id ? body[0] : [],
  );
  if (words.length > MOST_WORDS && words.length === alternatives.length) {
    return captioned("one of", grammar.chips(words, 80));
  }
  const parts = Array.from(
    { length: Math.ceil(alternatives.length / ALTERNATIVES_PER_DIAGRAM) },
    (_, at) =>
      alternatives.slice(at * ALTERNATIVES_PER_DIAGRAM, (at + 1) * ALTERNATIVES_PER_DIAGRAM),
  );
  const diagrams = lazyList(parts, (part) => diagramOf(grammar, part), 1);
  return withAttributes(html("div.railroad", diagrams), {
    role: "group",
    "aria-label": `Diagram of ${grammar.label(symbol)}`,
  });
}

function diagramOf(grammar: GrammarIndex, alternatives: readonly AlternativeData[]): Element {
  Object.assign(Options, {
    AR: 10,
    VS: 9,
    CHAR_WIDTH: 7.6,
    COMMENT_CHAR_WIDTH: 6.7,
    INTERNAL_ALIGNMENT: "left",
  });
  const diagram = new ComplexDiagram(choiceOf(grammar, alternatives, 0)).format(4).toSVG();
  // The library links only the text, and not its box.
  for (const anchor of diagram.querySelectorAll("a")) {
    if (anchor.previousElementSibling) anchor.prepend(anchor.previousElementSibling);
  }
  // Tracks that overlap look heavier, unless they are one path.
  const paths = [...diagram.querySelectorAll("path")];
  for (const path of paths) path.remove();
  const d = paths.map((path) => path.getAttribute("d")).join("");
  diagram.firstElementChild?.prepend(svg("path", { d }));
  return diagram;
}

function choiceOf(
  grammar: GrammarIndex,
  alternatives: readonly AlternativeData[],
  depth: number,
): Track {
  const tracks = alternatives.map(({ id, body }) => {
    const pieces = body.map((term) => trackOf(grammar, term, depth));
    return wrapped(id ? [...pieces, new Comment(id)] : pieces, WIDEST - 4 * GAP * depth);
  });
  return tracks.length === 1 ? tracks[0] : new Choice(0, ...tracks);
}

function wrapped(pieces: readonly Track[], width: number): Track {
  const rows: Track[][] = [];
  let used = 0;
  for (const piece of pieces) {
    used += piece.width + GAP;
    if (rows.length === 0 || used > width) {
      rows.push([]);
      used = piece.width + GAP;
    }
    rows[rows.length - 1].push(piece);
  }
  const tracks = rows.map((row) => (row.length === 1 ? row[0] : new Sequence(...row)));
  return tracks.length > 1 ? new Stack(...tracks) : (tracks[0] ?? new Skip());
}

function trackOf(grammar: GrammarIndex, term: TermData, depth: number): Track {
  if (typeof term === "object") return loopOf(grammar, term, depth);
  const href = grammar.address(term);
  if (grammar.isTerminal(term)) return new Terminal(grammar.label(term), { href });
  const { helper, alternatives } = grammar.rule(term);
  const fits = alternatives.length > 0 && alternatives.length <= ALTERNATIVES_PER_DIAGRAM;
  return helper && fits && depth < DEEPEST_GROUP
    ? choiceOf(grammar, alternatives, depth + 1)
    : new NonTerminal(grammar.label(term), { href });
}

function loopOf(grammar: GrammarIndex, repetition: RepetitionData, depth: number): Track {
  const { element, separator, min, max } = repetition;
  if (max === 0) return new Skip();
  let track = trackOf(grammar, element, depth);
  if (max !== 1) {
    const back = separator === undefined ? [] : [trackOf(grammar, separator, depth)];
    if (min > 1 || max !== undefined) back.push(new Comment(countText(repetition)));
    track = new OneOrMore(track, wrapped(back, Infinity));
  }
  return min === 0 ? new Choice(1, new Skip(), track) : track;
}

function countText({ min, max }: RepetitionData): string {
  if (max === undefined) return `${min} or more times`;
  return min === max ? `${min} times` : `${min} to ${max} times`;
}
