import { createHash } from "node:crypto";

/** One tool doing one kind of work on a document. Methods, so that each may narrow its own types. */
export interface Contender<Document = unknown, Result = unknown> {
  /** Untimed. The default decodes the bytes to a string. */
  prepare?(bytes: Buffer): Document;
  run(document: Document): Result;
  /** Not timed. What all contenders for this work must agree on; by default, the result as JSON. */
  summarise?(result: Result): unknown;
}

export function digest(summaries: readonly unknown[]): string {
  return createHash("sha256").update(JSON.stringify(summaries)).digest("hex");
}

/** A contender that checks a document. Its summary also shows that it refuses a broken one. */
export function recogniser<Document extends string | Uint8Array>(
  accepts: (document: Document) => boolean,
  prepare: (bytes: Buffer) => Document,
): Contender<Document, boolean> {
  const acceptsBroken = (): boolean => {
    try {
      return accepts(prepare(Buffer.from('{"a": [1, 2,]}}')));
    } catch {
      return false;
    }
  };
  return { prepare, run: accepts, summarise: (isAccepted) => isAccepted && !acceptsBroken() };
}

/** What a lexer's client reads of each token. */
export type TokenVisitor = (text: string, offset: number, line: number, column: number) => void;

/**
 * A contender that gives the text and place of every token, blanks included. The timed run sums
 * them, so that none can be optimised away. The untimed summary has a hash of them all.
 */
export function tokenLister(
  visitTokens: (document: string, visit: TokenVisitor) => void,
): Contender<string, { document: string; sum: number }> {
  return {
    run(document) {
      let sum = 0;
      visitTokens(document, (text, offset, line, column) => {
        sum = (sum + text.length + offset + line + column) | 0;
      });
      return { document, sum };
    },
    summarise({ document, sum }) {
      const hash = createHash("sha256");
      visitTokens(document, (...token) => hash.update(JSON.stringify(token)));
      return [sum, hash.digest("hex")];
    },
  };
}

/** The summary of a tree is the number of its nodes of these kinds, from all three languages. */
export const COUNTED_KINDS = ["Member", "JsonArray", "FunctionDef", "ClassDef", "CallExpression"];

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
