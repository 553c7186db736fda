/** Writes inputs and trees as text: `expr[expr[1 + 1] • + 1]`. */

import { visible } from "@shiftwork/runtime";
import { DOT, symbolText } from "../analysis/wording.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { shortestText } from "../patterns/regex.ts";
import { type Derivation, leavesOf, pathTo, walk } from "./derivation.ts";
import type { Example, Reading } from "./examples.ts";

/** A longer text for a token is less clear than its name. */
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
  readings({ readings }: Example): string[] {
    const paths = readings.map(({ tree, node }) => pathTo(tree, node));
    const [ours, theirs] = paths;
    let fork = 0;
    while (fork + 1 < Math.min(ours.length, theirs.length) && agreeAt(ours, theirs, fork)) fork++;
    return readings.map((reading, index) => {
      const inOther = new Set<Derivation>();
      walk(readings[1 - index].tree, (node) => inOther.add(node));
      const shown = new Set(paths[index].slice(fork).filter(branches));
      const isAncestor = new Set(paths[index]);
      walk(paths[index][fork], (node) => {
        if (!inOther.has(node) && !isAncestor.has(node) && branches(node)) shown.add(node);
      });
      return this.bracket(reading, shown.add(reading.node));
    });
  }

  private bracket(
    { tree, node: focus, action, position }: Reading,
    shown: Set<Derivation>,
  ): string {
    let text = "";
    let atOpening = true;
    let tokens = 0;
    const write = (word: string): void => {
      text += atOpening ? word : ` ${word}`;
      atOpening = false;
    };
    const enter = (node: Derivation): void => {
      if (node.production === undefined) {
        if (action === "shift" && tokens++ === position) write(DOT);
        const word = this.word(node.symbol);
        write(/[[\]]/.test(word) ? `'${word}'` : word);
      } else if (shown.has(node)) {
        write(`${symbolText(this.grammar, node.symbol)}[`);
        atOpening = true;
      }
    };
    walk(tree, enter, (node) => {
      if (!shown.has(node) || node.production === undefined) return;
      text += "]";
      atOpening = false;
      if (node === focus && action !== "shift") write(DOT);
    });
    return text;
  }

  private findWord(symbol: number): string {
    const { terminals, rules } = this.grammar;
    if (symbol >= terminals.length) return `<${symbolText(this.grammar, symbol)}>`;
    const { text, name } = terminals[symbol];
    const pattern = rules.find(({ terminal, hidden }) => terminal === symbol && !hidden)?.pattern;
    const word = text ?? (pattern && shortestText(pattern.regex));
    const readsWell = word && word.length <= LONGEST_WORD && word === visible(word.trim());
    const isTaken = text === undefined && terminals.some((other) => other.text === word);
    return readsWell && !isTaken ? word : visible(name);
  }
}

/** Whether two paths go through like nodes at a depth, which differ only further down the paths. */
function agreeAt(
  ours: readonly Derivation[],
  theirs: readonly Derivation[],
  depth: number,
): boolean {
  const [a, b] = [ours[depth], theirs[depth]];
  return (
    a.production === b.production &&
    a.children.every((child, index) =>
      child === ours[depth + 1]
        ? b.children[index] === theirs[depth + 1]
        : child === b.children[index],
    )
  );
}

/** Brackets around a node with just one part would say nothing about grouping. */
function branches({ children }: Derivation): boolean {
  return children.length > 1 && children.filter((child) => leavesOf([child]).length > 0).length > 1;
}
