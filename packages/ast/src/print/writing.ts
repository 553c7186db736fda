/** From a way to parse a tree to a text that has been checked. */

import {
  type Input,
  initialStack,
  ParseError,
  quote,
  type SyntaxDocument,
} from "@shiftwork/runtime";
import { parseTree } from "../building/parse-tree.ts";
import { Cursor } from "../nodes/cursor.ts";
import { LIST_NAME, type Stored, stored } from "../nodes/storage.ts";
import { sourceOf } from "../syntax/source.ts";
import { placeComments } from "./comments.ts";
import type { Grammar, Reach } from "./grammar.ts";
import { Layout, textOf, textWithin, type Word } from "./layout.ts";
import { Original } from "./original.ts";
import { type Extent, outlineOf } from "./outline.ts";
import { PrintError } from "./print-error.ts";
import { reuse } from "./reuse.ts";
import { type Derivation, Search } from "./search.ts";
import { separate } from "./separation.ts";
import { writeSizes } from "./sizes.ts";
import { Subject } from "./subject.ts";

/** A way to parse the text: as the node itself, or as an input that has the node within. */
export interface Entry {
  readonly grammar: Grammar;
  readonly start: string;
  readonly reach: Reach;
  /** The ancestor that is derived, if the node itself is not. */
  readonly around?: Stored;
}

/** How much of the original text is kept, besides its comments. Each is tried if those before fail. */
type Keeping = "errors" | "gaps" | "comments";

interface Draft {
  readonly layout: Layout;
  /** The tokens to print. */
  readonly span: Extent;
}

export function write(node: Stored, found: Derivation, entry: Entry): string | PrintError {
  const tree = sourceOf(node)?.tree;
  const attempts: Keeping[] = tree?.errors.length
    ? ["errors", "gaps", "comments"]
    : ["gaps", "comments"];
  let failure: PrintError | undefined;
  for (const keeping of attempts) {
    const faulty = keeping === "errors" ? tree : undefined;
    const draftFrom = (derivation: Derivation): Draft =>
      draft(node, derivation, entry, keeping, faulty);
    const plain = draftFrom(found);
    const enclosed = enclosing(node, plain.layout.exposed, entry);
    const { layout, span } = enclosed ? draftFrom(enclosed) : plain;
    const { words } = layout;
    if (!layout.isComplete)
      return new PrintError(node, "its text has no place for one of its comments");
    const isSound = (): boolean => givesBack(textOf(words), node, entry, faulty !== undefined);
    if (!isSound()) {
      // The lexer misreads a text with errors by rights.
      const misread = faulty ? undefined : separate(entry.grammar, words);
      if (faulty || !isSound()) {
        failure = misreading(node, span, misread) ?? misparsing(node, words, entry);
        continue;
      }
    }
    return entry.reach === "itself" ? textOf(words) : textWithin(words, span);
  }
  return failure as PrintError;
}

function draft(
  node: Stored,
  derivation: Derivation,
  { grammar, start, reach }: Entry,
  keeping: Keeping,
  faulty: SyntaxDocument | undefined,
): Draft {
  const { tables, version } = grammar;
  const outline = outlineOf(derivation, grammar);
  const { extents } = outline;
  const span =
    reach === "itself" ? extents[0] : (extents.find((each) => each.node === node) as Extent);
  const reused = reuse(grammar, outline, span, faulty);
  writeSizes(grammar, outline.tokens);
  const comments = placeComments(grammar, outline, span, reused);
  const kept = keeping === "comments" ? { ...reused, models: [] } : reused;
  const stack = initialStack(tables, { start, version });
  return { layout: new Layout(grammar, outline, span, stack, kept, comments), span };
}

/** A derivation with brackets around what has been moved out of them and has line ends, if any has. */
function enclosing(
  root: Stored,
  exposed: ReadonlySet<Extent>,
  entry: Entry,
): Derivation | undefined {
  if (exposed.size === 0) return undefined;
  const { grammar, start, reach, around: derived = root } = entry;
  const moved = new Set<Stored | undefined>();
  const extents = new Set(exposed);
  for (const { node, owner } of extents) {
    const around = owner?.node && sourceOf(owner.node);
    const movedWithOwner =
      around !== undefined &&
      around === sourceOf(node as Stored)?.parent &&
      Original.of(around.tree, grammar).gapAt(around.start).isEnclosed;
    if (movedWithOwner) extents.add(owner as Extent);
    else moved.add(node);
  }
  return new Search(grammar, moved).derive(start, Subject.of(grammar.schema, derived), reach);
}

function givesBack(text: string, node: Stored, entry: Entry, recover: boolean): boolean {
  const { bytes, rules } = entry.grammar.tables.lexer;
  if (bytes && /[^\0-\xff]/.test(text)) return false;
  // The counted tokens of a tree that was read from UTF-8 are bytes, and their sizes count those.
  const mayBeBytes = !bytes && rules.some(({ counted }) => counted);
  return (
    parsesTo(text, node, entry, recover) ||
    (mayBeBytes && parsesTo(new TextEncoder().encode(text), node, entry, recover))
  );
}

function parsesTo(input: Input, node: Stored, entry: Entry, recover: boolean): boolean {
  const tree = parsed(input, entry, recover);
  if (tree instanceof ParseError) return false;
  if (entry.reach === "itself") return tree.equals(node);
  for (const cursor = new Cursor(tree); cursor.advance(); ) {
    if (cursor.entering && cursor.node.equals(node)) return true;
  }
  return false;
}

function parsed(input: Input, { grammar, start }: Entry, recover: boolean): Stored | ParseError {
  const { tables, version } = grammar;
  try {
    return stored(parseTree(tables, input, { start, version, recover }));
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

function misreading(
  root: Stored,
  { from, to }: Extent,
  word: Word | undefined,
): PrintError | undefined {
  const token = word?.token;
  if (!token || token.from < from || token.from >= to) return undefined;
  const reason = `the lexer would not read ${quote(token.text)} there as the token that is meant`;
  return new PrintError(token.owner.node ?? root, reason);
}

/** Names the first node that the parser would not make. */
function misparsing(root: Stored, words: readonly Word[], entry: Entry): PrintError {
  const tree = entry.reach === "itself" ? parsed(textOf(words), entry, false) : undefined;
  if (tree && !(tree instanceof ParseError)) {
    const [meant, found] = [new Cursor(root), new Cursor(tree)];
    while (meant.advance() && found.advance()) {
      if (meant.entering === found.entering && meant.node.kind === found.node.kind) continue;
      const node = meant.node.kind === LIST_NAME ? (meant.node.$parent as Stored) : meant.node;
      return new PrintError(node, "its text would be parsed as another tree there");
    }
  }
  return new PrintError(root, "its text would be parsed as another tree, or not at all");
}
