import { MADE_UP, NO_TOKEN } from "../engine/observer.ts";
import type { LeanParseOptions, ParseOptions } from "../engine/options.ts";
import type { ParseError } from "../errors/parse-error.ts";
import { Evaluation, insertionsFor } from "../evaluation/evaluation.ts";
import type { Evaluator } from "../evaluation/evaluator.ts";
import { feed, Readings, withLineEnd } from "../glr/readings.ts";
import { EVENT } from "../kernel/kernel.ts";
import { LexerAutomaton } from "../lexer/automaton.ts";
import { applyBytes } from "../lexer/bytes.ts";
import { flipReduction } from "../lr/action-table.ts";
import { type Stack, withTable } from "../lr/stack.ts";
import { withPolicy } from "../parse/whole.ts";
import type { Tables } from "../tables/format.ts";
import type { Offset } from "../tables/ids.ts";
import type { Location } from "../text/line-counter.ts";
import { encodingOf, type Input } from "../text/window.ts";
import {
  type ChangedText,
  checkRange,
  EditedText,
  type PiecedText,
  partOf,
  type TextEdit,
} from "./edited-text.ts";
import { CommentReader, RecordReader } from "./readers.ts";
import { Recorder } from "./recorder.ts";
import { type PausingParse, parseRest, reparse, SHORT_STRIDE } from "./reparse.ts";
import { RECORD } from "./segment.ts";
import { RECORDS, UNITS } from "./segment-sequence.ts";
import type { SegmentedText } from "./segmented-text.ts";

/** Offsets and the numbers of records must fit in 31 bits. */
const LONGEST_TEXT = 0x4000_0000;

/** What all the edits of one document have in common. */
interface Setting {
  readonly tables: Tables;
  readonly isRenaming: readonly boolean[];
  readonly options: LeanParseOptions;
}

/**
 * Each step parses about one segment, and yields the offset that is reached. Under recovery,
 * `next(true)` ends the text there: what is open is closed, with one error at that offset.
 */
export type SlicedParse<Result> = Generator<Offset, Result, boolean | undefined>;

function toTheEnd<Result>(steps: Iterator<unknown, Result, undefined>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Makes errors that are listed and not thrown. A stack trace would cost more than all the rest of one. */
function untraced<Result>(make: () => Result): Result {
  const limit: unknown = Reflect.get(Error, "stackTraceLimit");
  if (limit === undefined) return make();
  Reflect.set(Error, "stackTraceLimit", 0);
  try {
    return make();
  } finally {
    Reflect.set(Error, "stackTraceLimit", limit);
  }
}

/**
 * A text with the record of its parse. It is immutable, and knows nothing of nodes: the package of
 * trees gives the records their names and fields.
 */
export class SyntaxDocument {
  readonly #setting: Setting;
  readonly #text: SegmentedText;
  readonly #versions: Recorder["versions"];
  #errors: readonly ParseError[] | undefined = undefined;

  /** `isRenaming` says, by production, which reductions need no record. */
  static parse(
    tables: Tables,
    input: Input,
    options: ParseOptions,
    isRenaming: readonly boolean[],
  ): SyntaxDocument {
    // Bytes are copied, since their owner may change them.
    const whole = encodingOf(input) === "utf-16" ? input : new Uint8Array(input as Uint8Array);
    const text = {
      length: whole.length,
      units: (from: Offset, to: Offset) => partOf(whole, from, to),
    };
    const setting = { tables, isRenaming, options: { ...withPolicy(options) } };
    return toTheEnd(
      SyntaxDocument.#record(setting, text, (recorder) => parseRest(recorder, setting.options)),
    );
  }

  static *#record(
    setting: Setting,
    text: PiecedText,
    parse: (recorder: Recorder) => PausingParse,
  ): SlicedParse<SyntaxDocument> {
    if (text.length > LONGEST_TEXT)
      throw new RangeError("a syntax tree holds at most 2³⁰ units of text");
    const kept = { length: text.length, units: text.units.bind(text) };
    const recorder = new Recorder(setting.tables, setting.isRenaming, kept, setting.options);
    for (const state of parse(recorder)) {
      if (!(yield recorder.start)) continue;
      kept.length = recorder.start;
      // At the limit of errors, recovery closes what is open without a search.
      toTheEnd(parseRest(recorder, { ...setting.options, maxErrors: 0 }, state));
      break;
    }
    return new SyntaxDocument(setting, recorder);
  }

  private constructor(setting: Setting, recorder: Recorder) {
    this.#setting = setting;
    this.#text = recorder.finish();
    this.#versions = recorder.versions;
    const { onError } = setting.options;
    if (onError) for (const error of this.errors) onError(error);
  }

  get length(): number {
    return this.#text.length;
  }

  /** The name of the start that it was parsed as. */
  get start(): string {
    return this.#setting.options.start ?? this.#setting.tables.starts[0].name;
  }

  /** They are put into words only now, since an edit moves all those after it. */
  get errors(): readonly ParseError[] {
    this.#errors ??= Object.freeze(untraced(() => this.#text.errors(this.#setting.options.file)));
    return this.#errors;
  }

  edit(edits: Iterable<TextEdit>): SyntaxDocument {
    return toTheEnd(this.revise(new EditedText(this.#text, edits, this.#text.isLatin1), Infinity));
  }

  /**
   * An edit, made in slices. If this document was itself ended early, the last of the edits must reach
   * its end, even if that changes nothing.
   */
  revise(text: ChangedText, stride = SHORT_STRIDE): SlicedParse<SyntaxDocument> {
    const { options } = this.#setting;
    // A hook or a listener may have state of its own, which only a whole parse puts right.
    const isWhole = options.onToken !== undefined || options.listener !== undefined;
    return SyntaxDocument.#record(this.#setting, text, (recorder) =>
      isWhole
        ? parseRest(recorder, options)
        : reparse(recorder, options, this.#text.segments, text, stride),
    );
  }

  slice(start: Offset, end: Offset): string {
    checkRange("the range", start, end, this.length);
    return this.#text.slice(start, end);
  }

  locate(offset: Offset): Location {
    this.checkOffset(offset);
    return this.#text.locate(offset);
  }

  checkOffset(offset: Offset): void {
    checkRange("the place", offset, offset, this.length);
  }

  recordReader(): RecordReader {
    return new RecordReader(this.#text.segments, this.#setting.tables.terminals.length);
  }

  commentReader(): CommentReader {
    return new CommentReader(this.#text.segments);
  }

  /** The terminals that can follow the tokens that end at or before `offset`. */
  expectedAt(offset: Offset): string[] {
    this.checkOffset(offset);
    const { terminals, lexer } = this.#setting.tables;
    const newline = lexer.indentation && lexer.rules[lexer.indentation.newline].terminal;
    const { segments } = this.#text;
    const index = segments.indexOf(UNITS, Math.max(0, offset - 1));
    const records = this.recordReader();
    let { stack } = segments.at(index).state;
    let lastEnd = segments.before(index, UNITS);
    const versions = this.#versions.filter(([from]) => from >= lastEnd);
    const at = (end: Offset): Stack =>
      withLineEnd(
        stack,
        stack instanceof Readings && /[\n\r\u2028\u2029]/.test(this.slice(lastEnd, end)),
      );
    for (let record = segments.before(index, RECORDS); record < records.count; record++) {
      const terminal = records.read(record);
      if (terminal >= terminals.length) continue;
      const { start, end } = records;
      // An indent or a dedent comes before the token at its offset. What is made up, or what only
      // the end of the text brings about, could give way to a token written there.
      const isIndentation = !records.madeUp(record) && terminal !== newline && start < this.length;
      if (terminals[terminal].implied && !records.madeUp(record)) continue;
      if (end > offset || (start === offset && !isIndentation)) break;
      while (versions[0]?.[0] <= lastEnd) {
        const changed = withTable(stack, versions.splice(0, 1)[0][1]);
        stack = stack instanceof Readings ? new Readings([changed], false) : changed;
      }
      // Where recovery gave up symbols, the tokens that are left need not fit this stack.
      stack =
        feed(records.madeUp(record) ? withLineEnd(stack, false) : at(start), terminal) ?? stack;
      if (end > start) lastEnd = end;
    }
    return at(offset).expectedNames();
  }

  /** Calls an evaluator's handlers as a parse would, and gives the value. */
  evaluate(evaluator: Evaluator): unknown {
    const { tables } = this.#setting;
    const { segments } = this.#text;
    const terminalCount = tables.terminals.length;
    const window = this.#text.windowOn(this.#text.units(0, this.length));
    applyBytes(window, LexerAutomaton.of(tables.lexer));
    const evaluation = new Evaluation(
      tables,
      evaluator,
      window,
      insertionsFor(tables, this.#setting.options),
    );
    let log = new Int32Array(0);
    for (let index = 0; index < segments.count; index++) {
      const { records, madeUp } = segments.at(index);
      const start = segments.before(index, UNITS);
      const count = records.length / RECORD;
      if (log.length < EVENT * count) log = new Int32Array(2 * EVENT * count);
      for (let record = 0; record < count; record++) {
        const code = records[RECORD * record];
        log[EVENT * record] = code < terminalCount ? code : flipReduction(code - terminalCount);
        log[EVENT * record + 1] = start + records[RECORD * record + 1];
        log[EVENT * record + 2] = start + records[RECORD * record + 2];
      }
      let replayed = 0;
      for (const [record, token] of madeUp ?? []) {
        log[EVENT * record + 2] = MADE_UP;
        evaluation.replay(log, replayed, EVENT * (record + 1), token);
        replayed = EVENT * (record + 1);
      }
      evaluation.replay(log, replayed, EVENT * count, NO_TOKEN);
    }
    return evaluation.topValue;
  }
}
