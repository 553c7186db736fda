/**
 * `pnpm bench [SUITE [FILTER]]` prints Markdown tables. The filter picks rows of `throughput` and
 * `syntax`.
 */

import { cpus } from "node:os";
import { editors } from "./suites/editors.ts";
import { firstParse } from "./suites/first-parse.ts";
import { limits } from "./suites/limits.ts";
import { recovery } from "./suites/recovery.ts";
import { scaling } from "./suites/scaling.ts";
import { startup } from "./suites/startup.ts";
import { streaming } from "./suites/streaming.ts";
import { syntax } from "./suites/syntax.ts";
import { throughput } from "./suites/throughput.ts";
import { walking } from "./suites/walking.ts";

const SUITES = {
  throughput,
  startup,
  "first-parse": firstParse,
  scaling,
  streaming,
  limits,
  recovery,
  syntax,
  walking,
  editors,
};

const [chosen, filter = ""] = process.argv.slice(2);
if (chosen && !Object.hasOwn(SUITES, chosen)) {
  console.error(`the suites are ${Object.keys(SUITES).join(", ")}`);
  process.exit(2);
}
console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const [name, suite] of Object.entries(SUITES)) {
  if (chosen && chosen !== name) continue;
  console.log(`\n## ${name}`);
  await suite(filter);
}
