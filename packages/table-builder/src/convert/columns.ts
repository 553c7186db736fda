/** Laying out `.ebnf` text. */

const LINE_WIDTH = 100;

/** A cell wider than this sticks out, rather than pushing its whole column to the right. */
const WIDEST_ALIGNED = 64;

/** A section with its entries indented, or nothing if it has none. */
export function section(header: string, lines: readonly string[]): string[] {
  if (lines.length === 0) return [];
  return [[`${header}:`, ...lines.map((line) => line && `  ${line}`)].join("\n")];
}

/** Lines up the cells of each column. A column that is empty throughout takes no room. */
export function align(rows: readonly (readonly string[])[], gap = " "): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach(({ length }, column) => {
      widths[column] = Math.max(widths[column] ?? 0, Math.min(length, WIDEST_ALIGNED));
    });
  }
  return rows.map((row) =>
    row
      .flatMap((cell, column) => (widths[column] > 0 ? cell.padEnd(widths[column]) : []))
      .join(gap)
      .trimEnd(),
  );
}

/** `head` and then the words, in as many lines as they need. Later lines begin below the first word. */
export function wrap(head: string, words: readonly string[], gap = " "): string[] {
  const lines = [head];
  words.forEach((word, index) => {
    const last = lines[lines.length - 1] + (index === 0 ? gap : " ") + word;
    if (index === 0 || last.length <= LINE_WIDTH - 2) lines[lines.length - 1] = last;
    else lines.push(" ".repeat(head.length + gap.length) + word);
  });
  return lines;
}
