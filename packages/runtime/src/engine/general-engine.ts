/**
 * The engine for a grammar that has choices or implied tokens.
 *
 * The fast path is the same. The slow path moves every reading on, outside the driver. While several
 * are left the parse is **in doubt**, and the driver stays where they split. As soon as one is left,
 * its events are played to the driver, and the fast path goes on.
 */

import { IllegalStateError } from "../errors/illegal-state.ts";
import type { Place } from "../errors/parse-error.ts";
import { collectBackwards, Derivation } from "../glr/derivation.ts";
import { FrontMover, INTERRUPTED, WAITS } from "../glr/front-mover.ts";
import { addFront, areAlike, type Front, type Gap, gapAfter } from "../glr/fronts.ts";
import { Graph, type Head, TooManyReadings, Vertex } from "../glr/graph.ts";
import { isAfterLineEnd, Readings, withLineEnd } from "../glr/readings.ts";
import { ACCEPTED, NEEDS_LEXER, REFUSED } from "../kernel/kernel.ts";
import { Choices, isGeneral } from "../lr/choices.ts";
import type { Stack } from "../lr/stack.ts";
import { END_TERMINAL, type Tables } from "../tables/format.ts";
import type { Index, Offset, RuleId, TerminalId } from "../tables/ids.ts";
import { checkTables } from "../tables/integrity.ts";
import { NO_LEXING, type Outcome, TOO_DEEP, wrapKernel } from "./driver.ts";
import { Engine } from "./engine.ts";
import { MADE_UP, type MadeUpToken } from "./observer.ts";
import { limitOf } from "./options.ts";
import { type Script, ScriptKernel } from "./script-kernel.ts";
import { describeFault } from "./syntax-fault.ts";

const DEFAULT_MAX_READINGS = 50_000;

const engines = /* @__PURE__ */ new WeakMap<Tables, typeof Engine>();

export function engineFor(tables: Tables): typeof Engine {
  const known = engines.get(tables);
  if (known) return known;
  checkTables(tables);
  engines.set(tables, isGeneral(tables) ? GeneralEngine : Engine);
  return engineFor(tables);
}

/** Tells if the fault is that a line has ended, which the terminals that can come do not show. */
const describeWithLineEnd: typeof describeFault = (parse) => {
  const fault = describeFault(parse);
  const stack = parse.stack();
  if (fault?.kind !== "syntax" || !isAfterLineEnd(stack)) return fault;
  const onSameLine = withLineEnd(stack, false).expectedNames();
  const isCause = fault.expected?.length === 0 || onSameLine.includes(fault.found);
  const notes = [["no line end may come before it"], ...(fault.notes ?? [])];
  return isCause && onSameLine.length > 0 ? { ...fault, notes } : fault;
};

export class GeneralEngine extends Engine {
  /** Set to stay in doubt to the end, and to keep the readings that lose. */
  keepsLosers = false;
  /** The whole parse, if `keepsLosers` is set and it has been accepted. */
  winner: Derivation | undefined = undefined;
  readonly maxReadings = limitOf("maxReadings", this.options.maxReadings, DEFAULT_MAX_READINGS);
  readonly #mover: FrontMover;
  readonly #script: Script = { events: [], stop: 0, endsMadeUp: false, lastEnd: undefined };
  /** In doubt, the heads of the front that is furthest behind. The lexer is at that front. */
  #heads: readonly Head[] | undefined = undefined;
  #knownGap: Gap = gapAfter(0);
  /** The other fronts, the furthest first. */
  #ahead: Front[] = [];
  /** The fronts that have taken the end of input. */
  readonly #finished: Front[] = [];
  /** The last front that died. If all do, the error is there. */
  #dead: Front | undefined = undefined;
  /** Where the text of the events that have not been logged begins. */
  #doubtStart: Offset = 0;
  readonly #madeUp = new Map<Derivation, MadeUpToken>();

  constructor(...parameters: ConstructorParameters<typeof Engine>) {
    super(...parameters);
    this.#mover = new FrontMover(this.lexer, this);
    wrapKernel(
      this.driver,
      (kernel, table) => new ScriptKernel(kernel, Choices.of(table), this.#script),
    );
  }

  override stack(): Readings {
    const offset = this.window.base + this.lexer.start;
    return new Readings(this.#currentHeads(), this.#mover.isAfterLineEnd(this.#gap(), offset));
  }

  /** In doubt, the only other stack that can be set is the first reading without its top. */
  override setStack(stack: Stack): void {
    const given =
      stack instanceof Readings ? stack : new Readings([stack], this.stack().isAfterLineEnd);
    const start = this.window.base + this.lexer.start;
    this.#knownGap = { ...this.#gap(), start, hadLineEnd: given.isAfterLineEnd };
    if (!this.#heads) {
      super.setStack(given.heads[0]);
    } else if (stack.table !== this.driver.table) {
      throw new IllegalStateError("the version cannot change while several readings are open");
    } else if (given.heads !== this.#heads) {
      this.#commit(this.#heads[0]);
      super.setStack(this.driver.stack().pop(1));
    }
  }

  override release(): void {
    // The gap may leave the window, so it is looked through now.
    if (!this.#heads) this.setStack(this.stack());
    super.release(this.#heads ? this.#doubtStart - this.window.base : undefined);
  }

  override noteTokenEnd(offset: Offset): void {
    this.#script.lastEnd = offset;
  }

  override locateBracket(slot: number): Place {
    const head: Head | undefined = this.#heads?.[0].pop(this.#heads[0].depth - slot);
    const token = head?.derivation;
    return token ? this.window.locate(token.start - this.window.base) : super.locateBracket(slot);
  }

  override match(): RuleId {
    return this.lexer.match(this.stack().exactRules());
  }

  /** An inserted token is taken to stand on the line of the token before it. */
  override feed(terminal: TerminalId, start: Index, end: Index): Outcome {
    const madeUp = end === MADE_UP ? this.driver.madeUp : undefined;
    const mover = this.#mover;
    const offset = this.window.base + start;
    const length = madeUp?.length ?? end - start;
    const gap = this.#gap();
    const followsLineEnd = !madeUp?.isInserted && mover.isAfterLineEnd(gap, offset);
    let heads = this.#currentHeads();
    const implied = new Readings(heads, followsLineEnd).impliedBefore(terminal);
    if (!implied) return REFUSED;
    const token = new Derivation(terminal, undefined, undefined, offset, offset + length);
    if (madeUp) this.#madeUp.set(token, madeUp);
    const rest = { ...gap, comments: undefined };
    this.#withinLimit(() => {
      for (const [index, each] of implied.entries()) {
        const empty = new Derivation(each, undefined, undefined, offset, offset);
        heads = mover.feed(heads, index === 0 ? gap : rest, empty, false);
      }
      heads = mover.feed(heads, implied.length === 0 ? gap : rest, token, followsLineEnd);
    });
    const isEnd = terminal === END_TERMINAL;
    this.#knownGap =
      isEnd && implied.length === 0 ? gap : length > 0 ? gapAfter(offset + length) : rest;
    this.#goOnWith(heads, Math.min(gap.start, offset), isEnd);
    return isEnd ? ACCEPTED : NEEDS_LEXER;
  }

  override skip(rule: RuleId): void {
    if (!this.#heads) {
      super.skip(rule);
      return;
    }
    const front = this.#mover.frontAt(this.#heads, this.#gap(), this.keptLength);
    ({ gap: this.#knownGap, keptLength: this.keptLength } = this.#mover.skip(
      front,
      rule,
      front.heads,
    ));
  }

  protected override mayTakeFastPath(): boolean {
    const isExact = this.window.base + this.lexer.start < this.#mover.exactBefore;
    return !this.#heads && !this.keepsLosers && !isExact && super.mayTakeFastPath();
  }

  protected override takeToken(): boolean {
    // A front keeps its offset, so the first must be made after the byte order mark.
    if (!this.lexer.begin()) return false;
    const mover = this.#mover;
    const ahead = this.#ahead;
    const front = mover.frontAt(this.#currentHeads(), this.#gap(), this.keptLength);
    const moved = this.#withinLimit(() => {
      const isPlain = ahead.length === 0 && !this.lexer.indentation && super.mayTakeFastPath();
      const limit = isPlain && front.offset >= mover.exactBefore ? this.lexer.fastPathLimit() : 0;
      const after = mover.run(front, limit);
      return after === front ? mover.move(front) : [after];
    });
    if (moved === INTERRUPTED) return true;
    if (moved === WAITS) {
      mover.enter(front);
      return false;
    }
    const dead = this.#dead;
    if (moved.length === 0) {
      const isAlike =
        dead && areAlike({ ...dead, gap: { ...dead.gap, start: front.gap.start } }, front);
      this.#dead = isAlike ? { ...dead, heads: [...dead.heads, ...front.heads] } : front;
    }
    for (const each of moved) {
      if (each.isAccepted) this.#finished.push(each);
      else addFront(ahead, each);
    }
    if (ahead.length > this.maxReadings) this.#refuseReadings();
    const living = ahead.pop() ?? this.#bestFinished();
    const next = living ?? (this.#dead as Front);
    if (!living) this.#dead = undefined;
    mover.enter(next);
    this.keptLength = next.keptLength;
    this.#knownGap = next.gap;
    this.#goOnWith(
      next.heads,
      Math.min(front.gap.start, front.offset - front.keptLength),
      next.isAccepted,
    );
    this.isAccepted = next.isAccepted;
    return living !== undefined || this.fail();
  }

  protected override fail(): boolean {
    return super.fail(describeWithLineEnd);
  }

  #bestFinished(): Front | undefined {
    const finished = this.#finished;
    if (finished.length < 2) return finished[0];
    const derivations = finished.map(({ heads }) => heads[0].derivation as Derivation);
    return finished[Graph.of(this.driver.table).preference.best(derivations, this.keepsLosers)];
  }

  /** Makes these the current heads, after a move that began at `start`. */
  #goOnWith(heads: readonly Head[], start: Offset, isAccepted: boolean): void {
    const [head] = heads;
    const wasInDoubt = this.#heads !== undefined;
    const others = heads.length - 1 + this.#ahead.length + this.#finished.length;
    const isOne = others === 0 && head.isLinear !== false;
    if (isAccepted || (isOne && !this.keepsLosers)) {
      this.winner = head.derivation;
      this.#commit(head);
      // Recovery can take back a token only if one reading led to it.
      if (wasInDoubt) this.driver.flush();
      return;
    }
    if (head.depth > this.maxDepth) this.checkDepth(TOO_DEEP);
    this.#heads = heads;
    if (wasInDoubt) return;
    this.#doubtStart = start;
    this.driver.flush();
  }

  /** Plays the events of a head's first reading to the driver, and ends the doubt. */
  #commit(head: Head): void {
    const { driver } = this;
    const script = this.#script;
    const { events } = script;
    const gap = this.#gap();
    if (gap.comments) {
      collectBackwards([gap.comments], events);
      this.#knownGap = { ...gap, comments: undefined };
    }
    for (let top: Head | undefined = head; top instanceof Vertex; top = top.below) {
      collectBackwards([top.derivation], events);
    }
    this.#heads = this.#dead = undefined;
    this.#ahead = [];
    // The driver takes one made-up token at a time.
    for (let index = this.#madeUp.size > 0 ? events.length - 1 : -1; index >= 0; index--) {
      const token = this.#madeUp.get(events[index]);
      if (!token) continue;
      script.stop = index;
      script.endsMadeUp = true;
      driver.madeUp = token;
      this.checkDepth(driver.runFastPath(this.lexer.start, NO_LEXING));
      driver.flush();
    }
    if (this.#madeUp.size > 0) this.#madeUp.clear();
    script.stop = 0;
    script.endsMadeUp = false;
    if (events.length > 0) this.checkDepth(driver.runFastPath(this.lexer.start, NO_LEXING));
  }

  #currentHeads(): readonly Head[] {
    return this.#heads ?? [this.driver.stack()];
  }

  #gap(): Gap {
    const script = this.#script;
    if (script.lastEnd !== undefined) this.#knownGap = gapAfter(script.lastEnd);
    script.lastEnd = undefined;
    return this.#knownGap;
  }

  #withinLimit<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      if (error instanceof TooManyReadings) this.#refuseReadings();
      throw error;
    }
  }

  #refuseReadings(): never {
    const { start } = this.lexer;
    const reason = `the input can be read in over ${this.maxReadings} ways here (\`maxReadings\`)`;
    return this.throwFault({ kind: "limit", start, end: start, found: "", reason });
  }
}
