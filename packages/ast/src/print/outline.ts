/** A derivation as a row of tokens, and the stretch of that row which each node takes up. */

import { ALWAYS, type Condition } from "@shiftwork/runtime";
import type { Stored } from "../nodes/storage.ts";
import type { Grammar } from "./grammar.ts";
import { type Match, match } from "./patterns.ts";
import type { Reduction } from "./routes.ts";
import type { Derivation, Leaf } from "./search.ts";
import type { Subject } from "./subject.ts";

/** The tokens from the index `from` on; `to` is exclusive. */
export interface Span {
  readonly from: number;
  to: number;
}

export interface Token extends Span {
  readonly terminal: number;
  text: string;
  /** Whether the tree holds its text. */
  readonly isKept: boolean;
  /** If the tree has its text as bytes. */
  readonly byteLength: number | undefined;
  /** Whether its terminal has just one text. */
  readonly isFixed: boolean;
  /** Where it must stand, for its shift and the reductions before it. */
  readonly condition: Condition;
  /** The innermost node that it is in. Brackets around a node are in the node's parent. */
  readonly owner: Extent;
  /** The field of the owner whose value it is. */
  readonly field: string | undefined;
  startsItem: boolean;
  endsItem: boolean;
}

export interface Extent extends Span {
  /** Undefined for the extent of the whole input. */
  readonly node: Stored | undefined;
  readonly owner: Extent | undefined;
  readonly field: string | undefined;
  readonly parts: (Token | Extent)[];
}

/** A list that has no separator. */
export interface Sequence {
  readonly owner: Extent;
  /** Those that have a token. */
  readonly items: Span[];
}

export interface Outline {
  readonly tokens: readonly Token[];
  /** The whole input's, and then the nodes', parents first. */
  readonly extents: readonly Extent[];
  /** The outer ones first. */
  readonly sequences: readonly Sequence[];
}

/** What is left to do: to write a part, to note a reduction, or to mark an end of a node or an item. */
type Job =
  | Derivation
  | Leaf
  | Reduction
  | { readonly open: Subject }
  | "close"
  | { readonly item: number; readonly list: Subject | undefined };

export function outlineOf(derivation: Derivation, grammar: Grammar): Outline {
  const { tables, repetitions } = grammar;
  const { terminals } = tables;
  const sequences = new Map<Subject, Sequence>();
  const tokens: Token[] = [];
  let owner: Extent = {
    node: undefined,
    owner: undefined,
    field: undefined,
    parts: [],
    from: 0,
    to: 0,
  };
  const extents = [owner];
  const jobs: Job[] = [derivation];
  const sinceLastToken: Reduction[] = [];
  for (let job = jobs.pop(); job; job = jobs.pop()) {
    const from = tokens.length;
    if (job === "close") {
      owner.to = from;
      owner = owner.owner as Extent;
    } else if ("reduction" in job) {
      if (grammar.choices.hasConditions) sinceLastToken.push(job);
    } else if ("item" in job) {
      if (job.item === from) continue;
      tokens[job.item].startsItem = tokens[from - 1].endsItem = true;
      if (job.list) sequences.get(job.list)?.items.push({ from: job.item, to: from });
    } else if ("open" in job) {
      const { node, field } = job.open;
      const extent = { node, owner, field: field?.name, parts: [], from, to: from };
      owner.parts.push(extent);
      extents.push(extent);
      owner = extent;
    } else if ("route" in job) {
      const { subject, route } = job;
      const list = fieldOf(subject);
      const repeats = subject.head === "list" && repetitions.has(route.production?.left ?? -1);
      if (repeats && list && !sequences.has(list)) sequences.set(list, { owner, items: [] });
      if (subject.isItem) jobs.push({ item: from, list });
      jobs.push(...jobsOf(job).reverse());
    } else {
      const { terminal, text, subject } = job;
      let { condition } = job;
      for (const { state, reduction } of sinceLastToken.splice(0)) {
        if (condition === ALWAYS) condition = grammar.conditionOf(state, terminal, reduction);
      }
      const token = {
        terminal,
        text,
        isKept: subject !== undefined,
        byteLength: subject?.byteLength,
        isFixed: terminals[terminal].text !== undefined,
        condition,
        owner,
        field: subject?.field?.name,
        from,
        to: from + 1,
        startsItem: subject?.isItem === true,
        endsItem: subject?.isItem === true,
      };
      owner.parts.push(token);
      tokens.push(token);
    }
  }
  owner.to = tokens.length;
  return { tokens, extents, sequences: [...sequences.values()] };
}

/** The whole value of the field that a subject is, or is a part of. */
function fieldOf({ owner, field }: Subject): Subject | undefined {
  return owner?.members.find((member) => member.field === field);
}

/** With inlined rules, one production may build several nodes, each from some of its symbols. */
function jobsOf({ route, subject, parts }: Derivation): Job[] {
  const { nodes } = match(route.pattern, subject) as Match;
  const jobs: Job[] = [];
  const ends: number[] = [];
  let opened = 0;
  for (let step = 0; step < parts.length; step++) {
    const position = step - route.offset;
    for (;;) {
      if ((ends.at(-1) ?? Infinity) <= position) {
        ends.pop();
        jobs.push("close");
      } else if (opened < nodes.length && nodes[opened][0].from <= position) {
        const [{ to }, open] = nodes[opened++];
        ends.push(to);
        jobs.push({ open });
      } else break;
    }
    jobs.push(parts[step] ?? (route.steps[step] as Reduction));
  }
  return jobs;
}
