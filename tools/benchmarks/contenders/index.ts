import { documentsOf, type InputName, specOf } from "../inputs.ts";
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

/** A large grammar is compiled only after tens of megabytes, and V8 then takes seconds to optimise it. */
const WARM_UPS: Partial<Record<string, number>> = { sql: 2500, python: 4000, javascript: 7000 };

export async function measureSpeed(name: ContenderName, input: InputName): Promise<Timing> {
  const {
    prepare = String,
    run,
    summarise = (result) => result,
  } = await contenderNamed(name, input);
  const sources = documentsOf(input);
  const documents = sources.map((bytes) => prepare(bytes));
  const size = sources.reduce((sum, { length }) => sum + length, 0);
  const pass = (): void => {
    for (const document of documents) run(document);
  };
  const milliseconds = steadyMilliseconds(pass, 1, WARM_UPS[specOf(input)]);
  const summaries = documents.map((document) => summarise(run(document)));
  return { megabytesBySecond: size / milliseconds / 1000, digest: digest(summaries) };
}
