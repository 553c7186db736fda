import { showTerminal } from "../engine/syntax-fault.ts";
import { shortListOf } from "../errors/names.ts";
import type { Fault, Repair } from "../errors/parse-error.ts";
import { quote } from "../errors/quoting.ts";
import { detached } from "../text/string-store.ts";
import type { Attempt } from "./trial.ts";

const VERBS = { insert: "inserted", delete: "deleted", pop: "gave up" };

/** Adds to a fault what recovery does about it. Its texts are copies, so an error keeps no input alive. */
export function describeRepair(fault: Fault, path: readonly Attempt[]): Fault {
  const repairs: Repair[] = [];
  const clauses: { readonly action: Repair["action"]; readonly objects: string[] }[] = [];
  const tell = (repair: Repair, shown: string | undefined): void => {
    repairs.push(repair);
    if (shown === undefined) return;
    if (clauses.at(-1)?.action !== repair.action)
      clauses.push({ action: repair.action, objects: [] });
    clauses.at(-1)?.objects.push(shown);
  };
  for (const { move, position, engine } of path) {
    const { window, tables } = engine;
    if (move?.action === "delete") {
      const { start, end, terminal } = move.token;
      const what = detached(window.slice(start, end));
      const name = terminal === undefined ? undefined : showTerminal(tables.terminals[terminal]);
      const shown = what.trim() === "" && (name || what === "") ? name : quote(what);
      if (shown) tell({ action: "delete", what, offset: window.base + start }, shown);
    } else if (move?.action === "shift") {
      for (const { start, end, text } of move.token.edits ?? []) {
        const what = text || detached(window.slice(start, end));
        tell(
          { action: text ? "insert" : "delete", what, offset: window.base + start },
          quote(what),
        );
      }
    } else if (move?.action === "insert" || move?.action === "pop") {
      const { action, symbol } = move;
      const entry =
        tables.terminals[symbol] ?? tables.nonTerminals[symbol - tables.terminals.length];
      const isUnnamed = symbol === tables.errorTerminal || "helper" in entry;
      const shown = isUnnamed ? undefined : showTerminal(entry);
      tell({ action, what: entry.name, offset: window.base + position }, shown);
    }
  }
  const told = clauses.map(
    ({ action, objects }) => `${VERBS[action]} ${shortListOf(objects, "and")}`,
  );
  return { ...fault, repairs, repaired: told.length > 0 ? ` (${told.join("; ")})` : "" };
}
