/**
 * Turns a tree into source text, from the tables alone.
 *
 * 1. `search.ts` finds a derivation of the tree that the parser would follow, with its brackets. For
 *    the nodes of a syntax tree it first tries the original one, from `hints.ts`.
 * 2. `outline.ts` writes that out as tokens. `reuse.ts` matches those with the original text, and
 *    `comments.ts` finds each comment its place. `layout.ts` then fills the gaps between the tokens,
 *    as `spacing.ts` and `blocks.ts` wish.
 * 3. `writing.ts` parses the text, and compares the result with the tree. If the lexer cut it
 *    otherwise than was meant, `separation.ts` changes some gaps, and the text is checked again.
 *
 * A node that no start gives is derived within the shortest input that can hold it, checked there,
 * and then cut out. If no short input will do, as for `f(yield)`, an ancestor is derived in its place.
 */

import { quote, type Tables } from "@shiftwork/runtime";
import { Definitions, tablesOf } from "../building/definitions.ts";
import { Cursor } from "../nodes/cursor.ts";
import type { Node } from "../nodes/node.ts";
import { descriptorOf, isNode, LIST_NAME, type Stored } from "../nodes/storage.ts";
import { sourceOf } from "../syntax/source.ts";
import { Grammar } from "./grammar.ts";
import { Hints } from "./hints.ts";
import { Original } from "./original.ts";
import { isUnchanged } from "./parts.ts";
import { PrintError } from "./print-error.ts";
import { Search } from "./search.ts";
import { Subject } from "./subject.ts";
import { type Entry, write } from "./writing.ts";

/** The options of `print`. Without them, it takes a start and a version that can give the tree. */
export interface PrintOptions {
  /** The non-terminal as which the text will be parsed. */
  readonly start?: string;
  /** The grammar version under which the text will be parsed. */
  readonly version?: string;
}

/**
 * Source text that parses to an equal tree. What comes unchanged from a syntax tree is as it was
 * written, with its comments. Throws a `PrintError` if no text gives the tree.
 */
export function print(node: Node, options: PrintOptions = {}): string {
  if (!isNode(node)) throw new TypeError("`print` needs a node");
  if (node.kind === LIST_NAME) throw new PrintError(node, "a list is printed with its owner");
  const tables = tablesOf(node);
  if (!tables) throw new PrintError(node, "its class belongs to no grammar");
  requireWhole(node, tables);
  const isFree = options.start === undefined && options.version === undefined;
  const text = isFree ? originalText(node, tables) : undefined;
  if (text !== undefined) return text;

  const { schema } = Definitions.of(tables);
  const subject = Subject.of(schema, node);
  if (![...schema.kindOf.values()].some((kind) => kind === subject.head)) {
    throw new PrintError(node, "it only wraps an item of a list, and is printed with its owner");
  }
  const entries = entriesOf(node, tables, options);
  let failure: PrintError | undefined;
  for (const entry of entriesFor(subject, entries, options)) {
    const { grammar, start, reach } = entry;
    const derivation = new Search(grammar).derive(start, subject, reach);
    const result = derivation && write(node, derivation, entry);
    if (typeof result === "string") return result;
    failure ??= result;
  }
  for (const around of failure ? [] : someAncestors(node)) {
    const whole = Subject.of(schema, around);
    for (const entry of entries) {
      const derivation = new Search(entry.grammar).derive(entry.start, whole, "within");
      const result = derivation && write(node, derivation, { ...entry, around });
      if (typeof result === "string") return result;
    }
  }
  throw failure ?? explain(subject, entries);
}

/** The first, second, fourth and so on, and the root, so that few are tried at any depth. */
function someAncestors(node: Stored): Stored[] {
  const all: Stored[] = [];
  for (let owner = node.$parent; owner; owner = owner.$parent) {
    if (owner.kind !== LIST_NAME) all.push(owner);
  }
  return all.filter((_, index) => (index & (index + 1)) === 0 || index === all.length - 1);
}

/** `replaceWith` leaves holes: a placeholder while its function runs, and the slot of a child it took. */
function requireWhole(root: Stored, tables: Tables): void {
  const { kinds } = Definitions.of(tables).schema;
  for (const cursor = new Cursor(root); cursor.advance(); ) {
    const { node, entering } = cursor;
    if (!entering || node.kind === LIST_NAME) continue;
    if (!kinds.has(node.kind)) {
      throw new PrintError(
        node,
        "a node is being replaced here; print after `replaceWith` returns",
      );
    }
    const hole = descriptorOf(node).children.find(({ key, optional }) => !optional && !node[key]);
    if (hole) throw new PrintError(node, `it has lost its ${quote(hole.property)}`);
  }
}

/** The text of an unchanged node, unless its lines have to be moved to the margin. */
function originalText(node: Stored, tables: Tables): string | undefined {
  const source = sourceOf(node);
  if (!source || !isUnchanged(node, source, tables)) return undefined;
  const { tree, start, end, isRoot } = source;
  if (isRoot) return tree.slice(0, tree.length);
  const text = tree.slice(start, end);
  if (!tables.lexer.indentation || !/[\r\n][^\n]/.test(text)) return text;
  return Original.of(tree, Grammar.of(tables, undefined)).gapAt(start).block.outer
    ? undefined
    : text;
}

/** Each start in each version. The pair that the node's text was parsed with comes first. */
function entriesOf(node: Stored, tables: Tables, { start, version }: PrintOptions): Entry[] {
  const versions = version === undefined ? tables.versions.map(({ name }) => name) : [version];
  const starts = start === undefined ? tables.starts.map(({ name }) => name) : [start];
  const entries = versions.flatMap((name) => {
    const grammar = Grammar.of(tables, name);
    // This refuses an unknown start.
    grammar.table.startState(start);
    return starts.map((each): Entry => ({ grammar, start: each, reach: "within" }));
  });
  const parsed = new Hints(entries[0].grammar).entryOf(node);
  const own = entries.filter(
    (each) => each.grammar === parsed?.grammar && each.start === parsed.start,
  );
  return [...new Set([...own, ...entries])];
}

/**
 * A root that a start can give must be that start's whole text. Any other node may lie within one,
 * and a part of a syntax tree stays a part unless a start is asked for.
 */
function entriesFor({ head, node }: Subject, entries: Entry[], options: PrintOptions): Entry[] {
  const source = node && sourceOf(node);
  if (source && !source.isRoot && options.start === undefined) return entries;
  const distance = ({ grammar, start }: Entry): number =>
    grammar.distancesTo(head)[grammar.symbolOf(start)];
  const whole = entries
    .filter((entry) => distance(entry) < Infinity)
    .map((entry): Entry => ({ ...entry, reach: "itself" }));
  if (!source) whole.sort((one, other) => distance(one) - distance(other));
  return whole.length > 0 && !node?.$parent ? whole : [...whole, ...entries];
}

function fitsNowhere(subject: Subject, entries: readonly Entry[]): boolean {
  return !entries.some(({ grammar, start }) =>
    new Search(grammar).derive(start, subject, "within"),
  );
}

/** Finds the innermost node that has no derivation in any context, and says why it has none. */
function explain(root: Subject, entries: readonly Entry[]): PrintError {
  const fails = (subject: Subject): boolean => !!subject.node && fitsNowhere(subject, entries);
  // To fail in every context is costly for a large node, so the search's own failures are tried first,
  // from the inside out.
  const suspects = [root];
  for (const suspect of suspects) {
    for (const value of valuesIn(suspect)) {
      const { goals } = value;
      if (goals.length > 0 && goals.every(({ found }) => found.length === 0)) suspects.push(value);
    }
  }
  let culprit = suspects.slice(1).findLast(fails) ?? root;
  for (let next: Subject | undefined = culprit; next; next = valuesIn(culprit).find(fails)) {
    culprit = next;
  }
  const node = culprit.node as Stored;
  const misspelt = valuesIn(culprit).find(({ isSpelled }) => isSpelled === false);
  if (misspelt) {
    const text = misspelt.value === "" ? "an empty text" : quote(misspelt.value as string);
    return new PrintError(
      node,
      `${text} is no token that can be its ${quote(`${misspelt.field?.name}`)}`,
    );
  }
  const fields = culprit.members.map((member) => `${member.field?.name}: ${describe(member)}`);
  return new PrintError(node, `no text gives ${node.kind}(${fields.join(", ")})`);
}

/** A node's fields, with the items of each list in its place. */
function valuesIn(subject: Subject): Subject[] {
  return subject.members.flatMap((member) => (member.head === "list" ? valuesIn(member) : member));
}

function describe({ head, node, value, members }: Subject): string {
  if (node) return node.kind;
  if (head !== "list") return head === "text" ? quote(value as string) : String(value);
  const items = members.length > 4 ? [`${members.length} items`] : members.map(describe);
  return `[${items.join(", ")}]`;
}
