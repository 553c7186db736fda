import { IllegalStateError } from "../errors/illegal-state.ts";
import { indexOfName } from "../errors/names.ts";
import { quote } from "../errors/quoting.ts";
import { END_TERMINAL } from "../tables/format.ts";
import { ActionTable } from "./action-table.ts";
import type { Engine } from "./engine.ts";
import type { ParserControl } from "./options.ts";
import { TrialStack } from "./trial-stack.ts";

/** The application's hand in a parse. */
export class Control implements ParserControl {
  /** Whether the parse has moved or changed version since the hook was called. */
  private hasIntervened = false;

  constructor(private readonly engine: Engine) {}

  expected(): string[] {
    return TrialStack.of(this.engine.driver).expectedNames();
  }

  supply(name: string, text?: string): void {
    const { terminals } = this.engine.tables;
    const terminal = indexOfName(terminals, name, "terminal");
    const isShifted =
      terminal !== END_TERMINAL &&
      this.engine.shiftMadeUp(terminal, text ?? terminals[terminal].text ?? "", false);
    if (!isShifted) throw new IllegalStateError(`${quote(name)} cannot be supplied here`);
    this.hasIntervened = true;
  }

  setVersion(version: string): void {
    const { driver, tables } = this.engine;
    const table = ActionTable.of(tables, version);
    if (table === driver.table) return;
    if (driver.states.subarray(0, driver.top + 1).some((state) => table.isForeign(state))) {
      throw new IllegalStateError(`version ${quote(version)} lacks a construct that is open here`);
    }
    driver.table = table;
    this.hasIntervened = true;
  }

  /** The terminal that the hook makes of the lexer's last match, or undefined to match again. */
  consultHook(terminal: number): number | undefined {
    const { driver, lexer, window, tables, options, keptLength } = this.engine;
    // The hook may depend on what the handlers have learnt from all that came before.
    driver.flush();
    this.hasIntervened = false;
    const { name } = tables.terminals[terminal];
    const start = lexer.start - keptLength;
    const text = window.slice(start, lexer.end);
    const token = {
      terminal: name,
      text,
      start: window.base + start,
      end: window.base + lexer.end,
    };
    const verdict = options.onToken?.(token, this) ?? name;
    if (this.hasIntervened) return undefined;
    if (verdict === name) return terminal;
    const other = indexOfName(tables.terminals, verdict, "terminal");
    if (terminal !== END_TERMINAL && other !== END_TERMINAL) return other;
    throw new IllegalStateError("the end of input cannot be reclassified; use `supply`");
  }
}
