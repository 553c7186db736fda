import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type ContenderName, contenderNamed, measureSpeed } from "../contenders/index.ts";
import { ROOT, shippedTables } from "../files.ts";
import { documentsOf, prepareInput } from "../inputs.ts";
import { inOwnProcess, steadyMilliseconds } from "../measure.ts";
import { figure, printHeader, printRow } from "../table.ts";

const WORKS = ["recognize", "evaluate", "tree"] as const;

export async function scaling(): Promise<void> {
  await prepareInput("text");
  await prepareInput("python");
  printHeader("measure", "figure");
  for (const [spec, input] of [
    ["json", "text"],
    ["python", "python"],
  ] as const) {
    const bytes = inOwnProcess(["--expose-gc"], "heapByNode", spec, input);
    printRow(`heap by node, ${spec}, with texts and lists`, figure(bytes, " bytes"));
  }
  for (const work of WORKS) {
    const time = (copies: number): number =>
      inOwnProcess([], "scaledMilliseconds", `shiftwork/${work}`, copies);
    const ratio = ratioOfBest(Math.min, () => [time(10) / 10, time(1)]);
    printRow(`${work}: time by byte at 10 times the input`, figure(ratio, "×"));
  }
  for (const work of WORKS) {
    const speed = (job: "measureSpeed" | "measureAfterOthers"): number =>
      inOwnProcess([], job, `shiftwork/${work}`, "text").megabytesBySecond;
    const ratio = ratioOfBest(Math.max, () => [speed("measureAfterOthers"), speed("measureSpeed")]);
    printRow(`${work}: speed after five grammars`, figure(ratio, "×"));
  }
}

/** Of three rounds, the best first figure over the best second one. */
function ratioOfBest(best: (...figures: number[]) => number, round: () => number[]): number {
  const rounds = [1, 2, 3].map(round);
  return best(...rounds.map(([first]) => first)) / best(...rounds.map(([, second]) => second));
}

export async function heapByNode(spec: string, input: "text" | "python"): Promise<number> {
  const { parseTree, walk } = await import("shiftwork");
  const tables = await shippedTables(spec);
  const texts = documentsOf(input).map(String);
  const heap = (): number => {
    globalThis.gc?.();
    return process.memoryUsage().heapUsed;
  };
  parseTree(tables, texts[0]);
  const before = heap();
  const trees = texts.map((text) => parseTree(tables, text));
  const used = heap() - before;
  let nodes = 0;
  for (const tree of trees) walk(tree, { enter: () => void nodes++ });
  return used / nodes;
}

export async function scaledMilliseconds(name: ContenderName, copies: number): Promise<number> {
  const { run } = await contenderNamed(name, "text");
  const text = Buffer.from(`[${Array(copies).fill(documentsOf("text")[0])}]`).toString();
  return steadyMilliseconds(() => run(text));
}

/** Measures in a process whose call sites have seen five grammars, on strings and on bytes. */
export async function measureAfterOthers(
  ...entry: Parameters<typeof measureSpeed>
): ReturnType<typeof measureSpeed> {
  const { evaluate, parseTree, recognize } = await import("shiftwork");
  const samples = ["json.json", "calc.txt", "python.py", "sql.sql", "template.txt"];
  for (const sample of samples) {
    const tables = await shippedTables(sample.split(".")[0]);
    const bytes = readFileSync(join(ROOT, "specs/samples", sample));
    for (let done = 0; done < 1e6; done += bytes.length) {
      for (const input of [bytes, String(bytes)]) {
        recognize(tables, input);
        evaluate(tables, input, {});
        parseTree(tables, input);
      }
    }
  }
  return measureSpeed(...entry);
}
