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
import type { TreeSchema } from "@shiftwork/tree-schema";
import type { Span } from "../diagnostics/source.ts";
import type { BnfDraft } from "./bnf-draft.ts";
import { type Alternative, type Grammar, schemaOf } from "./grammar.ts";

/** A helper that stands for several symbols in one field. */
interface Union {
  readonly nonTerminal: number;
  readonly id: string;
  readonly field: string;
}

/** One of the alternatives that share an id, and the shared fields in the order that it has them. */
interface Member {
  readonly shared: number;
  readonly fields: readonly number[];
  readonly span: Span;
}

/** What has to be checked once it is known which fields hold nodes. */
export interface Shared {
  readonly unions: Union[];
  readonly members: Member[];
}

export function shareAlternatives(bnf: BnfDraft): Shared {
  const shared: Shared = { unions: [], members: [] };
  if (bnf.exhausted) return shared;
  for (const [id, productions] of bnf.sharing) new Sharing(bnf, id, shared).run(productions);
  return shared;
}

class Sharing {
  constructor(
    private readonly bnf: BnfDraft,
    private readonly id: string,
    private readonly result: Shared,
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
      const written = keys[index].map((key) => order.indexOf(key));
      this.result.members.push({ shared, fields: written, span: originals[index].span });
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
    this.result.unions.push({ nonTerminal, id, field });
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

/** An order that agrees with all the lists, if there is one. Otherwise the earlier lists decide. */
function mergedOrder(lists: readonly (readonly string[])[]): string[] {
  const order: string[] = [];
  for (let rest = lists.filter((keys) => keys.length > 0); rest.length > 0; ) {
    const isFree = (key: string): boolean => rest.every((keys) => keys.indexOf(key) <= 0);
    const next = rest.map(([first]) => first).find(isFree) ?? rest[0][0];
    order.push(next);
    rest = rest.map((keys) => keys.filter((key) => key !== next)).filter((keys) => keys.length > 0);
  }
  return order;
}

function absentValue({ kind }: Shape): Recipe {
  if (kind === "list") return ["list", []];
  return kind === "flag" ? false : null;
}

export function checkSharing(bnf: BnfDraft, grammar: Grammar, { unions, members }: Shared): void {
  if (members.length === 0) return;
  const schema = schemaOf(grammar);
  checkUnions(bnf, schema, unions);
  checkOrder(bnf, schema, grammar, members);
}

/** A node's children are in the order of the text, which its fields must therefore have. */
function checkOrder(
  { scope }: BnfDraft,
  { forms }: TreeSchema,
  { alternatives }: Grammar,
  members: readonly Member[],
): void {
  const reported = new Set<number>();
  for (const { shared, fields, span } of members) {
    const { name, fields: all } = alternatives[shared];
    const children = fields.filter((field) => forms.of(all[field].shape).content.kind === "node");
    const at = children.findIndex((field, index) => field < children[index - 1]);
    if (at < 0 || reported.has(shared)) continue;
    reported.add(shared);
    const [first, second] = [at - 1, at].map((index) =>
      quote(all[children[index]].label ?? "value"),
    );
    const message = `this ${quote(name)} has ${first} before ${second}, and others have them the other way round`;
    scope.reporter.error("bad-sharing", span, message, {
      notes: ["the children of a node are in the order of the text"],
      help: "give one of the two another label here, or the alternative another id",
    });
  }
}

/** A field is either text or a node, and either one value or a list. Nothing converts between them. */
function checkUnions(bnf: BnfDraft, schema: TreeSchema, unions: readonly Union[]): void {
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
