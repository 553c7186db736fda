/**
 * The type of each symbol's value under an evaluator, in terms of two parameters. `$Types` gives
 * single symbols their types. Failing that, a symbol has the type of its annotation; a token is
 * text; a non-terminal with no named alternative is what its defaults make of it; and every other
 * one is **open**, and has the type `$Value`.
 */

import type { AlternativeEntry, Shape, Tables } from "@shiftwork/runtime";
import { coreShape, type TreeSchema } from "@shiftwork/tree-schema";
import { annotatedType } from "./annotated-types.ts";
import { literal, union } from "./source-text.ts";

/** Non-terminals whose defaults nest deeper are left open; TypeScript gives up on deep types. */
const DEEPEST_DEFAULT = 8;

export const TYPE_ARGUMENTS = "<$Value, $Types>";

export class ValueTypes {
  /** The terminals whose values some alternative keeps. */
  readonly kept: readonly number[];
  readonly #tables: Tables;
  readonly #alternatives: readonly (readonly AlternativeEntry[])[];
  readonly #open = new Set<number>();
  /** The alternatives that keep each terminal. */
  readonly #users = new Map<number, AlternativeEntry[]>();

  constructor(tables: Tables, schema: TreeSchema) {
    this.#tables = tables;
    this.#alternatives = schema.forms.alternatives;
    for (const alternative of tables.alternatives) {
      for (const shape of alternative.fields.map((field) => coreShape(field.shape))) {
        if (shape.kind !== "terminal") continue;
        const users = this.#users.get(shape.terminal) ?? [];
        this.#users.set(shape.terminal, users);
        users.push(alternative);
      }
    }
    this.kept = [...this.#users.keys()].sort((left, right) => left - right);
    this.#findOpen();
  }

  of(shape: Shape): string {
    switch (shape.kind) {
      case "terminal":
        return `$Tokens${TYPE_ARGUMENTS}[${literal(this.#tables.terminals[shape.terminal].name)}]`;
      case "nonTerminal":
        return `$Rules${TYPE_ARGUMENTS}[${literal(this.#tables.nonTerminals[shape.nonTerminal].name)}]`;
      case "flag":
        return "boolean";
      case "option":
        return `${this.of(shape.of)} | null`;
      case "list":
        return shape.of.kind === "option" ? `(${this.of(shape.of)})[]` : `${this.of(shape.of)}[]`;
    }
  }

  /** What a token without a handler gives. */
  textOf(terminal: number): string {
    const { text, caseless } = this.#tables.terminals[terminal];
    return text === undefined || caseless ? "string" : literal(text);
  }

  /** What an alternative without a handler gives. */
  fallbackOf({ fields }: AlternativeEntry): string {
    const types = fields.map((field) => this.of(field.shape));
    return types.length === 1 ? types[0] : `[${types.join(", ")}]`;
  }

  /** A token's type if `$Types` has none. One that only ever passes for a `value` is one. */
  defaultOfTerminal(terminal: number, value: string): string {
    const users = this.#users.get(terminal) ?? [];
    const passes = users.every((user) => !user.named && this.#isAlone(user));
    const { type, text } = this.#tables.terminals[terminal];
    return annotatedType(type) ?? (passes && text === undefined ? value : this.textOf(terminal));
  }

  defaultOfNonTerminal(nonTerminal: number): string {
    const annotated = annotatedType(this.#tables.nonTerminals[nonTerminal].type);
    if (annotated !== undefined || this.#open.has(nonTerminal)) return annotated ?? "$Value";
    return union(this.#alternatives[nonTerminal].map((each) => this.fallbackOf(each)));
  }

  /** Whether a token is all that some alternative of an open non-terminal keeps. */
  standsAlone(terminal: number): boolean {
    return this.#users.get(terminal)?.some((user) => this.#isAlone(user)) ?? false;
  }

  /** The named alternatives that keep a token, if it stands alone in them and is kept nowhere else. */
  leavesOf(terminal: number): readonly AlternativeEntry[] {
    const users = this.#users.get(terminal) ?? [];
    const { type, text } = this.#tables.terminals[terminal];
    const isPlain = type === undefined && text === undefined;
    return isPlain && users.every((user) => this.#isAlone(user))
      ? users.filter((user) => user.named)
      : [];
  }

  #isAlone({ fields, nonTerminal }: AlternativeEntry): boolean {
    return (
      fields.length === 1 && fields[0].shape.kind === "terminal" && this.#open.has(nonTerminal)
    );
  }

  /** Works outwards from the tokens. What is left is on a cycle, or too deep, or leads to such. */
  #findOpen(): void {
    const { nonTerminals } = this.#tables;
    const known = new Set<number>();
    nonTerminals.forEach(({ type }, index) => {
      if (type !== undefined || this.#alternatives[index].some((each) => each.named)) {
        known.add(index);
        this.#open.add(index);
      }
    });
    // A group is part of the alternative that it stands in, so it is never left open itself.
    const isKnown = (nonTerminal: number): boolean =>
      known.has(nonTerminal) || (nonTerminals[nonTerminal].helper === true && isReady(nonTerminal));
    const isReady = (nonTerminal: number): boolean =>
      this.#alternatives[nonTerminal].every(({ fields }) =>
        fields
          .map((field) => coreShape(field.shape))
          .every((shape) => shape.kind !== "nonTerminal" || isKnown(shape.nonTerminal)),
      );
    const waiting = (): number[] =>
      [...nonTerminals.keys()].filter((index) => !known.has(index) && !nonTerminals[index].helper);
    for (let depth = 0; depth < DEEPEST_DEFAULT; depth++) {
      for (const ready of waiting().filter(isReady)) known.add(ready);
    }
    for (const index of waiting()) this.#open.add(index);
  }
}
