/**
 * Parses a text into segments, taking from an old tree all those that an edit has left valid.
 *
 * It resumes at the first segment whose parse read an edited unit, from the state that the segment
 * holds. It stops at the first old boundary after the edit at which the state is the old one: from
 * there the old parse and a new one cannot differ. So the result is exactly that of a fresh parse,
 * and lists need no balancing, since no segment holds a whole one.
 *
 * A parse pauses between two segments, so that an editor can do it in slices or end it there.
 */

import { Control } from "../engine/control.ts";
import type { Engine } from "../engine/engine.ts";
import type { LeanParseOptions } from "../engine/options.ts";
import { type ParseState, restoreState, sameStates, saveState } from "../engine/parse-state.ts";
import { withListener } from "../evaluation/listener-observer.ts";
import { Readings } from "../glr/readings.ts";
import { ALL_FEATURES, createEngine } from "../parse/assembly.ts";
import { maxErrorsOf } from "../recovery/recovery.ts";
import type { Offset } from "../tables/ids.ts";
import { slidingWindow } from "../text/sliding.ts";
import { encodingOf, HISTORY, PIECE } from "../text/window.ts";
import type { ChangedText } from "./edited-text.ts";
import type { Recorder } from "./recorder.ts";
import { placeAt, SEGMENT_LENGTH } from "./segment.ts";
import { FAULTS, type SegmentSequence, UNITS } from "./segment-sequence.ts";

/** The lexer looks at the whole character after a match, or finds that the text ends there. */
const LOOKAHEAD = 5;

/**
 * One repair can take as long as a megabyte of valid text. So a parse for an editor looks for new
 * errors after this many units, and pauses there with a short segment.
 */
export const SHORT_STRIDE = 32;

/** A place in the new text at which an old segment starts. */
interface Boundary {
  readonly offset: Offset;
  /** Whether a parse that is there in `state` can go on with the old segments. */
  rejoins(state: ParseState): boolean;
}

/** The first boundary at or after an offset. */
type Boundaries = (offset: Offset) => Boundary | undefined;

/** A parse that yields its state wherever a segment is about to be opened. */
export type PausingParse = Generator<ParseState, void>;

/** Parses to the end of the text: from its start, or from the state at a pause. */
export function parseRest(
  recorder: Recorder,
  options: LeanParseOptions,
  state?: ParseState,
): PausingParse {
  return new Pass(recorder, options, state).run(() => undefined);
}

export function* reparse(
  recorder: Recorder,
  options: LeanParseOptions,
  old: SegmentSequence,
  text: ChangedText,
  stride?: number,
): PausingParse {
  const { edits } = text;
  /** The next old segment, and the first edit that does not end before it. */
  let next = 0;
  let edit = 0;

  const boundaries: Boundaries = (offset) => {
    if (offset > text.length) next = old.count;
    for (; next < old.count; next++) {
      const start = old.before(next, UNITS);
      while (edits[edit]?.end < start) edit++;
      // `^` looks at the unit before a segment, so an edit must not touch that either.
      if (edits[edit]?.start <= start) continue;
      const moved = start + text.growthAfter(edit - 1);
      if (moved >= offset) return { offset: moved, rejoins };
    }
    return undefined;
  };
  const rejoins = (state: ParseState): boolean => {
    // The count of errors matters only if it reaches the limit, in the old tree or in the new one.
    const { errorCount } = state;
    const added = errorCount - old.before(next, FAULTS);
    const isCountAlike =
      added === 0 || old.total(FAULTS) + Math.max(0, added) < maxErrorsOf(options);
    return isCountAlike && sameStates(state, { ...old.at(next).state, errorCount });
  };

  while (next < old.count) {
    const from = next;
    next = edit < edits.length ? old.firstThatRead(edits[edit].start, from) : old.count;
    recorder.reuse(old, from, next);
    if (next === old.count) return;
    const state = { ...old.at(next).state, errorCount: recorder.errorCount };
    yield state;
    yield* new Pass(recorder, options, state).run(boundaries, stride);
  }
}

/** One run of an engine, from the recorder's place to the end of the text or to an old boundary. */
class Pass {
  readonly #recorder: Recorder;
  readonly #engine: Engine;
  readonly #control: Control;
  /** The window's offsets count from here, so that they do not depend on the text before. */
  readonly #origin: Offset;

  constructor(recorder: Recorder, options: LeanParseOptions, state?: ParseState) {
    const { tables, text, start } = recorder;
    const window = slidingWindow(encodingOf(text.units(0, 0)));
    // A tree counts its own lines, and only when it is asked for a place.
    window.countsLater = true;
    window.pinned = { get: placeAt };
    const observer = withListener(tables, window, options.listener, recorder);
    this.#engine = createEngine(tables, window, options, observer, ALL_FEATURES);
    this.#control = new Control(this.#engine);
    this.#recorder = recorder;
    this.#origin = Math.max(0, start - 1);
    this.#engine.faultRecorder = {
      recovered: (fault) => recorder.addFault(fault),
      fatal: (fault) => {
        recorder.addFault(fault);
        const end = Math.min(this.#reach() + 2 * HISTORY, text.length);
        recorder.close(end, end);
        return recorder.finish().errors(options.file, recorder.errorCount - 1)[0];
      },
    };
    recorder.attach(window, this.#origin);
    this.#load();
    if (state) restoreState(this.#engine, { ...state, offset: start - this.#origin });
  }

  *run(boundaries: Boundaries, stride = Number.POSITIVE_INFINITY): PausingParse {
    try {
      yield* this.#record(boundaries, stride);
    } finally {
      this.#control.isClosed = true;
    }
    this.#engine.driver.dispose();
  }

  *#record(boundaries: Boundaries, stride: number): PausingParse {
    const recorder = this.#recorder;
    const engine = this.#engine;
    recorder.open(saveState(engine));
    for (let { errorCount } = recorder; ; ) {
      const boundary = boundaries(this.#position() + 1);
      const isNear = boundary && boundary.offset < recorder.start + 2 * SEGMENT_LENGTH;
      const goal = isNear
        ? boundary.offset
        : Math.max(recorder.start + SEGMENT_LENGTH, this.#position() + 1);
      // After an error, the first place at which a segment can end is the one to pause at.
      const step = recorder.errorCount > errorCount && Number.isFinite(stride) ? 1 : stride;
      let isEarly: boolean;
      do {
        this.#runTo(Math.min(goal, this.#position() + step));
        isEarly = !engine.isAccepted && this.#position() < goal;
      } while (isEarly && recorder.errorCount === errorCount);
      if (engine.isAccepted) break;
      const offset = this.#position();
      // A segment ends just after a token, and one that recovery may yet take back has not been recorded.
      if (offset !== recorder.lastEnd || offset === recorder.text.length) continue;
      const state = saveState(engine);
      if (state.stack instanceof Readings && state.stack.isInDoubt) continue;
      if (state.keptLength > 0 || state.overrun || state.replacedLength > 0) continue;
      const hasRejoined = offset === boundary?.offset && boundary.rejoins(state);
      if (!hasRejoined && !isEarly && offset < recorder.start + SEGMENT_LENGTH / 2) continue;
      recorder.close(offset, this.#reach());
      if (hasRejoined) return;
      yield state;
      recorder.open(state);
      errorCount = recorder.errorCount;
    }
    recorder.close(recorder.text.length, recorder.text.length + LOOKAHEAD);
    boundaries(Number.POSITIVE_INFINITY);
  }

  #runTo(offset: Offset): void {
    const engine = this.#engine;
    while (!engine.run(offset - this.#origin - engine.window.base)) {
      engine.release();
      this.#load();
    }
  }

  /** Gives the window more text: a little at first, since most passes are short. */
  #load(): void {
    const { window } = this.#engine;
    const { text } = this.#recorder;
    const loaded = window.base + window.limit;
    const from = this.#origin + loaded;
    const to = Math.min(from + Math.min(PIECE, Math.max(2 * SEGMENT_LENGTH, loaded)), text.length);
    window.append(text.units(from, to));
    window.ended = to === text.length;
  }

  #position(): Offset {
    const { window, lexer } = this.#engine;
    return this.#origin + window.base + lexer.start;
  }

  #reach(): Offset {
    return Math.max(this.#origin + this.#engine.window.furthest, this.#position()) + LOOKAHEAD;
  }
}
