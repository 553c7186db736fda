import type { ContenderName, Timing } from "../contenders/index.ts";
import { raceNative } from "../contenders/native.ts";
import { type InputName, JSON_INPUTS, prepareInput } from "../inputs.ts";
import { geometricMean, inOwnProcess } from "../measure.ts";
import { figure, printHeader, printRow, verdict } from "../table.ts";

type Entrant = ContenderName | "flex with bison";

interface Race {
  readonly work: string;
  readonly ours: Entrant;
  /** On each input, the ratio is to the fastest of these. */
  readonly peers: readonly Entrant[];
  readonly target?: number;
  readonly inputs?: readonly InputName[];
}

const RACES: readonly Race[] = [
  { work: "Scanner", ours: "shiftwork/scan", peers: ["chevrotain/scan", "others/moo"], target: 5 },
  { work: "LL on Tokenizer", ours: "shiftwork/pull", peers: ["chevrotain/recognize"], target: 3 },
  { work: "recognize", ours: "shiftwork/recognize", peers: ["chevrotain/recognize"], target: 7 },
  {
    work: "recognize, 20 MB",
    ours: "shiftwork/recognize",
    peers: ["chevrotain/recognize"],
    target: 4,
    inputs: ["large"],
  },
  {
    work: "recognize bytes",
    ours: "shiftwork/recognizeBytes",
    peers: ["flex with bison"],
    target: 1,
  },
  { work: "push", ours: "shiftwork/push", peers: ["shiftwork/recognizeBytes"], target: 0.9 },
  { work: "evaluate", ours: "shiftwork/evaluate", peers: ["chevrotain/evaluate"], target: 2 },
  { work: "evaluate, to Peggy", ours: "shiftwork/evaluate", peers: ["others/peggy"] },
  { work: "evaluate, to Jison", ours: "shiftwork/evaluate", peers: ["others/jison"] },
  { work: "evaluate, to JSON.parse", ours: "shiftwork/evaluate", peers: ["others/builtIn"] },
  { work: "parseTree, JSON", ours: "shiftwork/jsonTree", peers: ["chevrotain/tree"], target: 3 },
  {
    work: "parseTree, Python",
    ours: "shiftwork/pythonTree",
    peers: ["others/lezer"],
    target: 5,
    inputs: ["python"],
  },
  {
    work: "toXML",
    ours: "shiftwork/toXML",
    peers: ["shiftwork/xmlbuilder2"],
    target: 10,
    inputs: ["unicode"],
  },
];

const ROUNDS = Number(process.env.ROUNDS ?? 3);

const timings = new Map<string, Timing[]>();

/**
 * Our speed and the best peer's, in MB/s. The contenders take turns, and each counts with its best
 * round: a busy neighbour can slow a process down, but nothing speeds one up.
 */
function speedsOf({ work, ours, peers }: Race, input: InputName): [own: number, best: number] {
  const entrants = [ours, ...peers];
  const results = entrants.map((entrant) => timings.get(`${entrant} ${input}`) ?? []);
  for (let round = 0; round < ROUNDS; round++) {
    entrants.forEach((entrant, index) => {
      results[index][round] ??=
        entrant === "flex with bison"
          ? raceNative(input)
          : inOwnProcess([], "race", entrant, input);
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
  printHeader("work", "against", "MB/s, ours : theirs", "ratio", "lowest", "target");
  for (const race of RACES) {
    const { work, peers, target, inputs = JSON_INPUTS } = race;
    if (!new RegExp(filter).test(work)) continue;
    const ratios: number[] = [];
    const speeds: string[] = [];
    for (const input of inputs) {
      await prepareInput(input);
      const [own, best] = speedsOf(race, input);
      ratios.push(own / best);
      speeds.push(`${input} ${figure(own)} : ${figure(best)}`);
    }
    const [mean, lowest] = [geometricMean(ratios), Math.min(...ratios)];
    const met = target ? verdict(`${target}×`, mean >= target && lowest >= target / 2) : "";
    printRow(
      work,
      peers.join(", "),
      speeds.join("; "),
      figure(mean, "×"),
      figure(lowest, "×"),
      met,
    );
  }
}
