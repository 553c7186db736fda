import { shown } from "../files/controls.ts";
import { paint, say } from "./terminal.ts";

/**
 * `fault` is for a faulty spec or input. `usage` is for bad usage, or a failure to read or write.
 */
export const EXIT = { fault: 1, usage: 2 } as const;

/** Sets the exit code, unless a higher one has been set already. */
export function raiseExitCode(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

/** Reports an error that has no position in a spec or an input. */
export function fail(error: unknown, code: number = EXIT.usage): void {
  say(
    `${paint("error", "error")}: ${shown(error instanceof Error ? error.message : String(error))}`,
  );
  raiseExitCode(code);
}
