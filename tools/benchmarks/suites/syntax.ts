/** Syntax trees, side by side with Lezer and with tree-sitter in WebAssembly. */

import {
  type Keystroke,
  SYNTAX_PARSERS,
  type SyntaxParser,
  type SyntaxParserName,
} from "../contenders/syntax-trees.ts";
import type { Language } from "../damage.ts";
import { shippedTables } from "../files.ts";
import { documentsOf, joinedPython, prepareInput } from "../inputs.ts";
import {
  inOwnProcess,
  median,
  millisecondsOf,
  ROUNDS,
  randomIntegers,
  steadyMilliseconds,
} from "../measure.ts";
import { figure, printHeader, printRow } from "../table.ts";

const KEYSTROKES = 200;
/** All three parsers are still getting faster after one parse, or after a second of edits. */
const WARM_UP_PARSES = 6;
const WARM_UP_MILLISECONDS = 4000;
const NAMES = Object.keys(SYNTAX_PARSERS) as SyntaxParserName[];

export async function syntax(filter: string): Promise<void> {
  await prepareInput("python");
  await prepareInput("numbers");
  printHeader("work", ...NAMES, "times as good as the better peer");
  // Less is better in every row. The contenders take turns, and each counts with its best round.
  const compare = (
    title: string,
    unit: string,
    names: SyntaxParserName[],
    measure: (name: SyntaxParserName) => number,
  ): void => {
    if (!new RegExp(filter).test(title)) return;
    const rounds = Array.from({ length: ROUNDS }, () => names.map(measure));
    const [own, ...peers] = names.map((_, index) =>
      Math.min(...rounds.map((round) => round[index])),
    );
    const cells = NAMES.map((_, index) =>
      index < names.length ? figure([own, ...peers][index], unit) : "",
    );
    printRow(title, ...cells, peers.length > 0 ? figure(Math.min(...peers) / own) : "");
  };
  const counts = new Set<number>();
  compare("parse and visit, 2 MB of Python", " ms", NAMES, (name) => {
    const [milliseconds, definitions] = inOwnProcess([], "parseAndVisit", name);
    if (counts.add(definitions).size > 1)
      throw new Error(`${name} finds ${definitions} functions, unlike another`);
    return milliseconds;
  });
  for (const [title, character] of [
    ["a letter", "x"],
    ["an unclosed bracket", "("],
  ]) {
    compare(`edit: ${title}, 2 MB`, " µs", NAMES, (name) =>
      inOwnProcess([], "editMicroseconds", name, character, 1),
    );
    compare(`edit: ${title}, 20 MB`, " µs", ["shiftwork"], (name) =>
      inOwnProcess([], "editMicroseconds", name, character, 10),
    );
  }
  for (const [title, language] of [
    ["2 MB of Python", "python"],
    ["JSON of numbers", "json"],
  ] as const) {
    compare(`bytes kept for a byte, ${title}`, "", ["shiftwork", "lezer"], (name) =>
      inOwnProcess(["--expose-gc"], "bytesKept", name, language),
    );
  }
}

const parserNamed = (name: SyntaxParserName, language: Language): Promise<SyntaxParser> =>
  SYNTAX_PARSERS[name](language);

export async function parseAndVisit(
  name: SyntaxParserName,
): Promise<[milliseconds: number, definitions: number]> {
  const parser = await parserNamed(name, "python");
  const text = joinedPython();
  let definitions = 0;
  const milliseconds = steadyMilliseconds(() => {
    const tree = parser.parse(text);
    definitions = parser.visit(tree);
    parser.free?.(tree);
  }, WARM_UP_PARSES);
  return [milliseconds, definitions];
}

/** The median time to type a character after a name. Each keystroke edits the same tree. */
export async function editMicroseconds(
  name: SyntaxParserName,
  character: string,
  copies: number,
): Promise<number> {
  const parser = await parserNamed(name, "python");
  const text = Buffer.from(joinedPython().repeat(copies)).toString();
  const keystrokes = await keystrokesIn(text, character);
  const tree = parser.parse(text);
  const time = (keystroke: Keystroke): number => {
    const edit = parser.prepareEdit(tree, text, keystroke);
    let edited: unknown;
    const milliseconds = millisecondsOf(() => {
      edited = edit();
    });
    parser.free?.(edited);
    return milliseconds;
  };
  for (let warmUp = 0, index = 0; warmUp < WARM_UP_MILLISECONDS; index++)
    warmUp += time(keystrokes[index % KEYSTROKES]);
  return 1000 * median(keystrokes.map(time));
}

export async function keystrokesIn(text: string, character: string): Promise<Keystroke[]> {
  const { evaluate } = await import("shiftwork");
  const all: Keystroke[] = [];
  evaluate(await shippedTables("python"), text, {
    tokens: {
      name(word) {
        all.push({
          offset: this.end,
          row: this.line - 1,
          column: this.column - 1 + word.length,
          character,
        });
      },
    },
  });
  const below = randomIntegers();
  return Array.from({ length: KEYSTROKES }, () => all[below(all.length)]);
}

/** What a tree keeps alive beside the text, in the heap and in array buffers. */
export async function bytesKept(name: SyntaxParserName, language: Language): Promise<number> {
  const parser = await parserNamed(name, language);
  const text = language === "python" ? joinedPython() : String(documentsOf("numbers")[0]);
  const used = (): number => {
    globalThis.gc?.();
    globalThis.gc?.();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  parser.visit(parser.parse(text));
  const before = used();
  const trees = [1, 2, 3].map(() => parser.parse(text));
  for (const tree of trees) parser.visit(tree);
  return (used() - before) / trees.length / text.length;
}
