/** Runs one job and prints its result, so that no measurement shares a process with another. */

import { race } from "./contenders/index.ts";
import { backUp } from "./suites/limits.ts";
import { repairFaults, repairNoise } from "./suites/recovery.ts";
import { heapByNode, raceAfterOthers, scaledMilliseconds } from "./suites/scaling.ts";
import { compileCold } from "./suites/startup.ts";
import { longToken, streamGigabyte } from "./suites/streaming.ts";

const JOBS = {
  race,
  backUp,
  repairFaults,
  repairNoise,
  heapByNode,
  raceAfterOthers,
  scaledMilliseconds,
  compileCold,
  longToken,
  streamGigabyte,
};

export type Jobs = typeof JOBS;

const job = JOBS[process.argv[2] as keyof Jobs] as (...args: unknown[]) => unknown;
console.log(JSON.stringify(await job(...JSON.parse(process.argv[3]))));
