/**
 * Turns a tree into source text, from the tables alone.
 *
 * 1. `search.ts` finds a derivation of the tree that the parser would follow, with its brackets.
 * 2. `outline.ts` writes that out as tokens, and `layout.ts` fills the gaps between them.
 * 3. The text is parsed, and the result compared with the tree. If the lexer cut it otherwise than
 *    was meant, `separation.ts` changes some gaps, and the text is checked again.
 *
 * A node that no start gives is derived within the shortest input that can hold it, checked there,
 * and then cut out.
 */

import { ParseError, quote, Stack, type Tables } from "@shiftwork/runtime";
import { Definitions, tablesOf } from "../building/definitions.ts";
import { parseTree } from "../building/parse-tree.ts";
import { Cursor } from "../nodes/cursor.ts";
import type { Node } from "../nodes/node.ts";
import { isNode, LIST_NAME, type Stored, stored } from "../nodes/storage.ts";
import { Grammar, type Reach } from "./grammar.ts";
import { layOut, textOf, textWithin, type Word } from "./layout.ts";
import { type Extent, outlineOf } from "./outline.ts";
import { PrintError } from "./print-error.ts";
import { type Derivation, Search } from "./search.ts";
import { separate } from "./separation.ts";
import { Subject } from "./subject.ts";

/** The options of `print`. Without them, it takes the first start and version that can give the tree. */
export interface PrintOptions {
  /** The non-terminal as which the text will be parsed. */
  readonly start?: string;
  /** The grammar version under which the text will be parsed. */
  readonly version?: string;
}

/** A way to parse the text. */
interface Entry {
  readonly search: Search;
  readonly start: string;
  readonly reach: Reach;
}

/** Source text that parses to an equal tree. Throws a `PrintError` if there is none. */
export function print(node: Node, options: PrintOptions = {}): string {
  if (!isNode(node)) throw new TypeError("`print` needs a node");
  const tables = tablesOf(node);
  const subject = tables && Subject.of(Definitions.of(tables).schema, node);
  if (!tables || !subject) {
    const isList = node.kind === LIST_NAME;
    const reason = isList ? "a list is printed with its owner" : "its class belongs to no grammar";
    throw new PrintError(node, reason);
  }
  const entries = entriesOf(tables, options);
  let failure: PrintError | undefined;
  for (const entry of entriesFor(subject, entries)) {
    const derivation = entry.search.derive(entry.start, subject, entry.reach);
    const result = derivation && write(node, derivation, entry);
    if (typeof result === "string") return result;
    failure ??= result;
  }
  throw failure ?? explain(subject, entries);
}

function entriesOf(tables: Tables, { start, version }: PrintOptions): Entry[] {
  const versions = version === undefined ? tables.versions.map(({ name }) => name) : [version];
  const starts = start === undefined ? tables.starts.map(({ name }) => name) : [start];
  return versions.flatMap((name) => {
    const search = new Search(Grammar.of(tables, name));
    // This refuses an unknown start.
    search.grammar.table.startState(start);
    return starts.map((each): Entry => ({ search, start: each, reach: "within" }));
  });
}

/** A root that a start can give must be that start's whole text. Any other node may lie within one. */
function entriesFor({ head, node }: Subject, entries: readonly Entry[]): Entry[] {
  const distance = ({ search: { grammar }, start }: Entry): number =>
    grammar.distancesTo(head)[grammar.symbolOf(start)];
  const whole = entries
    .filter((entry) => distance(entry) < Infinity)
    .sort((one, other) => distance(one) - distance(other))
    .map((entry): Entry => ({ ...entry, reach: "itself" }));
  return whole.length > 0 && !node?.$parent ? whole : [...whole, ...entries];
}

function write(node: Stored, derivation: Derivation, entry: Entry): string | PrintError {
  const { grammar } = entry.search;
  const { tables, version } = grammar;
  const { tokens, extents } = outlineOf(derivation, tables);
  const isWhole = entry.reach === "itself";
  const span = isWhole ? extents[0] : (extents.find((each) => each.node === node) as Extent);
  const words = layOut(
    grammar,
    tokens,
    span,
    Stack.initial(tables, { start: entry.start, version }),
  );
  if (!givesBack(textOf(words), node, entry)) {
    const misread = separate(grammar, words);
    if (!givesBack(textOf(words), node, entry)) return misreading(node, span, misread);
  }
  return isWhole ? textOf(words) : textWithin(words, span);
}

function givesBack(text: string, node: Stored, { search, start, reach }: Entry): boolean {
  const { tables, version } = search.grammar;
  let tree: Node;
  try {
    tree = parseTree(tables, text, { start, version });
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
  if (reach === "itself") return tree.equals(node);
  for (const cursor = new Cursor(stored(tree)); cursor.advance(); ) {
    if (cursor.entering && cursor.node.equals(node)) return true;
  }
  return false;
}

function misreading(root: Stored, { from, to }: Extent, word: Word | undefined): PrintError {
  const token = word?.token;
  if (!token || token.from < from || token.from >= to) {
    return new PrintError(root, "its text would be parsed as another tree, or not at all");
  }
  const reason = `the lexer would not read ${quote(token.text)} there as the token that is meant`;
  return new PrintError(token.owner.node ?? root, reason);
}

/** Finds the innermost node that has no derivation in any context, and says why it has none. */
function explain(root: Subject, entries: readonly Entry[]): PrintError {
  const fails = (subject: Subject): boolean =>
    !!subject.node && !entries.some(({ search, start }) => search.derive(start, subject, "within"));
  let culprit = root;
  for (let next: Subject | undefined = root; next; next = valuesIn(culprit).find(fails)) {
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
