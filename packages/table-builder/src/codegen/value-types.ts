/**
 * The type of each symbol's value under an evaluator, in terms of the parameters `$Value` and
 * `$Types`. `$Types` gives single symbols their types. Any other symbol has the type of its
 * annotation, if it has one. Otherwise a token is text, and a non-terminal with no named
 * alternative has the type of its alternatives' default values. All remaining non-terminals are
 * called **open**, and have the type `$Value`.
 */

import type { AlternativeEntry, Shape, Tables } from "@shiftwork/runtime";
import {
  bytesOf,
  coreShape,
  elementAnnotation,
  type TreeSchema,
  valueTypeOf,
} from "@shiftwork/tree-schema";
import { literal, union } from "./source-text.ts";

/** Non-terminals whose defaults nest deeper are left open; TypeScript gives up on deep types. */
const DEEPEST_DEFAULT = 8;

/** Deeper nesting of arrays is left untyped. */
const MOST_DIMENSIONS = 16;

export const BYTES_TYPES = { always: "Uint8Array", sometimes: "string | Uint8Array" };

export const TYPE_ARGUMENTS = "<$Value, $Types>";

/** The TypeScript type for one of Tatoo's Java types, unless that is a class of the application. */
export function annotatedType(annotation: string | undefined, dimensions = 0): string | undefined {
  if (annotation === undefined || dimensions > MOST_DIMENSIONS) return undefined;
  if (/^(?:java\.lang\.)?(?:Object|[vV]oid)$/.test(annotation)) return "unknown";
  const element = annotatedType(elementAnnotation(annotation), dimensions + 1);
  return element === undefined ? valueTypeOf(annotation) : `${element}[]`;
}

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
    const bytes = bytesOf(this.#tables, terminal);
    if (bytes) return BYTES_TYPES[bytes];
    const { text, caseless } = this.#tables.terminals[terminal];
    return text === undefined || caseless ? "string" : literal(text);
  }

  /** What an alternative without a handler gives. */
  fallbackOf({ fields }: AlternativeEntry): string {
    const types = fields.map((field) => this.of(field.shape));
    return types.length === 1 ? types[0] : `[${types.join(", ")}]`;
  }

  /**
   * A token's type if `$Types` gives it none. If the token is only ever passed on unchanged as the
   * value of an open non-terminal, its type is `value`.
   */
  defaultOfTerminal(terminal: number, value: string): string {
    const users = this.#users.get(terminal) ?? [];
    const isPassedOn = users.every((user) => !user.named && this.#isAlone(user));
    const { type, text } = this.#tables.terminals[terminal];
    return (
      annotatedType(type) ?? (isPassedOn && text === undefined ? value : this.textOf(terminal))
    );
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

  /**
   * Finds the open non-terminals. Each round settles those whose fields all have known types. Those
   * left at the end are recursive or nested too deeply, or they use one that is.
   */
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
