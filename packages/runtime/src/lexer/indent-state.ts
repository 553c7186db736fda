import type { Indentation } from "../tables/format.ts";
import type { Index, RuleId } from "../tables/ids.ts";
import { FORM_FEED, isLineEnd } from "../text/code-points.ts";
import { isSkipped } from "./automaton.ts";
import {
  BAD_DEDENT_REASON,
  isIndenting,
  type Level,
  MARGIN,
  stepToward,
  widthAfter,
} from "./levels.ts";
import type { Matching } from "./scan.ts";
import { AT_END, BAD_DEDENT, NO_MATCH } from "./status.ts";

type Changes = Partial<
  Pick<IndentState, "level" | "depth" | "lineIsEmpty" | "awaitsToken" | "width" | "isMeasuring">
>;

/**
 * Significant indentation, as in Python: turns line ends and leading blanks into the tokens
 * `newline`, `indent` and `dedent`. A state is immutable. The lexer moves on to another only when
 * it consumes a match, so a match may be tried any number of times.
 */
export class IndentState {
  constructor(
    readonly rules: Indentation,
    /** The innermost open block. */
    readonly level: Level = MARGIN,
    /** The number of open brackets, inside which lines are joined. */
    readonly depth = 0,
    /** Whether the logical line has no token yet. */
    readonly lineIsEmpty = true,
    /** Whether the physical line has none. Until it has, every match must be consumed here. */
    readonly awaitsToken = true,
    /** The indentation of the physical line, and whether more of it may follow. */
    readonly width = 0,
    readonly isMeasuring = true,
  ) {}

  /** The lexer's result, given what its DFA found. It moves the match's end if that has no text. */
  adjust(lexer: Matching & { indentation: IndentState | undefined }, found: RuleId): RuleId {
    const { rules } = lexer.longest.automaton;
    if (found >= 0 ? isSkipped(rules[found]) : found < NO_MATCH && found !== AT_END) return found;
    // The end of input closes every block, however far its last line is indented.
    const isClosing = found === AT_END && this.lineIsEmpty && this.width !== 0;
    lexer.indentation = isClosing ? this.with({ width: 0 }) : this;
    const rule = lexer.indentation.nextRule(found);
    if (rule !== found && rule !== this.rules.joined) lexer.end = lexer.start;
    if (rule === BAD_DEDENT) {
      lexer.longest.complaint = ["indentation", rules[this.rules.dedent].name, BAD_DEDENT_REASON];
    }
    return rule;
  }

  /** The state after the lexer's last match, which was of `rule`. */
  after({ longest, window, start, end }: Matching, rule: RuleId): IndentState {
    return isSkipped(longest.automaton.rules[rule])
      ? this.afterSkipped(rule, window.units, start, end)
      : this.afterToken(rule, start === end);
  }

  /** What comes next, given the token or status that the DFA found: that, or a token with no text. */
  nextRule(found: RuleId): RuleId {
    const { rules, lineIsEmpty, depth } = this;
    if (found === rules.newline) return lineIsEmpty || depth > 0 ? rules.joined : found;
    if (!lineIsEmpty) {
      // A line end is due at the end of input, or if recovery has closed the bracket that hid one.
      return depth === 0 && (found === AT_END || this.awaitsToken) ? rules.newline : found;
    }
    const step = stepToward(this.currentLevel(), this.width);
    if (step === "none") return found;
    return step === "between" ? BAD_DEDENT : rules[step];
  }

  afterToken(rule: RuleId, isEmpty: boolean): IndentState {
    const { rules, width } = this;
    const level = this.lineIsEmpty ? this.currentLevel() : this.level;
    if (rule === rules.indent) return this.with({ level: { width, outer: level } });
    if (rule === rules.dedent) return this.with({ level: level.outer ?? MARGIN });
    if (rule === rules.newline) {
      return isEmpty
        ? this.with({ level, lineIsEmpty: true })
        : new IndentState(rules, level, this.depth);
    }
    const depth = this.depthAfter(rule);
    if (!this.lineIsEmpty && !this.awaitsToken && depth === this.depth) return this;
    return new IndentState(rules, level, depth, false, false, width, this.isMeasuring);
  }

  /** Measures the blanks and comments that stand before a line's first token. */
  afterSkipped(rule: RuleId, units: Uint8Array, from: Index, to: Index): IndentState {
    const { rules } = this;
    if (!this.awaitsToken && rule !== rules.joined) return this;
    let { width, isMeasuring } = this;
    for (let index = from; index < to; index++) {
      const unit = units[index];
      if (isLineEnd(unit) || (unit === FORM_FEED && isMeasuring)) {
        width = 0;
        isMeasuring = true;
      } else if (isMeasuring && isIndenting(unit)) {
        width = widthAfter(width, unit, rules.tabSize);
      } else {
        isMeasuring = false;
      }
    }
    return new IndentState(
      rules,
      this.level,
      this.depth,
      this.lineIsEmpty,
      true,
      width,
      isMeasuring,
    );
  }

  depthAfter(rule: RuleId): number {
    const { rules, depth } = this;
    if (rules.openers.includes(rule)) return depth + 1;
    return depth > 0 && rules.closers.includes(rule) ? depth - 1 : depth;
  }

  /** The innermost level, once this line has left those that close without a `dedent`. */
  currentLevel(): Level {
    let { level } = this;
    while (level.hasNoBlock && level.outer && this.width < level.width) level = level.outer;
    return level;
  }

  with({
    level = this.level,
    depth = this.depth,
    lineIsEmpty = this.lineIsEmpty,
    awaitsToken = this.awaitsToken,
    width = this.width,
    isMeasuring = this.isMeasuring,
  }: Changes): IndentState {
    return new IndentState(this.rules, level, depth, lineIsEmpty, awaitsToken, width, isMeasuring);
  }

  equals(other: IndentState): boolean {
    const scalars = ["depth", "lineIsEmpty", "awaitsToken", "width", "isMeasuring"] as const;
    if (scalars.some((key) => this[key] !== other[key])) return false;
    let a: Level | undefined = this.level;
    let b: Level | undefined = other.level;
    for (; a && b && a !== b; a = a.outer, b = b.outer) {
      const isAlike = a.hasNoBlock === b.hasNoBlock && a.toleratedWidth === b.toleratedWidth;
      if (a.width !== b.width || !isAlike) return false;
    }
    return a === b;
  }
}
