/** Runs one job and prints its result, so that no measurement shares a process with another. */

import { measureSpeed } from "./contenders/index.ts";
import { repairTokens } from "./suites/broken-tokens.ts";
import { keystrokeMilliseconds, longestPause } from "./suites/editors.ts";
import { parseOnce } from "./suites/first-parse.ts";
import { backUp, nestedDoubts } from "./suites/limits.ts";
import { repairFaults, repairNoise } from "./suites/recovery.ts";
import { heapByNode, measureAfterOthers, scaledMilliseconds } from "./suites/scaling.ts";
import { compileCold } from "./suites/startup.ts";
import { longToken, streamBody, streamGigabyte } from "./suites/streaming.ts";
import { bytesKept, editMicroseconds, parseAndVisit } from "./suites/syntax.ts";
import { parseAndWalk } from "./suites/walking.ts";

const JOBS = {
  measureSpeed,
  backUp,
  nestedDoubts,
  parseOnce,
  repairFaults,
  repairNoise,
  repairTokens,
  heapByNode,
  measureAfterOthers,
  scaledMilliseconds,
  compileCold,
  longToken,
  streamBody,
  streamGigabyte,
  parseAndWalk,
  parseAndVisit,
  editMicroseconds,
  bytesKept,
  keystrokeMilliseconds,
  longestPause,
};

export type Jobs = typeof JOBS;

const job = JOBS[process.argv[2] as keyof Jobs] as (...args: unknown[]) => unknown;
console.log(JSON.stringify(await job(...JSON.parse(process.argv[3]))));
