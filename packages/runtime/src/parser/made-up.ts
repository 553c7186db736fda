/** In the log, in place of a token's end: the token is not in the input. */
export const MADE_UP = -1;

/**
 * The token that the application supplied, or that recovery inserted or mended. The log holds one
 * at most.
 */
export class MadeUpToken {
  text = "";
  isInserted = false;
  /** The units of input that a mended token stands for. */
  length = 0;
}
