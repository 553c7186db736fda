/** Three parsers that keep a concrete syntax tree and parse again after an edit. */

import { type Input, type Tree as LezerTree, TreeFragment } from "@lezer/common";
import type { SyntaxTree } from "shiftwork";
import type { Point, Tree as SitterTree } from "web-tree-sitter";
import type { Language } from "../damage.ts";
import { shippedTables } from "../files.ts";

/** One character, put into a text at an offset that is at a row and a column, both from 0. */
export interface Keystroke extends Point {
  readonly offset: number;
  readonly character: string;
}

export interface SyntaxParser<Tree = unknown> {
  parse(text: string): Tree;
  /** Reads the name and the range of every node and token. Gives the number of function definitions. */
  visit(tree: Tree): number;
  /** Does what need not be timed, and returns what is: getting the tree of the edited text. */
  prepareEdit(tree: Tree, text: string, keystroke: Keystroke): () => Tree;
  free?(tree: Tree): void;
}

/** Keeps the compiler from dropping the reads of a visit. */
export let checksum = 0;

/** The peers read the edited text in pieces, as from an editor, so that nobody pays for joining it. */
function readerOf(text: string, { offset, character }: Keystroke): (from: number) => string {
  return (from) => {
    if (from === offset) return character;
    return from < offset
      ? text.slice(from, Math.min(offset, from + 4096))
      : text.slice(from - 1, from + 4095);
  };
}

async function shiftwork(language: Language): Promise<SyntaxParser<SyntaxTree>> {
  const { parseSyntax } = await import("shiftwork");
  const tables = await shippedTables(language);
  return {
    parse: (text) => parseSyntax(tables, text, { recover: true }),
    visit(tree) {
      let definitions = 0;
      const cursor = tree.cursor();
      do {
        checksum ^= cursor.end - cursor.start;
        if (cursor.name === "FunctionDef") definitions++;
      } while (cursor.next());
      return definitions;
    },
    prepareEdit:
      (tree, _text, { offset, character }) =>
      () => {
        const edited = tree.edit([{ start: offset, end: offset, text: character }]);
        // The peers' trees have their errors in them, so ours are asked for too.
        checksum ^= edited.errors.length;
        return edited;
      },
  };
}

async function lezer(language: Language): Promise<SyntaxParser<LezerTree>> {
  const { parser } = await (language === "python"
    ? import("@lezer/python")
    : import("@lezer/json"));
  return {
    parse: (text) => parser.parse(text),
    visit(tree) {
      let definitions = 0;
      const cursor = tree.cursor();
      do {
        checksum ^= cursor.to - cursor.from;
        if (cursor.name === "FunctionDefinition") definitions++;
      } while (cursor.next());
      return definitions;
    },
    prepareEdit(tree, text, keystroke) {
      const { offset } = keystroke;
      const chunk = readerOf(text, keystroke);
      const read = (from: number, to: number): string => {
        let part = "";
        while (from + part.length < to) part += chunk(from + part.length);
        return part.slice(0, to - from);
      };
      const input: Input = { length: text.length + 1, lineChunks: false, chunk, read };
      const change = { fromA: offset, toA: offset, fromB: offset, toB: offset + 1 };
      return () =>
        parser.parse(input, TreeFragment.applyChanges(TreeFragment.addTree(tree), [change]));
    },
  };
}

/** For Python only. */
async function treeSitter(): Promise<SyntaxParser<SitterTree>> {
  const { Edit, Language, Parser } = await import("web-tree-sitter");
  await Parser.init();
  const python = await Language.load("node_modules/tree-sitter-python/tree-sitter-python.wasm");
  const parser = new Parser().setLanguage(python);
  return {
    parse: (text) => parser.parse(text) as SitterTree,
    visit(tree) {
      let definitions = 0;
      const cursor = tree.walk();
      for (let isInside = true; isInside; ) {
        checksum ^= cursor.endIndex - cursor.startIndex;
        if (cursor.nodeType === "function_definition") definitions++;
        if (cursor.gotoFirstChild()) continue;
        while (isInside && !cursor.gotoNextSibling()) isInside = cursor.gotoParent();
      }
      cursor.delete();
      return definitions;
    },
    prepareEdit(tree, text, keystroke) {
      const { offset, row, column } = keystroke;
      const old = tree.copy();
      const edit = new Edit({
        startIndex: offset,
        oldEndIndex: offset,
        newEndIndex: offset + 1,
        startPosition: { row, column },
        oldEndPosition: { row, column },
        newEndPosition: { row, column: column + 1 },
      });
      return () => {
        old.edit(edit);
        const edited = parser.parse(readerOf(text, keystroke), old) as SitterTree;
        old.delete();
        return edited;
      };
    },
    free: (tree) => tree.delete(),
  };
}

export const SYNTAX_PARSERS = { shiftwork, lezer, "tree-sitter": treeSitter };

export type SyntaxParserName = keyof typeof SYNTAX_PARSERS;
