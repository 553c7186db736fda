import { readFileSync } from "node:fs";
import { compile, ParseError } from "shiftwork";

export const specText = (name: string) =>
  readFileSync(new URL(`../../specs/${name}.ebnf`, import.meta.url), "utf8");

export const shippedTables = (name: string) => compile(specText(name));

/** The `ParseError` that `action` throws. */
export function errorOf(action: () => unknown): ParseError {
  try {
    action();
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
  throw new Error("there was no error");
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
