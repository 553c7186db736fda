import { IllegalStateError } from "../errors/illegal-state.ts";
import { quote } from "../errors/quoting.ts";
import type { ActionTable } from "../lr/action-table.ts";
import { type Stack, withTable } from "../lr/stack.ts";

/** The stack in the version that has `table`. Throws if that version lacks a construct that is open. */
export function inVersion(stack: Stack, table: ActionTable, name: string): Stack {
  if (stack.states().every((state) => !table.foreignStates.has(state)))
    return withTable(stack, table);
  throw new IllegalStateError(`version ${quote(name)} lacks a construct that is open here`);
}
