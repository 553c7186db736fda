import { shippedTables } from "../files.ts";
import { documentsOf, joinedPython, prepareInput } from "../inputs.ts";
import { inOwnProcess, steadyMilliseconds } from "../measure.ts";
import { figure, printHeader, printRow } from "../table.ts";

/** Small trees die young and so are cheaper to build, which changes the ratio. */
const INPUTS: Record<string, () => string[]> = {
  "2 MB of Python in one text": () => [joinedPython()],
  "Python's library, file by file": () => documentsOf("python").map(String),
};

export async function walking(): Promise<void> {
  await prepareInput("python");
  printHeader("input", "parseTree", "walk with an empty walker", "ratio");
  for (const name of Object.keys(INPUTS)) {
    const [parsing, walked] = inOwnProcess([], "parseAndWalk", name);
    printRow(name, figure(parsing, " ms"), figure(walked, " ms"), figure(walked / parsing));
  }
}

export async function parseAndWalk(name: string): Promise<[parsing: number, walking: number]> {
  const { parseTree, walk } = await import("shiftwork");
  const tables = await shippedTables("python");
  const texts = INPUTS[name]();
  const parsing = steadyMilliseconds(() => {
    for (const text of texts) parseTree(tables, text);
  });
  const trees = texts.map((text) => parseTree(tables, text));
  const walked = steadyMilliseconds(() => {
    for (const tree of trees) walk(tree, {});
  });
  return [parsing, walked];
}
