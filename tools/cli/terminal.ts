/** Standard error, where messages and the line of progress go. */

import type { Paint } from "@shiftwork/table-builder";

const STYLES = { error: "1;31", warning: "1;33", heading: "1", hint: "36" };
const CLEAR_LINE = "\r\x1b[K";

let showsStatus = false;

export function isTerminal(): boolean {
  return process.stderr.isTTY === true && process.env.TERM !== "dumb";
}

export const paint: Paint = (role, text) =>
  isTerminal() && !process.env.NO_COLOR ? `\x1b[${STYLES[role]}m${text}\x1b[0m` : text;

export function say(message: string): void {
  clearStatus();
  process.stderr.write(`${message}\n`);
}

/** Shows a line that the next status or message replaces. A long one is cut at its start. */
export function showStatus(status: string): void {
  process.stderr.write(CLEAR_LINE + status.slice(1 - (process.stderr.columns || 80)));
  showsStatus = true;
}

export function clearStatus(): void {
  if (showsStatus) process.stderr.write(CLEAR_LINE);
  showsStatus = false;
}
