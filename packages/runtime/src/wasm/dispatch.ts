/**
 * Lays a graph of basic blocks out in WebAssembly, which has no `goto`.
 *
 * All blocks open at the top, and each ends where the code of its label begins. So a jump forward is
 * one branch. A jump backward sets a variable, and goes round a loop to a switch on it.
 */

import {
  BLOCK,
  type Code,
  jump,
  jumpByIndex,
  type Label,
  type Local,
  loop,
  set,
} from "./instructions.ts";

/** Its code may run on into that of the next block. */
export type BasicBlock = readonly [label: Label, code: Code];

/**
 * Runs the blocks, beginning with `entries[next]`. A jump to `dispatcher` goes to that entry too, for
 * the value that `next` has then.
 */
export function layOut(
  blocks: readonly BasicBlock[],
  entries: readonly Label[],
  next: Local,
  dispatcher: Label,
): Code {
  const targets = [...new Set([...entries, ...backwardTargets(blocks)])];
  return loop((head) => {
    dispatcher.detour = jump(head);
    targets.forEach((target, index) => {
      target.detour = [set(next, index), jump(head)];
    });
    return [
      blocks.map(([label]) => ({ opens: label, opcode: BLOCK })).reverse(),
      jumpByIndex(next, targets),
      blocks.map(([label, code]) => [{ closes: label }, code]),
    ];
  });
}

function backwardTargets(blocks: readonly BasicBlock[]): Label[] {
  const passed = new Set<Label>();
  const targets: Label[] = [];
  const visit = (code: Code): void => {
    for (const part of code) {
      if (typeof part === "number") continue;
      if (Array.isArray(part)) visit(part);
      else if ("jumpsTo" in part && passed.has(part.jumpsTo)) targets.push(part.jumpsTo);
    }
  };
  for (const [label, code] of blocks) {
    passed.add(label);
    visit(code);
  }
  return targets;
}
