import type { Stretch } from "./pattern-text.ts";

/** A pattern put into strict JavaScript syntax piece by piece, and where each piece came from. */
export class Rewriting {
  text = "";
  /** The names of macros, by the offset of the `.` that stands in for each. */
  readonly macros = new Map<number, string>();
  private readonly origins: Stretch[] = [];

  add(piece: string, origin: Stretch): void {
    this.text += piece;
    while (this.origins.length < this.text.length) this.origins.push(origin);
  }

  /** The part of the written pattern that gave a part of this one. */
  originOf({ start, end }: Stretch): Stretch {
    const first = this.origins[start] ?? this.origins.at(-1) ?? { start: 0, end: 0 };
    return { start: first.start, end: Math.max(first.end, this.origins[end - 1]?.end ?? 0) };
  }
}

/** An escape, a part in braces, or one character of a pattern. */
export interface Piece extends Stretch {
  readonly text: string;
  /** Whether it is between the brackets of a class. */
  readonly inClass: boolean;
}

/** Cuts a pattern into pieces, each a match of the global expression `piece`. */
export function piecesOf(pattern: string, piece: RegExp): Piece[] {
  let open = false;
  return Array.from(pattern.matchAll(piece), ({ 0: text, index: start }) => {
    const inClass = open && text !== "]";
    open = inClass || text.startsWith("[");
    return { text, start, end: start + text.length, inClass };
  });
}

/** Whether the piece is a `]` or `}` that closes nothing, and so stands for itself. */
export function isLooseBracket({ text }: Piece, before?: Piece): boolean {
  return text === "}" || (text === "]" && !before?.inClass && !before?.text.startsWith("["));
}
