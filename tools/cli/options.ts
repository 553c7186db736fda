/** The flags that commands share. Nothing here loads the builder, so `--help` is quick. */

import type { Limits } from "@shiftwork/table-builder";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { LoadOptions } from "../files/load-spec.ts";

export interface SpecFlags extends LoadOptions {
  readonly with?: readonly string[];
}

export interface OutputFlags extends SpecFlags {
  readonly output: string;
}

const SPEC_LIMITS: Record<keyof Limits, string> = {
  maxDfaStates: "states of the lexer's automaton",
  maxLrStates: "states of the parser's automaton",
  maxRepeat: "the count of a counted repetition",
  maxNesting: "depth of brackets in the spec",
  maxExpansion: "productions made by expanding rules",
  maxLookaheadSteps: "steps of an LL(k) analysis",
};

export const INPUT_LIMITS = {
  maxTokenLength: "bytes in a token",
  maxDepth: "symbols on the parser's stack",
  maxReadings: "ways to read one place of the input, under glr",
  maxErrors: "errors that --recover goes on after",
};

/** `maxLrStates` as `--max-lr-states`. */
export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** Adds the flags of every command that reads a spec, after the command's own. */
export function addSpecFlags(command: Command, ownLimits: Record<string, string> = {}): Command {
  const algorithm = new Option("--algorithm <name>", "how to build the parser's tables");
  const append = (file: string, files: string[] = []): string[] => [...files, file];
  command
    .option("--with <file>", "a further file of the spec (repeatable, read in order)", append)
    .addOption(algorithm.choices(["slr", "lalr", "lr1"]).default("lalr"))
    .option("--encoding <name>", "of files that are not UTF-8, such as windows-1252", encoding)
    .optionsGroup("Limits:");
  for (const [name, meaning] of Object.entries({ ...ownLimits, ...SPEC_LIMITS })) {
    command.option(`${flagOf(name)} <n>`, meaning, count);
  }
  return command;
}

export function count(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number.isSafeInteger(Number(text))) {
    return Number(text);
  }
  throw new InvalidArgumentError("It must be a whole number from 1.");
}

function encoding(label: string): string {
  // The standard has `latin1` and `utf-8`, and people also write `latin-1` and `utf_8`.
  for (const spelling of [label, label.replaceAll("_", "-"), label.replace(/[-_]/g, "")]) {
    try {
      return new TextDecoder(spelling).encoding;
    } catch {}
  }
  throw new InvalidArgumentError(
    "Known encodings include utf-8, utf-16le, utf-16be, windows-1252 and shift_jis.",
  );
}
