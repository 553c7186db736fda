/** Runs the runtime over the playground's text. */

import { type Node, parseTree } from "@shiftwork/ast";
import { tokenKinds } from "@shiftwork/editor";
import {
  type Listener,
  ParseError,
  type ParseOptions,
  recognize,
  Scanner,
  type Tables,
  type TokenStyle,
} from "@shiftwork/runtime";

export interface Stretch {
  readonly start: number;
  readonly end: number;
}

export interface Token extends Stretch {
  readonly name: string;
  readonly style: TokenStyle;
  /** Whether recovery added it. */
  readonly isInserted?: boolean;
}

export interface Analysis {
  readonly tokens: readonly Token[];
  readonly errors: readonly ParseError[];
  readonly tree?: Node;
}

export type Choices = Pick<ParseOptions, "start" | "version">;

export const MOST_ERRORS = 100;

export function analyse(tables: Tables, text: string, choices: Choices): Analysis {
  const styles = new Map(tokenKinds(tables).map(({ name, style }) => [name, style]));
  if (tables.starts.length === 0) return scan(tables, text, styles);
  const tokens: Token[] = [];
  const errors: ParseError[] = [];
  const listener: Listener = {
    shift: (name, _, start, end) =>
      tokens.push({ name, start, end, style: styles.get(name) ?? "plain" }),
    comment: (name, _, start, end) => tokens.push({ name, start, end, style: "comment" }),
  };
  const onError = (error: ParseError): void => void errors.push(error);
  const options = { ...choices, recover: true, maxErrors: MOST_ERRORS, listener, onError };
  const tree = catching(onError, () => parseTree(tables, text, options));
  tokens.sort((a, b) => a.start - b.start);
  return { tokens: withInsertions(tokens, errors), errors, tree };
}

/** For a spec of lexer rules alone: every rule is active, and text that none matches is skipped. */
function scan(tables: Tables, text: string, styles: ReadonlyMap<string, TokenStyle>): Analysis {
  const tokens: Token[] = [];
  const errors: ParseError[] = [];
  const scanner = Scanner.createScanner(tables.lexer, text);
  const readOn = (): true => {
    for (const { rule: name, text, offset: start } of scanner.tokens()) {
      const style = scanner.getKind() === "token" ? (styles.get(name) ?? "plain") : "comment";
      tokens.push({ name, start, end: start + text.length, style });
    }
    return true;
  };
  while (errors.length < MOST_ERRORS && !catching((error) => errors.push(error), readOn)) {
    const { offset, endOffset, kind } = errors[errors.length - 1];
    if (kind !== "lexical" || offset === endOffset) break;
    const buffer = scanner.getBuffer();
    const skipped = Array.from(text.slice(offset, endOffset));
    buffer.reset();
    for (const _ of skipped) buffer.next();
    buffer.unwind(skipped.length);
  }
  return { tokens, errors };
}

/** The terminals that can stand in place of the token at an offset, or after the last one. */
export function expectedAt(
  tables: Tables,
  text: string,
  offset: number,
  choices: Choices,
): readonly string[] {
  let expected: readonly string[] | undefined;
  const reaches = (start: number, end: number): boolean => start >= offset || end > offset;
  const onError = (error: ParseError): void => {
    if (reaches(error.offset, error.endOffset)) expected ??= error.expected;
  };
  const onToken: ParseOptions["onToken"] = ({ start, end }, parser) => {
    if (reaches(start, end)) expected ??= parser.expected();
    return undefined;
  };
  const options = { ...choices, recover: true, maxErrors: MOST_ERRORS, onToken, onError };
  catching(onError, () => recognize(tables, text, options));
  return expected ?? [];
}

/** Some errors, such as a limit, end a parse in spite of recovery. */
function catching<Result>(
  onError: (error: ParseError) => void,
  parse: () => Result,
): Result | undefined {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    onError(error);
    return undefined;
  }
}

/**
 * Marks the tokens that recovery inserted. To a listener they look like any other token without
 * text, such as a dedent.
 */
function withInsertions(tokens: readonly Token[], errors: readonly ParseError[]): Token[] {
  const insertions = errors
    .flatMap(({ repairs }) => repairs)
    .filter(({ action }) => action === "insert");
  const inserted = new Set(insertions.map(({ offset, what }) => `${offset} ${what}`));
  return tokens.map((token) =>
    token.start === token.end && inserted.has(`${token.start} ${token.name}`)
      ? { ...token, isInserted: true }
      : token,
  );
}
