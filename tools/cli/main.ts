#!/usr/bin/env node
import { CommanderError } from "commander";
import { FileError } from "../files/file-error.ts";
import { EXIT, fail } from "./exit.ts";
import { program } from "./program.ts";

// It is no error when a reader such as `head` closes the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") fail(new FileError("write", "<stdout>", error));
  process.exit();
});
process.stderr.on("error", () => {});

try {
  await program().parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) fail(error);
  else if (error.exitCode !== 0) process.exitCode = EXIT.usage;
}
