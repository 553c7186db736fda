import { MADE_UP, type MadeUpToken, type Observer } from "../engine/observer.ts";
import type { LeanParseOptions } from "../engine/options.ts";
import { indexOfName } from "../errors/names.ts";
import { quote } from "../errors/quoting.ts";
import { EVENT } from "../kernel/kernel.ts";
import { COMMENT } from "../lexer/automaton.ts";
import { flipReduction } from "../lr/action-table.ts";
import type { Tables } from "../tables/format.ts";
import type { Offset, TerminalId } from "../tables/ids.ts";
import { checkTables } from "../tables/integrity.ts";
import type { TextWindow } from "../text/window.ts";
import type { Evaluator } from "./evaluator.ts";
import type { PendingInsertions } from "./insertions.ts";
import { EMPTY, Ranges } from "./ranges.ts";
import {
  APPEND,
  APPEND_TAKEN,
  CALL,
  CONSTANT,
  LIST,
  PAIR,
  PICK,
  Program,
  REVERSE,
  SINGLE,
  type Step,
  TAKE,
} from "./steps.ts";

type Handler = (this: Ranges, ...values: unknown[]) => unknown;

/** The part of a `RecoveryPolicy` that an evaluation needs. A bundle without recovery then lacks it. */
export interface InsertionTracking {
  readonly Insertions: typeof PendingInsertions;
}

export function insertionsFor(
  tables: Tables,
  { recover }: LeanParseOptions,
): PendingInsertions | undefined {
  return recover ? new (recover.recoverer as InsertionTracking).Insertions(tables) : undefined;
}

/** Replays the driver's log on a stack of values, calling an evaluator's handlers. */
export class Evaluation implements Observer {
  /** Parallel to the driver's stack, as it was at the event being replayed. */
  #values: unknown[] = [undefined];
  /** The slot of the last symbol that has been replayed. */
  top = 0;
  readonly ranges: Ranges;
  readonly #insertions: PendingInsertions | undefined;
  readonly #program: Program;
  readonly #tokenHandlers: (Handler | undefined)[];
  readonly #productionHandlers: (Handler | undefined)[];
  readonly #window: TextWindow;

  /** Only a parse that recovers needs `insertions`. */
  constructor(
    tables: Tables,
    evaluator: Evaluator,
    window: TextWindow,
    insertions?: PendingInsertions,
  ) {
    this.#insertions = insertions;
    this.#window = window;
    this.ranges = new Ranges(window, insertions);
    checkTables(tables);
    // An evaluator may hold state of its own, but handlers in the wrong place would never be called.
    const keys = Object.keys(evaluator);
    const hasSection = "tokens" in evaluator || "productions" in evaluator;
    const stray = hasSection ? keys.find((key) => /^(token|production)$/.test(key)) : keys[0];
    if (stray !== undefined || typeof evaluator !== "object") {
      throw new TypeError("an evaluator has its handlers under `tokens` and `productions`");
    }
    this.#tokenHandlers = bind(evaluator.tokens, tables.terminals, "token");
    this.#productionHandlers = bind(evaluator.productions, tables.alternatives, "production");
    this.#program = Program.of(tables, this.#productionHandlers);
  }

  get topValue(): unknown {
    return this.#values[this.top];
  }

  ignored(): readonly boolean[] {
    return this.#program.ignored();
  }

  pop(): void {
    this.#insertions?.take(this.top, this.top + 1);
    this.top--;
  }

  replay(log: Int32Array, from: number, to: number, madeUp: MadeUpToken): void {
    // A new value costs less to store in an array that is as young: the collector need not be told.
    if (to - from > this.#values.length) this.#values = this.#values.slice();
    const values = this.#values;
    const { ranges } = this;
    const { starts, ends } = ranges;
    const window = this.#window;
    const tokenHandlers = this.#tokenHandlers;
    const { steps, isKept } = this.#program;
    const { base } = window;
    const isRecovering = this.#insertions !== undefined;
    // `| 0` spares the checks for overflow.
    let top = this.top | 0;
    for (let event = from | 0; event < to; event = (event + EVENT) | 0) {
      const code = log[event];
      if (code >= COMMENT) continue;
      if (code < 0) {
        const step = steps[flipReduction(code)] ?? this.#program.stepFor(flipReduction(code));
        const last = top;
        top = (top + 1 - step.length) | 0;
        const { kind } = step;
        values[top] =
          kind < CONSTANT
            ? taken(step, values, top)
            : kind === CALL
              ? this.#call(step, top)
              : this.#perform(step, top);
        if (top > last || starts[top] === EMPTY || isRecovering) ranges.merge(top, step.length);
        else ends[top] = ends[last];
        continue;
      }
      const start = log[(event + 1) | 0];
      const end = log[(event + 2) | 0];
      top = (top + 1) | 0;
      if (top === values.length) values.push(undefined);
      if (end > start) {
        starts[top] = base + start;
        ends[top] = base + end;
      } else {
        this.#shiftWithoutText(top, code, base + start, end === MADE_UP ? madeUp : undefined);
      }
      const handler = tokenHandlers[code];
      if (handler === undefined && isKept[code] === 0) continue;
      const text =
        window.bytesOf?.(code, start, end) ??
        (end === MADE_UP ? madeUp.text : window.slice(start, end));
      values[top] = handler === undefined ? text : handler.call(ranges.select(top, top + 1), text);
    }
    this.top = top;
  }

  /** A token without text, such as a dedent, does not stretch the range of what it is part of. */
  #shiftWithoutText(
    slot: number,
    terminal: TerminalId,
    offset: Offset,
    madeUp?: MadeUpToken,
  ): void {
    if (madeUp?.length) this.ranges.set(slot, offset, offset + madeUp.length);
    else this.ranges.merge(slot, 0);
    if (madeUp?.isInserted) this.#insertions?.add(slot, terminal, offset);
  }

  /** The value of a step, in a production whose first symbol is in `slot`. */
  #perform(step: Step, slot: number): unknown {
    const { operands } = step;
    switch (step.kind) {
      case CONSTANT:
        return step.constant;
      case CALL:
        return this.#call(step, slot);
      case APPEND:
        return appended(
          this.#operand(operands[0], slot) as unknown[],
          this.#operand(operands[1], slot),
        );
      case LIST:
        return this.#all(operands, slot);
      case REVERSE:
        return (this.#operand(operands[0], slot) as unknown[]).reverse();
      case PICK:
        return this.#all(operands, slot)[step.index];
      default:
        return taken(step, this.#values, slot);
    }
  }

  /** Spelt out for the common counts of fields, which then need no array. */
  #call({ index, operands, from, to }: Step, slot: number): unknown {
    const handler = this.#productionHandlers[index] as Handler;
    const { ranges } = this;
    const count = operands.length;
    if (count > 4) {
      const fields = this.#all(operands, slot);
      return handler.apply(ranges.select(slot + from, slot + to), fields);
    }
    const first = count > 0 && this.#operand(operands[0], slot);
    const second = count > 1 && this.#operand(operands[1], slot);
    const third = count > 2 && this.#operand(operands[2], slot);
    const fourth = count > 3 && this.#operand(operands[3], slot);
    ranges.select(slot + from, slot + to);
    if (count === 1) return handler.call(ranges, first);
    if (count === 2) return handler.call(ranges, first, second);
    if (count === 3) return handler.call(ranges, first, second, third);
    return count === 0 ? handler.call(ranges) : handler.call(ranges, first, second, third, fourth);
  }

  #operand(step: Step, slot: number): unknown {
    if (step.kind === TAKE) return this.#values[slot + step.index];
    return step.kind === CONSTANT ? step.constant : this.#perform(step, slot);
  }

  #all(operands: readonly Step[], slot: number): unknown[] {
    return operands.map((operand) => this.#operand(operand, slot));
  }
}

/** The value of a step that has no other steps to follow. */
function taken({ kind, index, second }: Step, values: unknown[], slot: number): unknown {
  const value = values[slot + index];
  if (kind === APPEND_TAKEN) return appended(value as unknown[], values[slot + second]);
  return kind === SINGLE ? [value] : kind === PAIR ? [value, values[slot + second]] : value;
}

/** The first `push` reserves room for 16 more, which would treble the memory of short lists. */
function appended(list: unknown[], item: unknown): unknown[] {
  if (list.length === 1) return [list[0], item];
  if (list.length === 2) return [list[0], list[1], item];
  list.push(item);
  return list;
}

const fixedHandlers = /* @__PURE__ */ new WeakMap<object, (Handler | undefined)[]>();

/** Stands for some handlers, which are then looked up once and not for each input. Only for these tables. */
export function fixedEvaluator(tables: Tables, handlers: Evaluator["productions"]): Evaluator {
  const productions = {};
  fixedHandlers.set(productions, bind(handlers, tables.alternatives, "production"));
  return { productions };
}

/** The handler for each entry. A misspelt name is refused, since it would never be called. */
function bind(
  handlers: Readonly<Record<string, unknown>> | undefined,
  entries: readonly { readonly name: string }[],
  kind: string,
): (Handler | undefined)[] {
  const known = handlers && fixedHandlers.get(handlers);
  if (known) return known;
  const inherited: Record<string, unknown> = {};
  let ownCount = 0;
  const bound = entries.map(({ name }) => {
    const handler = handlers?.[name];
    if (handler === undefined) return undefined;
    if (Object.hasOwn(handlers as object, name)) ownCount++;
    else if (name in inherited) return undefined;
    if (typeof handler === "function") return handler as Handler;
    throw new TypeError(`the handler of ${quote(name)} is not a function`);
  });
  const names = Object.keys(handlers ?? inherited);
  if (names.length > ownCount) for (const name of names) indexOfName(entries, name, kind);
  return bound;
}
