import { quote } from "../errors/quoting.ts";
import type { RuleEntry } from "../tables/format.ts";
import type { Index, RuleId } from "../tables/ids.ts";
import type { TextWindow } from "../text/window.ts";
import type { LexerAutomaton } from "./automaton.ts";
import type { Matching } from "./scan.ts";
import { AT_END, BAD_SIZE, NEEDS_INPUT, TOO_LONG, UNCLOSED } from "./status.ts";

/** The radix in which each character is one digit. */
const BINARY = 256;

/** Enough of a size's text to quote it. */
const QUOTED_LENGTH = 48;

/**
 * What the last size tokens have said, for `counted` rules. It is immutable: the lexer moves on to
 * another when it consumes a size.
 */
export class Sizes {
  /** `rules` is the lexer's, and `counted` has those of them that are counted. */
  private constructor(
    private readonly rules: readonly RuleEntry[],
    private readonly counted: readonly RuleId[],
    /** For each counted rule, its size, or else the text that is no number. */
    private readonly values: readonly (number | string | undefined)[],
    /** If set, it bounds a size in place of the lexer's limit, since the text need not be kept. */
    private readonly largest?: number,
    /** The units of the next counted token that have been given out in pieces. */
    private readonly taken = 0,
  ) {}

  /** Undefined if no rule is counted. */
  static of({ table, countedRules }: LexerAutomaton): Sizes | undefined {
    return countedRules.length > 0 ? new Sizes(table.rules, countedRules, []) : undefined;
  }

  /** The counted rule, which matches at the lexer's position, or a status. */
  match(lexer: Matching, rule: RuleId): RuleId {
    const { window, start, longest } = lexer;
    const { name, counted } = this.rules[rule];
    const size = this.values[this.counted.indexOf(rule)];
    const largest = this.largest ?? longest.maxLength;
    lexer.end = start;
    if (typeof size !== "number") {
      const cause =
        size === undefined
          ? `no ${this.rules[counted?.size ?? 0].name} has come before it`
          : `${quote(size)} is no number${counted?.radix === 10 ? "" : ` in base ${counted?.radix}`}`;
      longest.complaint = ["lexical", name, `this ${name} has no size: ${cause}`];
      return BAD_SIZE;
    }
    if (size > largest) {
      const reason = `the size of this ${name} is over ${largest} units (\`maxTokenLength\`)`;
      longest.complaint = ["limit", name, reason];
      return BAD_SIZE;
    }
    const end = start + size - this.taken;
    lexer.end = Math.min(end, window.limit);
    window.noteRead(lexer.end);
    if (end <= window.limit) return rule;
    if (!window.ended) return lexer.end - start > longest.maxLength ? TOO_LONG : NEEDS_INPUT;
    if (start === window.limit) return AT_END;
    const reason = `the input ends after ${lexer.end - start} of the ${size} units of this ${name}`;
    longest.complaint = ["lexical", name, reason];
    return UNCLOSED;
  }

  /** The sizes after a token, whose text is a part of `source`. */
  after(rule: RuleId, source: Pick<TextWindow, "slice">, start: Index, end: Index): Sizes {
    const { rules, counted, largest } = this;
    const isSize = counted.some((each) => rules[each].counted?.size === rule);
    if (!isSize) return this.taken > 0 ? new Sizes(rules, counted, this.values, largest) : this;
    const text = source.slice(start, end);
    const values = counted.map((each, index) => {
      const count = rules[each].counted;
      return count?.size === rule ? sizeIn(text, count.radix) : this.values[index];
    });
    return new Sizes(rules, counted, values, largest);
  }

  withLimit(largest: number): Sizes {
    return new Sizes(this.rules, this.counted, this.values, largest);
  }

  afterPiece(length: number): Sizes {
    return new Sizes(this.rules, this.counted, this.values, this.largest, this.taken + length);
  }

  equals(other: Sizes): boolean {
    return this.counted.every((_, index) => this.values[index] === other.values[index]);
  }
}

/** The number that a size token says, or else enough of its text to quote. */
export function sizeIn(text: string, radix: number): number | string {
  let value = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = radix === BINARY ? text.charCodeAt(index) : Number.parseInt(text[index], radix);
    value = digit < radix ? value * radix + digit : Number.NaN;
  }
  return Number.isNaN(value) || text === "" ? text.slice(0, QUOTED_LENGTH) : value;
}
