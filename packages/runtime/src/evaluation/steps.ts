/** Recipes, in a form that is quick to follow: every step has the same shape. */

import type { Recipe, Tables } from "../tables/format.ts";

export const TAKE = 0;
export const CALL = 1;
export const APPEND = 2;
export const LIST = 3;
export const REVERSE = 4;
export const PICK = 5;
export const CONSTANT = 6;

export interface Step {
  readonly kind: number;
  /** The position to take, the alternative to call, or the operand to pick. */
  readonly index: number;
  readonly operands: readonly Step[];
  readonly constant: boolean | null;
  /** The positions that the step covers. */
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

export interface Program {
  /** By production, once `stepFor` has been asked for it: a short input uses few of them. */
  readonly steps: (Step | undefined)[];
  /** By terminal: whether some alternative keeps its value. The others' text is never sliced. */
  readonly isKept: Uint8Array;
}

const programs = /* @__PURE__ */ new WeakMap<Tables, Program>();

export function programOf(tables: Tables): Program {
  let program = programs.get(tables);
  if (!program) {
    const isKept = new Uint8Array(tables.terminals.length);
    for (const { fields } of tables.alternatives) {
      for (let { shape } of fields) {
        while ("of" in shape) shape = shape.of;
        if (shape.kind === "terminal") isKept[shape.terminal] = 1;
      }
    }
    const steps = tables.productions.map(() => undefined);
    program = { steps, isKept };
    programs.set(tables, program);
  }
  return program;
}

export function stepFor(tables: Tables, production: number): Step {
  const { steps } = programOf(tables);
  const [, length, recipe] = tables.productions[production];
  steps[production] ??= stepOf(recipe, 0, length, length);
  return steps[production];
}

function stepOf(recipe: Recipe, from: number, to: number, length: number): Step {
  const step = (kind: number, index: number, operands: readonly Recipe[] = []): Step => ({
    kind,
    index,
    operands: operands.map((operand) => stepOf(operand, from, to, length)),
    constant: typeof recipe === "boolean" ? recipe : null,
    from,
    to,
    length,
  });
  if (typeof recipe === "number") return step(TAKE, recipe);
  if (recipe === null || typeof recipe === "boolean") return step(CONSTANT, 0);
  switch (recipe[0]) {
    case "call":
      [from, to] = recipe[3] ?? [from, to];
      return step(CALL, recipe[1], recipe[2]);
    case "list":
      return step(LIST, 0, recipe[1]);
    case "append":
      return step(APPEND, 0, [recipe[1], recipe[2]]);
    case "reverse":
      return step(REVERSE, 0, [recipe[1]]);
    case "pick":
      return step(PICK, recipe[1], recipe[2]);
  }
}
