/** How the recipes of inlined productions become part of the recipe around them. */

import type { Recipe } from "@shiftwork/runtime";

/**
 * Replaces each position in `recipe` by that symbol's recipe in `values`, and leaves the extents of
 * calls as they are. A value that `recipe` does not use is still computed if it calls a handler, so
 * that all handlers run, and in their order.
 */
export function substitute(recipe: Recipe, values: readonly Recipe[]): Recipe {
  const kept = new Set(partsOf(recipe).filter((part) => typeof part === "number"));
  const made = [...values.keys()].filter(
    (position) => kept.has(position) || calls(values[position]),
  );
  const valueAt = (position: number): Recipe => values[position];
  if (kept.size === 0) return pick(made.length, [...made.map(valueAt), recipe]);

  // An unused value is computed just before the next used one, or else just after the last.
  const picks = new Map<number, Recipe>();
  let from = 0;
  made.forEach((position, index) => {
    if (!kept.has(position)) return;
    const to = picks.size + 1 === kept.size ? made.length : index + 1;
    picks.set(position, pick(index - from, made.slice(from, to).map(valueAt)));
    from = to;
  });
  const replace = (part: Recipe): Recipe =>
    typeof part === "number" ? (picks.get(part) as Recipe) : mapOperands(part, replace);
  return replace(recipe);
}

/** The recipe of `length` symbols, once the `count` symbols of `inner` replace that at `position`. */
export function spliced(
  recipe: Recipe,
  length: number,
  position: number,
  inner: Recipe,
  count: number,
): Recipe {
  const moved = (index: number): number => (index > position ? index + count - 1 : index);
  const withExtentsMoved = (part: Recipe): Recipe => {
    const result = mapOperands(part, withExtentsMoved);
    if (!isKind(result, "call") || !result[3]) return result;
    return ["call", result[1], result[2], [moved(result[3][0]), moved(result[3][1])]];
  };
  const values = Array.from({ length }, (_, index) =>
    index === position ? shifted(inner, position, count) : moved(index),
  );
  return folded(substitute(withExtentsMoved(recipe), values));
}

/** Makes one list of a new list and what is appended to it, so that equal values have equal recipes. */
function folded(recipe: Recipe): Recipe {
  const result = mapOperands(recipe, folded);
  if (!isKind(result, "append") || !isKind(result[1], "list")) return result;
  return ["list", [...result[1][1], result[2]]];
}

function isKind<Kind extends string>(
  recipe: Recipe,
  kind: Kind,
): recipe is Extract<Recipe, readonly [Kind, ...unknown[]]> {
  return typeof recipe === "object" && recipe?.[0] === kind;
}

/** If a production appends one of its symbols to its first, the position of that symbol. */
export function appendedPosition(recipe: Recipe): number | undefined {
  if (!isKind(recipe, "append")) return undefined;
  const [, list, given] = recipe;
  const item = isKind(given, "pick") ? given[2][given[1]] : given;
  return list === 0 && typeof item === "number" ? item : undefined;
}

export function namesPosition(recipe: Recipe, position: number): boolean {
  return partsOf(recipe).includes(position);
}

/** The alternatives that a recipe calls. */
export function alternativesIn(recipe: Recipe): number[] {
  return partsOf(recipe).flatMap((part) => (isKind(part, "call") ? [part[1]] : []));
}

function pick(index: number, items: readonly Recipe[]): Recipe {
  return items.length === 1 ? items[0] : ["pick", index, items];
}

function calls(recipe: Recipe): boolean {
  return alternativesIn(recipe).length > 0;
}

/** A recipe and all that are within it. */
function partsOf(recipe: Recipe): Recipe[] {
  const parts = [recipe];
  for (const part of parts) mapOperands(part, (operand) => parts.push(operand));
  return parts;
}

/** The recipe of `length` symbols, once `shift` others stand before them. */
export function shifted(recipe: Recipe, shift: number, length: number): Recipe {
  if (typeof recipe === "number") return recipe + shift;
  const moved = mapOperands(recipe, (operand) => shifted(operand, shift, length));
  if (!isKind(moved, "call")) return moved;
  const [, alternative, fields, [from, to] = [0, length]] = moved;
  return ["call", alternative, fields, [from + shift, to + shift]];
}

function mapOperands(recipe: Recipe, map: (operand: Recipe) => Recipe): Recipe {
  if (recipe === null || typeof recipe !== "object") return recipe;
  switch (recipe[0]) {
    case "call": {
      const [, alternative, fields, ...extent] = recipe;
      return ["call", alternative, fields.map(map), ...extent];
    }
    case "list":
      return ["list", recipe[1].map(map)];
    case "append":
      return ["append", map(recipe[1]), map(recipe[2])];
    case "reverse":
      return ["reverse", map(recipe[1])];
    case "pick":
      return ["pick", recipe[1], recipe[2].map(map)];
  }
}
