/**
 * How the original text was derived. A tree does not say whether an expression had brackets to spare,
 * a list a last comma, or a block lines of its own. So the parser is run again on the original tokens,
 * and the search tries first what it did. A hint that no longer fits is passed over.
 */

import { END_TERMINAL, eventsOn } from "@shiftwork/runtime";
import type { Stored } from "../nodes/storage.ts";
import { type NodeSource, sourceOf } from "../syntax/source.ts";
import { Grammar, type Production } from "./grammar.ts";
import { Original } from "./original.ts";
import { oldPartsOf } from "./parts.ts";
import { headOf, type NodePattern, subpatterns } from "./patterns.ts";
import type { Subject } from "./subject.ts";

/** A symbol of the original derivation. */
export interface Hint {
  readonly symbol: number;
  /** Undefined for a token. */
  readonly production?: Production;
  readonly parts: readonly Hint[];
  parent?: Hint;
  /** A token's. */
  readonly text?: string;
  /** The indices of the gaps before and after it. */
  readonly from: number;
  readonly to: number;
}

/** Where a node was built: by all of a production, or by a part that was inlined. */
interface Origin {
  readonly hint: Hint;
  readonly pattern: NodePattern;
}

/** The original tokens, parsed with one start and version. */
interface Replay {
  readonly grammar: Grammar;
  readonly start: string;
  /** By a node's name and the indices of the gaps around it. */
  readonly origins: Map<string, Origin>;
  /** How many tokens the parser took, the end of input included. */
  readonly progress: number;
}

const NO_PARTS: readonly Hint[] = [];

const replays = /* @__PURE__ */ new WeakMap<Original, Replay>();

export class Hints {
  /** For each node that has been asked about: the field that each of its children stood in. */
  readonly #fields = new Map<Stored, Map<unknown, string | undefined>>();

  constructor(private readonly grammar: Grammar) {}

  /** The start and the version that a node's text was parsed with. */
  entryOf(node: Stored): Pick<Replay, "grammar" | "start"> | undefined {
    const source = sourceOf(node);
    return source && this.#replayOf(source);
  }

  /** The production that built a node, wherever that now stands. */
  builderOf({ node }: Subject): Hint | undefined {
    const origin = this.#originOf(node);
    return origin?.pattern === origin?.hint.production?.pattern ? origin?.hint : undefined;
  }

  /** How `symbol` gave this value, if that is still where it was. */
  hintFor(subject: Subject, symbol: number): Hint | undefined {
    const { node, owner, head } = subject;
    const chain: Hint[] = [];
    if (node) {
      let hint = this.#hasStayed(subject) ? this.builderOf(subject) : undefined;
      for (; hint; hint = passed(hint.parent) === hint ? hint.parent : undefined) chain.push(hint);
      return chain.findLast((each) => each.symbol === symbol);
    }
    const origin = this.#originOf(owner?.node);
    const operand = origin?.pattern.operands[owner?.members.indexOf(subject) ?? -1];
    let hint = operand?.type === "symbol" ? origin?.hint.parts[operand.position] : undefined;
    for (; hint; hint = passed(hint)) chain.push(hint);
    const builder = chain.at(-1)?.production;
    if (head !== (builder ? headOf(builder.pattern) : "text")) return undefined;
    return chain.find((each) => each.symbol === symbol);
  }

  #hasStayed({ node, owner, field }: Subject): boolean {
    const source = node && sourceOf(node);
    const parent = owner?.node;
    if (!source || !parent) return source?.isRoot === true && !owner;
    const around = sourceOf(parent);
    if (around?.tree !== source.tree) return false;
    let fields = this.#fields.get(parent);
    if (!fields) {
      const children = oldPartsOf(parent).filter(({ type }) => type === "node");
      fields = new Map(children.map((part) => [part.id, part.field]));
      this.#fields.set(parent, fields);
    }
    return fields.get(source.id) === field?.name;
  }

  #originOf(node: Stored | undefined): Origin | undefined {
    const source = node && sourceOf(node);
    return source && this.#replayOf(source).origins.get(this.#keyOf(source));
  }

  #keyOf({ tree, kind, start, end }: NodeSource): string {
    const original = Original.of(tree, this.grammar);
    return `${kind.name} ${original.gapAt(start).index} ${original.gapAt(end).index}`;
  }

  /** A hook may have changed the version, so it is taken to be the first that builds the root. */
  #replayOf(source: NodeSource): Replay {
    const original = Original.of(source.tree, this.grammar);
    let best = replays.get(original);
    if (best) return best;
    let root = source;
    while (root.parent) root = root.parent;
    const { tables } = this.grammar;
    const scoreOf = ({ progress, origins }: Replay): number =>
      progress + Number(origins.has(this.#keyOf(root)));
    for (const { name: version } of tables.versions) {
      if (best && scoreOf(best) > original.tokens.length + 1) break;
      const next = replay(original, Grammar.of(tables, version), source.tree.start);
      if (!best || scoreOf(next) > scoreOf(best)) best = next;
    }
    replays.set(original, best as Replay);
    return best as Replay;
  }
}

/** The part whose value a production passes through, if it does. */
function passed(hint: Hint | undefined): Hint | undefined {
  const pattern = hint?.production?.pattern;
  return pattern?.type === "symbol" ? hint?.parts[pattern.position] : undefined;
}

/** Parses the original tokens. If the parser refuses one, the nodes built so far are all there is. */
function replay({ tokens, tree, mended }: Original, grammar: Grammar, name: string): Replay {
  const { table, productions } = grammar;
  const { length } = tree;
  const last = { terminal: END_TERMINAL, start: length, end: length, isAfterLineEnd: false };
  const { codes, taken } = eventsOn(table, table.startState(name), [...tokens, last]);
  const origins = new Map<string, Origin>();
  const hints: Hint[] = [];
  let index = 0;
  let gap = 0;
  for (const code of codes) {
    const production = productions.get(code);
    if (!production) {
      const { start, end } = tokens[index++];
      const text = (end > start && mended.get(start)) || tree.slice(start, end);
      const from = end > start ? gap++ : gap;
      hints.push({ symbol: code, parts: NO_PARTS, text, from, to: gap });
      continue;
    }
    const parts = hints.splice(hints.length - production.right.length);
    const gapBefore = (position: number): number => parts[position]?.from ?? gap;
    const hint = { symbol: production.left, production, parts, from: gapBefore(0), to: gap };
    for (const part of parts) part.parent = hint;
    for (const pattern of subpatterns(production.pattern)) {
      if (pattern.type !== "node") continue;
      const key = `${pattern.kind.name} ${gapBefore(pattern.from)} ${gapBefore(pattern.to)}`;
      origins.set(key, { hint, pattern });
    }
    hints.push(hint);
  }
  return { grammar, start: name, origins, progress: taken };
}
