import { quote } from "@shiftwork/runtime";
import type { Reporter } from "../diagnostics/reporter.ts";
import type { Span } from "../diagnostics/source.ts";
import { didYouMean } from "../diagnostics/suggest.ts";
import type { Word } from "../syntax/spec.ts";

/** A suggestion is compared with every name, so only this many errors get one. */
const MOST_SUGGESTIONS = 50;

/** Names of one kind, which reports those that are declared twice or never. */
export class Namespace<Value> {
  private readonly entries = new Map<string, { value: Value; span: Span }>();

  constructor(
    private readonly noun: string,
    private readonly reporter: Reporter,
  ) {}

  get size(): number {
    return this.entries.size;
  }

  /** Tells whether the name was free. If not, it keeps its first meaning. */
  declare(name: Word, value: Value, help?: string): boolean {
    const earlier = this.entries.get(name.text);
    if (earlier) {
      const message = `the ${this.noun} ${quote(name.text)} is already defined`;
      const related = [{ span: earlier.span, message: "first defined here" }];
      this.reporter.error("duplicate-name", name.span, message, { related, help });
    } else this.entries.set(name.text, { value, span: name.span });
    return !earlier;
  }

  delete(name: string): void {
    this.entries.delete(name);
  }

  get(name: string): Value | undefined {
    return this.entries.get(name)?.value;
  }

  /** Like `get`, but a name that means nothing is an error. */
  resolve(name: Word | undefined): Value | undefined {
    if (!name) return undefined;
    const value = this.get(name.text);
    if (value === undefined) this.reportUndefined(name, () => didYouMean(name.text, this.names()));
    return value;
  }

  reportUndefined(name: Word, suggest: () => string | undefined): void {
    const help = this.reporter.errorCount < MOST_SUGGESTIONS ? suggest() : undefined;
    const message = `the ${this.noun} ${quote(name.text)} is not defined`;
    this.reporter.error("undefined-name", name.span, message, { help });
  }

  names(): string[] {
    return [...this.entries.keys()];
  }

  values(): Value[] {
    return Array.from(this.entries.values(), (entry) => entry.value);
  }
}
