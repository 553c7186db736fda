/** Writes inputs and trees as text: `expr[expr[1 + 1] • + 1]`. */

import { visible } from "@shiftwork/runtime";
import { DOT, isHelper, writtenText } from "../analysis/wording.ts";
import type { Span } from "../diagnostics/source.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { sampleOf } from "../grammar/sample-text.ts";
import { type Derivation, forkOf, leavesOf, pathTo, walk } from "./derivation.ts";
import type { Example, Reading } from "./example.ts";

/** A token whose sample text is longer than this is shown by its name. */
const LONGEST_WORD = 24;

export class Bracketing {
  private readonly words: string[] = [];

  constructor(private readonly grammar: Grammar) {}

  /** Text that the lexer takes for a terminal, or else the symbol's name. */
  word(symbol: number): string {
    this.words[symbol] ??= this.findWord(symbol);
    return this.words[symbol];
  }

  /** An input, with a dot before the token at `position` if that is given. */
  input(symbols: readonly number[], position?: number): string {
    const words = symbols.map((symbol) => this.word(symbol));
    return (position === undefined ? words : words.toSpliced(position, 0, DOT)).join(" ");
  }

  /** Each reading's input, with brackets only where the two trees differ. */
  readings({ kind, readings }: Example): string[] {
    const paths = readings.map(({ tree, node }) => pathTo(tree, node));
    const fork = forkOf(paths[0], paths[1]);
    const differing = paths.map((path, index) =>
      distinctive(path.slice(fork), readings[index], readings[1 - index], kind === "ambiguous"),
    );
    const isNamed = ({ symbol }: Derivation): boolean => !isHelper(this.grammar, symbol);
    if (kind !== "ambiguous" || readings.every(({ node }) => isNamed(node))) {
      return readings.map((reading, index) => this.bracket(reading, differing[index]));
    }
    // Named rules read better than operators, if they are enough to show the difference.
    const named = readings.map((reading, i) => this.bracket(reading, differing[i].filter(isNamed)));
    if (
      new Set(named.map((text) => text.replace(/[\s•]/g, ""))).size > 1 &&
      named.every((text) => text.includes("]"))
    )
      return named;
    return readings.map((reading, index) => {
      const top = paths[index][fork];
      const inner = differing[index].filter(isNamed);
      // A helper inside another helper of the same operator would only repeat its name.
      const names = paths[index].map(({ symbol }) => writtenText(this.grammar, symbol));
      const path = paths[index].filter(
        (node, i) => i > fork && (isNamed(node) || names[i] !== names[i - 1]),
      );
      return this.bracket(reading, [top, ...top.children, ...path, ...inner]);
    });
  }

  /** A tree, with brackets around the named rules that group, and around the productions at `places`. */
  tree(root: Derivation, places: readonly Span[]): string {
    const nodes: Derivation[] = [];
    walk(root, (node) => {
      const span = this.grammar.productions[node.production ?? -1]?.span;
      const isAtPlace = places.some(
        ({ source, start, end }) =>
          source === span?.source && start === span.start && end === span.end,
      );
      if (!isHelper(this.grammar, node.symbol) && (isAtPlace || branches(node))) nodes.push(node);
    });
    return this.bracket({ tree: root }, nodes);
  }

  /** Without a reading's action there is no dot. */
  private bracket(
    { tree, node: focus, action, position }: Pick<Reading, "tree"> & Partial<Reading>,
    nodes: readonly Derivation[],
  ): string {
    const shown = new Set(nodes.filter(({ production }) => production !== undefined));
    let text = "";
    let atOpening = true;
    let tokens = 0;
    // After a reduction, the dot waits for all the brackets that close there.
    let dotIsDue = false;
    const write = (word: string): void => {
      text += `${atOpening ? "" : " "}${dotIsDue ? `${DOT} ` : ""}${word}`;
      atOpening = dotIsDue = false;
    };
    const enter = (node: Derivation): void => {
      if (node.production === undefined) {
        if (action === "shift" && tokens++ === position) dotIsDue = true;
        const word = this.word(node.symbol);
        write(/[[\]]/.test(word) ? `'${word}'` : word);
      } else if (shown.has(node)) {
        write(`${writtenText(this.grammar, node.symbol)}[`);
        atOpening = true;
      }
    };
    walk(tree, enter, (node) => {
      if (node === focus && action !== "shift") dotIsDue = true;
      if (!shown.has(node)) return;
      text += "]";
      atOpening = false;
    });
    return dotIsDue ? `${text} ${DOT}`.trimStart() : text;
  }

  private findWord(symbol: number): string {
    const { terminals } = this.grammar;
    if (symbol >= terminals.length) return `<${writtenText(this.grammar, symbol)}>`;
    const { text, name } = terminals[symbol];
    const word = text ?? sampleOf(this.grammar, symbol);
    const readsWell = word && word.length <= LONGEST_WORD && word === visible(word.trim());
    const isTaken = text === undefined && terminals.some((other) => other.text === word);
    return readsWell && !isTaken ? word : visible(name);
  }
}

/**
 * The nodes to bracket in a reading: its own node, and each node on `path` that groups several
 * parts and that the other reading lacks. If the two inputs differ, nodes that begin after the
 * conflict's terminal get no brackets.
 */
function distinctive(
  path: readonly Derivation[],
  own: Reading,
  other: Reading,
  sameInput: boolean,
): Derivation[] {
  const shared = new Set<Derivation>();
  walk(other.tree, (node) => shared.add(node));
  const below = new Set<Derivation>();
  walk(path[0], (node) => below.add(node));
  const nodes = [own.node];
  let tokens = 0;
  walk(own.tree, (node) => {
    if (node.production === undefined) tokens++;
    const matters = below.has(node) && !shared.has(node) && (sameInput || tokens <= own.position);
    if (matters && branches(node)) nodes.push(node);
  });
  return nodes;
}

/** Brackets around a node with just one part would say nothing about grouping. */
function branches({ children }: Derivation): boolean {
  return children.length > 1 && children.filter((child) => leavesOf([child]).length > 0).length > 1;
}
