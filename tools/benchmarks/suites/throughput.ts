import type { ContenderName, Timing } from "../contenders/index.ts";
import { measureNative } from "../contenders/native.ts";
import { type InputName, JSON_INPUTS, prepareInput } from "../inputs.ts";
import { geometricMean, inOwnProcess, ROUNDS } from "../measure.ts";
import { figure, printHeader, printRow } from "../table.ts";

type Entrant = ContenderName | "flex" | "re2c";

interface Comparison {
  readonly work: string;
  readonly ours: Entrant;
  /** On each input, the ratio is to the fastest of these. */
  readonly peers: readonly Entrant[];
  readonly inputs?: readonly InputName[];
}

const JAVASCRIPT = ["plain", "minified"] as const;

const row = (
  work: string,
  ours: Entrant,
  peer: Entrant | Entrant[],
  inputs?: readonly InputName[],
): Comparison => ({ work, ours, peers: [peer].flat(), inputs });

// biome-ignore format: one line for each row
const COMPARISONS: readonly Comparison[] = [
  row("Scanner.tokens(), with text and place", "shiftwork/tokens", "others/mooTokens"),
  row("Scanner, rule names only", "shiftwork/scan", ["chevrotain/scan", "others/moo"]),
  row("LL on Tokenizer", "shiftwork/pull", "chevrotain/recognize"),
  row("recognize", "shiftwork/recognize", "chevrotain/recognize"),
  row("recognize, 2 KB", "shiftwork/recognize", "chevrotain/recognize", ["small"]),
  row("recognize bytes", "shiftwork/recognizeBytes", "flex"),
  row("recognize bytes, to re2c", "shiftwork/recognizeBytes", "re2c"),
  row("push", "shiftwork/push", "shiftwork/recognizeBytes"),
  row("recognize JavaScript", "shiftwork/recognize", "others/acornAccepts", JAVASCRIPT),
  row("evaluate", "shiftwork/evaluate", "chevrotain/evaluate"),
  row("evaluate, 2 KB", "shiftwork/evaluate", "chevrotain/evaluate", ["small"]),
  row("evaluate, to Peggy", "shiftwork/evaluate", "others/peggy"),
  row("evaluate, to Jison", "shiftwork/evaluate", "others/jison"),
  row("evaluate, to JSON.parse", "shiftwork/evaluate", "others/builtIn"),
  row("parseTree, JSON", "shiftwork/tree", "chevrotain/tree"),
  row("parseTree, Python", "shiftwork/tree", "others/lezer", ["python"]),
  row("parseTree, JavaScript", "shiftwork/tree", "others/acorn", JAVASCRIPT),
  row("parseTree, JavaScript, to meriyah", "shiftwork/tree", "others/meriyah", JAVASCRIPT),
  row("parseSyntax, JSON", "shiftwork/syntax", "others/builtInTree"),
  row("parseSyntax, JavaScript", "shiftwork/syntax", "others/acorn", JAVASCRIPT),
  row("toXML", "shiftwork/toXML", "shiftwork/xmlbuilder2", ["unicode"]),
  row("release: recognize bytes", "shiftwork/recognizeBytes", "release/recognizeBytes", ["sql", "python"]),
  row("release: recognize, JSON", "shiftwork/recognize", "release/recognize"),
  row("release: push", "shiftwork/push", "release/push"),
  row("release: Scanner.tokens()", "shiftwork/tokens", "release/tokens"),
  row("release: Scanner, rule names only", "shiftwork/scan", "release/scan"),
  row("release: recognize, with a `^` rule", "shiftwork/recognize", "release/recognize", ["anchored"]),
  row("release: evaluate", "shiftwork/evaluate", "release/evaluate"),
  row("release: parseTree, JSON", "shiftwork/tree", "release/tree"),
  row("release: parseTree, Python", "shiftwork/tree", "release/tree", ["python"]),
  row("release: LL on Tokenizer", "shiftwork/pull", "release/pull"),
  row("release: toXML", "shiftwork/toXML", "release/toXML", ["unicode"]),
];

/** By input and contender. */
type Timings = Map<InputName, Map<Entrant, Timing[]>>;

/** Puts `shiftwork/tree` next to `release/tree`, so that a slow spell is likely to hit both. */
function byWork([one]: [Entrant, unknown], [other]: [Entrant, unknown]): number {
  const workOf = (entrant: Entrant): string => entrant.split("/")[1] ?? "recognizeBytes";
  return workOf(one).localeCompare(workOf(other));
}

/** Each round times everything once, so that a slow spell of the machine spoils one round at most. */
async function timeAll(comparisons: readonly Comparison[]): Promise<Timings> {
  const timings: Timings = new Map();
  for (const { ours, peers, inputs = JSON_INPUTS } of comparisons) {
    for (const input of inputs) {
      await prepareInput(input);
      const entrants = timings.get(input) ?? new Map();
      for (const entrant of [ours, ...peers]) entrants.set(entrant, []);
      timings.set(input, entrants);
    }
  }
  for (let round = 1; round <= ROUNDS; round++) {
    console.error(`round ${round} of ${ROUNDS}`);
    for (const [input, entrants] of timings) {
      for (const [entrant, rounds] of [...entrants].sort(byWork)) {
        rounds.push(
          entrant === "flex" || entrant === "re2c"
            ? measureNative(entrant, input)
            : inOwnProcess([], "measureSpeed", entrant, input),
        );
      }
    }
  }
  return timings;
}

/**
 * Our speed and the best peer's, in MB/s. Each counts with its best round: a busy neighbour can slow a
 * process down, but nothing speeds one up.
 */
function speedsOf(
  { work, ours, peers }: Comparison,
  input: InputName,
  timings: Timings,
): [own: number, best: number] {
  const results = [ours, ...peers].map((entrant) => timings.get(input)?.get(entrant) ?? []);
  if (new Set(results.flat().map(({ digest }) => digest)).size > 1) {
    throw new Error(`the results of "${work}" on the input "${input}" disagree`);
  }
  const [own, ...others] = results.map((rounds) =>
    Math.max(...rounds.map((each) => each.megabytesBySecond)),
  );
  return [own, Math.max(...others)];
}

export async function throughput(filter: string): Promise<void> {
  const chosen = COMPARISONS.filter(({ work }) => new RegExp(filter).test(work));
  const timings = await timeAll(chosen);
  printHeader("work", "against", "MB/s, ours : theirs", "ratio", "lowest");
  for (const comparison of chosen) {
    const { work, peers, inputs = JSON_INPUTS } = comparison;
    const ratios: number[] = [];
    const speeds: string[] = [];
    for (const input of inputs) {
      const [own, best] = speedsOf(comparison, input, timings);
      ratios.push(own / best);
      speeds.push(`${input} ${figure(own)} : ${figure(best)}`);
    }
    const [mean, lowest] = [geometricMean(ratios), Math.min(...ratios)];
    printRow(work, peers.join(", "), speeds.join("; "), figure(mean, "×"), figure(lowest, "×"));
  }
}
