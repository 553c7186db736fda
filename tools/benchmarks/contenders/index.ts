import { documentsOf, type InputName } from "../inputs.ts";
import { steadyMilliseconds } from "../measure.ts";
import { chooseRelease } from "../release.ts";
import { type Contender, digest } from "./contender.ts";

const TOOLS = {
  shiftwork: () => import("./shiftwork.ts"),
  release: () => {
    chooseRelease();
    return import("./shiftwork.ts");
  },
  chevrotain: () => import("./chevrotain.ts"),
  others: () => import("./others.ts"),
};

export type ContenderName = {
  [Tool in keyof typeof TOOLS]: `${Tool}/${string & keyof Awaited<ReturnType<(typeof TOOLS)[Tool]>>}`;
}[keyof typeof TOOLS];

export interface Timing {
  readonly megabytesBySecond: number;
  readonly digest: string;
}

export async function contenderNamed(name: ContenderName, input: InputName): Promise<Contender> {
  const [tool, work] = name.split("/");
  const makers: Record<string, (input: InputName) => Contender | Promise<Contender>> =
    await TOOLS[tool as keyof typeof TOOLS]();
  return makers[work](input);
}

export async function measureSpeed(name: ContenderName, input: InputName): Promise<Timing> {
  const {
    prepare = String,
    run,
    summarise = (result) => result,
  } = await contenderNamed(name, input);
  const sources = documentsOf(input);
  const documents = sources.map((bytes) => prepare(bytes));
  const milliseconds = steadyMilliseconds(() => {
    for (const document of documents) run(document);
  });
  const size = sources.reduce((sum, { length }) => sum + length, 0);
  const summaries = documents.map((document) => summarise(run(document)));
  return { megabytesBySecond: size / milliseconds / 1000, digest: digest(summaries) };
}
