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
  /** Set when the parse is over, since its stack may then serve another. */
  isClosed = false;

  constructor(private readonly engine: Engine) {}

  expected(): string[] {
    this.checkOpen();
    const { recoverer, driver } = this.engine;
    return recoverer?.isWaiting() ? recoverer.expected() : TrialStack.of(driver).expectedNames();
  }

  /** The terminal of that name. Throws, and changes nothing, if it cannot be supplied. */
  checkSupply(name: string): number {
    this.checkOpen();
    const { tables, driver, recoverer } = this.engine;
    const terminal = indexOfName(tables.terminals, name, "terminal");
    if (driver.isReplaying) throw new IllegalStateError("a handler cannot supply a token");
    const canCome = recoverer?.isWaiting()
      ? recoverer.expected().includes(name)
      : TrialStack.of(driver).accepts(terminal);
    if (canCome && terminal !== END_TERMINAL) return terminal;
    throw new IllegalStateError(`${quote(name)} cannot be supplied here`);
  }

  supply(name: string, text?: string): void {
    const { engine } = this;
    const terminal = this.checkSupply(name);
    engine.shiftMadeUp(terminal, text ?? engine.tables.terminals[terminal].text ?? "", false);
    this.hasIntervened = true;
  }

  setVersion(version: string): void {
    this.checkOpen();
    const { driver, tables } = this.engine;
    const table = ActionTable.of(tables, version);
    if (table === driver.table) return;
    if (driver.states.subarray(0, driver.top + 1).some((state) => table.isForeign(state))) {
      throw new IllegalStateError(`version ${quote(version)} lacks a construct that is open here`);
    }
    this.engine.setTable(table);
    this.hasIntervened = true;
  }

  /** Takes the parse to the end of the input so far, if recovery is waiting for more. */
  settle(): void {
    const { recoverer } = this.engine;
    if (recoverer?.isWaiting()) recoverer.settle();
  }

  private checkOpen(): void {
    if (this.isClosed)
      throw new IllegalStateError("the parse that this control belongs to is over");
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
