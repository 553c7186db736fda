import { spawnSync } from "node:child_process";
import { it } from "vitest";

/** Runs xmllint on a document. */
export const xmllint = (input: string | Uint8Array, ...flags: string[]) =>
  spawnSync("xmllint", [...flags, "--nonet", "-"], { input, maxBuffer: 2 ** 28 });

/** Declares a test that needs xmllint, or a skipped one that says why. */
export function itWithXmllint(title: string, body: () => void) {
  if (xmllint("<a/>").error) it.skip(`${title} (skipped: xmllint is not on PATH)`);
  else it(title, body);
}
