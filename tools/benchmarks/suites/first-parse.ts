/** What compiling to WebAssembly costs a program that parses once. */

import { documentsOf, type InputName, prepareInput, tablesFor } from "../inputs.ts";
import { inOwnProcess, millisecondsOf, ROUNDS } from "../measure.ts";
import { figure, printHeader, printRow } from "../table.ts";

const SIZES = [1e4, 1e6, 4e6, 2e7];

export async function firstParse(): Promise<void> {
  printHeader(
    "`recognize`, times as fast as with `wasm: false`",
    ...SIZES.map((size) => `${size / 1e6} MB`),
  );
  for (const input of ["small", "sql", "python"] as const) {
    await prepareInput(input);
    const cells = SIZES.map((size) => {
      const rounds = Array.from({ length: 3 * ROUNDS }, () =>
        [true, false].map((mayCompile) => inOwnProcess([], "parseOnce", input, size, mayCompile)),
      );
      const [own, tables] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])));
      return `${figure(tables / own)} (${figure(own, " ms")})`;
    });
    printRow(input === "small" ? "JSON" : input, ...cells);
  }
}

export async function parseOnce(
  input: InputName,
  size: number,
  mayCompile: boolean,
): Promise<number> {
  const { recognize } = await import("shiftwork");
  const tables = await tablesFor(input);
  const whole = documentsOf(input).map(String);
  const parts = (input === "sql" ? whole[0].split(/(?<=;\n)/) : whole).filter(
    ({ length }) => length < size,
  );
  const chosen: string[] = [];
  for (let length = 0; length < size; length += chosen[chosen.length - 1].length) {
    chosen.push(parts[chosen.length % parts.length]);
  }
  const bytes = Buffer.from(input === "small" ? `[${chosen}]` : chosen.join("\n"));
  return millisecondsOf(() => recognize(tables, bytes, mayCompile ? {} : { wasm: false }));
}
