/** The lexer alone, for a scanner that reads ahead. */

import type { LexerAutomaton, RuleSet } from "../lexer/automaton.ts";
import type { Index, RuleId } from "../tables/ids.ts";
import type { TextWindow } from "../text/window.ts";
import { instantiate, moduleOf } from "./encode.ts";
import { Image } from "./image.ts";
import {
  add,
  and,
  block,
  type Code,
  increase,
  isZero,
  jumpIf,
  load,
  loop,
  lt,
  set,
  shr,
  store,
  sub,
  tee,
} from "./instructions.ts";
import { matchToken, startRow } from "./lexer-code.ts";
import * as map from "./memory-map.ts";
import { DeferredMachine, type Policy } from "./policy.ts";
import { TextCopy } from "./text-copy.ts";
import { variables } from "./variables.ts";

/** Rules that stay active. `wanted` has a 1 for each whose matches the scanner takes. */
interface ActiveRules {
  readonly automaton: LexerAutomaton;
  readonly active: RuleSet;
  readonly wanted: Uint8Array;
}

/**
 * Writes the rule and the end of each plain token from `start` on, and gives the number of cells. Gives
 * undefined if the tables are to do it.
 */
export type Scan = (
  window: TextWindow,
  start: Index,
  limit: Index,
  cells: Int32Array,
) => number | undefined;

/** Each window needs a scan of its own. */
export type ScanFactory = (rules: ActiveRules) => Scan;

/** Less text is matched sooner by the tables. */
const SHORTEST_TEXT = 256;

class ScanMachine extends Image {
  readonly #text = new TextCopy(this);
  readonly #code: () => void;

  constructor(private readonly rules: ActiveRules) {
    super(rules.automaton, map.TABLES);
    const rows = [rules.active.start, rules.active.lineStart].map((each) => this.lexerRowOf(each));
    this.#code = instantiate(moduleOf(scanCode(rows[0], rows[1])), this);
  }

  scan(owner: symbol, window: TextWindow, start: Index, limit: Index, cells: Int32Array): number {
    let size: number;
    do {
      this.words[map.LAST_EVENT / map.WORD] = map.LOG + map.WORD * cells.length;
      this.#text.run(this.#code, owner, window, start, limit);
      size = this.words[map.LOG_END / map.WORD] - map.LOG;
    } while (this.fillLexerRow(this.words[map.LEXER_ROW / map.WORD]) && size === 0);
    cells.set(this.words.subarray(map.LOG >> 2, (map.LOG + size) >> 2));
    return size >> 2;
  }

  protected endingOf(rule: RuleId): number {
    return this.rules.wanted[rule] === 1 ? map.WORD * (rule + 1) : 0;
  }
}

function scanCode(startOfAny: number, startOfLine: number): Code {
  const { position, first, row, cell, log, terminal: code } = variables;
  return [
    set(position, load(map.POSITION)),
    set(log, map.LOG),
    block((end) =>
      loop((next) => [
        set(first, startOfAny === startOfLine ? startOfAny : startRow(startOfAny, startOfLine)),
        matchToken(),
        jumpIf(isZero(tee(code, and(cell, map.CODE_MASK))), end),
        store(log, 0, sub(shr(code, 2), 1)),
        store(log, map.WORD, add(position, load(map.BIAS))),
        increase(log, 2 * map.WORD),
        jumpIf(lt(log, load(map.LAST_EVENT)), next),
      ]),
    ),
    store(map.LOG_END, 0, log),
    store(map.LEXER_ROW, 0, row),
  ];
}

const byRules = /* @__PURE__ */ new WeakMap<ActiveRules, DeferredMachine<ScanMachine>>();

function machineFor(rules: ActiveRules): DeferredMachine<ScanMachine> {
  const machine = byRules.get(rules) ?? new DeferredMachine(() => new ScanMachine(rules));
  byRules.set(rules, machine);
  return machine;
}

export function compiledScan(rules: ActiveRules, policy: Policy): Scan {
  const deferred = machineFor(rules);
  const owner = Symbol();
  let counted = 0;
  return (window, start, limit, cells) => {
    if (limit - start < (policy.weighsCosts ? SHORTEST_TEXT : 2)) return undefined;
    const machine = deferred.after(Math.max(0, window.base + start - counted), policy);
    counted = window.base + start;
    return machine?.scan(owner, window, start, limit, cells);
  };
}
