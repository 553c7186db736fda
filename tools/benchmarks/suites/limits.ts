import { shippedTables } from "../files.ts";
import { inOwnProcess, millisecondsOf } from "../measure.ts";
import { figure, printHeader, printRow } from "../table.ts";

/** Specs and inputs on which a naive lexer or parser is quadratic, or overflows. */
const CASES: Record<string, [spec: string, input: (length: number) => string]> = {
  "`a` and `a*b` on a run of `a`": [
    "tokens: long = /a*b/ productions: s = ('a' | long)*;",
    (length) => "a".repeat(length),
  ],
  "an unclosed `/*` every 1,000 characters": [
    String.raw`tokens: x = /x+/ blanks: c = /\/\*([^*]|\*+[^*\/])*\*+\// productions: s = ('/' | '*' | x)*;`,
    (length) => `/*${"x".repeat(998)}`.repeat(length / 1000),
  ],
  "trailing context that reaches the end": [
    "tokens: a = /a(?=a*b)/ productions: s = a* 'b';",
    (length) => `${"a".repeat(length)}b`,
  ],
  "nested brackets, as a tree": [
    "productions: s = '(' inner:s? ')' { Pair };",
    (length) => "(".repeat(length / 2) + ")".repeat(length / 2),
  ],
};

export function limits(): void {
  printHeader("under --max-old-space-size=512", "250,000 characters", "1,000,000");
  for (const name of Object.keys(CASES)) {
    const [short, long] = [250_000, 1_000_000].map((length) =>
      inOwnProcess(["--max-old-space-size=512"], "backUp", name, length),
    );
    printRow(name, figure(short, " ms"), figure(long, " ms"));
  }
  const [first, again] = inOwnProcess([], "nestedDoubts");
  console.log(
    `\n1,000 nested \`(a = \` in JavaScript: ${figure(first, " ms")}, then ${figure(again, " ms")}`,
  );
}

/** The time of the first such parse, once the tables are unpacked, and that of the second. */
export async function nestedDoubts(): Promise<number[]> {
  const { recognize } = await import("shiftwork");
  const tables = await shippedTables("javascript");
  const text = `${"(a = ".repeat(1000)}1${")".repeat(1000)}`;
  recognize(tables, "a");
  return [1, 2].map(() => millisecondsOf(() => recognize(tables, text)));
}

export async function backUp(name: string, length: number): Promise<number> {
  const { compile, parseTree, recognize } = await import("shiftwork");
  const [spec, inputOf] = CASES[name];
  const tables = compile(`directives: literals ${spec}`);
  const input = inputOf(length);
  return millisecondsOf(() => (name.endsWith("tree") ? parseTree : recognize)(tables, input));
}
