import type { ParseError } from "../errors/parse-error.ts";
import type { Wasm } from "../kernel/kernel.ts";
import type { Names } from "../tables/format.ts";

/** A numeric option's value. A limit of NaN would never be reached. */
export function limitOf(name: string, value: number | undefined, fallback: number): number {
  const limit = Number(value ?? fallback);
  if (limit >= 0) return limit;
  throw new RangeError(`\`${name}\` must be a number of at least 0, not ${value}`);
}

/** The options of a parse that has no recovery built in; `recover` takes only a policy. */
export interface LeanParseOptions<N extends Names = Names> {
  /** The non-terminal to parse. The default is the spec's first start. */
  readonly start?: N["start"];
  /** The grammar version. The default is the spec's first. */
  readonly version?: N["version"];
  /** The input's name, for messages. */
  readonly file?: string;
  readonly recover?: RecoveryPolicy | false;
  /** Gets each error that was recovered from. It may throw to end the parse. */
  readonly onError?: (error: ParseError) => void;
  readonly listener?: Listener<N>;
  /** Sees each token before the parser does, and may return another terminal for it. */
  onToken?(token: NextToken<N>, parser: ParserControl<N>): N["terminal"] | undefined;
  /** `false` keeps the parse on the tables. Outside Node, so does anything but `shiftwork/wasm`'s export. */
  readonly wasm?: Wasm | false;
  /** The most symbols on the parser's stack. The default is 4,000,000. */
  readonly maxDepth?: number;
  /** The most units in a token. The default is 2²⁸. */
  readonly maxTokenLength?: number;
  /** Under `glr`, the most ways in which readings may meet at one token. The default is 50,000. */
  readonly maxReadings?: number;
  /** After this many errors, recovery skips the rest of the input. The default is 1,000. */
  readonly maxErrors?: number;
}

/** The options of a parse. */
export interface ParseOptions<N extends Names = Names>
  extends Omit<LeanParseOptions<N>, "recover"> {
  /** Go on after errors. `true` is short for the policy `repair`. */
  readonly recover?: RecoveryPolicy | boolean;
}

/** Follows a parse. Offsets are in the input's own units, and `end` is exclusive. */
export interface Listener<N extends Names = Names> {
  shift?(terminal: N["terminal"], text: string, start: number, end: number): void;
  /** Called for each alternative as it was written, with the name that its handler would have. */
  reduce?(production: string): void;
  comment?(rule: N["rule"], text: string, start: number, end: number): void;
}

/** The token that the parser is about to take. At the end, the terminal is "end of input". */
export interface NextToken<N extends Names = Names> {
  readonly terminal: N["terminal"];
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/**
 * Steers a parse, from `onToken` or between two pushes. After `supply` or a change of version, the
 * next token is read again, and `onToken` sees it again.
 */
export interface ParserControl<N extends Names = Names> {
  /** Exactly the terminals that can come after the tokens shifted so far. */
  expected(): N["terminal"][];
  /** Shifts a token that is not in the input. Throws if the terminal cannot come here. */
  supply(terminal: N["terminal"], text?: string): void;
  /** Goes on in another grammar version. Throws if that version lacks a construct that is open. */
  setVersion(version: N["version"]): void;
}

/** How to go on after an error: `repair`, or one made by `recoveryPolicy`. */
export interface RecoveryPolicy {
  /** Opaque. */
  readonly recoverer: unknown;
}
