import type { Rolldown } from "tsdown";

const REPEAT = /^ *\/\/ #repeat (\d+)\n(.*?)^ *\/\/ #end\n/gms;

/**
 * Repeats the lines between the comments `#repeat N` and `#end`, for a function that must have several
 * places in the source. The code must mean the same with one copy, which is how the tests import it.
 */
export function repeatedLines(): Rolldown.Plugin {
  return {
    name: "repeated-lines",
    transform: {
      filter: { code: "// #repeat " },
      handler: (code) => code.replace(REPEAT, (_, count, lines) => lines.repeat(Number(count))),
    },
  };
}
