/** Recovery from damage inside strings and comments: how often it costs one error and no other node. */

import type { Node } from "shiftwork";
import { filesOf, type Language } from "../damage.ts";
import { shippedTables } from "../files.ts";
import { inOwnProcess, randomIntegers } from "../measure.ts";
import { figure, printHeader, printRow } from "../table.ts";

const FAULTS_OF_A_KIND = 250;

interface Span {
  readonly start: number;
  readonly end: number;
}

interface Edit extends Span {
  readonly text: string;
}

/** `quote` is the token's first quote, and `inside` a place between its delimiters. */
type Damage = (token: Span, quote: number, inside: number) => Edit;

const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });
const deletion = (at: number): Edit => ({ start: at, end: at + 1, text: "" });

/** Python allows any escape, so there only one that takes the closing quote is an error. */
const DAMAGES: Record<string, Damage> = {
  "bad escape": (_token, _quote, inside) => insertion(inside, "\\q"),
  "escaped quote": ({ end }) => insertion(end - 1, "\\"),
  "lost opening": (_token, quote) => deletion(quote),
  "lost closing": ({ end }) => deletion(end - 1),
  "line break": (_token, _quote, inside) => insertion(inside, "\n"),
  "bad byte in a comment": (_token, _quote, inside) => insertion(inside, "\0"),
};

interface Tally {
  errors: number;
  contained: number;
}

export function printBrokenTokens(): void {
  printHeader("one error, and no other node lost", ...Object.keys(DAMAGES), "all");
  const show = ({ errors, contained }: Tally): string =>
    errors === 0 ? "" : `${figure((100 * contained) / errors, "%")} of ${errors}`;
  for (const [title, language, isOneLine] of [
    ["python", "python", false],
    ["json", "json", false],
    ["json on one line", "json", true],
  ] as const) {
    const tallies = inOwnProcess([], "repairTokens", language, isOneLine);
    const sum = (key: keyof Tally): number => tallies.reduce((total, each) => total + each[key], 0);
    printRow(
      title,
      ...tallies.map(show),
      show({ errors: sum("errors"), contained: sum("contained") }),
    );
  }
}

export async function repairTokens(language: Language, isOneLine: boolean): Promise<Tally[]> {
  const { parseTree, walk } = await import("shiftwork");
  const tables = await shippedTables(language);
  const nodesOf = (root: Node): Node[] => {
    const nodes: Node[] = [];
    walk(root, { enter: (node) => void nodes.push(node) });
    return nodes;
  };
  // Offsets are in bytes, so that a comment can be damaged too: no character is wrong in one.
  const files = filesOf(language).map((text) => {
    const bytes = Buffer.from(isOneLine ? JSON.stringify(JSON.parse(text)) : text);
    const strings: Span[] = [];
    const comments: Span[] = [];
    const root = parseTree(tables, bytes, {
      listener: {
        shift: (_, text, start, end) => /["']$/.test(text) && strings.push({ start, end }),
        comment: (_rule, _text, start, end) => comments.push({ start, end }),
      },
    });
    return { text: bytes.toString("latin1"), strings, comments, nodes: nodesOf(root) };
  });
  const below = randomIntegers();

  return Object.entries(DAMAGES).map(([kind, damage]) => {
    const tally = { errors: 0, contained: 0 };
    for (let fault = 0; fault < FAULTS_OF_A_KIND; fault++) {
      const { text, strings, comments, nodes } = files[below(files.length)];
      const tokens = kind.endsWith("comment") ? comments : strings;
      if (tokens.length === 0) continue;
      const token = tokens[below(tokens.length)];
      const quote = token.start + text.slice(token.start, token.end).search(/["'#]/);
      let inside = quote + 1 + below(Math.max(1, token.end - quote - 1));
      while (/[\x80-\xbf]/.test(text[inside])) inside--;
      const edit = damage(token, quote, inside);
      const added = edit.text.replace("\0", "\xff");
      const broken = Buffer.from(
        text.slice(0, edit.start) + added + text.slice(edit.end),
        "latin1",
      );

      let errors = 0;
      const root = parseTree(tables, broken, { recover: true, onError: () => errors++ });
      if (errors === 0) continue;
      const damaged = isOneLine ? memberAround(nodes, token) : lineAround(text, edit.start);
      const kept = new Set(nodesOf(root).map((node) => placeOf(node, 0)));
      const isKept = (node: Node): boolean => {
        const { start, end } = spanOf(node);
        if (start === end || (end > damaged.start && start < damaged.end)) return true;
        return kept.has(placeOf(node, start < damaged.end ? 0 : broken.length - text.length));
      };
      tally.errors++;
      if (errors === 1 && nodes.every(isKept)) tally.contained++;
    }
    return tally;
  });
}

function spanOf(node: Node): Span {
  return node.getRange() ?? { start: 0, end: 0 };
}

/** A node counts as kept if one of its name has its text, and as many ancestors. */
function placeOf(node: Node, shift: number): string {
  const { start, end } = spanOf(node);
  let depth = 0;
  for (let parent = node.getParent(); parent; parent = parent.getParent()) depth++;
  return `${node.getName()} ${start + shift} ${end + shift} ${depth}`;
}

function lineAround(text: string, at: number): Span {
  return { start: text.lastIndexOf("\n", at - 1) + 1, end: `${text}\n`.indexOf("\n", at) };
}

/** The innermost member of an object that holds the token. */
function memberAround(nodes: readonly Node[], token: Span): Span {
  const holds = ({ start, end }: Span): boolean => start <= token.start && token.end <= end;
  const members = nodes.filter((node) => node.getName() === "Member").map(spanOf);
  return members.findLast(holds) ?? token;
}
