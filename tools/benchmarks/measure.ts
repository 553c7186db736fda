import { execFileSync } from "node:child_process";
import type { Jobs } from "./worker.ts";

export const ROUNDS = Number(process.env.ROUNDS ?? 3);

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function millisecondsOf(action: () => unknown): number {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** The median time of `action`, once it has run `warmUps` times and for `warmUpTime` milliseconds. */
export function steadyMilliseconds(action: () => unknown, warmUps = 1, warmUpTime = 1200): number {
  const sample = (leastRuns: number, leastTime: number): number[] => {
    const times: number[] = [];
    let total = 0;
    while (times.length < leastRuns || total < leastTime) {
      times.push(millisecondsOf(action));
      total += times.at(-1) ?? 0;
    }
    return times;
  };
  sample(warmUps, warmUpTime);
  return median(sample(3, 600));
}

/** The time of a whole process. */
export function processMilliseconds(command: string, args: string[]): number {
  // With this variable set, Node reads certificates before it runs anything.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  return millisecondsOf(() => execFileSync(command, args, { stdio: "pipe", env }));
}

/** Runs one of the worker's jobs in a process of its own. */
export function inOwnProcess<Job extends keyof Jobs>(
  flags: string[],
  job: Job,
  ...args: Parameters<Jobs[Job]>
): Awaited<ReturnType<Jobs[Job]>> {
  const command = [...flags, "dist/worker.js", job, JSON.stringify(args)];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" }));
}

/** Marsaglia's xorshift, with a fixed seed. */
export function randomIntegers(): (bound: number) => number {
  let state = 2006;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % bound;
  };
}
