import { IllegalStateError } from "../errors/illegal-state.ts";
import { indexOfName } from "../errors/names.ts";
import { quote } from "../errors/quoting.ts";
import { ActionTable } from "../lr/action-table.ts";
import { END_TERMINAL } from "../tables/format.ts";
import type { TerminalId } from "../tables/ids.ts";
import type { Engine } from "./engine.ts";
import type { ParserControl } from "./options.ts";

/** Lets an application steer a parse: calls its `onToken` hook, and carries out what that asks. */
export class Control implements ParserControl {
  /** Set when the parse is over, since its memory may then serve another. */
  isClosed = false;
  readonly #engine: Engine;
  /** Whether a token has been supplied, or the version changed, since the hook was called. */
  #hasIntervened = false;
  /** Tokens that a handler has supplied. The log is being read then, so they wait for the next token. */
  readonly #deferred: [name: string, text: string | undefined][] = [];

  constructor(engine: Engine) {
    this.#engine = engine;
    if (engine.options.onToken) engine.hook = this.#callHook.bind(this);
  }

  expected(): string[] {
    const { recoverer } = this.#openEngine();
    return recoverer?.isWaiting() ? recoverer.expected() : this.#engine.stack().expectedNames();
  }

  /** The terminal of that name. Throws, and changes nothing, if it cannot be supplied. */
  checkSupply(name: string): TerminalId {
    const { tables, recoverer } = this.#openEngine();
    const terminal = indexOfName(tables.terminals, name, "terminal");
    const canCome = recoverer?.isWaiting()
      ? recoverer.expected().includes(name)
      : this.#engine.stack().accepts(terminal);
    if (canCome && terminal !== END_TERMINAL) return terminal;
    throw new IllegalStateError(`${quote(name)} cannot be supplied here`);
  }

  supply(name: string, text?: string): void {
    const terminal = this.checkSupply(name);
    if (this.#engine.driver.isReplaying) {
      this.#deferred.push([name, text]);
      return;
    }
    text ??= this.#engine.tables.terminals[terminal].text ?? "";
    this.#engine.shiftMadeUp(terminal, { text, isInserted: false, length: 0 });
    this.#hasIntervened = true;
  }

  setVersion(version: string): void {
    const engine = this.#openEngine();
    if (ActionTable.of(engine.tables, version) === engine.driver.table) return;
    engine.features.setVersion?.(engine, version);
    this.#hasIntervened = true;
  }

  #openEngine(): Engine {
    if (!this.isClosed) return this.#engine;
    throw new IllegalStateError("the parse that this control belongs to is over");
  }

  #callHook(terminal: TerminalId): TerminalId | undefined {
    const { driver, lexer, window, tables, options, tokenStart } = this.#engine;
    this.#hasIntervened = false;
    // The hook may depend on what the handlers have learnt from all that came before.
    driver.flush();
    for (const token of this.#deferred.splice(0)) this.supply(...token);
    if (this.#hasIntervened) return undefined;
    const { name } = tables.terminals[terminal];
    const token = {
      terminal: name,
      text: window.slice(tokenStart, lexer.end),
      start: window.base + tokenStart,
      end: window.base + lexer.end,
    };
    const chosen = options.onToken?.(token, this) ?? name;
    if (this.#hasIntervened) return undefined;
    if (chosen === name) return terminal;
    const other = indexOfName(tables.terminals, chosen, "terminal");
    if (terminal !== END_TERMINAL && other !== END_TERMINAL) return other;
    throw new IllegalStateError("the end of input cannot be reclassified; use `supply`");
  }
}
