/**
 * What each non-terminal stands for in a tree, which is called its form. An alternative without an
 * id passes its one value through, so a non-terminal can be text, a list or an option as well as a
 * node. It has such a form if all its alternatives agree on it. Otherwise it is a node, and those
 * of its values that are not nodes are wrapped in one. So a field is always either an attribute or
 * a child.
 */

import type { AlternativeEntry, LexerTable, RuleTraits, Shape, Tables } from "@shiftwork/runtime";
import { type ValueType, valueTypeOf } from "./annotations.ts";

/** When a counted token's value is a `Uint8Array`: always under `bytes`, and else if the input is one. */
export type Bytes = "always" | "sometimes";

export function bytesOf({ lexer }: Pick<TreeTables, "lexer">, terminal: number): Bytes | undefined {
  const isCounted = lexer.rules.some((rule) => rule.counted && rule.terminal === terminal);
  return isCounted ? (lexer.bytes ? "always" : "sometimes") : undefined;
}

export type Content =
  /** A token's text, read as `type`. `texts` are all that it can be, if they are fixed. */
  | {
      readonly kind: "text";
      readonly type: ValueType;
      readonly texts?: readonly string[];
      readonly bytes?: Bytes;
    }
  | { readonly kind: "flag" }
  /** A node that one of these non-terminals gives. */
  | { readonly kind: "node"; readonly nonTerminals: readonly number[] };

export interface Form {
  readonly content: Content;
  readonly list: boolean;
  readonly optional: boolean;
}

/** The shape under any options and lists. */
export function coreShape(shape: Shape): Exclude<Shape, { of: Shape }> {
  return "of" in shape ? coreShape(shape.of) : shape;
}

/**
 * If `shape` is a list of options, flags or lists, the shape of its items. A node's list cannot
 * hold those directly, so each is wrapped in a node.
 */
export function itemToWrap(shape: Shape): Shape | undefined {
  if (shape.kind === "option") return itemToWrap(shape.of);
  if (shape.kind !== "list") return undefined;
  return shape.of.kind === "terminal" || shape.of.kind === "nonTerminal" ? undefined : shape.of;
}

/** The shape that an alternative passes through, if it does. */
export function passedShape({ named, fields }: AlternativeEntry): Shape | undefined {
  return named || fields.length !== 1 || itemToWrap(fields[0].shape) ? undefined : fields[0].shape;
}

export function isSingleNode({ content, list, optional }: Form): boolean {
  return content.kind === "node" && !list && !optional;
}

const single = (content: Content): Form => ({ content, list: false, optional: false });
const nodeOf = (nonTerminal: number): Form => single({ kind: "node", nonTerminals: [nonTerminal] });

/** The parts of the tables that say what the trees are. */
export type TreeTables = Pick<Tables, "terminals" | "nonTerminals" | "alternatives" | "starts"> & {
  readonly lexer: Pick<LexerTable, "bytes"> & { readonly rules: readonly RuleTraits[] };
};

export class Forms {
  /** The alternatives of each non-terminal. */
  readonly alternatives: AlternativeEntry[][];
  /** A start is always a node, since a tree needs a root. */
  readonly starts: readonly number[];
  readonly #tables: TreeTables;
  readonly #forms: (Form | undefined)[];
  readonly #listed = new Set<number>();

  constructor(tables: TreeTables) {
    this.#tables = tables;
    this.alternatives = tables.nonTerminals.map(() => []);
    const startNames = new Set<string>(tables.starts.map((start) => start.name));
    this.starts = tables.nonTerminals.flatMap(({ name }, at) => (startNames.has(name) ? [at] : []));
    this.#forms = tables.nonTerminals.map(() => undefined);
    for (const start of this.starts) this.#forms[start] = nodeOf(start);
    for (const alternative of tables.alternatives) {
      const { nonTerminal, fields } = alternative;
      this.alternatives[nonTerminal].push(alternative);
      if (!passedShape(alternative)) this.#forms[nonTerminal] ??= nodeOf(nonTerminal);
      for (const field of fields) this.#noteListed(field.shape);
    }
    for (let index = 0; index < this.#forms.length; index++) this.#settle(index);
  }

  of(shape: Shape): Form {
    switch (shape.kind) {
      case "terminal": {
        const bytes = bytesOf(this.#tables, shape.terminal);
        if (bytes) return single({ kind: "text", type: "string", bytes });
        const { text, caseless, type: annotation } = this.#tables.terminals[shape.terminal];
        const type = valueTypeOf(annotation ?? "") ?? "string";
        const fixed = text !== undefined && !caseless && type === "string";
        return single({ kind: "text", type, texts: fixed ? [text] : undefined });
      }
      case "nonTerminal":
        return this.#forms[shape.nonTerminal] as Form;
      case "flag":
        return single({ kind: "flag" });
      case "option":
        return { ...this.of(shape.of), optional: true };
      case "list":
        return { content: this.of(shape.of).content, list: true, optional: false };
    }
  }

  #noteListed(shape: Shape): void {
    if (!("of" in shape)) return;
    if (shape.kind === "list" && shape.of.kind === "nonTerminal") {
      this.#listed.add(shape.of.nonTerminal);
    }
    this.#noteListed(shape.of);
  }

  /** Depth first, with a stack, as chains of rules can be long. A cycle is cut by making a node. */
  #settle(root: number): void {
    const forms = this.#forms;
    const stack = [root];
    const open = new Set<number>();
    while (stack.length > 0) {
      const current = stack[stack.length - 1];
      if (forms[current]) {
        stack.pop();
        continue;
      }
      // `x = '(' x ')'` adds nothing to what `x` is.
      const shapes = this.alternatives[current]
        .map((alternative) => alternative.fields[0].shape)
        .filter((shape) => shape.kind !== "nonTerminal" || shape.nonTerminal !== current);
      if (open.has(current)) {
        forms[current] = this.#agreedForm(current, shapes) ?? nodeOf(current);
        continue;
      }
      open.add(current);
      for (const shape of shapes.map(coreShape)) {
        if (shape.kind !== "nonTerminal") continue;
        if (open.has(shape.nonTerminal)) forms[shape.nonTerminal] ??= nodeOf(shape.nonTerminal);
        else stack.push(shape.nonTerminal);
      }
    }
  }

  #agreedForm(nonTerminal: number, shapes: readonly Shape[]): Form | undefined {
    const forms = shapes.map((shape) => this.of(shape));
    const content = forms.length > 0 ? joinContents(forms.map((form) => form.content)) : undefined;
    if (!content || forms.some((form) => form.list !== forms[0].list)) return undefined;
    const form = { content, list: forms[0].list, optional: forms.some((each) => each.optional) };
    const fitsInList = content.kind === "text" && !form.list && !form.optional;
    return isSingleNode(form) || (this.#listed.has(nonTerminal) && !fitsInList) ? undefined : form;
  }
}

function joinContents(contents: readonly Content[]): Content | undefined {
  const [first] = contents;
  if (contents.every((each) => each.kind === "flag")) return first;
  if (contents.every((each) => each.kind === "node")) {
    const nonTerminals = new Set(contents.flatMap((each) => each.nonTerminals));
    return { kind: "node", nonTerminals: [...nonTerminals] };
  }
  if (first.kind !== "text") return undefined;
  const texts: (readonly string[] | undefined)[] = [];
  let { bytes } = first;
  for (const each of contents) {
    if (each.kind !== "text" || each.type !== first.type) return undefined;
    texts.push(each.texts);
    if (each.bytes !== first.bytes) bytes = "sometimes";
  }
  const fixed = texts.every((each) => each !== undefined);
  return { ...first, bytes, texts: fixed ? [...new Set(texts.flat())] : undefined };
}
