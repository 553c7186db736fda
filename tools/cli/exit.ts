import { shown } from "../files/controls.ts";
import { paint, say } from "./terminal.ts";

/** A faulty spec or input; and bad usage, or a file that cannot be read or written. */
export const EXIT = { fault: 1, usage: 2 } as const;

/** The process will end with the gravest code that it has met. */
export function raiseExitCode(code: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

/** Tells of an error that has no place in a spec or an input. */
export function fail(error: unknown, code: number = EXIT.usage): void {
  say(
    `${paint("error", "error")}: ${shown(error instanceof Error ? error.message : String(error))}`,
  );
  raiseExitCode(code);
}
