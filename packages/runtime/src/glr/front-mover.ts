import { DEAD, isSkipped } from "../lexer/automaton.ts";
import type { Lexer, Overrun } from "../lexer/lexer.ts";
import { NEEDS_INPUT, NO_MATCH, UNDECIDED } from "../lexer/status.ts";
import type { ImpliedTerminal } from "../lr/choices.ts";
import { END_TERMINAL } from "../tables/format.ts";
import type { Index, Offset, RuleId, TerminalId } from "../tables/ids.ts";
import { Derivation } from "./derivation.ts";
import { type Front, type Gap, gapAfter, withComment } from "./fronts.ts";
import { Graph, type Head } from "./graph.ts";
import { hasLineEnd, mayPrecede, Readings } from "./readings.ts";

export interface MoveOptions {
  readonly maxReadings: number;
  readonly keepsLosers: boolean;
  /** Gives the terminal to parse the lexer's last match as, or undefined to give up the move. */
  readonly hook: ((terminal: TerminalId) => TerminalId | undefined) | undefined;
}

/** Why a front has not moved. */
export const WAITS = 0;
export const INTERRUPTED = 1;
type Halt = typeof WAITS | typeof INTERRUPTED;

/** A match, with the heads to which it is the next. */
interface Match {
  readonly rule: RuleId;
  readonly end: Index;
  readonly overrun: Overrun | undefined;
  readonly heads: Head[];
}

/** A refused match of this length is not made again: the rules are exact until its end. */
const LONG_MATCH = 64;

const NOTHING_IMPLIED: readonly ImpliedTerminal[] = [];

/** Moves fronts over one match at a time. It leaves the lexer anywhere. */
export class FrontMover {
  /** Where the last long match that could not come ended. */
  exactBefore: Offset = 0;
  private graph: Graph | undefined = undefined;

  constructor(
    private readonly lexer: Lexer,
    private readonly options: MoveOptions,
  ) {}

  /** The fronts after the next match of each head. There are none if all heads refuse theirs. */
  move(front: Front): Front[] | Halt {
    const moved: Front[] = [];
    const halt = this.follow(
      front,
      front.heads,
      front.offset < this.exactBefore,
      NOTHING_IMPLIED,
      moved,
    );
    return halt ?? (moved.length > 0 ? moved : this.imply(front));
  }

  /**
   * The fast path in doubt, for a front that has no other beside it. It moves over plain matches on
   * which all heads agree, until one reading is left. Gives the front itself if it cannot move.
   */
  run(front: Front, limit: Index): Front {
    const { lexer } = this;
    const { automaton, window } = lexer;
    const { base } = window;
    const graph = this.graphOf(front.heads[0]);
    let { heads, gap } = front;
    let start = front.offset - base;
    for (let isOne = false; !isOne; ) {
      let rule = NO_MATCH;
      let end = start;
      let takers = 0;
      for (let index = 0; index < heads.length && rule !== UNDECIDED; index++) {
        const found = automaton.matchPlain(
          window,
          graph.table.lexerStart(heads[index].state, window, start),
          start,
          limit,
          lexer,
        );
        window.noteRead(lexer.end);
        if (found === NO_MATCH) continue;
        rule =
          index < 31 && (rule === NO_MATCH || (rule === found && end === lexer.end))
            ? found
            : UNDECIDED;
        end = lexer.end;
        takers |= 1 << index;
      }
      if (rule < 0) break;
      const { kind, terminal = 0 } = automaton.rules[rule];
      if (kind === "token") {
        const token = new Derivation(terminal, undefined, undefined, base + start, base + end);
        const isAfterLineEnd =
          graph.choices.hasConditions && this.isAfterLineEnd(gap, base + start);
        const after = this.feed(heads, gap, token, isAfterLineEnd);
        if (after.length === 0 || graph.takers !== takers) break;
        heads = after;
        gap = gapAfter(base + end);
        isOne = heads.length === 1 && heads[0].isLinear === true;
      } else if (kind === "fault" || takers !== 2 ** heads.length - 1) {
        break;
      } else if (kind === "comment") {
        gap = withComment(gap, rule, base + start, base + end);
      }
      start = end;
    }
    lexer.start = start;
    return base + start === front.offset ? front : this.frontAt(heads, gap, 0);
  }

  /** Whether a line end lies between the last token with text and `offset`. */
  isAfterLineEnd({ start, hadLineEnd }: Gap, offset: Offset): boolean {
    const { window } = this.lexer;
    return (
      offset >= start &&
      (hadLineEnd || hasLineEnd(window, start - window.base, offset - window.base))
    );
  }

  /** The heads after a token, whose derivation takes the gap's comments. */
  feed(
    heads: readonly Head[],
    gap: Gap,
    token: Derivation,
    isAfterLineEnd: boolean,
  ): readonly Head[] {
    const { maxReadings, keepsLosers } = this.options;
    token.left = gap.comments;
    const feeding = { token, lastEnd: gap.start, isAfterLineEnd, maxReadings, keepsLosers };
    return this.graphOf(heads[0]).feed(heads, token.code, feeding);
  }

  /** Puts the lexer at a front. */
  enter({ offset, indentation, sizes, overrun }: Front): void {
    const { lexer } = this;
    lexer.start = offset - lexer.window.base;
    lexer.indentation = indentation;
    lexer.sizes = sizes;
    lexer.consumedOverrun = overrun;
  }

  /** The front at which the lexer is. */
  frontAt(heads: readonly Head[], gap: Gap, keptLength: number, isAccepted = false): Front {
    const { window, start, indentation, sizes, consumedOverrun: overrun } = this.lexer;
    return {
      heads,
      gap,
      offset: window.base + start,
      keptLength,
      indentation,
      sizes,
      overrun,
      isAccepted,
    };
  }

  private graphOf({ table }: Head): Graph {
    if (this.graph?.table !== table) this.graph = Graph.of(table);
    return this.graph;
  }

  /** Supplies implied tokens to a front that refuses what comes, the fewest that get it past that. */
  private imply(refusing: Front): Front[] | Halt {
    const { implied: all } = this.graphOf(refusing.heads[0]).choices;
    const taken: Front[] = [];
    const routes = [{ front: refusing, implied: NOTHING_IMPLIED }];
    for (const { front, implied } of routes) {
      const moved: Front[] = [];
      const halt =
        front === refusing ? undefined : this.follow(front, front.heads, false, implied, moved);
      if (halt !== undefined) return halt;
      // Other blanks may be active after an implied token, and its conditions hold for what follows them.
      for (const each of moved) {
        if (front.heads.includes(each.heads[0])) routes.push({ front: each, implied });
        else taken.push(each);
      }
      if (taken.length > 0) break;
      for (const next of moved.length > 0 ? [] : all) {
        if (implied.includes(next)) continue;
        const token = new Derivation(
          next.terminal,
          undefined,
          undefined,
          front.offset,
          front.offset,
        );
        const heads = this.feed(front.heads, front.gap, token, false);
        const gap = { ...front.gap, comments: undefined };
        if (heads.length > 0)
          routes.push({ front: { ...front, heads, gap }, implied: [...implied, next] });
      }
    }
    return taken;
  }

  /** Adds to `moved` the fronts that some heads of a front lead to. */
  private follow(
    front: Front,
    heads: readonly Head[],
    isExact: boolean,
    implied: readonly ImpliedTerminal[],
    moved: Front[],
  ): Halt | undefined {
    const { lexer } = this;
    const { hook } = this.options;
    const matches = this.matches(front, heads, isExact || hook !== undefined);
    if (!matches) return WAITS;
    for (const match of matches) {
      const { rule } = match;
      this.enter(front);
      lexer.end = match.end;
      lexer.overrun = match.overrun;
      if (rule >= 0 && isSkipped(lexer.automaton.rules[rule])) {
        moved.push(this.skip(front, rule, match.heads));
        continue;
      }
      let terminal = lexer.terminalOf(rule);
      if (hook && terminal !== undefined) {
        terminal = hook(terminal);
        if (terminal === undefined) return INTERRUPTED;
      }
      const after =
        terminal === undefined ? undefined : this.shift(front, match, terminal, implied);
      const { takers } = this.graphOf(heads[0]);
      if (after) moved.push(after);
      if (isExact || hook || rule === NO_MATCH) continue;
      // The rules were those of a head's row. If it refuses the match, fewer rules may give another.
      const doubtful = match.heads.filter(
        (head, index) =>
          !(after && index < 31 && takers & (1 << index)) &&
          this.mayMatchOtherwise(front, head, rule),
      );
      if (doubtful.length === 0) continue;
      const end = lexer.window.base + match.end;
      if (end - front.offset > LONG_MATCH) this.exactBefore = end;
      const halt = this.follow(front, doubtful, true, implied, moved);
      if (halt !== undefined) return halt;
    }
    return undefined;
  }

  /** Undefined if one of them takes more input. */
  private matches(front: Front, heads: readonly Head[], isExact: boolean): Match[] | undefined {
    const { lexer } = this;
    const matches: Match[] = [];
    for (const head of heads) {
      this.enter(front);
      const rule = this.match(head, isExact);
      if (rule === NEEDS_INPUT) return undefined;
      const { end, overrun } = lexer;
      const same = matches.find((match) => match.rule === rule && match.end === end);
      if (same) same.heads.push(head);
      else matches.push({ rule, end, overrun, heads: [head] });
    }
    return matches;
  }

  /** As `Engine.match`, for one head. A hook sees an inactive token too, as it does there. */
  private match(head: Head, isExact: boolean): RuleId {
    const { lexer } = this;
    const row = head.table.rowRules(head.state);
    const { hook } = this.options;
    let rule = NO_MATCH;
    let isDecided = false;
    if ((!isExact || hook) && !row.isUnsafe) {
      rule = lexer.match(row);
      const isSure =
        rule >= 0 ? !lexer.overrun : rule === NO_MATCH || lexer.start === lexer.window.limit;
      const terminal = hook && lexer.terminalOf(rule);
      isDecided = row.isExact || (isSure && (terminal === undefined || activeIn(head, terminal)));
    }
    if (!isDecided) rule = lexer.match(new Readings([head], false).exactRules());
    return rule === NO_MATCH && hook ? lexer.matchFirst([row, lexer.automaton.allRules()]) : rule;
  }

  /** Whether a head cannot take a match of `rule`, and can take one of a rule that begins alike. */
  private mayMatchOtherwise(front: Front, head: Head, rule: RuleId): boolean {
    const { lexer } = this;
    const { automaton, window } = lexer;
    const start = front.offset - window.base;
    const row = head.table.rowRules(head.state);
    if (row.isExact || rule < 0 || start === window.limit) return false;
    const { terminal } = automaton.rules[rule];
    const first = window.codePointAt(start);
    const state = first < 0 ? DEAD : automaton.step(lexer.startState(row, start), first);
    const others = state === DEAD ? [] : automaton.rulesOf(state).live;
    if (others.length < 2 || (terminal !== undefined && activeIn(head, terminal))) return false;
    return others.some((other) => {
      const { activeWith } = automaton.table.rules[other];
      return other !== rule && (activeWith?.some((each) => activeIn(head, each)) ?? true);
    });
  }

  /** The front of some heads after the lexer's last match, which was of a blank or a comment. */
  skip(front: Front, rule: RuleId, heads: readonly Head[]): Front {
    const { lexer } = this;
    let { gap } = front;
    if (lexer.automaton.rules[rule].kind === "comment") {
      gap = withComment(gap, rule, front.offset - front.keptLength, lexer.window.base + lexer.end);
    }
    return this.consume(front, rule, heads, gap);
  }

  private shift(
    front: Front,
    { rule, heads }: Match,
    terminal: TerminalId,
    implied: readonly ImpliedTerminal[],
  ): Front | undefined {
    const { lexer } = this;
    const isAfterLineEnd = this.isAfterLineEnd(front.gap, front.offset);
    if (!implied.every((each) => mayPrecede(each, terminal, isAfterLineEnd))) return undefined;
    const start = front.offset - front.keptLength;
    const end = terminal === END_TERMINAL ? start : lexer.window.base + lexer.end;
    const token = new Derivation(terminal, undefined, undefined, start, end);
    const after = this.feed(heads, front.gap, token, isAfterLineEnd);
    if (after.length === 0) return undefined;
    if (terminal === END_TERMINAL) return this.frontAt(after, front.gap, 0, true);
    return this.consume(
      front,
      rule,
      after,
      end > start ? gapAfter(end) : { ...front.gap, comments: undefined },
    );
  }

  private consume(front: Front, rule: RuleId, heads: readonly Head[], gap: Gap): Front {
    const { lexer } = this;
    const { keepsText } = lexer.automaton.rules[rule];
    const keptLength = keepsText ? front.keptLength + lexer.end - lexer.start : 0;
    lexer.consume(rule);
    return this.frontAt(heads, gap, keptLength);
  }
}

function activeIn(head: Head, terminal: TerminalId): boolean {
  return new Readings([head], false).isActive(terminal);
}
