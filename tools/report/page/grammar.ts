/** The grammar's symbols and productions: their text, and their links. */

import { END_TERMINAL, unpack, visible } from "@shiftwork/runtime";
import type { GrammarData, RuleData, TermData } from "../data.ts";
import { type Content, html, spaced } from "./dom.ts";
import { addressOf } from "./routes.ts";
import { clipped, link } from "./widgets.ts";

export class GrammarIndex {
  /** Each is its head, followed by its symbols. */
  readonly productions: readonly (readonly number[])[];
  /** The symbols of the rules that the author named. */
  readonly named: readonly number[];
  private readonly productionLists: number[][];
  private sets?: Record<"first" | "follow", number[][]>;

  constructor(readonly data: GrammarData) {
    this.productions = unpack(data.productions);
    this.named = data.rules.flatMap(({ helper }, at) => (helper ? [] : data.terminalCount + at));
    this.productionLists = data.symbols.map(() => []);
    for (const [index, [head]] of this.productions.entries()) {
      this.productionLists[head].push(index);
    }
  }

  isTerminal(symbol: number): boolean {
    return symbol < this.data.terminalCount;
  }

  rule(symbol: number): RuleData {
    return this.data.rules[symbol - this.data.terminalCount];
  }

  productionsOf(symbol: number): readonly number[] {
    return this.productionLists[symbol];
  }

  /** Finds a terminal or a non-terminal by the key in its address. */
  find(key: string, terminal: boolean): number | undefined {
    const symbol = this.data.symbols.findIndex(
      ({ name }, at) => this.isTerminal(at) === terminal && visible(name) === key,
    );
    return symbol >= 0 && this.address(symbol) ? symbol : undefined;
  }

  set(which: "first" | "follow", symbol: number): readonly number[] {
    this.sets ??= { first: unpack(this.data.first), follow: unpack(this.data.follow) };
    return this.sets[which][symbol - this.data.terminalCount];
  }

  /** The named rules that mention a symbol as they are written, in a group or not. */
  usersOf(symbol: number): number[] {
    const mentions = (term: TermData | undefined): boolean =>
      typeof term === "object"
        ? mentions(term.element) || mentions(term.separator)
        : term !== undefined && (term === symbol || (isGroup(term) && uses(term)));
    const isGroup = (other: number): boolean => this.rule(other)?.helper === true;
    const uses = (user: number): boolean =>
      this.rule(user).alternatives.some(({ body }) => body.some(mentions));
    return this.named.filter(uses);
  }

  label(symbol: number): string {
    const { name, written } = this.data.symbols[symbol];
    return written ?? name;
  }

  /** The end of input and the root have no page. */
  address(symbol: number): string | undefined {
    if (symbol === END_TERMINAL || symbol === this.data.symbols.length - 1) return undefined;
    return addressOf(this.isTerminal(symbol) ? "tokens" : "rules", this.data.symbols[symbol].name);
  }

  readonly link = (symbol: number): HTMLElement => {
    const address = this.address(symbol);
    const element = address ? link(address, this.label(symbol)) : html("span", this.label(symbol));
    const role = !address ? "special" : this.isTerminal(symbol) ? "terminal" : "non-terminal";
    element.className = `symbol ${role}`;
    return element;
  };

  chips(symbols: readonly number[], limit?: number): Content {
    return symbols.length > 0 ? clipped(symbols, this.link, limit) : html("span.faint", "none");
  }

  /** A production, or with `dot` an item. */
  production(production: number, dot?: number): HTMLElement {
    const [head, ...symbols] = this.productions[production];
    const body = symbols.map(this.link);
    if (dot !== undefined) body.splice(dot, 0, html("span.dot", "•"));
    if (body.length === 0) body.push(html("span.faint", "(empty)"));
    return html("div.production", spaced([this.link(head), html("span.faint", "="), ...body]));
  }

  itemText(production: number, dot: number): string {
    const [head, ...body] = this.productions[production].map((symbol) => this.label(symbol));
    return `${head} = ${body.toSpliced(dot, 0, "•").join(" ")}`;
  }
}
