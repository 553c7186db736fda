/** Writes the gaps that have a model or comments. An old gap that still fits is copied whole. */

import type { Stack, SyntaxDocument } from "@shiftwork/runtime";
import type { GapComments, OldComment } from "./comments.ts";
import type { Model } from "./gap-models.ts";
import { lastLineOf, type OldGap } from "./original.ts";
import type { Spelling } from "./spelling.ts";

/** Where a gap stands in the new text. */
export interface Site {
  readonly stack: Stack;
  /** What it would be if there were no original. */
  readonly usual: string;
  /** The indentation of the block, under `indentation`. */
  readonly level: string;
  /** Without `indentation`: how the line on which the model's node begins was indented, and is now. */
  readonly shift: readonly [string, string] | undefined;
  /** The indentation for a line that has to begin here. */
  readonly margin: string;
  readonly isFirst: boolean;
  /** Whether it is the first, or after a `newline`. */
  readonly beginsLine: boolean;
  /** Whether a `newline` or the end of the text comes next. */
  readonly endsLine: boolean;
  /** Whether a line end here would be skipped. */
  readonly mayBreak: boolean;
}

const LINE_END = /\r\n?|\n/;
const BYTE_ORDER_MARK = "\ufeff";
const NO_COMMENTS: GapComments = { trailing: [], leading: [] };

export class GapWriter {
  /** Comments that could not stand in their gaps, and go to the next that can hold them. */
  #waiting: OldComment[] = [];

  /** What recovery skipped is kept only in the text of `faulty`. */
  constructor(
    private readonly spelling: Spelling,
    private readonly lineEnd: string,
    private readonly faulty: SyntaxDocument | undefined,
  ) {}

  get hasWaitingComments(): boolean {
    return this.#waiting.length > 0;
  }

  write(site: Site, model: Model | undefined, comments = NO_COMMENTS): string {
    const own = [...comments.trailing, ...comments.leading];
    // Comments stay in order, so those that come while others wait for a line end wait too.
    const isBlocked = this.hasWaitingComments && !site.mayBreak && !site.endsLine;
    if (isBlocked) for (const comment of own) this.#waiting.push(comment);
    const all = isBlocked ? [] : [...this.#waiting.splice(0), ...own];
    if (model?.relation === "same" && this.#fits(model.gap, site, all)) {
      const { original, start, end, block } = model.gap;
      const text = original.tree.slice(start, end);
      if (site.shift) return reindented(text, ...site.shift, false);
      if (block.indentation === site.level) return text;
      const moved = reindented(text, block.indentation, site.level, site.beginsLine);
      return site.beginsLine && !site.endsLine ? withLastLine(moved, site.level) : moved;
    }
    if (!model && all.length === 0) return site.usual;
    const text = this.#compose(site, this.#blankLike(model, site), all, comments.leading.length);
    const hadMark =
      model?.gap.index === 0 &&
      model.gap.original.spaceIn(model.gap, 0).startsWith(BYTE_ORDER_MARK);
    return hadMark && site.isFirst ? BYTE_ORDER_MARK + text : text;
  }

  #fits(gap: OldGap, site: Site, comments: readonly OldComment[]): boolean {
    const { original } = gap;
    if (comments.length !== gap.comments.length || comments.some((each) => each.gap !== gap)) {
      return false;
    }
    // A gap is moved as a whole, which would change the text of a comment of several lines.
    if (site.shift && comments.some(({ text }) => LINE_END.test(text))) return false;
    if (gap.beginsLine !== site.beginsLine || (!site.mayBreak && breaksInBrackets(gap)))
      return false;
    // The last gap may end in a comment that would now swallow what follows.
    if (gap === original.gaps.at(-1) && comments.length > 0 && !site.endsLine) return false;
    if (original.tree.errors.length === 0 || original.tree === this.faulty) return true;
    return [...comments.keys(), comments.length].every((at) => isBlank(original.spaceIn(gap, at)));
  }

  /**
   * The blank for a gap without its comments. Here and in `compose`, one that begins a line has the
   * line end before it too, so that all line ends are treated alike.
   */
  #blankLike(model: Model | undefined, site: Site): string {
    const usual = site.beginsLine ? this.lineEnd + site.usual : site.usual;
    if (!model || model.gap.beginsLine !== site.beginsLine) return usual;
    const { gap, relation } = model;
    const spaces = [...gap.comments.keys(), gap.comments.length].map((at) =>
      this.#space(gap, at, site),
    );
    const blank = spaces.find((space) => LINE_END.test(space)) ?? spaces[spaces.length - 1];
    if (!LINE_END.test(blank)) return gap.comments.length > 0 && site.endsLine ? "" : blank;
    if (!site.mayBreak) return usual;
    // Empty lines belong to their neighbours. A comment's indentation need not be the token's.
    const lines = relation === "alike" ? this.lineEnd : blank.replace(/^[ \t]+/, "");
    const isLaidOut = site.beginsLine && this.spelling.newline >= 0;
    const lastBreak = spaces.findLast((space) => LINE_END.test(space)) ?? blank;
    return withLastLine(lines, isLaidOut ? site.usual : lastLineOf(lastBreak));
  }

  /** The last `leading` of the comments go with the next token, so `blank` comes before them. */
  #compose(site: Site, blank: string, comments: readonly OldComment[], leading: number): string {
    const { spelling, lineEnd } = this;
    const newLine = lineEnd + (LINE_END.test(blank) ? lastLineOf(blank) : site.margin);
    let text = "";
    let next = blank;
    let mustBreak = site.beginsLine;
    const addSpace = (space: string): void => {
      const breaks = LINE_END.test(space);
      text += breaks === mustBreak || (breaks && site.mayBreak) ? space : breaks ? " " : newLine;
    };
    for (const [at, comment] of comments.entries()) {
      const endsLine = spelling.endsLine(comment.text);
      const fits = site.mayBreak || (!mustBreak && (site.endsLine || !endsLine));
      if (!fits || this.#waiting.length > 0 || !spelling.skipsComment(site.stack, comment.text)) {
        this.#waiting.push(comment);
        continue;
      }
      const isLeading = at >= comments.length - leading;
      addSpace(isLeading ? next : this.#space(comment.gap, comment.index, site));
      text += comment.text;
      mustBreak = endsLine;
      if (!isLeading) continue;
      next = this.#space(comment.gap, comment.index + 1, site);
      if (LINE_END.test(next)) next = withLastLine(next, lastLineOf(newLine));
    }
    const isLaidOut = site.beginsLine && spelling.newline >= 0;
    mustBreak = (mustBreak || isLaidOut) && (!site.endsLine || text === "");
    addSpace(next);
    return site.beginsLine ? text.replace(/^[ \t]*(\r\n?|\n)/, "") : text;
  }

  /** The blank before a gap's comment of that index, or after the last, moved to the site's level. */
  #space(gap: OldGap, index: number, { level, shift }: Site): string {
    const text = gap.original.spaceIn(gap, index).replace(BYTE_ORDER_MARK, "");
    const kept = isBlank(text)
      ? text
      : LINE_END.test(text)
        ? this.lineEnd + gap.block.indentation
        : " ";
    const whole = gap.beginsLine && index === 0 ? this.lineEnd + kept : kept;
    const [old, fresh] = shift ?? [gap.block.indentation, level];
    return reindented(whole, old, fresh, false);
  }
}

/** Whether a gap has a line end that only the brackets around it let pass. */
export function breaksInBrackets({ isEnclosed, original, start, end }: OldGap): boolean {
  return isEnclosed && LINE_END.test(original.tree.slice(start, end));
}

/** A gap in which each line that begins with `old` begins with `fresh`. Empty lines stay empty. */
export function reindented(gap: string, old: string, fresh: string, beginsLine: boolean): string {
  if (old === fresh) return gap;
  const lines = gap.split(/(?<=\n|\r(?!\n))/);
  if (/[\r\n]$/.test(gap)) lines.push("");
  const move = (line: string, index: number): string => {
    const stays = (index === 0 && !beginsLine) || !line.startsWith(old) || /^[\r\n]/.test(line);
    return stays ? line : fresh + line.slice(old.length);
  };
  return lines.map(move).join("");
}

function withLastLine(text: string, line: string): string {
  return text.slice(0, text.length - lastLineOf(text).length) + line;
}

function isBlank(text: string): boolean {
  return text.trim() === "";
}
