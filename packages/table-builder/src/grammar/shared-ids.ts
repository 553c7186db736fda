/**
 * The directive `shared`: all alternatives with one id become one, with one class and one handler.
 *
 * Its fields are those of all of them, matched by label. Where their symbols differ, the field is a
 * new helper that stands for any of those. The helpers made here have no productions: they only give
 * the types, as if each rule had been written to pass such a value through.
 */

import {
  type AlternativeEntry,
  type Field,
  quote,
  type Recipe,
  type Shape,
} from "@shiftwork/runtime";
import { TreeSchema } from "@shiftwork/tree-schema";
import type { Span } from "../diagnostics/source.ts";
import type { BnfDraft } from "./bnf-draft.ts";
import type { Alternative, Grammar } from "./grammar.ts";

/** A helper that stands for several symbols in one field. */
export interface Union {
  readonly nonTerminal: number;
  readonly id: string;
  readonly field: string;
}

export function shareAlternatives(bnf: BnfDraft): Union[] {
  const unions: Union[] = [];
  for (const [id, productions] of bnf.sharing) new Sharing(bnf, id, unions).run(productions);
  return unions;
}

class Sharing {
  constructor(
    private readonly bnf: BnfDraft,
    private readonly id: string,
    private readonly unions: Union[],
  ) {}

  /** `productions` are the indices of those that call an alternative with the id. */
  run(productions: readonly number[]): void {
    const { bnf, id } = this;
    const calls = productions.map(
      (index) => bnf.productions[index].recipe as readonly ["call", number, Recipe[]],
    );
    const originals = calls.map(([, alternative]) => bnf.alternatives[alternative]);
    const { span, isPreferred } = originals[0];
    if (originals.length === 1) {
      bnf.alternatives[calls[0][1]] = { ...originals[0], name: id };
      return;
    }
    const keys = originals.map(({ fields }) => keysOf(fields));
    const order = mergedOrder(keys);
    const fields = order.map((key): Field => {
      const present = originals.flatMap(
        ({ fields }, index) => fields[keys[index].indexOf(key)] ?? [],
      );
      const { label } = present[0];
      const shape = this.unify(
        present.map((field) => field.shape),
        label ?? "value",
        span,
      );
      const isOptional =
        present.length < originals.length && absentValue(shape) === null && shape.kind !== "option";
      return {
        ...(label !== undefined && { label }),
        shape: isOptional ? { kind: "option", of: shape } : shape,
      };
    });
    const owner = this.addHelper(id, span);
    const shared =
      bnf.alternatives.push({
        name: id,
        named: true,
        nonTerminal: owner,
        fields,
        body: [],
        span,
        isPreferred,
      }) - 1;
    calls.forEach(([, alternative, values], index) => {
      const operands = order.map((key, at) => {
        const position = keys[index].indexOf(key);
        return position < 0 ? absentValue(fields[at].shape) : values[position];
      });
      const production = productions[index];
      bnf.productions[production] = {
        ...bnf.productions[production],
        recipe: ["call", shared, operands],
      };
      const passed: Shape = { kind: "nonTerminal", nonTerminal: owner };
      bnf.alternatives[alternative] = {
        ...originals[index],
        named: false,
        fields: [{ shape: passed }],
        sharedId: id,
      };
    });
  }

  private unify(all: readonly Shape[], field: string, span: Span): Shape {
    const shapes = [...new Map(all.map((shape) => [JSON.stringify(shape), shape])).values()];
    const inner = (kind: string): Shape[] =>
      shapes.map((shape) => ("of" in shape && shape.kind === kind ? shape.of : shape));
    if (shapes.length === 1 || shapes.every(({ kind }) => kind === "flag")) return shapes[0];
    if (shapes.some(({ kind }) => kind === "option"))
      return { kind: "option", of: this.unify(inner("option"), field, span) };
    if (shapes.every(({ kind }) => kind === "list"))
      return { kind: "list", of: this.unify(inner("list"), field, span) };
    const { bnf, id } = this;
    const nonTerminal = this.addHelper(`${id}_${field}`, span);
    for (const shape of shapes) {
      const name = bnf.alternativeNames.claim(`${id}_${field}`);
      bnf.alternatives.push({
        name,
        named: false,
        nonTerminal,
        fields: [{ shape }],
        body: [],
        span,
      });
    }
    this.unions.push({ nonTerminal, id, field });
    return { kind: "nonTerminal", nonTerminal };
  }

  private addHelper(name: string, span: Span): number {
    const helper = this.bnf.addHelper(name, name, span);
    this.bnf.nonTerminals[helper] = { ...this.bnf.nonTerminals[helper], inlined: true };
    return helper;
  }
}

/** A field without a label is known by its place among those. */
function keysOf(fields: readonly Field[]): string[] {
  let unlabelled = 0;
  return fields.map(({ label }) => label ?? `${unlabelled++}`);
}

/** The first list, with each key of a later one put after the key that it follows there. */
function mergedOrder(lists: readonly (readonly string[])[]): string[] {
  const order: string[] = [];
  for (const keys of lists) {
    keys.forEach((key, index) => {
      if (!order.includes(key)) order.splice(order.indexOf(keys[index - 1]) + 1, 0, key);
    });
  }
  return order;
}

function absentValue({ kind }: Shape): Recipe {
  if (kind === "list") return ["list", []];
  return kind === "flag" ? false : null;
}

/** A field is either text or a node, and either one value or a list. Nothing converts between them. */
export function checkUnions(bnf: BnfDraft, grammar: Grammar, unions: readonly Union[]): void {
  if (unions.length === 0) return;
  const { terminals, nonTerminals, alternatives, starts } = grammar;
  const schema = new TreeSchema({
    terminals,
    nonTerminals,
    alternatives,
    starts: starts.map((start) => ({ name: nonTerminals[start].name, state: 0 })),
  });
  const isWrapped = (alternative: AlternativeEntry): boolean => schema.kindOf.has(alternative);
  for (const { nonTerminal, id, field } of unions) {
    const wrapped = schema.forms.alternatives[nonTerminal].find(isWrapped) as
      | Alternative
      | undefined;
    if (!wrapped) continue;
    const message = `the alternatives with the id ${quote(id)} hold different sorts of value in ${quote(field)}`;
    bnf.scope.reporter.error("bad-sharing", wrapped.span, message, {
      notes: ["a field holds text, a flag or nodes, and either one or a list of them"],
      help: "give the one that differs another label, or make a node of it",
    });
  }
}
