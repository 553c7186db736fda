/**
 * What lies where in a machine's memory. All numbers are addresses or sizes in bytes.
 *
 * The first part is scratch space, which holds nothing from one run to the next but a copy of some
 * text. After it come the tables, in a form that takes few steps to read. Their rows are filled when a
 * run first needs them, and until then hold zeros. A zero in any cell makes the code leave.
 */

export const WORD = 4;
export const PAGE = 65_536;

/** An address that has not been filled in is 0, so a lexer row of zeros lies there. */
const NO_ROW_END = 2048;

// Registers.

/** In and out: the address of the next unit of text, and of the top slot of the stack. */
export const POSITION = NO_ROW_END;
export const TOP_SLOT = POSITION + WORD;
/** In and out: the address after the last event. */
export const LOG_END = TOP_SLOT + WORD;
/** In: what to add to an address in the text for its index in the window. */
export const BIAS = LOG_END + WORD;
/** In: the highest slot that may be filled, and the highest address at which an event may begin. */
export const LAST_SLOT = BIAS + WORD;
export const LAST_EVENT = LAST_SLOT + WORD;
/** In and out, for the check of UTF-8: a length of text. */
export const CHECKED_END = LAST_EVENT + WORD;
/** Out: where the token that was not taken begins, and the rows in which the run stopped. */
export const STOPPED_AT = CHECKED_END + WORD;
export const PARSER_ROW = STOPPED_AT + WORD;
export const LEXER_ROW = PARSER_ROW + WORD;
/** Out: the top slot and the end of the log before the last token's reductions were taken back. */
export const STOPPED_SLOT = LEXER_ROW + WORD;
export const STOPPED_LOG = STOPPED_SLOT + WORD;
/** Out: the address after the last token with text, or 0. */
export const LAST_END = STOPPED_LOG + WORD;
/** In and out, under `indentation`: see `line-code.ts`. */
export const LINES = LAST_END + WORD;
export const WIDTH = LINES + WORD;
/** In and out, while profiling: the size of all samples so far. */
export const SAMPLED = WIDTH + WORD;

// Arrays.

/** The widths of the open blocks. */
export const LEVELS = 2 * NO_ROW_END;
export const MOST_LEVELS = 255;

/** Under `indentation`, for each byte: 1 if a blank, a comment or a line end can begin with it. */
export const BEGINS_SKIPPED = LEVELS + WORD * (MOST_LEVELS + 1);

/** The slots that empty productions have overwritten: an address and the old state. */
export const TRAIL = BEGINS_SKIPPED + 256;
export const TRAIL_END = TRAIL + 512;

/** The top of the stack. A slot holds the address of a state's row, and the start of a token. */
export const SLOT = 2 * WORD;
export const STACK = TRAIL_END + 1024;
export const MOST_SLOTS = 2048;

/** Events, as in the kernel's log. */
export const EVENT_SIZE = 3 * WORD;
export const LOG = STACK + SLOT * MOST_SLOTS;
export const MOST_EVENTS = 1024;

/** A ring of samples: the address of a row plus a kind, and a value. */
export const SAMPLES = LOG + EVENT_SIZE * MOST_EVENTS;
export const SAMPLES_SIZE = 32_768;

/** The unit before the text is there too, for `^`. A vector may be read across the end. */
export const TEXT = SAMPLES + SAMPLES_SIZE + 16;
export const TEXT_SIZE = 32_768;
/** The text is copied again if less than this is left of it, and the window has more. */
export const LEAST_REST = 2048;
/** Stands after the text, and stops every state. So no loop needs to compare positions. */
export const SENTINEL = 0xff;

export const TABLES = TEXT + TEXT_SIZE + 48;

// A row of the lexer: a cell for each byte, and then the bytes on which the state loops.

export const LOOP_STOPS = 256 * WORD;
/** In each of 16 bytes, the number of bytes from 0x80 up on which it loops: none, or all but the sentinel. */
export const WIDE_LOOPS = LOOP_STOPS + 16;
export const LEXER_ROW_IS_FILLED = WIDE_LOOPS + 16;
/** A byte that is 1 if only one rule can still match. */
export const HAS_ONE_RULE = LEXER_ROW_IS_FILLED + 1;
export const LEXER_ROW_SIZE = LEXER_ROW_IS_FILLED + 32;

/** A positive cell is the address of the next row, plus this flag if that has a loop. */
export const LOOPS = 1;

/** A negative cell ends the token. It is this, plus four times the token's code, plus the flags. */
export const TOKEN_ENDS = -(2 ** 31);
export const TAKES_BYTE = 1;
/** The code is then `BLANK`, `LINE_END` or a comment's. Otherwise it is a terminal, or 0 if no rule matches there. */
export const IS_SKIPPED = 2;
export const BLANK = 0;
export const LINE_END = 1;
/** No other rule matches the same text, or goes on from it. */
export const HAS_NO_RIVAL = 2 ** 30;
export const CODE_MASK = 0x3fff_fffc;

// A row of the parser: this header, and then a cell for each symbol.

export const DEFAULT_REDUCTION = 0;
export const LEXER_START = WORD;
export const LEXER_LINE_START = 2 * WORD;
/** A space, if one can be skipped without the lexer; or else no byte. */
export const LONE_BLANK = 3 * WORD;
/** The index at which the dispatcher has the state's own code, or 0. */
export const ENTRY = 4 * WORD;
export const PARSER_ROW_IS_FILLED = 5 * WORD;
export const CELLS = 6 * WORD;

/**
 * A positive cell is a shift or a goto, as the address of a row. A negative one is this, plus the
 * offset of a record shifted left, plus either a flag or the size of the slots that a reduction frees.
 */
export const HAS_RECORD = -(2 ** 31);
export const RECORD_SHIFT = 10;
export const FREED_MASK = 0x3f8;
export const IS_EMPTY = 1;
export const IS_CONDITIONAL = 2;

/** A production's record: the offset of its goto in a row, its event, and the size of that or 0. */
export const GOTO = 0;
export const EVENT_CODE = WORD;
export const LOGGED_SIZE = 2 * WORD;
/** A condition's record: a cell for each case. */
export const ON_SAME_LINE = 0;
export const AFTER_LINE_END = WORD;
export const RECORD_SIZE = 3 * WORD;
