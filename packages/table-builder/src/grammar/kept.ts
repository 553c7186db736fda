/** Which items of an alternative are kept: they are its handler's arguments and its node's fields. */

import type { Field, Recipe, Shape } from "@shiftwork/runtime";
import { spell } from "@shiftwork/tree-schema";
import type { Span } from "../diagnostics/source.ts";
import type { Sequence } from "../syntax/spec.ts";
import type { Term } from "./grammar.ts";
import { fixedText, type TerminalSymbol } from "./symbols.ts";

/** An expression after lowering: one symbol, and what is known about its value. */
export interface Operand {
  readonly symbol: number;
  readonly shape: Shape;
  readonly term: Term;
  /** The size of `term` with its counts written out. Parameters can double it at each level. */
  readonly size: number;
  /**
   * Whether the value is kept. A `fixed` operand is always the same text, so only its presence
   * under `?` or its repetition is kept. A `dropped` one is not kept even then. A label keeps
   * either.
   */
  readonly retention: "kept" | "fixed" | "dropped";
  /** A right-recursive list, which arrives last item first. */
  readonly reversed?: boolean;
  /** The label inside a group that passes its one field through, as in `('else' other:block)?`. */
  readonly innerLabel?: string;
  /** For making names: `comma`. */
  readonly name: string;
  /** For messages: `','`. */
  readonly written: string;
}

export interface LoweredItem {
  readonly label?: string;
  readonly operand: Operand;
}

export interface LoweredSequence {
  readonly sequence: Sequence;
  readonly items: readonly LoweredItem[];
}

export function isKept({ label, operand }: LoweredItem): boolean {
  return label !== undefined || operand.retention === "kept";
}

/** The fields that the items chosen by `keeps` give, and how a production gets their values. */
export function keptFields(
  items: readonly LoweredItem[],
  keeps: (item: LoweredItem) => boolean,
): { fields: Field[]; values: Recipe[] } {
  const fields: Field[] = [];
  const values: Recipe[] = [];
  const taken = new Set(items.map(({ label }) => label));
  items.forEach((item, position) => {
    if (!keeps(item)) return;
    const { shape, innerLabel } = item.operand;
    const label = item.label ?? (taken.has(innerLabel) ? undefined : innerLabel);
    taken.add(label);
    fields.push(label === undefined ? { shape } : { label, shape });
    values.push(valueAt(item.operand, position));
  });
  return { fields, values };
}

export function valueAt(operand: Operand, position: number): Recipe {
  return operand.reversed ? ["reverse", position] : position;
}

export function terminalOperand(terminal: TerminalSymbol, span: Span): Operand {
  const { index, name, dropped, type, anonymous } = terminal;
  const isFixed = fixedText(terminal) !== undefined && !type;
  return {
    symbol: index,
    shape: { kind: "terminal", terminal: index },
    term: { kind: "symbol", symbol: index, span },
    size: 1,
    retention: dropped ? "dropped" : isFixed ? "fixed" : "kept",
    name: spell(name),
    written: anonymous ? `'${fixedText(terminal)}'` : name,
  };
}

/** Whether an alternative of a group has no id and keeps nothing. */
export function isBare({ sequence, items }: LoweredSequence): boolean {
  return !sequence.id && !items.some(isKept);
}

export function retentionOfGroup(alternatives: readonly LoweredSequence[]): Operand["retention"] {
  if (!alternatives.every(isBare)) return "kept";
  const isDropped = ({ operand }: LoweredItem): boolean => operand.retention === "dropped";
  if (alternatives.every(({ items }) => items.every(isDropped))) return "dropped";
  return alternatives.length === 1 ? "fixed" : "kept";
}
