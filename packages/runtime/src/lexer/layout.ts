import type { Indentation } from "../tables/format.ts";
import { FORM_FEED, isLineEnd } from "../text/code-points.ts";
import { isIndenting, type Level, MARGIN, stepToward, widthAfter } from "./levels.ts";
import { AT_END, BAD_DEDENT } from "./status.ts";

/**
 * Significant indentation, as in Python. It changes only when a match is consumed, so a match may
 * be tried any number of times.
 */
export class Layout {
  /** Whether the logical line has no token yet. */
  lineIsEmpty = true;
  /** Whether the physical line has none. Until it has, the layout must see every match. */
  awaitsToken = true;
  level: Level = MARGIN;
  /** Brackets that are open. */
  depth = 0;
  /** The indentation of the physical line, and whether more may follow. */
  width = 0;
  isMeasuring = true;

  constructor(readonly rules: Indentation) {}

  /** What comes next, given what the DFA found: that, or a token of the layout's own. */
  decide(found: number, isSkipped: boolean): number {
    const { rules, lineIsEmpty } = this;
    if (isSkipped) return found;
    if (found === rules.newline) return lineIsEmpty || this.depth > 0 ? rules.joined : found;
    if (!lineIsEmpty) {
      // A line end is owed at the end of input, or if recovery has closed the bracket that hid one.
      return this.depth === 0 && (found === AT_END || this.awaitsToken) ? rules.newline : found;
    }
    if (found === AT_END) this.width = 0;
    const step = stepToward(this.audibleLevel(), this.width);
    if (step === "none") return found;
    return step === "between" ? BAD_DEDENT : rules[step];
  }

  consumeToken(rule: number, isEmpty: boolean): void {
    const { rules } = this;
    if (this.lineIsEmpty) this.level = this.audibleLevel();
    if (rule === rules.indent) {
      this.level = { width: this.width, outer: this.level };
    } else if (rule === rules.dedent) {
      this.level = this.level.outer ?? MARGIN;
    } else if (rule === rules.newline) {
      this.lineIsEmpty = true;
      if (!isEmpty) this.beginLine();
    } else {
      this.lineIsEmpty = this.awaitsToken = false;
      this.countBracket(rule);
    }
  }

  /** Measures the blanks and comments that stand before a line's first token. */
  consumeSkipped(rule: number, units: Uint8Array, from: number, to: number): void {
    if (rule === this.rules.joined) this.beginLine();
    if (!this.awaitsToken) return;
    for (let index = from; index < to; index++) {
      const unit = units[index];
      if (isLineEnd(unit) || (unit === FORM_FEED && this.isMeasuring)) {
        this.beginLine();
      } else if (this.isMeasuring && isIndenting(unit)) {
        this.width = widthAfter(this.width, unit, this.rules.tabSize);
      } else {
        this.isMeasuring = false;
      }
    }
  }

  countBracket(rule: number): void {
    if (this.rules.openers.includes(rule)) this.depth++;
    else if (this.depth > 0 && this.rules.closers.includes(rule)) this.depth--;
  }

  /** The innermost level, but for the silent ones that this line has left. */
  audibleLevel(): Level {
    let { level } = this;
    while (level.isSilent && level.outer && this.width < level.width) level = level.outer;
    return level;
  }

  private beginLine(): void {
    this.awaitsToken = this.isMeasuring = true;
    this.width = 0;
  }
}
