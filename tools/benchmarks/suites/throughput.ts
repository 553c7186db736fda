import type { ContenderName, Timing } from "../contenders/index.ts";
import { raceNative } from "../contenders/native.ts";
import { type InputName, JSON_INPUTS, prepareInput } from "../inputs.ts";
import { geometricMean, inOwnProcess, median } from "../measure.ts";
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

/** The contenders take turns, so that a slow spell of the machine falls on both sides of a ratio. */
const ROUNDS = Number(process.env.ROUNDS ?? 3);

function timingOf(entrant: Entrant, input: InputName): Timing {
  if (entrant === "flex with bison") return raceNative(input);
  return inOwnProcess([], "race", entrant, input);
}

/** Our speed and the best peer's, in MB/s. */
function round({ work, ours, peers }: Race, input: InputName): [own: number, best: number] {
  const [own, ...others] = [ours, ...peers].map((entrant) => timingOf(entrant, input));
  if (others.some(({ digest }) => digest !== own.digest)) {
    throw new Error(`the results of "${work}" on the input "${input}" disagree`);
  }
  return [own.megabytesBySecond, Math.max(...others.map((other) => other.megabytesBySecond))];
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
      const rounds = Array.from({ length: ROUNDS }, () => round(race, input));
      const ratio = median(rounds.map(([own, best]) => own / best));
      const [own, best] = rounds.find(([own, best]) => own / best === ratio) ?? rounds[0];
      ratios.push(ratio);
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
