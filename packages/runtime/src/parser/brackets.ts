import type { Location } from "../text/line-counter.ts";
import type { TextWindow } from "../text/window.ts";
import type { Driver } from "./driver.ts";

/** In `Driver.tokenStarts`: the token has left the window. */
const GONE = -1;

/** Finds the innermost open bracket on the stack, even when its text has left the window. */
export class Brackets {
  /** The locations of the brackets that are `GONE`, by slot. */
  private readonly locations: Location[] = [];

  constructor(
    private readonly driver: Driver,
    private readonly window: TextWindow,
  ) {}

  /** To be called before the window slides, while lines can still be counted. */
  pinDown(): void {
    const { tokenStarts, top } = this.driver;
    let slot = top;
    while (slot > 0 && !(this.terminalAt(slot) > 0 && tokenStarts[slot] === GONE)) slot--;
    for (slot++; slot <= top; slot++) {
      if (this.closerOf(this.terminalAt(slot))) this.locations[slot] = this.locate(slot);
      if (this.terminalAt(slot) > 0) tokenStarts[slot] = GONE;
    }
  }

  /** Looks through the top `depth` symbols. */
  innermost(depth: number): { opener: number; closer: number; location: Location } | undefined {
    const passed: number[] = [];
    for (let slot = this.driver.top; slot > 0 && depth-- > 0; slot--) {
      const terminal = this.terminalAt(slot);
      const closer = this.closerOf(terminal);
      const partner = closer ? passed.lastIndexOf(closer) : -1;
      if (partner >= 0) passed.length = partner;
      else if (closer) return { opener: terminal, closer, location: this.locate(slot) };
      else if (terminal > 0) passed.push(terminal);
    }
    return undefined;
  }

  private locate(slot: number): Location {
    const start = this.driver.tokenStarts[slot];
    return start === GONE ? this.locations[slot] : this.window.locate(start);
  }

  /** The terminal in a slot, or 0 for a non-terminal. */
  private terminalAt(slot: number): number {
    const { table, states } = this.driver;
    const symbol = table.entrySymbol(states[slot]);
    return symbol < table.tables.terminals.length ? symbol : 0;
  }

  private closerOf(terminal: number): number | undefined {
    return this.driver.table.tables.terminals[terminal]?.closer;
  }
}
