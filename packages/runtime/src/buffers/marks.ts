/**
 * The state of a buffer: a window on the input, the function that loads more of it, and the three
 * marks of a `LexerBuffer`. Every kind of buffer wraps one `Marks`, and tokenizers work on that
 * directly. It has no subclasses, so their loops stay monomorphic whichever buffers a program uses.
 */

import { type Fault, type ParseError, parseErrorAt } from "../errors/parse-error.ts";
import type { Location } from "../text/line-counter.ts";
import { INCOMPLETE, type TextWindow } from "../text/window.ts";

/** Adds text to the window, or marks it as ended. Returns false if it can do neither for now. */
export type Load = (window: TextWindow) => boolean;

/** Keeps the window in step with a buffer that its owner may move or change between two matches. */
export interface BufferAdapter {
  /** Forgets the look-ahead, so that it is read afresh. */
  beforeMatch(): void;
  afterMatch?(): void;
  /** Called before `end` moves on to `index`. */
  accept?(index: number): void;
  discard?(): void;
  /** Arranges for `Marks.restart` to be called if the owner restarts before the next discard. */
  watchForRestart?(): void;
}

/** Gives places in the original text, for a window that holds an altered one. */
export interface SourceMap {
  locate(offset: number): Location;
  errorFor(fault: Fault, base: number, file?: string): ParseError;
}

export class Marks {
  /** Indices in the window. */
  start = 0;
  end = 0;
  position = 0;
  /** The offset after the byte order mark, or `INCOMPLETE` until that is known. */
  textStart = INCOMPLETE;
  adapter: BufferAdapter | undefined = undefined;
  sourceMap: SourceMap | undefined = undefined;
  /** Takes back what consuming the current text did to a tokenizer's state. See `onRestart`. */
  undo: (() => void) | undefined = undefined;

  constructor(
    public window: TextWindow,
    private load: Load = () => false,
  ) {
    this.skipByteOrderMark();
  }

  /** Starts over on another input. */
  open(window: TextWindow, load: Load = () => false): void {
    this.window = window;
    this.load = load;
    this.start = this.end = this.position = 0;
    this.textStart = INCOMPLETE;
    this.undo = undefined;
    this.skipByteOrderMark();
  }

  /**
   * Loads more text, or learns that the input has ended. Returns false if it did neither. The
   * window may slide, which lowers all indices.
   */
  fill(load = this.load): boolean {
    const { window } = this;
    if (window.ended) return false;
    const count = window.droppable(this.start);
    if (count > 0) {
      window.drop(count);
      this.start -= count;
      this.end -= count;
      this.position -= count;
    }
    if (!load(window)) return false;
    if (this.textStart === INCOMPLETE) this.skipByteOrderMark();
    return true;
  }

  /** Loads until the unit `distance` past `end` is in the window. Returns false if there is none. */
  reach(distance: number): boolean {
    while (this.end + distance >= this.window.limit) if (!this.fill()) return false;
    return true;
  }

  /** Extends the current text up to `index`. */
  accept(index: number): void {
    this.adapter?.accept?.(index);
    this.position = this.end = index;
  }

  discard(): void {
    this.adapter?.discard?.();
    this.start = this.end;
    this.undo = undefined;
  }

  /** Gives the current text back, to be read again. */
  restart(): void {
    this.position = this.end = this.start;
    this.undo?.();
    this.undo = undefined;
  }

  /** Has `undo` called if the current text is given back, and not if it is discarded. */
  onRestart(undo: () => void): void {
    this.undo = undo;
    this.adapter?.watchForRestart?.();
  }

  text(): string {
    return this.window.slice(this.start, this.end);
  }

  locate(index: number): Location {
    return this.sourceMap?.locate(this.window.base + index) ?? this.window.locate(index);
  }

  errorFor(fault: Fault, file?: string): ParseError {
    const { sourceMap, window } = this;
    return sourceMap?.errorFor(fault, window.base, file) ?? parseErrorAt(window, fault, file);
  }

  private skipByteOrderMark(): void {
    this.textStart = this.window.skipByteOrderMark();
    if (this.textStart <= 0) return;
    this.accept(this.textStart);
    this.discard();
  }
}
