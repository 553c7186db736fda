/** What a match gives in place of a rule. All are negative. */

/** No active rule matches. */
export const NO_MATCH = -1;
/** The answer depends on input that has not arrived. Asking again resumes where this stopped. */
export const NEEDS_INPUT = -2;
export const AT_END = -3;
/** The bytes at the match's `end` are not UTF-8. */
export const MALFORMED = -4;
export const TOO_LONG = -5;
/** The fast path cannot tell, and the slow path must. */
export const UNDECIDED = -6;

// For the others, whoever gives the status leaves a `Complaint` that puts it into words.

/** The input ends inside a nesting, delimited or counted token. */
export const UNCLOSED = -7;
/** The line goes back to a column at which no enclosing block began. */
export const BAD_DEDENT = -8;
/** A counted token has no size, or too large a one. */
export const BAD_SIZE = -9;
