import type { ContenderName, Timing } from "../contenders/index.ts";
import { measureNative } from "../contenders/native.ts";
import { type InputName, JSON_INPUTS, prepareInput } from "../inputs.ts";
import { geometricMean, inOwnProcess, ROUNDS } from "../measure.ts";
import { figure, printHeader, printRow } from "../table.ts";

type Entrant = ContenderName | "flex with bison";

interface Comparison {
  readonly work: string;
  readonly ours: Entrant;
  /** On each input, the ratio is to the fastest of these. */
  readonly peers: readonly Entrant[];
  readonly inputs?: readonly InputName[];
}

const COMPARISONS: readonly Comparison[] = [
  {
    work: "Scanner.tokens(), with text and place",
    ours: "shiftwork/tokens",
    peers: ["others/mooTokens"],
  },
  {
    work: "Scanner, rule names only",
    ours: "shiftwork/scan",
    peers: ["chevrotain/scan", "others/moo"],
  },
  { work: "LL on Tokenizer", ours: "shiftwork/pull", peers: ["chevrotain/recognize"] },
  { work: "recognize", ours: "shiftwork/recognize", peers: ["chevrotain/recognize"] },
  {
    work: "recognize, 20 MB",
    ours: "shiftwork/recognize",
    peers: ["chevrotain/recognize"],
    inputs: ["large"],
  },
  {
    work: "recognize bytes",
    ours: "shiftwork/recognizeBytes",
    peers: ["flex with bison"],
  },
  { work: "push", ours: "shiftwork/push", peers: ["shiftwork/recognizeBytes"] },
  { work: "evaluate", ours: "shiftwork/evaluate", peers: ["chevrotain/evaluate"] },
  { work: "evaluate, to Peggy", ours: "shiftwork/evaluate", peers: ["others/peggy"] },
  { work: "evaluate, to Jison", ours: "shiftwork/evaluate", peers: ["others/jison"] },
  { work: "evaluate, to JSON.parse", ours: "shiftwork/evaluate", peers: ["others/builtIn"] },
  { work: "parseTree, JSON", ours: "shiftwork/jsonTree", peers: ["chevrotain/tree"] },
  {
    work: "parseTree, Python",
    ours: "shiftwork/pythonTree",
    peers: ["others/lezer"],
    inputs: ["python"],
  },
  {
    work: "toXML",
    ours: "shiftwork/toXML",
    peers: ["shiftwork/xmlbuilder2"],
    inputs: ["unicode"],
  },
];

const timings = new Map<string, Timing[]>();

/**
 * Our speed and the best peer's, in MB/s. The contenders take turns, and each counts with its best
 * round: a busy neighbour can slow a process down, but nothing speeds one up.
 */
function speedsOf(
  { work, ours, peers }: Comparison,
  input: InputName,
): [own: number, best: number] {
  const entrants = [ours, ...peers];
  const results = entrants.map((entrant) => timings.get(`${entrant} ${input}`) ?? []);
  for (let round = 0; round < ROUNDS; round++) {
    entrants.forEach((entrant, index) => {
      results[index][round] ??=
        entrant === "flex with bison"
          ? measureNative(input)
          : inOwnProcess([], "measureSpeed", entrant, input);
      timings.set(`${entrant} ${input}`, results[index]);
    });
  }
  if (new Set(results.flat().map(({ digest }) => digest)).size > 1) {
    throw new Error(`the results of "${work}" on the input "${input}" disagree`);
  }
  const [own, ...others] = results.map((rounds) =>
    Math.max(...rounds.map((each) => each.megabytesBySecond)),
  );
  return [own, Math.max(...others)];
}

export async function throughput(filter: string): Promise<void> {
  printHeader("work", "against", "MB/s, ours : theirs", "ratio", "lowest");
  for (const comparison of COMPARISONS) {
    const { work, peers, inputs = JSON_INPUTS } = comparison;
    if (!new RegExp(filter).test(work)) continue;
    const ratios: number[] = [];
    const speeds: string[] = [];
    for (const input of inputs) {
      await prepareInput(input);
      const [own, best] = speedsOf(comparison, input);
      ratios.push(own / best);
      speeds.push(`${input} ${figure(own)} : ${figure(best)}`);
    }
    const [mean, lowest] = [geometricMean(ratios), Math.min(...ratios)];
    printRow(work, peers.join(", "), speeds.join("; "), figure(mean, "×"), figure(lowest, "×"));
  }
}
