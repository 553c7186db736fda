import { isHighSurrogate } from "./code-points.ts";

/** V8 copies a substring shorter than this, and makes a longer one a view on its parent. */
const SHORTEST_VIEW = 13;

/** The same text, sharing no memory with a longer string. Slicing a concatenation copies it first. */
export function detached(text: string): string {
  return text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1);
}

/** The text behind a window on string input, by the window's indices. */
export interface TextStore {
  append(chunk: string): void;
  drop(count: number): void;
  codePointAt(index: number): number;
  slice(from: number, to: number): string;
}

/** An input that is one string. Its slices may be views on it, since the caller has it anyway. */
export class WholeString implements TextStore {
  readonly #text: string;
  #dropped = 0;

  constructor(text: string) {
    this.#text = text;
  }

  append(): void {}

  drop(count: number): void {
    this.#dropped += count;
  }

  codePointAt(index: number): number {
    return this.#text.codePointAt(this.#dropped + index) ?? 0;
  }

  slice(from: number, to: number): string {
    return this.#text.slice(this.#dropped + from, this.#dropped + to);
  }
}

/**
 * Reading a concatenated string makes the engine copy it
 * whole, so the newest chunk is kept apart: a long token in small chunks is then copied only once.
 */
export class StringStore implements TextStore {
  #whole = "";
  #newest = "";
  #newestStart = 0;

  append(chunk: string): void {
    // Keep a surrogate pair that the cut went through in one piece.
    const last = this.#newest.slice(-1);
    const carried = last !== "" && isHighSurrogate(last.charCodeAt(0)) ? last : "";
    this.#newest = carried + chunk;
    this.#newestStart = this.#whole.length - carried.length;
    this.#whole += chunk;
  }

  drop(count: number): void {
    this.#whole = this.#whole.slice(count);
    this.#newest = this.#whole;
    this.#newestStart = 0;
  }

  codePointAt(index: number): number {
    const inNewest = index - this.#newestStart;
    return (
      (inNewest >= 0 ? this.#newest.codePointAt(inNewest) : this.#whole.codePointAt(index)) ?? 0
    );
  }

  slice(from: number, to: number): string {
    const newestStart = this.#newestStart;
    const isNew = from >= newestStart;
    return detached(
      isNew
        ? this.#newest.slice(from - newestStart, to - newestStart)
        : this.#whole.slice(from, to),
    );
  }
}
