import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { scratchPath } from "../files.ts";
import { documentsOf, type InputName } from "../inputs.ts";
import { median } from "../measure.ts";
import { digest } from "./contender.ts";
import type { Timing } from "./index.ts";

/** A recogniser from `flex -Cf` or re2c, Bison and `gcc -O2`, which times itself. It fails if it is wrong. */
export function measureNative(generator: "flex" | "re2c", input: InputName): Timing {
  const [parser, lexer, program] = ["json.tab.c", "json.yy.c", "json"].map(scratchPath);
  execFileSync("bison", ["-d", "-o", parser, "native/json.y"]);
  if (generator === "flex") execFileSync("flex", ["-Cf", "-o", lexer, "native/json.l"]);
  else execFileSync("re2c", ["-b", "-o", lexer, "native/json.re"]);
  execFileSync("gcc", ["-O2", "-o", program, parser, lexer, "native/main.c"]);
  const bytes = readFileSync(scratchPath(input));
  const times = execFileSync(program, { input: bytes, encoding: "utf8" }).trim().split("\n");
  return {
    megabytesBySecond: bytes.length / median(times.map(Number)) / 1000,
    digest: digest(documentsOf(input).map(() => true)),
  };
}
