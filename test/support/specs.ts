import { readFileSync } from "node:fs";
import { compile, type Diagnostic, ParseError, parseTree, recognize } from "shiftwork";

export const specText = (name: string) =>
  readFileSync(new URL(`../../specs/${name}.ebnf`, import.meta.url), "utf8");

export const shippedTables = (name: string) => compile(specText(name));

/** One of the specs that we ship, compiled, with its sample. */
export function shippedSpec(name: string, extension: string) {
  const warnings: Diagnostic[] = [];
  const tables = compile(specText(name), { onWarning: (warning) => warnings.push(warning) });
  const sampleFile = new URL(`../../specs/samples/${name}.${extension}`, import.meta.url);
  return {
    warnings,
    sample: readFileSync(sampleFile, "utf8"),
    parse: (text: string) => parseTree(tables, text),
    errorIn: (text: string) => errorFrom(() => recognize(tables, text)),
  };
}

/** The `ParseError` that `action` throws, if it does. */
function errorFrom(action: () => unknown): ParseError | undefined {
  try {
    action();
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

/** The `ParseError` that `action` must throw. */
export function errorOf(action: () => unknown): ParseError {
  const error = errorFrom(action);
  if (!error) throw new Error("there was no error");
  return error;
}

/** `input` cut into chunks of the given lengths, over and over. */
export function cut<T extends string | Uint8Array>(input: T, lengths: number[]): T[] {
  const chunks: T[] = [];
  for (let from = 0; from < input.length; ) {
    const to = from + lengths[chunks.length % lengths.length];
    chunks.push(input.slice(from, to) as T);
    from = to;
  }
  return chunks;
}

export const utf8 = (text: string) => new TextEncoder().encode(text);
