import { createHash } from "node:crypto";

/** One tool doing one kind of work on a document. Methods, so that each may narrow its own types. */
export interface Contender<Document = unknown, Result = unknown> {
  /** Untimed. The default decodes the bytes to a string. */
  prepare?(bytes: Buffer): Document;
  run(document: Document): Result;
  /** Untimed: what all who do this work must agree on. The default is the result as JSON. */
  summarise?(result: Result): unknown;
}

export function digest(summaries: readonly unknown[]): string {
  return createHash("sha256").update(JSON.stringify(summaries)).digest("hex");
}

/** Makes a recogniser show that it can refuse, too. */
export function recogniser<Document extends string | Uint8Array>(
  accepts: (document: Document) => boolean,
  prepare: (bytes: Buffer) => Document,
): Contender<Document, boolean> {
  const acceptsBroken = (): boolean => {
    try {
      return accepts(prepare(Buffer.from('{"a": [1, 2,]}')));
    } catch {
      return false;
    }
  };
  return { prepare, run: accepts, summarise: (isAccepted) => isAccepted && !acceptsBroken() };
}

/** The handlers that all evaluators share. */
export function stringValue(token: string): string {
  return token.includes("\\") ? JSON.parse(token) : token.slice(1, -1);
}

export function objectValue(members: readonly (readonly [string, unknown])[]): object {
  const object: Record<string, unknown> = {};
  for (const member of members) object[member[0]] = member[1];
  return object;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string.
export const STRING = /"(?:[^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*"/;
export const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/;
