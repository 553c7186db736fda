/**
 * What each production means in a tree. The records of a syntax tree hold only productions and
 * tokens; an **outline** says which of a production's symbols make a node, and which field each is in.
 * It is the production's recipe, laid along the text.
 */

import {
  ActionTable,
  type Recipe,
  readProductions,
  type Shape,
  type Tables,
} from "@shiftwork/runtime";
import type { NodeField, NodeKind, TreeSchema } from "@shiftwork/tree-schema";
import { Definitions } from "../building/definitions.ts";

/** In place of an index into `Outlines.fields`: the value goes wherever the enclosing one does. */
export const INHERITED = -1;
/** No field keeps the value. Nodes that it makes are not in the tree. */
export const NO_FIELD = -2;

/** One symbol of a production, or a run of them. */
export interface Outline {
  /** The number of symbols. */
  readonly length: number;
  readonly field: number;
  /** The node that the run makes. */
  readonly kind: NodeKind | undefined;
  /** Whether it is an item of a list. If the list's field wraps its items, the run makes that node. */
  readonly isItem: boolean;
  readonly isSymbol: boolean;
  /** What a run consists of, from the right: its last part, and in each part the one before. */
  readonly lastPart: Outline | undefined;
  previous: Outline | undefined;
}

/** An outline with its position in the production. */
interface Placed {
  readonly from: number;
  readonly outline: Outline;
}

const byTables = /* @__PURE__ */ new WeakMap<Tables, Outlines>();

export class Outlines {
  readonly fields: NodeField[] = [];
  /** By production, whether it passes the value of its one symbol through. */
  readonly isRenaming: readonly boolean[];
  /** The tables' entries differ in shape, which makes them slow to read. */
  readonly terminalNames: readonly string[];
  /** By production, whether it adds to a left-recursive helper's list. */
  readonly isRepetition: readonly boolean[];
  /** Any one symbol, with nothing before it. */
  readonly symbol: Outline = symbolFor(INHERITED);
  readonly #schema: TreeSchema;
  readonly #byProduction: (Outline | undefined)[];
  readonly #firstFields = new Map<NodeKind, number>();
  readonly #wrapsItems: boolean;
  #rightHandSides: Map<number, readonly number[]> | undefined = undefined;

  static of(tables: Tables): Outlines {
    const outlines = byTables.get(tables) ?? new Outlines(tables);
    byTables.set(tables, outlines);
    return outlines;
  }

  private constructor(readonly tables: Tables) {
    this.#schema = Definitions.of(tables).schema;
    for (const kind of this.#schema.kinds.values()) {
      this.#firstFields.set(kind, this.fields.length);
      for (const field of kind.fields) this.fields.push(field);
    }
    this.terminalNames = tables.terminals.map(({ name }) => name);
    this.#wrapsItems = this.fields.some(({ itemKind }) => itemKind);
    this.#byProduction = tables.productions.map(() => undefined);
    this.isRenaming = tables.productions.map(
      ([, length, recipe]) => length === 1 && this.#passes(recipe),
    );
    this.isRepetition = tables.productions.map(
      ([left, , recipe]) => tables.nonTerminals[left].element !== undefined && extendsFirst(recipe),
    );
  }

  /** The index in `fields` of a kind's first field. */
  firstFieldOf(kind: NodeKind): number {
    return this.#firstFields.get(kind) as number;
  }

  fieldName(field: number): string | undefined {
    return field < 0 ? undefined : this.fields[field].name;
  }

  /** The node that a run makes in a field. It must make one. */
  kindOf({ kind }: Outline, field: number): NodeKind {
    return kind ?? (this.fields[field].itemKind as NodeKind);
  }

  ofProduction(production: number): Outline {
    return this.#byProduction[production] ?? this.#make(production);
  }

  #make(production: number): Outline {
    const [, length, recipe] = this.tables.productions[production];
    // The helper of an optional fixed text gives `true`, and all its symbols are that text.
    const placed =
      recipe === true
        ? Array.from({ length }, (_, position) => this.#symbol(position, INHERITED))
        : this.#place(recipe, INHERITED, production, 0, length);
    const isOneNode =
      placed.length === 1 && placed[0].outline.kind && endOf(placed[0]) - placed[0].from === length;
    const { outline } = isOneNode ? placed[0] : this.#run(placed, 0, length, INHERITED);
    this.#byProduction[production] = outline;
    return outline;
  }

  #passes(recipe: Recipe): boolean {
    if (typeof recipe !== "object" || recipe === null) return recipe === 0;
    if (recipe[0] !== "call" || this.#schema.kindOf.has(this.tables.alternatives[recipe[1]]))
      return false;
    return recipe[2].length === 1 && this.#passes(recipe[2][0]);
  }

  /** The outlines of what a recipe keeps, for `field`. It lies within the positions `from` to `to`. */
  #place(recipe: Recipe, field: number, production: number, from: number, to: number): Placed[] {
    if (typeof recipe === "number") return [this.#symbol(recipe, field)];
    if (typeof recipe !== "object" || recipe === null) return [];
    const place = (inner: Recipe): Placed[] => this.#place(inner, field, production, from, to);
    const placeItems = (items: readonly Recipe[], after: Placed[]): Placed[] => {
      if (!this.#wrapsItems) return [...after, ...items.flatMap(place)];
      for (const item of items) {
        const parts = this.#place(item, INHERITED, production, from, to);
        const start =
          parts.length > 0
            ? Math.min(...parts.map((part) => part.from))
            : Math.max(from, ...after.map(endOf));
        after.push(
          this.#run(parts, start, Math.max(start, ...parts.map(endOf)), field, undefined, true),
        );
      }
      return after;
    };
    switch (recipe[0]) {
      case "list":
        return placeItems(recipe[1], []);
      case "append":
        return placeItems([recipe[2]], place(recipe[1]));
      case "reverse":
        return place(recipe[1]);
      case "pick":
        return place(recipe[2][recipe[1]]);
      case "call":
        return this.#placeCall(
          recipe[1],
          recipe[2],
          field,
          production,
          ...(recipe[3] ?? [from, to]),
        );
    }
  }

  #placeCall(
    alternative: number,
    operands: readonly Recipe[],
    field: number,
    production: number,
    from: number,
    to: number,
  ): Placed[] {
    const entry = this.tables.alternatives[alternative];
    const kind = this.#schema.kindOf.get(entry);
    if (!kind && operands.length !== 1) return [];
    const fieldAt = (index: number): number => (kind ? this.firstFieldOf(kind) + index : field);
    const parts = operands.map((operand, index) =>
      this.#place(operand, fieldAt(index), production, from, to),
    );
    // A recipe does not say where an inlined optional text stands, so it is looked for by its name.
    operands.forEach((operand, index) => {
      if (operand !== true) return;
      const after = Math.max(from, ...parts.slice(0, index).flat().map(endOf));
      const before = Math.min(
        to,
        ...parts
          .slice(index + 1)
          .flat()
          .map((part) => part.from),
      );
      const positions = this.#flagPositions(production, entry.fields[index].shape, after, before);
      parts[index] = positions.map((position) => this.#symbol(position, fieldAt(index)));
    });
    return kind ? [this.#run(parts.flat(), from, to, field, kind)] : parts.flat();
  }

  #flagPositions(production: number, shape: Shape, from: number, to: number): number[] {
    const { tables } = this;
    this.#rightHandSides ??= new Map(
      tables.versions
        .flatMap(({ name }) => readProductions(ActionTable.of(tables, name)))
        .map(({ id, right }) => [id, right]),
    );
    const symbols = this.#rightHandSides.get(production) ?? [];
    const names = [...tables.terminals, ...tables.nonTerminals];
    const free = [...symbols.keys()].slice(from, to);
    const named = free.find(
      (position) => "name" in shape && names[symbols[position]].name === shape.name,
    );
    return named === undefined ? free : [named];
  }

  #symbol(from: number, field: number): Placed {
    return { from, outline: symbolFor(field) };
  }

  /** The run from `from` to `to`, with a symbol of no field wherever `placed` leaves a gap. */
  #run(
    placed: readonly Placed[],
    from: number,
    to: number,
    field: number,
    kind?: NodeKind,
    isItem = false,
  ): Placed {
    const parts: Outline[] = [];
    let position = from;
    const fillTo = (end: number): void => {
      for (; position < end; position++) parts.push(symbolFor(NO_FIELD));
    };
    for (const part of placed.toSorted((a, b) => a.from - b.from || endOf(a) - endOf(b))) {
      fillTo(part.from);
      parts.push(part.outline);
      position = endOf(part);
    }
    fillTo(to);
    return { from, outline: outlineOf(to - from, field, kind, isItem, parts) };
  }
}

function symbolFor(field: number): Outline {
  return outlineOf(1, field, undefined, false, undefined);
}

/** Without `parts`, it is one symbol. All outlines are made here, so that they have one shape. */
function outlineOf(
  length: number,
  field: number,
  kind: NodeKind | undefined,
  isItem: boolean,
  parts: readonly Outline[] | undefined,
): Outline {
  parts?.forEach((part, index) => {
    part.previous = parts[index - 1];
  });
  const [isSymbol, lastPart] = [!parts, parts?.at(-1)];
  return { length, field, kind, isItem, isSymbol, lastPart, previous: undefined };
}

/** Whether a recipe appends to the list in its first symbol. */
function extendsFirst(recipe: Recipe): boolean {
  const isAppending = typeof recipe === "object" && recipe?.[0] === "append";
  return isAppending && (recipe[1] === 0 || extendsFirst(recipe[1]));
}

function endOf({ from, outline }: Placed): number {
  return from + outline.length;
}
