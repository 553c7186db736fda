/** The fast path of a parse that may run compiled code. Whatever that leaves goes to the usual one. */

import { NO_LEXING, type Outcome } from "../engine/driver.ts";
import type { Engine, FastPath } from "../engine/engine.ts";
import type { Observer } from "../engine/observer.ts";
import { NEEDS_LEXER } from "../kernel/kernel.ts";
import type { Index, Offset } from "../tables/ids.ts";
import { CompiledKernel } from "./compiled-kernel.ts";
import { copyLinesIn, copyLinesOut } from "./line-state.ts";
import { Machines } from "./machine.ts";
import { LAST_END, WORD } from "./memory-map.ts";
import type { Policy } from "./policy.ts";

/** A run, with the token after it that the engine must take, costs as much as this many units save. */
const COST_OF_A_RUN = 24;

/** If runs have been this far from paying, the tables take the next stretch of the input. */
const MOST_DEBT = 2048;
const STRETCH = 65_536;

/** Setting up a run costs more than it saves on a shorter input. */
const SHORTEST_TEXT = 256;

export class CompiledPath implements FastPath {
  #kernel: CompiledKernel | undefined = undefined;
  #debt = 0;
  /** The tables take the input up to here. */
  #restsUntil: Offset = 0;

  constructor(
    private readonly engine: Engine,
    private readonly usual: FastPath,
    private readonly observer: Observer | undefined,
    private readonly policy: Policy,
  ) {}

  get position(): Index {
    return this.usual.position;
  }

  runFastPath(start: Index, limit: Index): Outcome {
    const { engine, usual } = this;
    const { driver, window } = engine;
    const rest = this.#restsUntil - window.base;
    if (start >= limit - 1) return usual.runFastPath(start, limit);
    if (start < rest) return usual.runFastPath(start, Math.min(limit, rest));
    if (driver.table !== this.#kernel?.machine.image.table) this.#kernel = this.#findKernel(start);
    const kernel = this.#kernel;
    if (!kernel) return usual.runFastPath(start, Math.min(limit, this.#restsUntil - window.base));

    const from = start;
    kernel.stoppedAt = start;
    for (kernel.mayGoOn = true; kernel.mayGoOn && start < limit - 1; start = driver.position) {
      if (start > from) driver.flushSettled();
      const outcome = this.#run(kernel, start, limit);
      if (outcome === undefined) break;
      if (outcome !== NEEDS_LEXER) return outcome;
    }
    if (this.policy.weighsCosts) this.#account(start - from, start);
    // This makes the default reductions, and skips the blanks before the token that was not taken.
    if (engine.lexer.indentation?.awaitsToken) driver.runFastPath(start, NO_LEXING);
    return usual.runFastPath(start, Math.min(limit, kernel.stoppedAt + 1));
  }

  /** Undefined if the code cannot run from here. */
  #run(kernel: CompiledKernel, start: Index, limit: Index): Outcome | undefined {
    const { engine } = this;
    const { driver, lexer, window } = engine;
    const { image, text } = kernel.machine;
    const { indentation } = lexer;
    const levels = indentation && copyLinesIn(image.words, indentation);
    if (indentation && !levels) return undefined;
    kernel.hasShifted = false;
    const outcome = driver.runFastPath(start, limit, kernel);
    kernel.machine.afterRun(this.policy);
    if (!kernel.hasShifted) return outcome;
    if (indentation && levels) {
      lexer.indentation = copyLinesOut(image.words, indentation, levels, kernel.hasText);
    }
    const lastEnd = image.words[LAST_END / WORD];
    if (lastEnd > 0) engine.noteTokenEnd?.(window.base + lastEnd + text.bias);
    return outcome;
  }

  /** Without one, the tables go on for a stretch, which counts toward compiling them. */
  #findKernel(start: Index): CompiledKernel | undefined {
    const { driver, window } = this.engine;
    const { units, unitsByState, weighsCosts } = this.policy;
    const machines = Machines.of(driver.table);
    const length = Math.min(window.limit - start, STRETCH);
    const ahead = Math.max(0, window.whole.length - window.base - start);
    const isHot = machines.units + ahead >= units + unitsByState * driver.table.entrySymbols.length;
    const pays = isHot && (!weighsCosts || window.base + window.limit > SHORTEST_TEXT);
    const machine = pays ? machines.for(this.observer) : undefined;
    // Once compiled, the code serves short inputs too.
    if (isHot) machines.units = Number.POSITIVE_INFINITY;
    if (machine) return new CompiledKernel(machine);
    machines.units += length;
    this.#restsUntil = window.base + start + length;
    return undefined;
  }

  #account(taken: number, position: Index): void {
    this.#debt = Math.max(-MOST_DEBT, this.#debt + COST_OF_A_RUN - taken);
    if (this.#debt < MOST_DEBT) return;
    this.#debt = 0;
    this.#restsUntil = this.engine.window.base + position + STRETCH;
  }
}
