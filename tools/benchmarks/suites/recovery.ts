import { filesOf, type Language } from "../damage.ts";
import { shippedTables } from "../files.ts";
import { prepareInput } from "../inputs.ts";
import { inOwnProcess, median, millisecondsOf, randomIntegers } from "../measure.ts";
import { figure, printHeader, printRow } from "../table.ts";
import { printBrokenTokens } from "./broken-tokens.ts";

const FAULTS = 1000;

interface Outcome {
  readonly errors: number;
  readonly milliseconds: number;
}

export async function recovery(): Promise<void> {
  await prepareInput("python");
  printHeader(
    "1,000 one-token faults",
    "are errors, and give a tree",
    "one error reported",
    "median repair",
  );
  const all: Outcome[] = [];
  const print = (title: string, outcomes: readonly Outcome[]): void => {
    const single = (100 * outcomes.filter(({ errors }) => errors === 1).length) / outcomes.length;
    const time = median(outcomes.map(({ milliseconds }) => milliseconds));
    printRow(title, `${outcomes.length}`, figure(single, "%"), figure(time, " ms"));
  };
  for (const language of ["python", "json"] as const) {
    const outcomes = inOwnProcess([], "repairFaults", language);
    print(language, outcomes);
    all.push(...outcomes);
  }
  print("both", all);

  printBrokenTokens();

  printHeader("random bytes", "250 KB", "1 MB", "1 MB, `maxErrors` lifted");
  for (const language of ["python", "json"] as const) {
    const runs = [
      [250_000, 1000],
      [1e6, 1000],
      [1e6, 1e9],
    ].map(([length, maxErrors]) => inOwnProcess([], "repairNoise", language, length, maxErrors));
    printRow(
      language,
      ...runs.map((run) => `${figure(run.milliseconds, " ms")}, ${run.errors} errors`),
    );
  }
}

/** Deletes, inserts or replaces one token of a real file. New tokens are drawn from the same file. */
export async function repairFaults(language: Language): Promise<Outcome[]> {
  const { parseTree, recognize } = await import("shiftwork");
  const tables = await shippedTables(language);
  const files = filesOf(language);
  const below = randomIntegers();
  const outcomes: Outcome[] = [];
  for (let fault = 0; fault < FAULTS; fault++) {
    const file = files[below(files.length)];
    const tokens: { text: string; start: number; end: number }[] = [];
    const shift = (_: string, text: string, start: number, end: number): void => {
      if (text.trim() !== "") tokens.push({ text, start, end });
    };
    recognize(tables, file, { listener: { shift } });
    const { start, end } = tokens[below(tokens.length)];
    const other = tokens[below(tokens.length)].text;
    const [added, resumed] = (
      [
        ["", end],
        [`${other} `, start],
        [`${other} `, end],
      ] as const
    )[fault % 3];
    const broken = file.slice(0, start) + added + file.slice(resumed);

    let errors = 0;
    const clean = millisecondsOf(() => parseTree(tables, file, { recover: true }));
    const total = millisecondsOf(() =>
      parseTree(tables, broken, { recover: true, onError: () => errors++ }),
    );
    if (errors > 0) outcomes.push({ errors, milliseconds: total - clean });
  }
  return outcomes;
}

export async function repairNoise(
  language: Language,
  length: number,
  maxErrors: number,
): Promise<Outcome> {
  const { parseTree } = await import("shiftwork");
  const tables = await shippedTables(language);
  const below = randomIntegers();
  const bytes = Uint8Array.from({ length }, () => below(256));
  let errors = 0;
  const milliseconds = millisecondsOf(() =>
    parseTree(tables, bytes, { recover: true, maxErrors, onError: () => errors++ }),
  );
  return { errors, milliseconds };
}
