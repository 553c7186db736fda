/**
 * Recipes, in a form that is quick to follow. Every step has the same shape, and an alternative that
 * has no handler is replaced by what it gives.
 */

import type { Recipe, Tables } from "../tables/format.ts";
import type { ProductionId } from "../tables/ids.ts";

export const TAKE = 0;
/**
 * The usual forms of `LIST` and `APPEND`, whose operands are the values at `index` and `second`. To read
 * those with no step of their own saves a tenth of an evaluation.
 */
export const SINGLE = 1;
export const PAIR = 2;
export const APPEND_TAKEN = 3;
export const CONSTANT = 4;
export const CALL = 5;
export const APPEND = 6;
export const LIST = 7;
export const REVERSE = 8;
export const PICK = 9;

/** The recipes of the kinds from `CALL` on. */
const KINDS = ["call", "append", "list", "reverse", "pick"];

export interface Step {
  readonly kind: number;
  /** The position to take, the alternative to call, or the operand to pick. */
  readonly index: number;
  readonly second: number;
  readonly operands: readonly Step[];
  readonly constant: boolean | null;
  /** The positions that the step covers. */
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

/** By terminal: 1 if some alternative keeps its value. */
export function keptTerminals(tables: Tables): Uint8Array {
  const isKept = new Uint8Array(tables.terminals.length);
  for (const { fields } of tables.alternatives) {
    for (let { shape } of fields) {
      while ("of" in shape) shape = shape.of;
      if (shape.kind === "terminal") isKept[shape.terminal] = 1;
    }
  }
  return isKept;
}

const programs = /* @__PURE__ */ new WeakMap<Tables, Program>();

/** The steps of a grammar, for the evaluators that have handlers for the same alternatives. */
export class Program {
  /** By production, once `stepFor` has been asked for it: a short input uses few of them. */
  readonly steps: (Step | undefined)[];
  /** The text of the other terminals is never sliced. */
  readonly isKept: Uint8Array;
  readonly #tables: Tables;
  readonly #isHandled: readonly boolean[];
  #ignored: readonly boolean[] | undefined;

  /** The last program is kept, since most applications have one evaluator. */
  static of(tables: Tables, handlers: readonly unknown[]): Program {
    let program = programs.get(tables);
    if (!program || program.#isHandled.some((each, index) => each === !handlers[index])) {
      program = new Program(tables, handlers.map(Boolean));
      programs.set(tables, program);
    }
    return program;
  }

  private constructor(tables: Tables, isHandled: readonly boolean[]) {
    this.#tables = tables;
    this.#isHandled = isHandled;
    this.steps = tables.productions.map(() => undefined);
    this.isKept = keptTerminals(tables);
  }

  stepFor(production: ProductionId): Step {
    const [, length, recipe] = this.#tables.productions[production];
    this.steps[production] ??= this.#stepOf(recipe, 0, length, length);
    return this.steps[production];
  }

  /** By production, whether it only passes the value of its one symbol on. */
  ignored(): readonly boolean[] {
    this.#ignored ??= this.#tables.productions.map(
      ([, length], production) => length === 1 && this.stepFor(production).kind === TAKE,
    );
    return this.#ignored;
  }

  #stepOf(recipe: Recipe, from: number, to: number, length: number): Step {
    let kind = typeof recipe === "number" ? TAKE : CONSTANT;
    let index = typeof recipe === "number" ? recipe : 0;
    let operands: Step[] = [];
    if (typeof recipe === "object" && recipe !== null) {
      if (recipe[0] === "call") [from, to] = recipe[3] ?? [from, to];
      if (recipe[0] === "call" || recipe[0] === "pick") index = recipe[1];
      kind = KINDS.indexOf(recipe[0]) + CALL;
      operands = operandsOf(recipe).map((operand) => this.#stepOf(operand, from, to, length));
    }
    if (kind === CALL && !this.#isHandled[index]) {
      if (operands.length === 1) return operands[0];
      kind = LIST;
    }
    const isShort = operands.length === 1 || operands.length === 2;
    if (
      (kind === LIST || kind === APPEND) &&
      isShort &&
      operands.every((each) => each.kind === TAKE)
    ) {
      kind = kind === APPEND ? APPEND_TAKEN : operands.length === 1 ? SINGLE : PAIR;
      index = operands[0].index;
    }
    const constant = typeof recipe === "boolean" ? recipe : null;
    return { kind, index, second: operands[1]?.index ?? 0, operands, constant, from, to, length };
  }
}

export function operandsOf(recipe: Extract<Recipe, object>): readonly Recipe[] {
  if (recipe[0] === "call" || recipe[0] === "pick") return recipe[2];
  return recipe[0] === "list" ? recipe[1] : (recipe.slice(1) as Recipe[]);
}
