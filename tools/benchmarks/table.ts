/** Starts a Markdown table. Rows are printed as they are measured. */
export function printHeader(...titles: string[]): void {
  console.log();
  printRow(...titles);
  printRow(...titles.map(() => "---"));
}

export function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

/** Three digits at most, which is more than the noise leaves. */
export function figure(value: number, unit = ""): string {
  return `${value.toFixed(value >= 100 ? 0 : value >= 3 ? 1 : 2)}${unit}`;
}
