import type { ReportData } from "../data.ts";
import { AutomatonIndex } from "./automaton.ts";
import { GrammarIndex } from "./grammar.ts";

/** What every view draws from. */
export class Report {
  readonly grammar: GrammarIndex;
  private states?: AutomatonIndex;

  constructor(readonly data: ReportData) {
    this.grammar = new GrammarIndex(data.grammar);
  }

  /** Unpacked when a view first needs it. */
  get automaton(): AutomatonIndex | undefined {
    const { automaton } = this.data;
    this.states ??= automaton && new AutomatonIndex(automaton, this.grammar);
    return this.states;
  }
}
